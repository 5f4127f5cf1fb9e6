import { writeFileSync } from "node:fs";
import { gzipSync, zstdCompressSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { DelimitedScanner } from "../../../functions/import/text/delimited.ts";
import { jsonSyntax } from "../../../functions/import/text/json.ts";
import { scanRows } from "../../../functions/import/text/rows.ts";
import { temporaryFolder } from "../../support/hosts.ts";
import { testImporter } from "../../support/importing.ts";

const folder = temporaryFolder();
afterAll(() => folder.remove());

/** The table as lines of names, types and rows, with | between the cells. */
async function imported(content, { name = "rows.csv", flags = [], table = "" } = {}) {
  const { load, run, notes } = await testImporter();
  writeFileSync(`${folder.path}/${name}`, content);
  if (table) await run(`CREATE TABLE t (${table}) ENGINE = MergeTree ORDER BY tuple()`);
  try {
    await load([`${folder.path}/${name}`, ...flags]);
  } catch (error) {
    expect(await run(table ? "SELECT count() FROM t" : "EXISTS TABLE t")).toBe("0\n");
    return { error: error.message };
  }
  const text = await run("SELECT * FROM t FORMAT TabSeparatedRawWithNamesAndTypes");
  return { lines: text.replaceAll("\t", "|").split("\n").slice(0, -1), notes: notes.join("\n") };
}

const CLEAN = `id,name,price,day,ok,zip
1234567890123456789,Zoë €,1234.5,2025-03-24,true,007
2,"Jo ""J"" Li",-0.25,2025-04-03,false,
`;
const TABLE = [
  "id|name|price|day|ok|zip",
  "Int64|String|Float64|Date|Bool|Nullable(String)",
  "1234567890123456789|Zoë €|1234.5|2025-03-24|true|007",
  '2|Jo "J" Li|-0.25|2025-04-03|false|\\N',
];
const SEMICOLONS = CLEAN.replaceAll(",", ";");
const days = (first, second) => CLEAN.replace("2025-03-24", first).replace("2025-04-03", second);

test.each(
  Object.entries({
    "no change": CLEAN,
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(CLEAN, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CLEAN.replace("€", "\x80"), "latin1"),
    "gzip that the name does not show": gzipSync(CLEAN),
    zstd: zstdCompressSync(CLEAN),
    "Windows line ends": CLEAN.replaceAll("\n", "\r\n"),
    "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
    "no last line end": CLEAN.trimEnd(),
    semicolons: SEMICOLONS,
    tabs: CLEAN.replaceAll(",", "\t"),
    "Excel's sep line": `sep=;\n${SEMICOLONS}`,
    "decimal commas": SEMICOLONS.replaceAll(".", ","),
    "points between thousands": SEMICOLONS.replace("1234.5", "1.234,5").replace("0.25", "0,25"),
    "commas between thousands": CLEAN.replace("1234.5", '"1,234.5"'),
    "a negative amount in brackets": CLEAN.replace("-0.25", "(0.25)"),
    "the day first": days("24/03/2025", "03/04/2025"),
    "the month first": days("3/24/2025", "4/3/2025"),
    "names of months": days("24 Mar 2025", '"April 3, 2025"'),
    "padded cells": CLEAN.replaceAll(",", " , "),
    "an empty cell in quotes": CLEAN.replace(",\n", ',""\n'),
    "blank rows": CLEAN.replaceAll("\n", "\n\n  \n,,,,,\n"),
    "a delimiter at the end of each row": CLEAN.replaceAll("\n", ",\n"),
    "a title": `Sales report\n${CLEAN}`,
    "export details": `Report,,,,,\nExported,2025-05-01,,,,\n,,,,,\n${CLEAN}`,
    capitals: CLEAN.replace("true", "TRUE"),
  }),
)("gives the same table with %s", async (_, content) => {
  expect(await imported(content)).toMatchObject({ lines: TABLE });
});

test.each([
  ["a\n03/04/2025\n", /"03\/04\/2025" at line 2, column `a`.*--date-order/, "--date-order mdy", "2025-03-04"],
  ["a;b\n1.234;x\n", /"1.234" at line 2, column `a`.*--decimal/, "--decimal comma", "1234|x"],
  ['a,b\n"1,234",x\n', /--decimal/, "--decimal comma", "1.234|x"],
  ["a\n03/04/2025\n", /--type/, "--type a=String", "03/04/2025"],
  ["1,x\n2,y\n", /--header-line/, "--header-line 0", "1|x"],
  ["a,b\nx,1\nTotal,1\n", /line 3.*--data-lines 1-2/, "--data-lines 1-2", "x|1"],
  ["a,b\n,kg\nx,1\ny,2\n", /line 2.*--data-lines 3-/, "--data-lines 3-", "x|1"],
  ["a\tb\nC:\\new\t1\n", /backslash.*--format/, "--format CSV", "C:\\new|1"],
  ["a\tb\nit\\'s\t1\n", /backslash.*--format/, "--format TabSeparated", "it's|1"],
  [
    Buffer.from("a\n\xcc\xee\xf1\xea\xe2\xe0\n", "latin1"),
    /Line 2.*--encoding/,
    "--encoding cp1251",
    "Москва",
  ],
])("stops at %j until a flag settles it", async (content, message, flags, row) => {
  expect((await imported(content)).error).toMatch(message);
  expect((await imported(content, { flags: flags.split(" ") })).lines[2]).toBe(row);
});

test.each([
  [["1", "18446744073709551615"], "UInt64"],
  [["-1", "18446744073709551615"], "Int128"],
  [["0.5", "1234567890123456789"], "String"],
  [["+4930123", "+4930124"], "String"],
  [["192.168.100.200", "10.100.100.100"], "String"],
  [["1.234", "2.345"], "Float64"],
  [["2025-02-28", "2025-02-30"], "String"],
  [["1950-01-01", "2025-01-01"], "Date32"],
  [["1854-04-01", "2025-01-01"], "String"],
  [["2025-01-01 10:00:00.123", "1960-01-01 00:00:00.000"], "DateTime64(3)"],
  [["NA", "US"], "String"],
])("keeps %j exactly, as %s", async (values, type) => {
  expect((await imported(`a\n${values.join("\n")}\n`)).lines).toEqual(["a", type, ...values]);
});

test("decides types from the whole file, and says why a column is text", async () => {
  const { lines, notes } = await imported(`a,b,c\n${"1,2,3\n".repeat(30_000)}1.5,oops,n/a\n`);
  expect([lines[1], lines.at(-1)]).toEqual(["Float64|String|Nullable(Int64)", "1.5|oops|\\N"]);
  expect(notes).toMatch(/"oops" at line 30002, column `b`, is not a number.*"n\/a".*no value/s);
});

test.each([
  ["price\n$12.50\n", "$12.50", /has a unit/],
  ["day\n45740\n", "45740", /spreadsheet/],
  ['{"n":"12"}', "12", /number in a string/],
])("stores %j as it is, with a note", async (content, row, note) => {
  const { lines, notes } = await imported(content);
  expect([lines[2], notes]).toEqual([row, expect.stringMatching(note)]);
});

test("stores NULLs for a missing object, however deep", async () => {
  expect((await imported('{"a":{"b":{"c":1}}}\n{}')).lines.slice(2)).toEqual(["((1))", "((NULL))"]);
});

test("lets one column settle another's ambiguity", async () => {
  const { lines } = await imported("a;b;c;d\n03/04/2025;24/04/2025 2:05 PM;1.234;0,5\n");
  expect(lines[2]).toBe("2025-04-03|2025-04-24 14:05:00|1234|0.5");
});

const OBJECTS = [
  '{"id":1234567890123456789,"2020":1.0,"zip":"12","at":"2025-03-24T10:00:00+01:00","o":{"x":[1,null]}}',
  '{"id":2,"zip":"13","at":null,"o":{"y":"é"},"mixed":[1,"a"]}',
];

test.each([
  ["lines", OBJECTS.join("\n")],
  ["an array", `\ufeff[\n  ${OBJECTS.join(",\n  ")}\n]\n`],
  ["lines with other dates", OBJECTS.join("\r\n\r\n").replace("2025-03-24T10:00:00+01:00", "24.3.2025 9:00")],
])("reads JSON as %s", async (_, content) => {
  expect((await imported(content, { name: "rows" })).lines).toEqual([
    "id|2020|zip|at|o|mixed",
    "Int64|Nullable(Float64)|String|Nullable(DateTime)|Tuple(x Array(Nullable(Int64)), y Nullable(String))|Array(String)",
    "1234567890123456789|1|12|2025-03-24 09:00:00|([1,NULL],NULL)|[]",
    "2|\\N|13|\\N|([],'é')|['1','a']",
  ]);
});

test.each([
  ["a.csv", "a,b\n1,2\n3,4\n5\n", /a\.csv: At line 4, column `b` is missing: the row "5"/],
  ["a.csv", "a,b\n1,2\n3,4,5\n", /At line 3, "5" comes after the last column/],
  ["a.csv", 'a,b\n1,2\n3,"cut', /At line 3, column 2, value .*never closed/],
  ["a.csv", "a,a\n1,2\n", /two columns named "a"/],
  ["a.csv", "a,b\n", /no rows/],
  ["a.csv", "", /empty/],
  ["a.csv.gz", gzipSync(CLEAN).subarray(0, -9), /Cannot decompress/],
  ["a.json", '[{"a":1},{"a":2}', /never closed/],
  ["a.jsonl", '{"a":1}\n{"a":tru}\n', /At line 2, column `a`: expected a value, but found "tru}"/],
  ["a.jsonl", '{"a":1,"a":2}', /twice/],
  ["a.parquet", "PAR1 and no more", /Parquet/],
])("stores nothing of a bad %s: %j", async (name, content, message) => {
  expect((await imported(content, { name })).error).toMatch(message);
});

test.each([
  ["UInt8", "300"],
  ["Int32", "1.5"],
  ["Date", "1960-01-01"],
  ["Date", "2025-02-30"],
  ["Decimal(9, 2)", "0.125"],
  ["Float64", "1234567890123456789"],
  ["UUID", "none of that"],
  ["Array(UInt8)", "[1;2]"],
])("refuses what a column of %s would change: %s", async (type, value) => {
  const { error } = await imported(`a,b\nx,\ny,${value}\n`, { table: `a String, b ${type}` });
  expect(error).toContain(`rows.csv: At line 3 (row 2), column \`b\`: "${value}"`);
});

test("loads an existing table by name, or by position without a header", async () => {
  const table = "n UInt8, zip String, price Decimal(9, 2), d UInt8 DEFAULT 7";
  expect((await imported("Price;zip;n\n1,5;12;3.0\n", { table })).lines[2]).toBe("3|12|1.5|7");
  expect((await imported("3,12,1.5,\n", { table })).lines[2]).toBe("3|12|1.5|7");
  expect((await imported("n,other\n1,2\n", { table })).error).toMatch(/`other`.*--skip-unknown-columns/s);
  const flags = ["--skip-unknown-columns"];
  expect((await imported("other,n\n1,2\n", { table, flags })).lines[2]).toBe("2||0|7");
});

test("scans the same rows wherever the text is cut", async () => {
  const cases = [
    ['a, "b""\r\nc" ,\r\n1,2,3\r4,5,6', () => new DelimitedScanner(",")],
    ['[{"a":-1.5e3,"b":"\\"\\u00e9"} ,\n{"a":true,"c":[null,{}]}]', () => jsonSyntax().scanner()],
  ];
  for (const [text, scanner] of cases) {
    const rowsOf = async (texts) => (await Array.fromAsync(scanRows(texts, scanner()))).flat();
    const whole = await rowsOf([text]);
    for (let at = 0; at < text.length; at++)
      expect(await rowsOf([text.slice(0, at), text.slice(at)])).toEqual(whole);
  }
});
