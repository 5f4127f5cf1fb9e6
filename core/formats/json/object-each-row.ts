/** JSONObjectEachRow: one object whose members are the rows. Their keys may be the values of a column. */
import { eachRow, stringsOf } from "../../columns/convert.ts";
import { type Field, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { DescribeOptions, InputFormat, OutputFormat, ReadOptions } from "../format.ts";
import { eachSampledRow } from "../infer/sample.ts";
import { Guesses } from "../infer/settle.ts";
import type { Batch } from "../rows/batch.ts";
import { type FramedParser, type RowParser, textInput } from "../rows/read.ts";
import { printCells, printName, type RowLayout } from "../rows/write.ts";
import { CLOSE_BRACE, OPEN_BRACE } from "../text/ascii.ts";
import { listed, printEncoded } from "../text/compose.ts";
import { type Cursor, END } from "../text/cursor.ts";
import { plainReader, type Reader } from "../text/parse-quoted.ts";
import { Span } from "../text/span.ts";
import { expectEnd, objectSurveyor, skipToRow } from "./input.ts";
import { JSON_CONTENT, jsonWriter } from "./output.ts";
import { jsonCellReader, objectReader } from "./parse.ts";
import { JsonStyle, stringsStyle } from "./print.ts";
import { readKey } from "./syntax.ts";

const NAME = "JSONObjectEachRow";

export const objectEachRowInput: InputFormat = textInput([NAME], rowParser, survey);

export const objectEachRowOutput: OutputFormat = {
  name: NAME,
  contentType: JSON_CONTENT,
  open(fields, { settings }) {
    const style = new JsonStyle(settings);
    const keyAt = keyColumn(fields, settings);
    const isMember = (_: unknown, i: number): boolean => i !== keyAt;
    const labels = fields.filter(isMember).map(({ name }) => `${printName(style, name)}:`);
    let count = 0;
    const row: RowLayout["row"] = (block) => [
      "\t",
      keyAt < 0
        ? stringsOf(eachRow(block.rows, () => `"row_${++count}"`))
        : printEncoded(stringsStyle(settings), fields[keyAt].type, block.columns[keyAt]),
      ...listed(printCells(style, fields, block).filter(isMember), [": {", ",", "}"], labels),
    ];
    return jsonWriter(
      { prefix: "{\n", row, betweenRows: ",\n", suffix: () => "\n}\n" },
      settings.output_format_json_validate_utf8,
    );
  },
};

function keyColumn(fields: readonly Field[], settings: Settings): number {
  const wanted = settings.format_json_object_each_row_column_for_object_name;
  const index = fields.findIndex(({ name }) => name === wanted);
  return wanted && index < 0
    ? fail("BAD_ARGUMENTS", `There is no column ${wanted} for the keys of the rows`)
    : index;
}

function membersParser(key: Span, readObject: Reader): FramedParser {
  let isEmpty = false;
  return {
    isLineBased: false,
    readPrefix(cursor) {
      isEmpty = cursor.skipSpace() === END;
      if (!isEmpty) cursor.expect(OPEN_BRACE);
    },
    readRow(cursor) {
      if (isEmpty || skipToRow(cursor) === CLOSE_BRACE) return false;
      readKey(cursor, key);
      readObject(cursor);
      return true;
    },
    readSuffix(cursor) {
      cursor.take(CLOSE_BRACE);
      expectEnd(cursor);
    },
  };
}

function rowParser(batch: Batch, { fields, settings }: ReadOptions): RowParser {
  const keyAt = keyColumn(fields, settings);
  const members = [...fields.keys()].filter((column) => column !== keyAt);
  const readers = batch.builders.map((builder) => jsonCellReader(builder, settings));
  const readObject = objectReader(
    members.map((column) => fields[column].name),
    {
      read: (i, cursor) => batch.read(members[i], readers[members[i]], cursor),
      omit: (i) => batch.omit(members[i]),
      skipsUnknown: settings.input_format_skip_unknown_fields,
    },
  );
  const [key, addKey] = [new Span(), keyAt < 0 ? undefined : plainReader(batch.builders[keyAt], false)];
  return membersParser(key, (cursor) => {
    addKey?.(key);
    readObject(cursor);
  });
}

function survey(cursor: Cursor, options: DescribeOptions): Field[] {
  const guesses = new Guesses(options.settings, "json");
  const rows = membersParser(new Span(), objectSurveyor(guesses, options.settings));
  rows.readPrefix(cursor);
  eachSampledRow(cursor, options, () => rows.readRow(cursor));
  const name = options.settings.format_json_object_each_row_column_for_object_name;
  return [...(name ? [{ name, type: Str }] : []), ...guesses.fields()];
}
