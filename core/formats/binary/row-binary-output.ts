/** RowBinary, which is put together a column at a time as text is. */
import { ByteWriter, byteStringOf } from "../../columns/bytes.ts";
import { type Column, mapEntriesOf, type PlainColumn, type StringColumn } from "../../columns/column.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { baseType, type DataType, type Field, isComposite } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { blockAsText, textType } from "../dynamic/as-text.ts";
import type { OutputFormat } from "../format.ts";
import { HEADER_SUFFIXES } from "../rows/positional.ts";
import { rowWriter } from "../rows/write.ts";
import { replaceRows } from "../text/compose.ts";
import { encodeValues } from "./value-output.ts";
import { BINARY_CONTENT, refuseStates, writeText } from "./wire.ts";

export const rowBinaryOutputs: OutputFormat[] = HEADER_SUFFIXES.map((suffix, headerRows) => ({
  name: `RowBinary${suffix}`,
  contentType: BINARY_CONTENT,
  open(fields, { settings }) {
    refuseStates(fields);
    const asText = settings.output_format_binary_write_json_as_string;
    const types = fields.map(({ type }) => (asText ? textType(type) : type));
    return rowWriter({
      prefix: headerRows > 0 ? header(fields, headerRows > 1) : "",
      row: (block) =>
        (asText ? blockAsText(fields, block, settings) : block).columns.map((column, i) =>
          encodedColumn(types[i], column),
        ),
    });
  },
}));

/** The values alone, with nothing to tell where one ends. */
export const rawBlobOutput: OutputFormat = {
  name: "RawBLOB",
  contentType: BINARY_CONTENT,
  open: (fields) =>
    rowWriter({
      row: ({ columns }) =>
        columns.map((column, i) => mapEntriesOf(column, (entries) => rawValues(fields[i].type, entries))),
    }),
};

function rawValues(type: DataType, column: PlainColumn): StringColumn {
  if (column.kind === "nullable")
    return replaceRows(rawValues(baseType(type), column.inner), column.nulls, "");
  if (isComposite(type) || isSelfDescribing(type))
    fail("NOT_IMPLEMENTED", `RawBLOB cannot hold values of type ${type.name}`);
  return column.kind === "string" ? column : encodeValues(type, column);
}

function header(fields: readonly Field[], hasTypes: boolean): string {
  const out = new ByteWriter();
  out.varint(fields.length);
  for (const { name } of fields) writeText(out, name);
  if (hasTypes) for (const { type } of fields) writeText(out, type.name);
  return byteStringOf(out.finish());
}

function encodedColumn(type: DataType, column: Column): Column {
  return mapEntriesOf(column, (entries) => encodeValues(type, entries));
}
