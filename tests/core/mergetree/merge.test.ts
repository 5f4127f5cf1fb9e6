import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as t from "../../../core/columns/types.ts";
import { compareValues } from "../../../core/columns/value.ts";
import { mergeParts } from "../../../core/mergetree/merge.ts";
import { partKeys } from "../../../core/mergetree/part-files.ts";
import { anyType, valueOfType } from "../../support/arbitraries.ts";
import { blockOf, committed, insert, keysIn, range, scanRows, storageContext, tableOf } from "./storage.ts";

const inserts = anyType.chain((type) =>
  fc.array(valueOfType(type), { minLength: 1, maxLength: 8 }).chain((pool) => {
    const keys = fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 30, size: "max" });
    return fc.record({ type: fc.constant(type), lists: fc.array(keys, { minLength: 1, maxLength: 6 }) });
  }),
);

test("a merge is a stable sort of the parts, however little memory it has", async () => {
  const memory = fc.constantFrom(100, 3000, 1 << 28);
  const property = fc.asyncProperty(
    inserts,
    fc.boolean(),
    memory,
    async ({ type, lists }, hasKey, memoryBytes) => {
      const context = storageContext();
      const layout = tableOf({ k: type, n: t.UInt32 }, { orderBy: hasKey ? ["k"] : [], granuleRows: 3 });
      let serial = 0;
      const batches = lists.map((keys) => keys.map((key) => [key, serial++]));
      const parts = [];
      for (const rows of batches) parts.push(...(await insert(layout, [blockOf(layout, rows)], context)));

      const merged = committed([await mergeParts(layout, parts, { ...context, memoryBytes })]);
      const expected = batches.flat().sort(([a], [b]) => (hasKey ? compareValues(a, b) : 0));
      expect(await scanRows(layout, merged, context)).toEqual(expected);
      expect(await keysIn(context)).toEqual(
        [...parts, ...merged].flatMap((part) => partKeys("db/", part)).sort(),
      );
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test("a merge fills its granules and keeps the partition", async () => {
  const context = storageContext();
  const layout = tableOf({ p: t.Str, k: t.UInt32 }, { partitionBy: ["p"], orderBy: ["k"], granuleRows: 10 });
  const parts = [];
  for (const shift of [0, 1, 2]) {
    parts.push(
      ...(await insert(
        layout,
        [
          blockOf(
            layout,
            range(13, (i) => ["x", 3 * i + shift]),
          ),
        ],
        context,
      )),
    );
  }
  const { partitionId } = parts[0];
  expect(await mergeParts(layout, parts, context)).toMatchObject({
    partition: ["x"],
    partitionId,
    rows: 39,
    granules: 4,
  });
});

test("a merge with a missing input fails and leaves nothing", async () => {
  const context = storageContext({ memoryBytes: 6 });
  const layout = tableOf({ k: t.UInt8 }, { orderBy: ["k"] });
  const parts = await insert(
    layout,
    range(5, (i) => blockOf(layout, [[i]])),
    context,
  );
  await context.store.delete([partKeys("db/", parts[4])[0]]);
  const before = await keysIn(context);
  await expect(mergeParts(layout, parts, context)).rejects.toThrow("all_5_5_0");
  expect(await keysIn(context)).toEqual(before);
});
