import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { callExpr } from "../../../core/builtins/call.ts";
import { columnExpr, constantExpr } from "../../../core/builtins/expr.ts";
import * as t from "../../../core/columns/types.ts";
import { partKeys } from "../../../core/mergetree/part-files.ts";
import { selectGranules, splitReads } from "../../../core/mergetree/select.ts";
import { virtualColumns } from "../../../core/mergetree/virtual-columns.ts";
import { defaultSettings } from "../../../core/settings/index.ts";
import {
  blockOf,
  insert,
  range,
  read,
  rowsOf,
  scanRows,
  scramble,
  storageContext,
  tableOf,
} from "./storage.ts";

function watchGets({ store }) {
  const get = store.get.bind(store);
  const gets = [];
  store.get = (key, range) => {
    gets.push({ key, ...range });
    return get(key, range);
  };
  return gets;
}

const equals = (column, value, context) =>
  callExpr("equals", [columnExpr(column), constantExpr(column.type, value)], context);

async function smallTable() {
  const context = storageContext();
  const layout = tableOf(
    { p: t.UInt8, k: t.UInt32, s: t.Str },
    { partitionBy: ["p"], orderBy: ["k"], granuleRows: 10 },
  );
  const rows = range(100, (i) => [Math.floor(i / 40), i, `name ${i % 3}`]);
  return { context, layout, rows, parts: await insert(layout, [blockOf(layout, rows)], context) };
}

test("split reads hold the same rows in the same order, in runs of similar size", async () => {
  const { context, layout, rows, parts } = await smallTable();
  const scan = { layout, columns: layout.columns };
  const { reads } = await selectGranules(scan, parts, context);
  for (const count of [1, 2, 3, 7, 50]) {
    const runs = await Promise.all(splitReads(reads, count).map((run) => rowsOf(read(scan, run, context))));
    expect(runs.flat()).toEqual(rows);
    expect(runs).toHaveLength(Math.min(count, 10));
    for (const run of runs) expect(run.length).toBeLessThanOrEqual(100 / count + 10);
  }
});

test("counting rows touches no object, and splits by rows", async () => {
  const { context, layout, parts } = await smallTable();
  const gets = watchGets(context);
  const scan = { layout, columns: [] };
  const { reads } = await selectGranules(scan, parts, context);
  expect(await rowsOf(read(scan, reads, context))).toHaveLength(100);
  expect(splitReads(reads, 3).map((run) => run.map(({ rows }) => rows))).toEqual([[40], [40], [20]]);
  expect(gets).toEqual([]);
});

test("virtual columns say where a row is", async () => {
  const { context, layout, parts } = await smallTable();
  const filter = equals(layout.columns[1], 65, context);
  const found = await scanRows(layout, parts, context, { columns: virtualColumns(layout), filter });
  expect(found).toEqual([["1_2_2_0", "1", 25n, [1]]]);
  expect(virtualColumns(tableOf({ _part: t.UInt8 })).map(({ name }) => name)).toEqual([
    "_partition_id",
    "_part_offset",
  ]);
});

test("columns are found by id, and one that is newer than the part has its default", async () => {
  const { context, layout, parts } = await smallTable();
  const [p, k, s] = layout.columns;
  const added = { name: "s", type: t.Int8, id: 4 };
  const altered = { ...layout, columns: [added, p, k, { ...s, name: "renamed" }] };
  const matching = (value) => scanRows(altered, parts, context, { filter: equals(added, value, context) });
  expect((await matching(0))[4]).toEqual([0, 0, 4, "name 1"]);
  expect(await matching(1)).toEqual([]);
});

test("a large index is fetched by section, and only once", async () => {
  const context = storageContext();
  const layout = tableOf(Object.fromEntries(range(20, (i) => [`c${i}`, t.UInt32])), { granuleRows: 2 });
  const parts = await insert(
    layout,
    [
      blockOf(
        layout,
        range(400, (row) => range(20, () => row)),
      ),
    ],
    context,
  );
  const gets = watchGets(context);
  const scan = { layout, columns: [layout.columns[5]], filter: equals(layout.columns[9], 7, context) };
  await selectGranules(scan, parts, context);
  expect(gets).toHaveLength(4);
  expect(gets.reduce((total, { length }) => total + length, 0)).toBeLessThan(parts[0].indexBytes / 8);
  await selectGranules(scan, parts, context);
  expect(gets).toHaveLength(4);
});

describe("a large scan", async () => {
  const written = storageContext();
  const layout = tableOf({ n: t.UInt32, flag: t.UInt8, a: t.UInt32, b: t.UInt32 }, { granuleRows: 1000 });
  const isFlagged = (n) => n % 70_001 === 5 || (n >= 200_500 && n < 203_200);
  const rows = range(400_000, (n) => [n, Number(isFlagged(n)), scramble(n), scramble(~n)]);
  const parts = await insert(layout, [blockOf(layout, rows)], written);
  const settings = { ...defaultSettings, use_skip_indexes: false };
  const scan = { layout, columns: layout.columns, filter: equals(layout.columns[1], 1, written) };
  const watched = (memoryBytes) => {
    const store = { get: (key, range) => written.store.get(key, range) };
    const context = storageContext({ store, settings, memoryBytes });
    return { context, gets: watchGets(context) };
  };
  const { reads } = await selectGranules(scan, parts, watched(1 << 28).context);

  test.each([1 << 20, 1 << 28])(
    "fetches other columns only where the filter left rows (%i)",
    async (memory) => {
      const progress = { readRows: 0, readBytes: 0 };
      const found = await rowsOf(read(scan, reads, watched(memory).context, progress));
      expect(found).toEqual(rows.filter(([n]) => isFlagged(n)));
      expect(progress.readRows).toBe(rows.length);
      expect(progress.readBytes).toBeLessThan(parts[0].dataBytes / 20);
    },
  );

  test("reads ahead, but within its memory", async () => {
    const { context, gets } = watched(1 << 21);
    for await (const _ of read({ layout, columns: layout.columns }, reads, context)) break;
    const fetched = gets.reduce((total, { length }) => total + length, 0);
    expect(fetched).toBeGreaterThan(1 << 18);
    expect(fetched).toBeLessThanOrEqual(1 << 19);
  });

  test("ignores a failure that its consumer does not stay for", async () => {
    const { context } = watched(1 << 21);
    const { get } = context.store;
    let count = 0;
    context.store.get = (key, range) => (count++ < 4 ? get(key, range) : Promise.reject(new Error("down")));
    for await (const block of read({ layout, columns: layout.columns }, reads, context)) {
      expect(block.columns[0].get(0)).toBe(0);
      break;
    }
    expect(count).toBeGreaterThan(4);
  });
});

describe("damage", () => {
  test("a flipped bit never changes an answer", async () => {
    const { context, layout, rows, parts } = await smallTable();
    let noticed = 0;
    const property = fc.asyncProperty(fc.nat(1), fc.nat(), fc.nat(7), async (file, place, bit) => {
      const key = partKeys("db/", parts[1])[file];
      const intact = await context.store.get(key);
      const at = scramble(place) % intact.length;
      await context.store.put(key, intact.with(at, intact[at] ^ (1 << bit)));
      const outcome = await scanRows(layout, parts, storageContext({ store: context.store })).catch(
        (error) => error,
      );
      await context.store.put(key, intact);
      if (!(outcome instanceof Error)) return void expect(outcome).toEqual(rows);
      expect(String(outcome)).toMatch(/part 1_2_2_0.*CHECKSUM_DOESNT_MATCH/);
      noticed++;
    });
    await fc.assert(property, { numRuns: 100 });
    expect(noticed).toBeGreaterThan(50);
  });

  test.each([0, 1])("a missing or shortened object %i names its part", async (file) => {
    const { context, layout, parts } = await smallTable();
    const key = partKeys("db/", parts[1])[file];
    await context.store.put(key, (await context.store.get(key)).subarray(0, 20));
    await expect(scanRows(layout, parts, context)).rejects.toThrow(/ends before.*part 1_2_2_0/);
    await context.store.delete([key]);
    await expect(scanRows(layout, parts, context)).rejects.toThrow(/missing.*part 1_2_2_0/);
  });

  test("a part from a later version is refused", async () => {
    const { context, layout, parts } = await smallTable();
    const reading = scanRows(layout, [{ ...parts[0], format: 2 }], context);
    await expect(reading).rejects.toMatchObject({ kind: "UNKNOWN_FORMAT_VERSION" });
  });
});
