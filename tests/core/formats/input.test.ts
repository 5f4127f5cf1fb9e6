import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BLOCK_ROWS } from "../../../core/columns/block.ts";
import { bytesOf } from "../../../core/columns/bytes.ts";
import { QueryError } from "../../../core/errors.ts";
import { blockOf, chunksOf, DEFAULT, fieldsOf, read, readBlocks, write } from "./support.ts";

const fields = fieldsOf("a Int8, b String");

/** Each case is the data, then its rows as `a|b` or else an error code, then any settings. */
const cases = {
  TSV: [
    ["\xef\xbb\xbf1\tx\\ty\\x41\\\nz\n2\t", ["1|x\tyA\nz", "2|"]],
    ["\\N\t\\N\n\t\\\\N\n", ["DEFAULT|DEFAULT", "0|\\N"]],
    ["b\ta\nString\tInt8\nx\t1\n", ["1|x"]],
    ["a\n1\n", ["1|DEFAULT"]],
    ["1\tx\r\n", 117],
    ["1\tx\r\n2\ty\r\n", ["1|x", "2|y"], { input_format_tsv_crlf_end_of_line: 1 }],
    [
      "junk\n1\n2\tx\ty\n",
      ["1|DEFAULT", "2|x"],
      { input_format_tsv_skip_first_lines: 1, input_format_tsv_allow_variable_number_of_columns: 1 },
    ],
    ["1\tx\nbad\ty\n2\n3\tz\n", ["1|x", "3|z"], { input_format_allow_errors_num: 2 }],
    ["1\tx\nbad\ty\n2\n3\tz\n", 27, { input_format_allow_errors_num: 1 }],
    ["\\N\tx\n", 27, { input_format_null_as_default: 0 }],
    ["1\tx\n2", 27],
    ["1\tx\ty\n", 27],
    ["1\tx\\", 25],
  ],
  TSVWithNames: [
    ["b\tc\nx\ty\n", ["DEFAULT|x"]],
    ["b\tc\nx\ty\n", 117, { input_format_skip_unknown_fields: 0 }],
    ["b\ta\n1\tx\n", ["1|x"], { input_format_with_names_use_header: 0 }],
    ["a\ta\n1\t2\n", 117],
    ["", []],
  ],
  TSVWithNamesAndTypes: [["a\tb\nInt16\tString\n1\tx\n", 117]],
  CSV: [
    ['"1","x,""y""\nz"\r\n 2 ,  padded  ,\n\r3,', ['1|x,"y"\nz', "2|padded", "3|DEFAULT"]],
    ['\\N,"\\N"\n', ["DEFAULT|\\N"]],
    ['"b","a"\nx,1\n', ["1|x"]],
    ["1;'x;y'\n", ["1|x;y"], { format_csv_delimiter: ";", format_csv_allow_single_quotes: 1 }],
    ["1,x\n\n\n", ["1|x"], { input_format_csv_skip_trailing_empty_lines: 1 }],
    ["1,x\n\n", 27],
    ["1,x,y\n", 117],
    ['1,"x"y\n', 117],
    ["1,x\r2,y", 117],
    ['1,"x', 26],
  ],
  JSONEachRow: [
    [
      '{"b":"\\u00e9\\ud83d\\ude42\\/","a":"1"} {},{"A":true,"b":null};',
      ["1|\xc3\xa9\xf0\x9f\x99\x82/", "DEFAULT|DEFAULT", "1|DEFAULT"],
    ],
    ['[{"__proto__":{"a":[1,"]"]},"b":{"k": [1.50]}}]', ['DEFAULT|{"k": [1.50]}']],
    ['{"a":1}\n{"a":[]}\n{"a":2}\n', ["1|DEFAULT", "2|DEFAULT"], { input_format_allow_errors_ratio: 0.5 }],
    ['{"c":1}', 117, { input_format_skip_unknown_fields: 0 }],
    ['{"a":1,"a":2}', 117],
    ['{"a":1', 33],
    ['[{"a":1}', 27],
    ['{"a":1} x', 27],
    ['{"b":"x', 26],
    ['{"b":"\\ud83d"}', 25],
    [`{"c":${"[".repeat(5000)}`, 306],
  ],
  JSONCompactEachRow: [
    ['[1, "x"],\n[null,2.50]', ["1|x", "DEFAULT|2.50"]],
    ["[1]", 27],
    ['[1,"x"', 27],
  ],
  JSON: [
    ['{"meta":[{"name":"a","type":"Int8"}],"data":[{"a":1},{"b":"x"}],"rows":2}', ["1|DEFAULT", "DEFAULT|x"]],
    ['{"a":1}{"a":2}', ["1|DEFAULT", "2|DEFAULT"]],
    ['{"meta":[{"name":"a","type":"Int16"}],"data":[]}', 117],
    ['{"meta":[],"data":[{"a":1}', 33],
  ],
  JSONCompact: [['{"meta":[{"name":"b","type":"String"}],"data":[["x"]]}', ["DEFAULT|x"]]],
  Values: [
    ["(1,'it''s') /* , */ ( 300 , 'x', ), -- end\n;", ["1|it's", "44|x"]],
    ["(default, NULL)", ["DEFAULT|DEFAULT"]],
    [
      "(1, f('a,)', [1, 2]) /* ) */ || $$,$$), (2, 'x' || 'y')",
      ["1|<f('a,)', [1, 2]) /* ) */ || $$,$$>", "2|<'x' || 'y'>"],
    ],
    ["(1, nullIf(1, 1))", ["1|DEFAULT"]],
    ["(NULL,'x')", 53, { input_format_null_as_default: 0 }],
    ["(1)", 62],
    ["(1,'x',2)", 62],
    ["(1,'x'", 62],
    ["(1,'x'); (2,'y')", 62],
    ["(1,'x') y", 27],
  ],
};

const evaluate = (sql) => (sql.startsWith("nullIf") ? null : `<${sql}>`);
const showRow = (row) => row.map((value) => (value === DEFAULT ? "DEFAULT" : value)).join("|");

describe.each(Object.entries(cases))("%s", (format, list) => {
  test.each(list.map(([data, expected, settings]) => ({ data, expected, settings })))(
    "$data gives $expected",
    async ({ data, expected, settings }) => {
      for (const sizes of [undefined, [1], [3, 7]]) {
        const outcome = read(format, fields, data, { settings, sizes, evaluate });
        expect(
          await outcome.then(
            (rows) => rows.map(showRow),
            (error) => error.code,
          ),
        ).toEqual(expected);
      }
    },
  );
});

test.each([
  ["TSV", "1\tx\nten\ty\n"],
  ["CSVWithNames", "a,b\n1,x\nten,y\n"],
  ["JSONEachRow", '{"a":1}{"a":"ten"}'],
])("%s names the row, the column and the text of a bad value", async (format, data) => {
  await expect(read(format, fields, data)).rejects.toThrow("Cannot parse 'ten' as Int8 (at row 2, column a)");
});

test.each(["TSV", "CSV", "JSONEachRow", "JSON", "Values"])(
  "damaged %s gives the same rows or the same error however it is cut",
  async (format) => {
    const rich = fieldsOf("s String, t Tuple(n Nullable(Int64), d DateTime), m Map(String, Array(Float32))");
    const row = ["a\t'\"\\", [null, 1600000000], [["k", [1.5, -2]]]];
    const good = write(format, rich, [blockOf(rich, [row, row])]);
    const outcome = (data, sizes) =>
      read(format, rich, data, { sizes }).catch((error) => {
        expect(error).toBeInstanceOf(QueryError);
        return String(error);
      });
    const check = async (at, dropped, added, size) => {
      const data = good.slice(0, at) + added + good.slice(at + dropped);
      expect(await outcome(data, [size])).toEqual(await outcome(data));
    };
    const added = fc.constantFrom("", ...",\t\n\r\\'\"[](){}:-0n");
    const dropped = fc.constantFrom(0, 1, 5, Infinity);
    await fc.assert(
      fc.asyncProperty(fc.nat(good.length), dropped, added, fc.integer({ min: 1, max: 30 }), check),
    );
  },
);

async function blockSizes(blocks) {
  const sizes = [];
  for await (const block of blocks) sizes.push(block.rows);
  return sizes;
}

test("blocks are bounded by rows and by bytes", async () => {
  const short = chunksOf("1\tx\n".repeat(BLOCK_ROWS + 3));
  expect(await blockSizes(readBlocks("TSV", fields, short))).toEqual([BLOCK_ROWS, 3]);
  const long = chunksOf(`1\t${"x".repeat(3 << 20)}\n`.repeat(4), [1000]);
  expect(await blockSizes(readBlocks("TSV", fields, long))).toEqual([3, 1]);
});

test("a long row is read again only when the bytes at hand have doubled", async () => {
  let attempts = 0;
  const data = `(0 + 1, '${"x".repeat(1 << 16)}')`;
  await read("Values", fields, data, { sizes: [16], evaluate: () => ++attempts });
  expect(attempts).toBeLessThan(16);
});

test("a row that never ends is refused before it fills the memory", async () => {
  async function* endless() {
    yield bytesOf('1,"');
    for (;;) yield new Uint8Array(1000);
  }
  const blocks = readBlocks("CSV", fields, endless(), { memoryBytes: 1 << 20 });
  await expect(blockSizes(blocks)).rejects.toMatchObject({ kind: "MEMORY_LIMIT_EXCEEDED" });
});
