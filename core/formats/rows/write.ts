/** Writes the formats whose rows do not depend on one another. */
import { type Block, splitBlock } from "../../columns/block.ts";
import { byteStringOf, bytesOf, concatBytes, textToByteString } from "../../columns/bytes.ts";
import { stringsOf } from "../../columns/convert.ts";
import { type Field, Str } from "../../columns/types.ts";
import type { ResultSummary, ResultWriter } from "../format.ts";
import {
  joinTexts,
  listed,
  type Marks,
  printEncoded,
  printIn,
  type Style,
  type Text,
} from "../text/compose.ts";

/** All its strings are byte strings. */
export interface RowLayout {
  readonly prefix?: string;
  /** The pieces that make up each row. */
  row(block: Block): Text[];
  readonly betweenRows?: string;
  suffix?(rows: number, summary: ResultSummary): string;
}

/** Few enough that the text stays in the processor's cache from one step to the next. */
const SLICE_ROWS = 8192;

export function rowWriter({ prefix = "", row, betweenRows = "", suffix }: RowLayout): ResultWriter {
  let rows = 0;
  const writeSlice = (slice: Block): Uint8Array => {
    const { bytes } = joinTexts([betweenRows, ...row(slice)], slice.rows);
    const isFirst = rows === 0;
    rows += slice.rows;
    return isFirst ? bytes.subarray(betweenRows.length) : bytes;
  };
  return {
    start: () => bytesOf(prefix),
    write: (block) => concatBytes(Array.from(splitBlock(block, SLICE_ROWS), writeSlice)),
    finish: (summary) => bytesOf(suffix?.(rows, summary) ?? ""),
  };
}

export function printCells(style: Style, fields: readonly Field[], block: Block): Text[] {
  return block.columns.map((column, i) => printEncoded(style, fields[i].type, column));
}

/** Writes a name as the style writes a string. */
export function printName(style: Style, name: string): string {
  return printIn(style, Str, stringsOf([textToByteString(name)])).get(0);
}

/** No rows, the row of names, or that and the row of types. */
export function printHeader(
  style: Style,
  fields: readonly Field[],
  marks: Marks,
  headerRows: number,
): string {
  const rows = [fields.map(({ name }) => name), fields.map(({ type }) => type.name)].slice(0, headerRows);
  const printRow = (names: string[]): Text[] =>
    listed(
      names.map((name) => printName(style, name)),
      marks,
    );
  return rows.flatMap(printRow).join("");
}

/** The rows of a block as one byte string. */
export function printRows(row: RowLayout["row"], block: Block): string {
  return byteStringOf(joinTexts(row(block), block.rows).bytes);
}

/** For formats of plain lines: the totals and the extremes follow the rows, each after an empty line. */
export function lineWriter(layout: RowLayout): ResultWriter {
  const suffix: RowLayout["suffix"] = (_rows, { totals, extremes }) =>
    [totals, extremes].map((block) => (block ? `\n${printRows(layout.row, block)}` : "")).join("");
  return rowWriter({ ...layout, suffix });
}
