import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Groups, putIds } from "./groups.ts";
import type { Machine } from "./machine.ts";
import { Region } from "./region.ts";

type Rows = [values: number, ids: number, rows: number];

interface Kernels {
  countRows(ids: number, rows: number, totals: number): void;
  addNumbers(element: number, ...rest: [...Rows, totals: number]): void;
  squareDoubles(values: number, rows: number): void;
  addWideIntegers(width: number, ...rest: [...Rows, totalWidth: number, totals: number]): void;
}

/** A running total of `width` bytes for each group. */
export class Totals {
  readonly #machine: Machine<Kernels>;
  readonly #width: number;
  readonly #region: Region;

  constructor(machine: Machine, width: number) {
    this.#machine = machine as Machine<Kernels>;
    this.#width = width;
    this.#region = new Region(machine);
  }

  /** Adds one for each row to 64-bit integer totals. */
  count(groups: Groups): void {
    const { ids, rows } = groups;
    if (!ids) this.#region.view(BigUint64Array, 1)[0] += BigInt(rows);
    else this.#machine.run((kernels, scratch) => kernels.countRows(scratch.put(ids), rows, this.#at(groups)));
  }

  /** For 64-bit totals, which are floats if the values are. */
  add(groups: Groups, values: NumberArray): void {
    this.#machine.run((kernels, scratch) => {
      const rows: Rows = [scratch.put(values), putIds(scratch, groups), groups.rows];
      kernels.addNumbers(tagOf(elementOf(values)), ...rows, this.#at(groups));
    });
  }

  addSquares(groups: Groups, values: Float64Array): void {
    this.#machine.run((kernels, scratch) => {
      const squares = scratch.put(values);
      kernels.squareDoubles(squares, groups.rows);
      kernels.addNumbers(tagOf("f64"), squares, putIds(scratch, groups), groups.rows, this.#at(groups));
    });
  }

  /** For wider totals. Values of a smaller `width` than theirs are signed. */
  addWide(groups: Groups, values: ArrayBufferView, width: number): void {
    this.#machine.run((kernels, scratch) => {
      const rows: Rows = [scratch.put(values), putIds(scratch, groups), groups.rows];
      kernels.addWideIntegers(width, ...rows, this.#width, this.#at(groups));
    });
  }

  read(count: number): Uint8Array {
    return this.#region.read(Uint8Array, count * this.#width);
  }

  #at({ count }: Groups): number {
    return this.#region.reserve(Math.max(1, count) * this.#width);
  }
}
