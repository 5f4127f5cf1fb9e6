/**
 * Maps the rows of one or more key columns to dense ids, in order of first appearance.
 *
 * Keys are equal when their bytes are, as in ClickHouse: 0 and -0 are two keys, and a NaN equals itself.
 * NULL is one key. An id never depends on the encoding in which its key arrives.
 */
import { Machine } from "../kernels/machine.ts";
import type { Column, PlainColumn } from "./column.ts";
import { emptyColumn } from "./convert.ts";
import { Numbering } from "./keys/numbering.ts";
import type { DataType } from "./types.ts";

export { ABSENT } from "../kernels/hash-table.ts";

export class KeyTable {
  readonly #types: readonly DataType[];
  readonly #isShared: boolean;
  #machine?: Machine;
  #numbering?: Numbering;

  /** Without a `machine` to share, the table makes its own on first use. */
  constructor(types: readonly DataType[], machine?: Machine) {
    this.#types = types;
    this.#machine = machine;
    this.#isShared = machine !== undefined;
  }

  get size(): number {
    return this.#numbering?.size ?? 0;
  }

  /** Zero in a shared machine, whose owner counts it. */
  get byteSize(): number {
    return this.#isShared ? 0 : (this.#machine?.byteSize ?? 0);
  }

  /** The id of each row. A new key gets the next one. */
  insert(keys: readonly Column[]): Uint32Array {
    return this.#lookUp(keys, true);
  }

  /** The id of each row, or ABSENT. */
  find(keys: readonly Column[]): Uint32Array {
    return this.#lookUp(keys, false);
  }

  /** Row i is the key with id i. */
  keys(): PlainColumn[] {
    return this.#numbering?.keys() ?? this.#types.map(emptyColumn);
  }

  #lookUp(keys: readonly Column[], adding: boolean): Uint32Array {
    this.#machine ??= new Machine();
    this.#numbering ??= new Numbering(this.#types, this.#machine);
    return this.#numbering.lookUp(keys, adding);
  }
}
