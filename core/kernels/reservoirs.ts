import { type Groups, putIds } from "./groups.ts";
import type { Machine } from "./machine.ts";
import { Region } from "./region.ts";

type Rows = [ids: number, rows: number];

interface Kernels {
  addToReservoirs(reservoirs: number, values: number, ...rows: Rows): void;
  mergeReservoirs(reservoirs: number, seen: number, values: number, offsets: number, ...rows: Rows): void;
  measureReservoirs(reservoirs: number, count: number, seen: number, offsets: number): void;
  saveReservoirs(reservoirs: number, count: number, values: number): void;
}

/** Sample i is `values` from `offsets[i]` to `offsets[i + 1]`, drawn from `seen[i]` numbers. */
export interface SavedReservoirs {
  readonly seen: BigUint64Array;
  readonly values: Float64Array;
  readonly offsets: Uint32Array;
}

/** A uniform sample of at most 8192 numbers for each group. See assembly/reservoirs.ts. */
export class Reservoirs {
  readonly #machine: Machine<Kernels>;
  readonly #reservoirs: Region;

  constructor(machine: Machine) {
    this.#machine = machine as Machine<Kernels>;
    this.#reservoirs = new Region(machine);
  }

  add(groups: Groups, values: Float64Array): void {
    this.#machine.run((kernels, scratch) =>
      kernels.addToReservoirs(
        this.#at(groups.count),
        scratch.put(values),
        putIds(scratch, groups),
        groups.rows,
      ),
    );
  }

  merge(groups: Groups, { seen, values, offsets }: SavedReservoirs): void {
    this.#machine.run((kernels, scratch) => {
      const saved = [scratch.put(seen), scratch.put(values), scratch.put(offsets)] as const;
      kernels.mergeReservoirs(this.#at(groups.count), ...saved, putIds(scratch, groups), groups.rows);
    });
  }

  save(count: number): SavedReservoirs {
    return this.#machine.run((kernels, scratch) => {
      const [seen, offsetsAt] = [scratch.reserve(8 * count), scratch.reserve(4 * (count + 1))];
      kernels.measureReservoirs(this.#at(count), count, seen, offsetsAt);
      const offsets = scratch.take(Uint32Array, offsetsAt, count + 1);
      const values = scratch.reserve(8 * offsets[count]);
      kernels.saveReservoirs(this.#at(count), count, values);
      return {
        seen: scratch.take(BigUint64Array, seen, count),
        values: scratch.take(Float64Array, values, offsets[count]),
        offsets,
      };
    });
  }

  #at(count: number): number {
    return this.#reservoirs.reserve(24 * count);
  }
}
