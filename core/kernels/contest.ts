import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { type Groups, putIds } from "./groups.ts";
import type { Machine, Scratch } from "./machine.ts";
import type { Strings } from "./operand.ts";
import { Region } from "./region.ts";
import type { SortKeyKernels } from "./sort.ts";

type Round = [ids: number, rows: number, seats: number, out: number];

interface Kernels extends SortKeyKernels {
  pickLast(...round: Round): number;
  pickFirst(seen: number, ids: number, rows: number, out: number): number;
  pickRecords(keys: number, records: number, seen: number, ...round: Round): number;
  pickLeastStrings(bytes: number, offsets: number, descending: boolean, ...round: Round): number;
  bestRow(element: number, values: number, rows: number, descending: boolean): number;
}

/** Each method picks at most one row for each group from a block that is not empty. Ties go to the first. */
export class Contest {
  readonly #machine: Machine<Kernels>;
  readonly #seats: Region;
  readonly #seen: Region;
  readonly #records: Region;

  constructor(machine: Machine) {
    this.#machine = machine as Machine<Kernels>;
    this.#seats = new Region(machine);
    this.#seen = new Region(machine);
    this.#records = new Region(machine);
  }

  last(groups: Groups): Uint32Array {
    return this.#pick(groups, (kernels, _scratch, round) => kernels.pickLast(...round));
  }

  /** Only for the groups that no earlier block had. */
  first(groups: Groups): Uint32Array {
    return this.#pick(groups, (kernels, _scratch, [ids, rows, , out]) =>
      kernels.pickFirst(this.#seen.reserve(groups.count), ids, rows, out),
    );
  }

  /** The least number, or the greatest, if it also beats those of earlier blocks. Any number beats NaN. */
  record(groups: Groups, values: NumberArray, descending: boolean): Uint32Array {
    const element = tagOf(elementOf(values));
    if (!groups.ids && groups.rows > 1) {
      const row = this.#machine.run((kernels, scratch) =>
        kernels.bestRow(element, scratch.put(values), groups.rows, descending),
      );
      return this.record({ ...groups, rows: 1 }, values.subarray(row, row + 1), descending).fill(row);
    }
    return this.#pick(groups, (kernels, scratch, round) => {
      const keys = scratch.reserve(8 * groups.rows);
      kernels.numberSortKeys(element, scratch.put(values), groups.rows, descending, false, keys);
      const [records, seen] = [this.#records.reserve(8 * groups.count), this.#seen.reserve(groups.count)];
      return kernels.pickRecords(keys, records, seen, ...round);
    });
  }

  /** The least string, or the greatest, within this block. */
  leastString(groups: Groups, { bytes, offsets }: Strings, descending: boolean): Uint32Array {
    return this.#pick(groups, (kernels, scratch, round) =>
      kernels.pickLeastStrings(scratch.put(bytes), scratch.put(offsets), descending, ...round),
    );
  }

  #pick(groups: Groups, play: (kernels: Kernels, scratch: Scratch, round: Round) => number): Uint32Array {
    return this.#machine.run((kernels, scratch) => {
      const out = scratch.reserve(4 * groups.rows);
      const round: Round = [putIds(scratch, groups), groups.rows, this.#seats.reserve(4 * groups.count), out];
      return scratch.take(Uint32Array, out, play(kernels, scratch, round));
    });
  }
}
