/** RowBinary, which is put together a column at a time as text is. */
import { ByteWriter, byteStringOf } from "../../columns/bytes.ts";
import {
  type ArrayColumn,
  type Column,
  mapEntriesOf,
  type NullableColumn,
  type PlainColumn,
  StringColumn,
  type TupleColumn,
  takeFrom,
} from "../../columns/column.ts";
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType, type Field, isComposite } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { OutputFormat } from "../format.ts";
import { HEADER_SUFFIXES } from "../rows/positional.ts";
import { rowWriter } from "../rows/write.ts";
import { joinTexts, replaceRows } from "../text/compose.ts";
import {
  BINARY_CONTENT,
  evenlyCut,
  fixedBytes,
  lengthsOf,
  refuseStates,
  widthOf,
  writeText,
} from "./wire.ts";

export const rowBinaryOutputs: OutputFormat[] = HEADER_SUFFIXES.map((suffix, headerRows) => ({
  name: `RowBinary${suffix}`,
  contentType: BINARY_CONTENT,
  open(fields) {
    refuseStates(fields);
    return rowWriter({
      prefix: headerRows > 0 ? header(fields, headerRows > 1) : "",
      row: ({ columns }) => columns.map((column, i) => encodedColumn(fields[i].type, column)),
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
  if (isComposite(type)) fail("NOT_IMPLEMENTED", `RawBLOB cannot hold values of type ${type.name}`);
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

export function encodeValues(type: DataType, column: PlainColumn): StringColumn {
  const [layout, rows] = [layoutOf(type), column.length];
  if (type.kind === "Nothing") return joinTexts([], rows);
  if (widthOf(type) > 0) return evenlyCut(fixedBytes(column), widthOf(type));
  switch (layout.kind) {
    case "nullable": {
      const { inner, nulls } = column as NullableColumn;
      return replaceRows(joinTexts(["\0", encodeValues(layout.inner, inner)], rows), nulls, "\x01");
    }
    case "array": {
      const { elements, offsets } = column as ArrayColumn;
      const items = encodeValues(layout.element, elements);
      return joinTexts(
        [lengthsOf(offsets), new StringColumn(items.bytes, takeFrom(items.offsets, offsets))],
        rows,
      );
    }
    case "tuple":
      return joinTexts(
        (column as TupleColumn).fields.map((field, i) => encodeValues(layout.fields[i], field)),
        rows,
      );
    default:
      return joinTexts([lengthsOf((column as StringColumn).offsets), column], rows);
  }
}
