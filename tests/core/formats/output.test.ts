import { expect, test } from "vitest";
import { byteStringToText, textToByteString } from "../../../core/columns/bytes.ts";
import { inputFormat, outputFormat } from "../../../core/formats/registry.ts";
import recorded from "./recorded-outputs.json" with { type: "json" };
import { blockOf, fieldsOf, read, write } from "./support.ts";

test.each(recorded.cases)(
  "$format writes the $table table as ClickHouse does, with $settings",
  async (each) => {
    const { structure, values } = recorded.tables[each.table];
    const fields = fieldsOf(structure);
    const rows = await read("Values", fields, textToByteString(values));
    const whole = [blockOf(fields, rows)];
    const piecemeal = [blockOf(fields, []), ...rows.map((row) => blockOf(fields, [row]))];
    for (const blocks of [whole, piecemeal]) {
      expect(byteStringToText(write(each.format, fields, blocks, each.settings)).split("\n")).toEqual(
        each.lines,
      );
    }
  },
);

const numbers = fieldsOf("n UInt32");
const numberBlock = (start, rows) =>
  blockOf(
    numbers,
    Array.from({ length: rows }, (_, i) => [start + i]),
  );

test("a JSON document counts the rows of every block and reports on the query", () => {
  const blocks = [numberBlock(0, 20000), numberBlock(20000, 5)];
  const { data, meta, ...rest } = JSON.parse(
    write("JSONCompact", numbers, blocks, {}, { rowsBeforeLimit: 30000 }),
  );
  expect(data.flat()).toEqual([...Array(20005).keys()]);
  expect(meta).toEqual([{ name: "n", type: "UInt32" }]);
  expect(rest).toEqual({
    rows: 20005,
    rows_before_limit_at_least: 30000,
    statistics: { elapsed: 0.5, rows_read: 7, bytes_read: 70 },
  });
});

test("JSON escapes control characters and line separators, and a document mends bad UTF-8", () => {
  const fields = fieldsOf("s String");
  const blocks = [blockOf(fields, [["\x1b\xe2\x80\xa8\xff\xfe"]])];
  expect(write("JSONEachRow", fields, blocks)).toBe('{"s":"\\u001B\\u2028\xff\xfe"}\n');
  expect(write("JSONCompact", fields, blocks)).toContain('["\\u001B\\u2028\xef\xbf\xbd"]');
});

test("Pretty shows the first and last rows of a long result", () => {
  const blocks = Array.from({ length: 9 }, (_, i) => numberBlock(5 * i, 5));
  const text = write("PrettyCompact", numbers, blocks, { output_format_pretty_max_rows: 4 });
  expect(text.match(/\d+/g).join(" ")).toBe("1 0 2 1 44 43 45 44 4 45");
});

test("formats are found by any name in any case", () => {
  expect(inputFormat("ndjson").name).toBe("JSONEachRow");
  expect(outputFormat("tsvwithnames").name).toBe("TabSeparatedWithNames");
  expect(outputFormat("CSVWithNames").contentType).toBe("text/csv; charset=UTF-8; header=present");
  expect(() => outputFormat("constructor")).toThrow(expect.objectContaining({ code: 73 }));
  expect(() => inputFormat("Pretty")).toThrow(expect.objectContaining({ code: 85 }));
});
