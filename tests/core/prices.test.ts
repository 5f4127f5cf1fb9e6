import { expect, test } from "vitest";
import { awsCost, cloudflareCost } from "../../core/prices.ts";

const million = 1e6;
const usage = {
  queries: million,
  milliseconds: 100 * million,
  remoteTasks: 8 * million,
  taskMilliseconds: 1000 * million,
  storeReads: 10 * million,
  storeWrites: million,
  storeLists: million,
};

test("a million queries cost the sum of their list prices", () => {
  expect(cloudflareCost(usage)).toBeCloseTo(0.3 + 2 + 1.2 + 1.6 + 3.6 + 9, 2);
  expect(awsCost(usage, 1)).toBeCloseTo(1.8 + 14.667 + 4 + 10, 2);
});
