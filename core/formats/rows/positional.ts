/** Rows whose cells are told apart by position, after an optional header that says which comes where. */
import { textToByteString } from "../../columns/bytes.ts";
import type { DataType, Field } from "../../columns/types.ts";
import { fail, QueryError } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { Guesser } from "../infer/guess.ts";
import type { Builder } from "../text/builder.ts";
import type { Cursor } from "../text/cursor.ts";
import type { Batch, CellReader } from "./batch.ts";
import { checkDeclaredType, nameFinder, repeatedField, typeNamed, unknownField } from "./names.ts";
import type { RowParser } from "./read.ts";

/** The ends of format names, by how many header rows they have. */
export const HEADER_SUFFIXES = ["", "WithNames", "WithNamesAndTypes"] as const;

export interface Dialect {
  readonly syntax: "text" | "json";
  readonly detectsHeader: boolean;
  /** Whether a row may have too few or too many cells. */
  readonly isRagged: boolean;
  skipPreamble?(cursor: Cursor): void;
  /** Gives false if there are no more rows. */
  startRow(cursor: Cursor): boolean;
  cellReader(builder: Builder): CellReader;
  /** Reads any cell as a byte string. */
  readText(cursor: Cursor): string;
  guessCell(cursor: Cursor, guesser: Guesser): DataType;
  /** Steps to the next cell of the row, if there is one. */
  nextCell(cursor: Cursor): boolean;
  endRow(cursor: Cursor): void;
  /** The cells that a column takes, if that can be more than one. */
  cellsOf?(field: Field): readonly Field[];
}

export interface Header {
  readonly names: readonly string[];
  readonly types?: readonly string[];
}

/** A position in the row. One without a column is skipped. */
interface Slot {
  readonly column?: number;
  readonly types: readonly string[];
}

export class PositionalParser implements RowParser {
  readonly isLineBased = true;
  readonly #batch: Batch;
  readonly #settings: Settings;
  readonly #dialect: Dialect;
  readonly #headerRows: number;
  readonly #readers: readonly CellReader[];
  #order: readonly (number | undefined)[];
  #absent: readonly number[] = [];

  constructor(batch: Batch, settings: Settings, dialect: Dialect, headerRows: number) {
    this.#batch = batch;
    this.#settings = settings;
    this.#dialect = dialect;
    this.#headerRows = headerRows;
    this.#readers = batch.builders.map((builder) => dialect.cellReader(builder));
    this.#order = batch.fields.map((_, i) => i);
  }

  readPrefix(cursor: Cursor): void {
    this.#dialect.skipPreamble?.(cursor);
    const header =
      this.#headerRows > 0 ? readHeader(cursor, this.#dialect, this.#headerRows) : this.#detectHeader(cursor);
    if (header) this.useHeader(header);
  }

  readRow(cursor: Cursor): boolean {
    const dialect = this.#dialect;
    const order = this.#order;
    if (!dialect.startRow(cursor)) return false;
    let cells = 0;
    do {
      const column = order[cells++];
      if (column === undefined) dialect.readText(cursor);
      else this.#batch.read(column, this.#readers[column], cursor);
    } while ((cells < order.length || dialect.isRagged) && dialect.nextCell(cursor));
    if (cells < order.length) this.#endShortRow(cursor, cells);
    dialect.endRow(cursor);
    for (const column of this.#absent) this.#batch.omit(column);
    return true;
  }

  #endShortRow(cursor: Cursor, cells: number): void {
    if (!this.#dialect.isRagged) {
      this.#batch.current = this.#order[cells];
      cursor.unexpected(`value ${cells + 1} of ${this.#order.length}`);
    }
    for (const column of this.#order.slice(cells)) if (column !== undefined) this.#batch.omit(column);
  }

  /** A first row is a header if it holds nothing but column names, or all of them. */
  #detectHeader(cursor: Cursor): Header | undefined {
    if (!this.#dialect.detectsHeader) return undefined;
    const expected = this.#batch.fields.map(({ name }) => textToByteString(name));
    const names = this.#takeRowIf(
      cursor,
      (texts) => includesAll(texts, expected) || includesAll(expected, texts),
    );
    if (!names) return undefined;
    return {
      names,
      types: this.#takeRowIf(cursor, (texts) => texts.length === names.length && texts.every(typeNamed)),
    };
  }

  #takeRowIf(cursor: Cursor, isWanted: (texts: string[]) => boolean): string[] | undefined {
    const start = cursor.at;
    try {
      const texts = readTexts(cursor, this.#dialect);
      if (texts && isWanted(texts)) return texts;
    } catch (thrown) {
      // A row that cannot be read is data, and is reported as such.
      if (!(thrown instanceof QueryError)) throw thrown;
    }
    cursor.at = start;
    return undefined;
  }

  useHeader(header: Header): void {
    if (!this.#settings.input_format_with_names_use_header) return;
    const { fields } = this.#batch;
    const slots = this.#slotsOf(header);
    const present = new Set<number>();
    for (const { column, types } of slots) {
      if (column === undefined) continue;
      if (present.has(column)) repeatedField(textToByteString(fields[column].name));
      present.add(column);
      if (!this.#settings.input_format_with_types_use_header) continue;
      const cells = types.length > 1 ? this.#cellsOf(fields[column]) : [fields[column]];
      for (const [i, type] of types.entries()) checkDeclaredType(cells[i], type);
    }
    this.#order = slots.map(({ column }) => column);
    this.#absent = [...fields.keys()].filter((column) => !present.has(column));
  }

  /** A column of several cells may be named once, or cell by cell. */
  #slotsOf({ names, types = [] }: Header): Slot[] {
    const { fields } = this.#batch;
    const byName = nameFinder(fields.map(({ name }) => name));
    const byFirstCell = nameFinder(fields.map((field) => this.#cellsOf(field)[0].name));
    const slots: Slot[] = [];
    for (let at = 0, width = 1; at < names.length; at += width) {
      const whole = byName(names[at]);
      const column = whole ?? byFirstCell(names[at]);
      if (column === undefined && !this.#settings.input_format_skip_unknown_fields) unknownField(names[at]);
      const cells = column === undefined || whole !== undefined ? [] : this.#cellsOf(fields[column]);
      const missing = cells.find(({ name }, i) => i > 0 && names[at + i] !== textToByteString(name));
      if (missing)
        fail("INCORRECT_DATA", `The elements of a tuple must come in order, and ${missing.name} does not`);
      width = cells.length || 1;
      slots.push({ column, types: cells.length === 1 ? [] : types.slice(at, at + width) });
    }
    return slots;
  }

  #cellsOf(field: Field): readonly Field[] {
    return this.#dialect.cellsOf?.(field) ?? [field];
  }
}

/** Gives undefined if there are no more rows. */
export function readCells<T>(cursor: Cursor, dialect: Dialect, readCell: () => T): T[] | undefined {
  if (!dialect.startRow(cursor)) return undefined;
  const cells = [readCell()];
  while (dialect.nextCell(cursor)) cells.push(readCell());
  dialect.endRow(cursor);
  return cells;
}

function readTexts(cursor: Cursor, dialect: Dialect): string[] | undefined {
  return readCells(cursor, dialect, () => dialect.readText(cursor));
}

export function readHeader(cursor: Cursor, dialect: Dialect, headerRows: number): Header | undefined {
  const names = readTexts(cursor, dialect);
  if (!names || headerRows === 1) return names && { names };
  const types = readTexts(cursor, dialect) ?? [];
  if (types.length === names.length) return { names, types };
  fail("INCORRECT_DATA", `There are ${names.length} names but ${types.length} types`);
}

function includesAll(items: readonly string[], wanted: readonly string[]): boolean {
  const present = new Set(items);
  return wanted.every((item) => present.has(item));
}
