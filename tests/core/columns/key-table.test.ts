import * as fc from "fast-check";
import { expect, test } from "vitest";
import { DictionaryColumn, NullableColumn, NumberColumn } from "../../../core/columns/column.ts";
import { columnOf, constantColumn, eachRow, valuesOf } from "../../../core/columns/convert.ts";
import { ABSENT, KeyTable } from "../../../core/columns/key-table.ts";
import { stringifyData } from "../../../core/columns/plain-data.ts";
import * as t from "../../../core/columns/types.ts";
import { anyType, columnOfType } from "../../support/arbitraries.ts";

const blockOf = (types) =>
  fc.nat(30).chain((rows) => fc.tuple(...types.map((type) => columnOfType(type, rows))));
const spell = (columns) =>
  eachRow(columns[0].length, (row) => stringifyData(columns.map((each) => each.get(row))));

test("numbers keys of any types and encodings as a Map would", async () => {
  const scenario = fc
    .array(anyType, { minLength: 1, maxLength: 3 })
    .chain((types) => fc.tuple(fc.constant(types), fc.array(blockOf(types), { maxLength: 3 })));
  await fc.assert(
    fc.property(scenario, ([types, blocks]) => {
      const table = new KeyTable(types);
      const ids = new Map();
      for (const block of blocks) {
        const columns = block.map(({ column }) => column);
        const keys = spell(columns);
        expect([...table.find(columns)]).toEqual(keys.map((key) => ids.get(key) ?? ABSENT));
        for (const key of keys) if (!ids.has(key)) ids.set(key, ids.size);
        const expected = keys.map((key) => ids.get(key));
        expect([...table.insert(columns)]).toEqual(expected);
        expect([...table.find(columns)]).toEqual(expected);
        expect([...table.find(block.map(({ values }, i) => columnOf(types[i], values)))]).toEqual(expected);
      }
      expect(table.size).toBe(ids.size);
      expect(spell(table.keys())).toEqual([...ids.keys()]);
    }),
    { numRuns: 200 },
  );
});

test.each([
  [t.UInt16, (n) => n],
  [t.UInt32, (n) => n * 65536],
  [t.Int64, (n) => BigInt(n) << 40n],
  [t.UInt256, (n) => BigInt(n) << 200n],
  [t.Str, (n) => `${"x".repeat(n % 40)}${n}`],
  [t.array(t.Str), (n) => [...String(n)]],
])("keeps its ids while it grows: $name", (type, keyOf) => {
  const table = new KeyTable([type]);
  const numbers = eachRow(50000, (row) => row % 20000);
  const column = columnOf(type, numbers.map(keyOf));
  expect([...table.insert([column])].join()).toBe(numbers.join());
  expect([...table.find(table.keys())].join()).toBe(numbers.slice(0, 20000).join());
});

test("NULL is one key whatever lies under it, and floats are told apart by their bits", () => {
  const values = new NumberColumn(Float64Array.of(1, 2, 0, -0, NaN, NaN));
  const column = new NullableColumn(values, Uint8Array.of(1, 1, 0, 0, 0, 0));
  expect([...new KeyTable([t.nullable(t.Float64)]).insert([column])]).toEqual([0, 0, 1, 2, 3, 3]);
});

test("a dictionary entry becomes a key only once a row uses it", () => {
  const table = new KeyTable([t.Str]);
  const dictionary = columnOf(t.Str, ["a", "b", "c", "b"]);
  const rows = (...codes) => [new DictionaryColumn(dictionary, new Uint32Array(codes))];
  expect([...table.insert(rows(3, 1))]).toEqual([0, 0]);
  expect([...table.find(rows(0, 1))]).toEqual([ABSENT, 0]);
  table.insert([columnOf(t.Str, ["a"])]);
  expect([...table.find(rows(0, 1))]).toEqual([1, 0]);
  expect(valuesOf(table.keys()[0])).toEqual(["b", "a"]);
});

test("remembered combinations of codes are dropped when a dictionary or a constant changes", () => {
  const table = new KeyTable([t.Str, t.Int8, t.Str]);
  const codes = Uint32Array.of(0, 1, 1, 0);
  const small = columnOf(t.Int8, [-1, -1, 5, -1]);
  const insert = (entries, constant) => [
    ...table.insert([
      new DictionaryColumn(columnOf(t.Str, entries), codes),
      small,
      constantColumn(t.Str, constant, 4),
    ]),
  ];
  expect(insert(["a", "b"], "x")).toEqual([0, 1, 2, 0]);
  expect(insert(["b", "a"], "x")).toEqual([1, 0, 3, 1]);
  expect(insert(["b", "a"], "y")).toEqual([4, 5, 6, 4]);
});
