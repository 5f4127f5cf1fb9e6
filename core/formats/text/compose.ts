/** Building longer texts out of columns of text, a whole column at a time. */
import {
  type Column,
  mapEntriesOf,
  type NullableColumn,
  type PlainColumn,
  plain,
  StringColumn,
} from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { stringsOf } from "../../columns/convert.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { baseType, type DataType } from "../../columns/types.ts";
import type { Strings } from "../../kernels/operand.ts";
import { joinLists, joinPieces, type Piece } from "../../kernels/text-strings.ts";
import { printMixed } from "../dynamic/print.ts";

/** A column of strings in any encoding, or one byte string for every row. */
export type Text = Column | string;

export function textColumn({ bytes, offsets }: Strings): StringColumn {
  return new StringColumn(bytes, offsets);
}

function pieceOf(text: Text): Piece {
  if (typeof text === "string") return { strings: stringsOf([text]) };
  if (text.kind === "dictionary") return { strings: text.dictionary as StringColumn, codes: text.codes };
  return { strings: (text.kind === "const" ? text.single : text) as StringColumn };
}

export function joinTexts(texts: readonly Text[], rows: number): StringColumn {
  return textColumn(joinPieces(texts.filter((text) => text !== "").map(pieceOf), rows));
}

export function inQuotes(text: StringColumn, quote: string): StringColumn {
  return joinTexts([quote, text, quote], text.length);
}

export type Marks = readonly [open: string, separator: string, close: string];

/** Lays out fields between marks, each after its label if there are any. */
export function listed(
  fields: readonly Text[],
  [open, separator, close]: Marks,
  labels?: readonly string[],
): Text[] {
  if (fields.length === 0) return [open + close];
  return [...fields.flatMap((field, i) => [(i ? separator : open) + (labels?.[i] ?? ""), field]), close];
}

export function joinItems(items: StringColumn, offsets: Uint32Array, marks: Marks): StringColumn {
  return textColumn(joinLists(items, offsets, stringsOf(marks)));
}

/** Puts `replacement` in the rows that the mask marks. */
export function replaceRows(text: StringColumn, mask: Uint8Array, replacement: string): StringColumn {
  if (!mask.includes(1)) return text;
  const rows = new Uint32Array(mask.length);
  for (let row = 0; row < rows.length; row++) rows[row] = mask[row] ? rows.length : row;
  return concatPlain([text, stringsOf([replacement])]).take(rows) as StringColumn;
}

/** One way of writing values. */
export interface Style {
  readonly nullText: string;
  /** The type is not Nullable, LowCardinality, Dynamic or Variant. */
  print(type: DataType, column: PlainColumn): StringColumn;
}

/** Keeps the column's encoding, so that each entry of a dictionary is printed once. */
export function printEncoded(style: Style, type: DataType, column: Column): Column {
  if (isMixed(type)) return mapEntriesOf(column, (entries) => printMixed(style, entries));
  return mapEntriesOf(column, (entries) =>
    entries.kind === "nullable" ? printNullable(style, type, entries) : style.print(baseType(type), entries),
  );
}

function printNullable(style: Style, type: DataType, { inner, nulls }: NullableColumn): StringColumn {
  return replaceRows(style.print(baseType(type), inner), nulls, style.nullText);
}

export function printIn(style: Style, type: DataType, column: Column): StringColumn {
  return plain(printEncoded(style, type, column)) as StringColumn;
}
