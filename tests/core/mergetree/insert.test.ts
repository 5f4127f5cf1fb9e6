import * as fc from "fast-check";
import { expect, test } from "vitest";
import { encodeBlock } from "../../../core/columns/binary.ts";
import { concatBlocks } from "../../../core/columns/block.ts";
import { NumberColumn } from "../../../core/columns/column.ts";
import { valuesOf } from "../../../core/columns/convert.ts";
import * as t from "../../../core/columns/types.ts";
import { partKeys } from "../../../core/mergetree/part-files.ts";
import { selectGranules } from "../../../core/mergetree/select.ts";
import { defaultSettings } from "../../../core/settings/index.ts";
import { anyColumn } from "../../support/arbitraries.ts";
import {
  blockOf,
  insert,
  keysIn,
  range,
  read,
  scanRows,
  scramble,
  storageContext,
  tableOf,
} from "./storage.ts";

test("every type comes back from a part as it went in", async () => {
  const memory = fc.constantFrom(600, 1 << 28);
  const property = fc.asyncProperty(
    anyColumn,
    fc.nat(8),
    memory,
    async ({ type, column }, size, memoryBytes) => {
      const context = storageContext({ memoryBytes });
      const layout = tableOf({ x: type }, { granuleRows: size + 1 });
      const parts = await insert(layout, [{ rows: column.length, columns: [column] }], context);
      expect((await scanRows(layout, parts, context)).map(([x]) => x)).toEqual(valuesOf(column));
    },
  );
  await fc.assert(property, { numRuns: 200 });
});

test("rows are split by partition and sorted stably", async () => {
  const context = storageContext();
  const layout = tableOf({ p: t.Int8, k: t.Str, n: t.UInt8 }, { partitionBy: ["p"], orderBy: ["k"] });
  const first = blockOf(layout, [
    [7, "b", 0],
    [-1, "z", 1],
    [7, "a", 2],
  ]);
  const second = blockOf(layout, [
    [7, "b", 3],
    [7, "a", 4],
  ]);
  const parts = await insert(layout, [first, second], context);
  expect(parts.map((part) => [part.partitionId, part.rows])).toEqual([
    ["7", 4],
    ["-1", 1],
  ]);
  expect((await scanRows(layout, parts, context)).map((row) => row[2])).toEqual([2, 4, 0, 3, 1]);
  expect(await keysIn(context)).toEqual(parts.flatMap((part) => partKeys("db/", part)).sort());
});

test("no rows make no part", async () => {
  const context = storageContext();
  const layout = tableOf({ x: t.UInt8 });
  expect(await insert(layout, [blockOf(layout, [])], context)).toEqual([]);
  expect(await keysIn(context)).toEqual([]);
});

test("an insert that outgrows its buffer makes several parts, in order", async () => {
  const context = storageContext({ memoryBytes: 6 * 4000 });
  const layout = tableOf({ x: t.UInt32 }, { orderBy: ["x"] });
  const blocks = range(5, (i) =>
    blockOf(
      layout,
      range(500, (j) => [500 * i + j]),
    ),
  );
  const parts = await insert(layout, blocks, context);
  expect(parts.map(({ rows }) => rows)).toEqual([1000, 1000, 500]);
  expect(await scanRows(layout, parts, context)).toEqual(range(2500, (i) => [i]));
});

test("wide rows make short granules", async () => {
  const layout = tableOf({ s: t.Str }, { granuleBytes: 10_100 });
  const rows = range(100, (i) => [String(i).padEnd(1000)]);
  const [part] = await insert(layout, [blockOf(layout, rows)], storageContext());
  expect(part.granules).toBe(10);
});

test("a part too large for one put is uploaded in pieces", async () => {
  const context = storageContext({ memoryBytes: 1 << 30 });
  const layout = tableOf({ a: t.UInt32, b: t.UInt32, c: t.UInt32 });
  const noise = (seed) => new NumberColumn(new Uint32Array(750_000).map((_, i) => scramble(3 * i + seed)));
  const block = { rows: 750_000, columns: range(3, noise) };
  const parts = await insert(layout, [block], context);
  expect(parts[0].dataBytes).toBeGreaterThan(8 << 20);

  const scan = { layout, columns: layout.columns };
  const { reads } = await selectGranules(scan, parts, context);
  const found = concatBlocks(await Array.fromAsync(read(scan, reads, context)));
  expect(Buffer.compare(encodeBlock(found), encodeBlock(block))).toBe(0);
});

test("too many partitions are refused", async () => {
  const layout = tableOf({ p: t.UInt8 }, { partitionBy: ["p"] });
  const blocks = [
    blockOf(
      layout,
      range(101, (i) => [i]),
    ),
  ];
  await expect(insert(layout, blocks, storageContext())).rejects.toMatchObject({ kind: "TOO_MANY_PARTS" });
  const settings = { ...defaultSettings, max_partitions_per_insert_block: 0 };
  expect(await insert(layout, blocks, storageContext({ settings }))).toHaveLength(101);
});

test("input that fails late leaves nothing behind", async () => {
  const context = storageContext({ memoryBytes: 6 });
  const layout = tableOf({ x: t.UInt8 });
  function* blocks() {
    yield* range(3, (i) => blockOf(layout, [[i]]));
    throw new Error("bad input");
  }
  await expect(insert(layout, blocks(), context)).rejects.toThrow("bad input");
  expect(await keysIn(context)).toEqual([]);
});

test.each(range(6, (i) => i))("losing the reply to write %i leaves nothing behind", async (lost) => {
  const context = storageContext();
  const put = context.store.put.bind(context.store);
  let writes = 0;
  context.store.put = async (key, bytes) => {
    await put(key, bytes);
    if (writes++ === lost) throw new Error("no reply");
  };
  const layout = tableOf({ p: t.UInt8 }, { partitionBy: ["p"] });
  await expect(insert(layout, [blockOf(layout, [[1], [2], [3]])], context)).rejects.toThrow("no reply");
  expect(await keysIn(context)).toEqual([]);
});
