/** Hash tables that number keys from zero, in order of first appearance. */
import type { Machine, Scratch } from "./machine.ts";
import type { Strings } from "./operand.ts";
import { Region } from "./region.ts";

/** In place of an id or a row number: there is none. */
export const ABSENT = 0xffffffff;

type Lookup = [size: number, adding: boolean];

interface Kernels {
  lookUpFixedKeys(
    width: number,
    slots: number,
    bits: number,
    keys: number,
    ...rest: [...Lookup, input: number, rows: number, out: number]
  ): number;
  lookUpStringKeys(
    slots: number,
    bits: number,
    keyBytes: number,
    keyOffsets: number,
    ...rest: [...Lookup, bytes: number, offsets: number, rows: number, out: number]
  ): number;
  moveSlots(keyWidth: number, source: number, sourceBits: number, target: number, bits: number): void;
  copyKeyField(width: number, source: number, sourceStep: number, ...target: Strided): void;
  clearKeyField(width: number, nulls: number, ...target: Strided): void;
}

type Strided = [address: number, step: number, rows: number];

/** A table grows rather than take fewer rows than this in one kernel call. */
const SMALLEST_BATCH = 1024;

/** The widest key that a slot holds. For longer ones it has a hash. */
const WIDEST_IN_SLOT = 12;

/** Slots that are never more than half full. For keys of one or two bytes, there is one for every possible key. */
class Slots {
  readonly #machine: Machine<Kernels>;
  readonly #keyWidth: number;
  readonly #tagWidth: number;
  #region: Region;
  #rowsSeen = 0;
  bits: number;

  constructor(machine: Machine<Kernels>, keyWidth: number) {
    this.#machine = machine;
    this.#keyWidth = keyWidth > WIDEST_IN_SLOT ? 0 : keyWidth;
    this.#tagWidth = keyWidth <= 2 ? 0 : this.#keyWidth || 4;
    this.#region = new Region(machine);
    this.bits = keyWidth <= 2 ? 8 * keyWidth : 12;
  }

  get address(): number {
    return this.#region.reserve((4 + this.#tagWidth) * 2 ** this.bits);
  }

  /** Returns how many of the next `rows` can be looked up, even if all their keys are new: at least one. */
  makeRoom(size: number, rows: number): number {
    if (this.#tagWidth === 0) return rows;
    if (2 ** (this.bits - 1) - size < Math.min(rows, SMALLEST_BATCH)) {
      // Growing once for the keys that these rows will probably bring is cheaper than growing step by step.
      const expected = size + (rows * size) / this.#rowsSeen;
      this.#grow(Math.max(this.bits + (this.bits < 18 ? 2 : 1), 1 + Math.ceil(Math.log2(expected))));
    }
    const fitting = Math.min(rows, 2 ** (this.bits - 1) - size);
    this.#rowsSeen += fitting;
    return fitting;
  }

  #grow(larger: number): void {
    const [old, address, bits] = [this.#region, this.address, this.bits];
    this.#region = new Region(this.#machine);
    this.bits = larger;
    this.#machine.kernels.moveSlots(this.#keyWidth, address, bits, this.address, this.bits);
    old.release();
  }
}

/** Keys of one size, laid end to end in a machine's memory, to be written or read a field at a time. */
export class Records {
  readonly #kernels: Kernels;
  readonly #scratch: Scratch;
  readonly #address: number;
  readonly #step: number;
  readonly rows: number;

  constructor(kernels: Kernels, scratch: Scratch, ...[address, step, rows]: Strided) {
    this.#kernels = kernels;
    this.#scratch = scratch;
    this.#address = address;
    this.#step = step;
    this.rows = rows;
  }

  write(offset: number, width: number, values: ArrayBufferView): void {
    this.#kernels.copyKeyField(width, this.#scratch.put(values), width, ...this.#field(offset));
  }

  clearWhere(offset: number, width: number, mask: Uint8Array): void {
    this.#kernels.clearKeyField(width, this.#scratch.put(mask), ...this.#field(offset));
  }

  read(offset: number, width: number): Uint8Array {
    const out = this.#scratch.reserve(width * this.rows);
    this.#kernels.copyKeyField(width, this.#address + offset, this.#step, out, width, this.rows);
    return this.#scratch.take(Uint8Array, out, width * this.rows);
  }

  #field(offset: number): Strided {
    return [this.#address + offset, this.#step, this.rows];
  }
}

export class FixedKeyTable {
  readonly #machine: Machine<Kernels>;
  readonly #width: number;
  readonly #slots: Slots;
  readonly #keys: Region;
  size = 0;

  constructor(machine: Machine, width: number) {
    this.#machine = machine as Machine<Kernels>;
    this.#width = [1, 2, 4, 8, WIDEST_IN_SLOT].find((word) => width <= word) ?? 8 * Math.ceil(width / 8);
    this.#slots = new Slots(this.#machine, this.#width);
    this.#keys = new Region(machine);
  }

  /** `fill` writes the keys into zeroed records. */
  lookUp(rows: number, adding: boolean, fill: (records: Records) => void): Uint32Array {
    const [width, slots] = [this.#width, this.#slots];
    return this.#machine.run((kernels, scratch) => {
      const input = scratch.reserve(rows * width);
      this.#machine.view(Uint8Array, input, rows * width).fill(0);
      fill(new Records(kernels, scratch, input, width, rows));
      const out = scratch.reserve(4 * rows);
      for (let done = 0; done < rows; ) {
        const batch = adding ? slots.makeRoom(this.size, rows - done) : rows;
        const keys = this.#keys.reserve(width * (this.size + (adding ? batch : 0)));
        const rest = [this.size, adding, input + done * width, batch, out + 4 * done] as const;
        this.size = kernels.lookUpFixedKeys(width, slots.address, slots.bits, keys, ...rest);
        done += batch;
      }
      return scratch.take(Uint32Array, out, rows);
    });
  }

  /** Lends `read` the keys, in id order. */
  readKeys<T>(read: (records: Records) => T): T {
    return this.#machine.run((kernels, scratch) =>
      read(new Records(kernels, scratch, this.#keys.reserve(0), this.#width, this.size)),
    );
  }
}

export class StringKeyTable {
  readonly #machine: Machine<Kernels>;
  readonly #slots: Slots;
  readonly #bytes: Region;
  readonly #offsets: Region;
  size = 0;

  constructor(machine: Machine) {
    this.#machine = machine as Machine<Kernels>;
    this.#slots = new Slots(this.#machine, Infinity);
    this.#bytes = new Region(machine);
    this.#offsets = new Region(machine);
  }

  lookUp({ bytes, offsets }: Strings, adding: boolean): Uint32Array {
    const [rows, slots] = [offsets.length - 1, this.#slots];
    return this.#machine.run((kernels, scratch) => {
      const [bytesAt, offsetsAt, out] = [scratch.put(bytes), scratch.put(offsets), scratch.reserve(4 * rows)];
      for (let done = 0; done < rows; ) {
        const batch = adding ? slots.makeRoom(this.size, rows - done) : rows;
        const added = adding ? batch : 0;
        const keyBytes = this.#bytes.reserve(this.#bytesUsed + offsets[done + added] - offsets[done]);
        const keyOffsets = this.#offsets.reserve(4 * (this.size + added + 1));
        const rest = [this.size, adding, bytesAt, offsetsAt + 4 * done, batch, out + 4 * done] as const;
        this.size = kernels.lookUpStringKeys(slots.address, slots.bits, keyBytes, keyOffsets, ...rest);
        done += batch;
      }
      return scratch.take(Uint32Array, out, rows);
    });
  }

  keys(): Strings {
    const offsets = this.#offsets.read(Uint32Array, this.size + 1);
    return { bytes: this.#bytes.read(Uint8Array, this.#bytesUsed), offsets };
  }

  get #bytesUsed(): number {
    return this.#offsets.view(Uint32Array, this.size + 1)[this.size];
  }
}
