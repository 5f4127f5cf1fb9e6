/** The parts of the console that need no browser. */
import { expect, test } from "vitest";
import {
  databaseUsed,
  namesFormat,
  placeOfError,
  statementAt,
  statementsOf,
} from "../../../functions/console/page/statements.ts";
import { parseFlags } from "../../../functions/console/page/upload/flags.ts";
import { csvOf } from "../../../functions/console/page/views/csv.ts";
import { chartData, firstChoice } from "../../../functions/console/page/views/series.ts";

const cut = (sql, { from, to }) => sql.slice(from, to);

test.each([
  ["SELECT ';' -- ;\n; ;\nSELECT `;` /* ; */", ["SELECT ';' -- ;\n;", "SELECT `;` /* ; */"]],
  [
    "INSERT INTO t VALUES (';'); SELECT (1; SELECT 2",
    ["INSERT INTO t VALUES (';');", "SELECT (1;", "SELECT 2"],
  ],
  ["SELECT 1; insert into t format CSV\na;b\nc", ["SELECT 1;", "insert into t format CSV\na;b\nc"]],
  [
    "INSERT INTO t SELECT format('{}', 1); DROP TABLE t",
    ["INSERT INTO t SELECT format('{}', 1);", "DROP TABLE t"],
  ],
  ["INSERT INTO t SELECT format FROM u; SELECT 1", ["INSERT INTO t SELECT format FROM u;", "SELECT 1"]],
  [" -- nothing", []],
])("the statements of %j", (sql, expected) => {
  expect(statementsOf(sql).map((span) => cut(sql, span))).toEqual(expected);
});

test("a cursor after a semicolon means the statement before it", () => {
  const sql = "SELECT 1;DROP TABLE t;\n\n";
  expect([0, 9, 10, sql.length].map((at) => cut(sql, statementAt(sql, at)))).toEqual([
    "SELECT 1;",
    "SELECT 1;",
    "DROP TABLE t;",
    "DROP TABLE t;",
  ]);
});

test("FORMAT and USE are told from names", () => {
  expect(["SELECT 1 format CSV;", "SELECT 1 FORMAT CSV SETTINGS a = 1"].map(namesFormat)).toEqual([
    true,
    true,
  ]);
  expect(["SELECT format FROM t", "SELECT * FROM t ORDER BY format DESC"].map(namesFormat)).toEqual([
    false,
    false,
  ]);
  expect(["use `a b`;", "USE Logs", "SELECT a"].map(databaseUsed)).toEqual(["a b", "Logs", undefined]);
});

test("an error points at a token, or at the last character", () => {
  const sql = "SELECT\n  '😀', oops +";
  expect(cut(sql, placeOfError(sql, "Unknown (at line 2, column 9)"))).toBe("oops");
  expect(cut(sql, placeOfError(sql, "It ends (at line 2, column 15)"))).toBe("+");
  expect(placeOfError(sql, "No place")).toBeUndefined();
});

const tableOf = (types, rows) => ({
  columns: Object.entries(types).map(([name, type]) => ({ name, type })),
  rows,
});

test("the CSV has no cell that a spreadsheet would run, and numbers stay numbers", () => {
  const rows = [
    ["=1+1", "-5"],
    [" @a", "-inf"],
    ['a;=b,"c"', null],
    ["\t+1", "1e-7"],
    ["-2", "0"],
  ];
  expect(csvOf(tableOf({ "+x": "String", n: "Nullable(Float64)" }, rows)).split("\r\n")).toEqual([
    `\ufeff"'+x","n"`,
    `"'=1+1",-5`,
    `"' @a","'-inf"`,
    `"a;'=b,""c""",`,
    `"'\t'+1",1e-7`,
    `"'-2",0`,
    "",
  ]);
});

test("times that repeat are split into a line for each name", () => {
  const table = tableOf({ k: "String", t: "DateTime", n: "Nullable(UInt8)" }, [
    ["a", "1970-01-01 00:00:02", "1"],
    ["b", "1970-01-01 00:00:02", null],
    ["a", "1970-01-01 00:00:01", "3"],
  ]);
  expect(chartData(table, firstChoice(table))).toMatchObject({
    kind: "Lines",
    series: [
      {
        name: "a",
        points: [
          { x: 1000, y: 3 },
          { x: 2000, y: 1 },
        ],
      },
      { name: "b", points: [{ x: 2000, y: Number.NaN }] },
    ],
  });
  expect(firstChoice(tableOf({ k: "String" }, [["a"]]))).toBeUndefined();
});

test("a chart says what it leaves out", () => {
  const table = tableOf(
    { k: "String", n: "UInt8" },
    Array.from({ length: 300 }, (_, i) => [`k${i}`, "1"]),
  );
  expect(chartData(table, firstChoice(table)).omissions).toEqual([
    "Only the first 200 values of k are drawn.",
  ]);
});

test("an upload's options are read as a shell would", () => {
  expect(parseFlags(`--type 'a b=String' --type=c=Date --skip-unknown-columns --delimiter ";"`)).toEqual({
    type: ["a b=String", "c=Date"],
    "skip-unknown-columns": true,
    delimiter: ";",
  });
  expect(() => parseFlags("--url x")).toThrow("no option --url");
  expect(() => parseFlags("--label")).toThrow("needs a value");
});
