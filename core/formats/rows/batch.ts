/** The block that a text format is filling, a row at a time. */
import { BLOCK_ROWS } from "../../columns/block.ts";
import { ByteWriter } from "../../columns/bytes.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { isMixed } from "../../columns/dynamic-types.ts";
import { type Field, isNullable } from "../../columns/types.ts";
import type { Settings } from "../../settings/index.ts";
import { PathRoom } from "../dynamic/path-room.ts";
import type { InputBlock, ReadOptions } from "../format.ts";
import { type Builder, builderFor } from "../text/builder.ts";
import type { Cursor } from "../text/cursor.ts";

/** Adds the value at the cursor to a builder. It adds nothing and gives false if the DEFAULT is wanted. */
export type CellReader = (cursor: Cursor) => boolean;

/** Bounds both the text that a block is read from and the room that its rows take before any text. */
export const BLOCK_BYTES = 8 << 20;

export class Batch {
  readonly fields: readonly Field[];
  readonly builders: readonly Builder[];
  rows = 0;
  /** The column being read, for messages. */
  current: number | undefined;
  /** Each mask reaches only as far as its last omitted row. */
  readonly #omitted: ByteWriter[];
  readonly #capacity: number;
  readonly #settings: Settings;
  readonly #pathRoom: PathRoom;

  constructor({ fields, settings, memoryBytes }: ReadOptions) {
    this.fields = fields;
    this.#pathRoom = new PathRoom(memoryBytes);
    this.builders = fields.map(({ type }) =>
      builderFor(type, {
        settings,
        pathRoom: this.#pathRoom,
        inFormat: true,
        dateTimeMode: settings.date_time_input_format,
        boolWords: [settings.bool_false_representation, settings.bool_true_representation],
      }),
    );
    const rowBytes = fields.reduce(
      (total, { type }) => total + Math.max(8, defaultColumn(type, 1).byteSize),
      0,
    );
    this.#capacity = Math.min(BLOCK_ROWS, Math.ceil(BLOCK_BYTES / rowBytes));
    this.#omitted = fields.map(() => new ByteWriter(0));
    this.#settings = settings;
  }

  /** Half of the room for paths is left to the next row. */
  get isFull(): boolean {
    const { spent, limit } = this.#pathRoom;
    return this.rows >= this.#capacity || (this.rows > 0 && spent >= Math.min(BLOCK_BYTES, limit / 2));
  }

  read(column: number, readCell: CellReader, cursor: Cursor): void {
    this.current = column;
    if (!readCell(cursor)) this.omit(column);
    this.current = undefined;
  }

  omit(column: number): void {
    this.builders[column].addDefault();
    const mask = this.#omitted[column];
    while (mask.length < this.rows) mask.byte(0);
    mask.byte(1);
  }

  /** Forgets the row that was being read. */
  discardRow(): void {
    for (const builder of this.builders) builder.truncate(this.rows);
    for (const mask of this.#omitted) mask.length = Math.min(mask.length, this.rows);
    this.current = undefined;
  }

  /** Only the `chosen` columns need to have been filled. */
  take(chosen: readonly number[] = [...this.fields.keys()]): InputBlock {
    const { rows } = this;
    const fields = chosen.map((column) => this.fields[column]);
    const columns = chosen.map((column) => this.builders[column].column(rows));
    const omitted = chosen.map((column) => {
      const mask = this.#omitted[column];
      if (mask.length === 0 || !this.#settings.input_format_defaults_for_omitted_fields) return undefined;
      const whole = new Uint8Array(rows);
      whole.set(mask.finish());
      return whole;
    });
    this.rows = 0;
    this.discardRow();
    this.#pathRoom.clear();
    return { fields, rows, columns, omitted };
  }
}

/** Whether a format's NULL means anything in this column. Where it does not, it is read as any other text. */
export function acceptsNull(builder: Builder, settings: Settings): boolean {
  return holdsNull(builder) || settings.input_format_null_as_default;
}

/** Answers for a CellReader that met NULL: a column that has no NULL takes its DEFAULT. */
export function addNull(builder: Builder): boolean {
  if (holdsNull(builder)) builder.addDefault();
  return holdsNull(builder);
}

const holdsNull = ({ type }: Builder): boolean => isNullable(type) || isMixed(type);
