import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryStore } from "../../support/memory-store.ts";
import { planRequests, readRanges } from "../../../core/store/read-ranges.ts";

const ranges = (...spans) => spans.map(([start, end]) => ({ offset: start, length: end - start }));
const plan = (...args) => planRequests(...args).map(({ offset, length }) => [offset, offset + length]);
const data = Uint8Array.from({ length: 250 }, (_, index) => index);
const store = new MemoryStore({ now: () => 0 });
await store.put("object", data);

test("ranges that touch share a request", () => {
  expect(planRequests(ranges([10, 20], [0, 10], [15, 25], [30, 30]), 10)).toEqual([
    { offset: 0, length: 25, members: [1, 0, 2] },
  ]);
});

test("the smallest gaps are read through, and only to save requests", () => {
  const spread = ranges([0, 10], [50, 60], [62, 70], [80, 90]);
  expect(plan(spread, 4)).toHaveLength(4);
  expect(plan(spread, 3).join(" ")).toBe("0,10 50,70 80,90");
  expect(plan(spread, 2).join(" ")).toBe("0,10 50,90");
  expect(plan(spread, 1, 30).join(" ")).toBe("0,10 50,70 80,90");
  expect(plan(ranges([0, 10], [4e6, 4e6 + 10]), 1)).toHaveLength(2);
});

const someRanges = fc.array(fc.record({ offset: fc.nat(200), length: fc.nat(20) }), { maxLength: 30 });
const someLimit = fc.integer({ min: 1, max: 8 });

test("every range lies in one request of bounded size", () => {
  return fc.assert(
    fc.property(someRanges, someLimit, fc.integer({ min: 20, max: 100 }), (wanted, limit, maxBytes) => {
      const requests = planRequests(wanted, limit, maxBytes);
      expect(requests.flatMap(({ members }) => members)).toHaveLength(wanted.filter((r) => r.length).length);
      for (const { offset, length, members } of requests) {
        expect(length).toBeLessThanOrEqual(maxBytes);
        for (const range of members.map((member) => wanted[member])) {
          expect(range.offset >= offset && range.offset + range.length <= offset + length).toBe(true);
        }
      }
    }),
  );
});

test("each range gets its own bytes", async () => {
  await fc.assert(
    fc.asyncProperty(someRanges, someLimit, async (wanted, limit) => {
      const expected = wanted.map(({ offset, length }) => data.subarray(offset, offset + length));
      expect(await readRanges(store, "object", wanted, limit)).toEqual(expected);
    }),
  );
});

test("a missing or short object is named", async () => {
  await expect(readRanges(store, "gone", ranges([0, 1]), 1)).rejects.toThrow("'gone' is missing");
  await expect(readRanges(store, "object", ranges([240, 251]), 1)).rejects.toThrow("'object' ends before");
});
