/**
 * Takes the nodes and buffers of one record batch in turn.
 *
 * Invariant: nothing is allocated for a length until it has been checked against its buffer, and charged to
 * the batch's memory. Some lengths have no buffer, such as that of a column of NULLs.
 */
import { ByteWriter } from "../../columns/bytes.ts";
import {
  ArrayColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  StringColumn,
} from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { columnOf } from "../../columns/convert.ts";
import { defaultValue } from "../../columns/layout.ts";
import { evenOffsets } from "../../columns/offsets.ts";
import { withDefaultsAt } from "../../columns/spread.ts";
import { type DataType, isNullable } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { checkAscending, smallIntegers, spelledOut } from "../binary/wire.ts";
import { malformed } from "./flatbuffers.ts";
import type { Shape } from "./schema.ts";

export interface BatchParts {
  /** The length and the number of NULLs of each field. */
  readonly nodes: readonly (readonly number[])[];
  readonly buffers: readonly Uint8Array[];
  /** How many buffers of long strings each field of views has. */
  readonly viewBuffers: readonly number[];
}

const VIEW_BYTES = 16;
const LONGEST_INLINE = 12;

export class BatchReader {
  readonly #nodes: Iterator<readonly number[]>;
  readonly #buffers: Iterator<Uint8Array>;
  readonly #viewBuffers: Iterator<number>;
  readonly #dictionaries: ReadonlyMap<number, PlainColumn>;
  #spareBytes: number;

  constructor(parts: BatchParts, dictionaries: ReadonlyMap<number, PlainColumn>, memoryBytes: number) {
    this.#nodes = parts.nodes.values();
    this.#buffers = parts.buffers.values();
    this.#viewBuffers = parts.viewBuffers.values();
    this.#dictionaries = dictionaries;
    this.#spareBytes = memoryBytes;
  }

  /** Where the type has no NULL, a NULL is its default value. */
  node(type: DataType, readValues: (rows: number) => PlainColumn): PlainColumn {
    const { rows, nulls } = this.#validity();
    const values = readValues(rows);
    if (isNullable(type)) return new NullableColumn(values, nulls ?? new Uint8Array(rows));
    return nulls ? withDefaultsAt(type, values, nulls) : values;
  }

  nothing(): PlainColumn {
    const [rows] = this.#nextNode();
    return new NullableColumn(new NumberColumn(new Uint8Array(rows)), new Uint8Array(rows).fill(1));
  }

  coded(type: DataType, id: number, width: number): PlainColumn {
    const { rows, nulls } = this.#validity();
    const filler = columnOf(type, [defaultValue(type)]);
    const entries = this.#dictionaries.get(id) ?? filler.slice(0, 0);
    // The code of a NULL may be anything.
    const stored = this.buffer(rows * width, 4 * rows).slice();
    for (let row = 0; nulls && row < rows; row++)
      if (nulls[row]) stored.fill(0, row * width, (row + 1) * width);
    const codes = smallIntegers(stored, width, Math.max(entries.length, nulls ? 1 : 0), "A dictionary code");
    for (let row = 0; nulls && row < rows; row++) if (nulls[row]) codes[row] = entries.length;
    const column = spelledOut(nulls ? concatPlain([entries, filler]) : entries, codes, this.#spareBytes);
    this.#charge(column.byteSize);
    return column;
  }

  /** The first `size` bytes of the next buffer, which will take `cost` bytes once decoded. */
  buffer(size: number, cost = size): Uint8Array {
    const bytes = this.#nextBuffer();
    if (bytes.length < size) malformed("a buffer is too short");
    this.#charge(cost);
    return bytes.subarray(0, size);
  }

  bits(rows: number): Uint8Array {
    const packed = this.buffer(Math.ceil(rows / 8), rows);
    const flags = new Uint8Array(rows);
    for (let row = 0; row < rows; row++) flags[row] = (packed[row >> 3] >> (row & 7)) & 1;
    return flags;
  }

  strings(rows: number, width: number): StringColumn {
    const { offsets, start, end } = this.#offsets(rows, width);
    return new StringColumn(this.buffer(end).subarray(start), offsets);
  }

  views(rows: number): StringColumn {
    const bytes = this.buffer(VIEW_BYTES * rows, 4 * rows);
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const sources: Uint8Array[] = [];
    for (let count = this.#viewBuffers.next().value ?? 0; count > 0; count--)
      sources.push(this.#nextBuffer());
    const [out, offsets] = [new ByteWriter(), new Uint32Array(rows + 1)];
    for (let row = 0, at = 0; row < rows; row++, at += VIEW_BYTES) {
      const size = words.getUint32(at, true);
      const source = size <= LONGEST_INLINE ? bytes : sources[words.getUint32(at + 8, true)];
      const start = size <= LONGEST_INLINE ? at + 4 : words.getUint32(at + 12, true);
      if (!source || start + size > source.length) malformed("a string lies outside its buffer");
      this.#charge(size);
      out.bytes(source, start, start + size);
      offsets[row + 1] = out.length;
    }
    return new StringColumn(out.finish(), offsets);
  }

  lists(rows: number, width: number, element: Shape): ArrayColumn {
    const { offsets, start, end } = this.#offsets(rows, width);
    return new ArrayColumn(this.range(element.read(this), start, end), offsets);
  }

  evenLists(rows: number, size: number, element: Shape): ArrayColumn {
    const elements = this.range(element.read(this), 0, rows * size);
    return new ArrayColumn(elements, evenOffsets(rows, size));
  }

  range(column: PlainColumn, start: number, end: number): PlainColumn {
    return end <= column.length ? column.slice(start, end) : malformed("a column is too short");
  }

  #offsets(rows: number, width: number): { offsets: Uint32Array; start: number; end: number } {
    // A column without rows need not have its one offset.
    const bytes = this.buffer(rows === 0 ? 0 : (rows + 1) * width);
    const offsets = rows === 0 ? new Uint32Array(1) : smallIntegers(bytes, width, 2 ** 31, "An offset");
    checkAscending(offsets);
    const [start, end] = [offsets[0], offsets[rows]];
    return { offsets: start === 0 ? offsets : offsets.map((offset) => offset - start), start, end };
  }

  #validity(): { rows: number; nulls?: Uint8Array } {
    const [rows, nullCount] = this.#nextNode();
    if (nullCount > 0) return { rows, nulls: this.bits(rows).map((isValid) => 1 - isValid) };
    this.#nextBuffer();
    return { rows };
  }

  #nextNode(): readonly number[] {
    const node: readonly number[] = this.#nodes.next().value ?? malformed("a batch has too few columns");
    this.#charge(4 * node[0]);
    return node;
  }

  #nextBuffer(): Uint8Array {
    return this.#buffers.next().value ?? malformed("a batch has too few buffers");
  }

  #charge(bytes: number): void {
    this.#spareBytes -= bytes;
    if (this.#spareBytes < 0) tooLarge();
  }
}

export function tooLarge(): never {
  fail("MEMORY_LIMIT_EXCEEDED", "An Arrow record batch does not fit in memory. Write smaller ones");
}
