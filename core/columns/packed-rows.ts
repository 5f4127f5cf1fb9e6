/**
 * Packs each row of a column into a string of its own. Aggregate states are stored this way, so
 * changing it needs a new state format version.
 *
 * A row is packed as a run of one value, and a run of values of one type as:
 *
 * - numbers and fixed strings: their little-endian bytes
 * - strings: every length as a varint, then all the bytes
 * - arrays: every length as a varint, then the run of all the elements
 * - Nullable: a byte of 0 or 1 each, then the run of values, with fillers under the NULLs
 * - tuples: the run of each field in turn
 *
 * So the work is done a column at a time, and the elements of an array are copied in one piece.
 * Unpacking trusts nothing, and allocates no more than the given bytes can fill.
 */
import { fail } from "../errors.ts";
import { arrayClassOf } from "../kernels/element.ts";
import { checkOffset, rowRange } from "../kernels/select.ts";
import { asBytes } from "./bytes.ts";
import {
  ArrayColumn,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  StringColumn,
  TupleColumn,
  takeFrom,
  WideColumn,
} from "./column.ts";
import { layoutOf } from "./layout.ts";
import { evenOffsets } from "./offsets.ts";
import type { DataType } from "./types.ts";

/** Row i owns the values from `runs[i]` to `runs[i + 1]`. */
type Runs = Uint32Array;

type Piece =
  | { readonly runs: Runs; readonly bytes: Uint8Array; readonly width: number }
  | { readonly runs: Runs; readonly offsets: Uint32Array };

export function packRows(type: DataType, column: PlainColumn): StringColumn {
  const pieces = piecesOf(type, column, rowRange(0, column.length + 1));
  const sizes = new Float64Array(column.length);
  for (const piece of pieces) measure(piece, sizes);
  const offsets = offsetsFor(sizes);
  const [packed, cursors] = [new Uint8Array(offsets[column.length]), offsets.slice(0, -1)];
  for (const piece of pieces) write(piece, packed, cursors);
  return new StringColumn(packed, offsets);
}

function piecesOf(type: DataType, column: PlainColumn, runs: Runs): Piece[] {
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "number": {
      const { values } = column as NumberColumn;
      return [{ runs, bytes: asBytes(values), width: values.BYTES_PER_ELEMENT }];
    }
    case "wide":
      return [{ runs, bytes: (column as WideColumn).bytes, width: layout.width }];
    case "string": {
      const { bytes, offsets } = column as StringColumn;
      const content = { runs: takeFrom(offsets, runs), bytes, width: 1 };
      return layout.fixedLength ? [content] : [{ runs, offsets }, content];
    }
    case "nullable": {
      const { nulls, inner } = column as NullableColumn;
      return [{ runs, bytes: nulls, width: 1 }, ...piecesOf(layout.inner, inner, runs)];
    }
    case "array": {
      const { elements, offsets } = column as ArrayColumn;
      return [{ runs, offsets }, ...piecesOf(layout.element, elements, takeFrom(offsets, runs))];
    }
    case "tuple":
      return (column as TupleColumn).fields.flatMap((field, i) => piecesOf(layout.fields[i], field, runs));
  }
}

function measure(piece: Piece, sizes: Float64Array): void {
  const { runs } = piece;
  const width = "width" in piece ? piece.width : 1;
  for (let row = 0; row < sizes.length; row++) sizes[row] += (runs[row + 1] - runs[row]) * width;
  if ("width" in piece) return;
  for (let row = 0; row < sizes.length; row++) {
    for (let i = runs[row]; i < runs[row + 1]; i++) {
      for (let rest = piece.offsets[i + 1] - piece.offsets[i]; rest >= 0x80; rest >>>= 7) sizes[row]++;
    }
  }
}

function write(piece: Piece, packed: Uint8Array, cursors: Uint32Array): void {
  const { runs } = piece;
  for (let row = 0; row < cursors.length; row++) {
    if ("width" in piece) {
      const size = (runs[row + 1] - runs[row]) * piece.width;
      copy(piece.bytes, runs[row] * piece.width, size, packed, cursors[row]);
      cursors[row] += size;
      continue;
    }
    for (let i = runs[row]; i < runs[row + 1]; i++) {
      let rest = piece.offsets[i + 1] - piece.offsets[i];
      for (; rest >= 0x80; rest >>>= 7) packed[cursors[row]++] = rest | 0x80;
      packed[cursors[row]++] = rest;
    }
  }
}

export function unpackRows(type: DataType, packed: StringColumn): PlainColumn {
  const reader = new Reader(packed);
  const column = reader.column(type, rowRange(0, packed.length + 1));
  reader.checkEnded();
  return column;
}

class Reader {
  readonly #bytes: Uint8Array;
  readonly #cursors: Uint32Array;
  readonly #ends: Uint32Array;

  constructor({ bytes, offsets }: StringColumn) {
    this.#bytes = bytes;
    this.#cursors = offsets.slice(0, -1);
    this.#ends = offsets.subarray(1);
  }

  column(type: DataType, runs: Runs): PlainColumn {
    const [layout, length] = [layoutOf(type), runs[runs.length - 1]];
    switch (layout.kind) {
      case "number": {
        const numbers = arrayClassOf(layout.element);
        const { buffer } = this.#fixed(runs, numbers.BYTES_PER_ELEMENT);
        return new NumberColumn(new numbers(buffer, 0, length));
      }
      case "wide":
        return new WideColumn(this.#fixed(runs, layout.width), layout.width, layout.signed);
      case "string": {
        const { fixedLength } = layout;
        if (fixedLength) {
          const bytes = this.#fixed(runs, fixedLength);
          return new StringColumn(bytes, evenOffsets(length, fixedLength));
        }
        const offsets = this.#offsets(runs);
        return new StringColumn(this.#fixed(takeFrom(offsets, runs), 1), offsets);
      }
      case "nullable": {
        const nulls = this.#fixed(runs, 1);
        if (nulls.some((flag) => flag > 1)) damaged();
        return new NullableColumn(this.column(layout.inner, runs), nulls);
      }
      case "array": {
        const offsets = this.#offsets(runs);
        return new ArrayColumn(this.column(layout.element, takeFrom(offsets, runs)), offsets);
      }
      case "tuple":
        return new TupleColumn(
          layout.fields.map((field) => this.column(field, runs)),
          length,
        );
    }
  }

  checkEnded(): void {
    for (let row = 0; row < this.#ends.length; row++) if (this.#cursors[row] !== this.#ends[row]) damaged();
  }

  #fixed(runs: Runs, width: number): Uint8Array<ArrayBuffer> {
    this.#checkRoom(runs, width);
    const [values, cursors] = [new Uint8Array(runs[runs.length - 1] * width), this.#cursors];
    for (let row = 0; row < cursors.length; row++) {
      const size = (runs[row + 1] - runs[row]) * width;
      copy(this.#bytes, cursors[row], size, values, runs[row] * width);
      cursors[row] += size;
    }
    return values;
  }

  #offsets(runs: Runs): Uint32Array {
    this.#checkRoom(runs, 1);
    const offsets = new Uint32Array(runs[runs.length - 1] + 1);
    for (let row = 0; row < this.#ends.length; row++) {
      for (let i = runs[row]; i < runs[row + 1]; i++) {
        const end = offsets[i] + this.#varint(row);
        if (end >= 2 ** 32) damaged();
        offsets[i + 1] = end;
      }
    }
    return offsets;
  }

  #varint(row: number): number {
    for (let value = 0, unit = 1; unit < 2 ** 32 && this.#cursors[row] < this.#ends[row]; unit *= 0x80) {
      const byte = this.#bytes[this.#cursors[row]++];
      value += (byte & 0x7f) * unit;
      if (byte < 0x80) return value;
    }
    return damaged();
  }

  #checkRoom(runs: Runs, width: number): void {
    for (let row = 0; row < this.#ends.length; row++) {
      if ((runs[row + 1] - runs[row]) * width > this.#ends[row] - this.#cursors[row]) damaged();
    }
  }
}

function offsetsFor(sizes: Float64Array): Uint32Array {
  const offsets = new Uint32Array(sizes.length + 1);
  let total = 0;
  for (let row = 0; row < sizes.length; row++) {
    total += sizes[row];
    offsets[row + 1] = total;
  }
  checkOffset(total);
  return offsets;
}

function copy(source: Uint8Array, start: number, size: number, target: Uint8Array, at: number): void {
  // A subarray costs more than copying a few bytes by hand.
  if (size > 32) target.set(source.subarray(start, start + size), at);
  else for (let i = 0; i < size; i++) target[at + i] = source[start + i];
}

function damaged(): never {
  fail("CORRUPTED_DATA", "The bytes do not have the form of a value of this type");
}
