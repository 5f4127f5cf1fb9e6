import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NumberColumn } from "../../../../core/columns/column.ts";
import { columnOf, eachRow } from "../../../../core/columns/convert.ts";
import * as t from "../../../../core/columns/types.ts";
import { compareValues } from "../../../../core/columns/value.ts";
import { rowRange } from "../../../../core/kernels/select.ts";
import { scalarTypes, valueOfType } from "../../../support/arbitraries.ts";
import { testEngine } from "../../../support/engine.ts";
import { bind, inOnePass, inParts } from "./support.ts";

const listsOf = (types) =>
  fc
    .constantFrom(...types)
    .chain((type) =>
      fc.tuple(fc.constant(type), fc.array(valueOfType(type), { minLength: 1, maxLength: 90, size: "max" })),
    );

const aggregate = (name, type, values, parameters = []) =>
  inOnePass(bind(name, [type], parameters), { columns: [columnOf(type, values)] })[0];

test("sums of integers and Decimals are exact until they wrap", async () => {
  const types = scalarTypes.filter(({ kind }) => kind === "Integer" || kind === "Decimal");
  await fc.assert(
    fc.property(listsOf(types), ([type, values]) => {
      const { bits, signed = true } = bind("sum", [type]).type;
      const total = values.reduce((sum, value) => sum + BigInt(value), 0n);
      expect(aggregate("sum", type, values)).toBe(
        signed ? BigInt.asIntN(bits, total) : BigInt.asUintN(bits, total),
      );
    }),
  );
});

test("min, max and quantileExact agree with sorting", async () => {
  await fc.assert(
    fc.property(listsOf(scalarTypes), ([type, values]) => {
      const sorted = values.filter((value) => !Number.isNaN(value)).sort(compareValues);
      expect(compareValues(aggregate("min", type, values), sorted[0] ?? NaN)).toBe(0);
      expect(compareValues(aggregate("max", type, values), sorted.at(-1) ?? NaN)).toBe(0);
      if (!t.isNumber(type)) return;
      const expected = sorted[Math.floor(0.3 * sorted.length)] ?? NaN;
      expect(compareValues(aggregate("quantileExact", type, values, [0.3]), expected)).toBe(0);
    }),
    { numRuns: 200 },
  );
});

test("picked rows survive when their log is cut down", () => {
  const [rows, count] = [60000, 5000];
  const labels = eachRow(rows, (row) => String(row).padStart(12, "0"));
  const input = {
    columns: [columnOf(t.Str, labels)],
    ids: rowRange(0, rows).map((row) => row % count),
    count,
  };
  const cuts = eachRow(20, (i) => 3000 * i);
  const picked = (name) => inOnePass(bind(name, [t.Str]), input, cuts).join();
  for (const name of ["min", "any"]) expect(picked(name)).toBe(labels.slice(0, count).join());
  for (const name of ["max", "anyLast"]) expect(picked(name)).toBe(labels.slice(-count).join());
});

const MANY = 300000;
const many = { columns: [new NumberColumn(rowRange(0, MANY))] };
const UNEVEN_CUTS = [100, 9000, 150000, 150001, 290000];

test("uniq keeps a bounded sample, and merges to the very same estimate", () => {
  const bound = bind("uniq", [t.UInt32]);
  expect(inOnePass(bound, many)).toEqual(inParts(bound, many, UNEVEN_CUTS));
  expect(Number(inOnePass(bound, many)[0]) / MANY).toBeCloseTo(1, 1.7);
});

test("quantile weighs the samples that it merges by the rows they stand for", () => {
  const levels = [0.1, 0.5, 0.9];
  const [found] = inParts(bind("quantiles", [t.UInt32], levels), many, UNEVEN_CUTS);
  for (const [i, level] of levels.entries()) expect(Math.abs(found[i] / MANY - level)).toBeLessThan(0.02);
});

const db = await testEngine();

// The answers are ClickHouse's.
test.each([
  ["quantile(number), quantile(0.9)(number) FROM numbers(50000)", "24907\t44981.6"],
  [
    "uniq(number / 2), uniq(number, number), uniq(toDecimal64(number, 2)) FROM numbers(150000)",
    "150155\t150368\t149695",
  ],
  [
    "uniq(s), uniq(concat(s, s, s)), uniq(repeat(s, 7)), uniq(repeat(s, 30)) FROM (SELECT concat('k', toString(number)) AS s FROM numbers(200000))",
    "198912\t199549\t200509\t199838",
  ],
  [
    "min(number), avg(number), quantile(number), varSamp(number), groupArray(number) FROM numbers(0)",
    "0\tnan\tnan\tnan\t[]",
  ],
  [
    "sum(x), count(x), uniq(x), groupArray(x), maxIf(1, x) FROM (SELECT CAST(NULL, 'Nullable(UInt8)') AS x)",
    "\\N\t0\t0\t[]\t0",
  ],
  ["count(NULL), sum(NULL), uniqExact(NULL), groupArray(NULL), sumIf(1, NULL)", "0\t\\N\t0\t\\N\t0"],
  ["avg(toDate(number)), avg(toDate(number + 1)) FROM numbers(2)", "1970-01-01\t1970-01-03"],
  ["count(DISTINCT number) FROM numbers(100000) SETTINGS count_distinct_implementation = 'uniq'", "100315"],
])("SELECT %s", async (query, answer) => {
  expect(await db.run(`SELECT ${query}`)).toBe(`${answer}\n`);
});

test.each([
  ["sum('a')", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["sumIf(1, 256)", "ILLEGAL_TYPE_OF_ARGUMENT"],
  ["count(1, 2)", "NUMBER_OF_ARGUMENTS_DOESNT_MATCH"],
  ["countIf()", "NUMBER_OF_ARGUMENTS_DOESNT_MATCH"],
  ["quantiles(1)", "NUMBER_OF_ARGUMENTS_DOESNT_MATCH"],
  ["sum(1)(1)", "AGGREGATE_FUNCTION_DOESNT_ALLOW_PARAMETERS"],
  ["quantile(2)(1)", "PARAMETER_OUT_OF_BOUND"],
  ["groupArray(0)(1)", "BAD_ARGUMENTS"],
  ["sumIfIf(1, 1, 1)", "ILLEGAL_AGGREGATION"],
])("%s fails with %s", async (call, kind) => {
  await expect(db.run(`SELECT ${call}`)).rejects.toMatchObject({ kind });
});
