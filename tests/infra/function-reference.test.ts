import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { referenceFolder, referencePages } from "../../infra/docs/functions.ts";

test("docs/functions/ is what `npm run docs:functions` writes", async () => {
  const pages = await referencePages();
  expect(readdirSync(referenceFolder).sort()).toEqual([...pages.keys()].sort());
  const stale = [...pages].filter(
    ([file, text]) => readFileSync(join(referenceFolder, file), "utf8") !== text,
  );
  expect(stale.map(([file]) => file)).toEqual([]);
});
