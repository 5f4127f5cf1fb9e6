import { type Groups, putIds } from "./groups.ts";
import type { Machine } from "./machine.ts";
import { Region } from "./region.ts";

type Target = [sketches: number, precision: number];
type Saved = [hashes: number, hashOffsets: number, registers: number, registerOffsets: number];

interface Kernels {
  addToSketches(...args: [...Target, hashes: number, ids: number, rows: number]): void;
  mergeSketches(...args: [...Target, ...Saved, ids: number, rows: number]): void;
  measureSketches(...args: [...Target, count: number, hashOffsets: number, registerOffsets: number]): void;
  saveSketches(...args: [...Target, count: number, hashes: number, registers: number]): void;
  estimateSketches(...args: [...Target, count: number, out: number]): void;
}

/** A sketch has its hashes, or exactly 2^precision registers. */
export interface SavedSketches {
  readonly hashes: BigUint64Array;
  readonly hashOffsets: Uint32Array;
  readonly registers: Uint8Array;
  readonly registerOffsets: Uint32Array;
}

/** A sketch of distinct hashes for each group. See assembly/hyper-log-log.ts. */
export class HyperLogLogs {
  readonly #machine: Machine<Kernels>;
  readonly #precision: number;
  readonly #sketches: Region;

  constructor(machine: Machine, precision: number) {
    this.#machine = machine as Machine<Kernels>;
    this.#precision = precision;
    this.#sketches = new Region(machine);
  }

  add(groups: Groups, hashes: BigUint64Array): void {
    this.#machine.run((kernels, scratch) =>
      kernels.addToSketches(
        ...this.#target(groups.count),
        scratch.put(hashes),
        putIds(scratch, groups),
        groups.rows,
      ),
    );
  }

  merge(groups: Groups, { hashes, hashOffsets, registers, registerOffsets }: SavedSketches): void {
    this.#machine.run((kernels, scratch) => {
      const saved = [hashes, hashOffsets, registers, registerOffsets].map((each) =>
        scratch.put(each),
      ) as Saved;
      kernels.mergeSketches(...this.#target(groups.count), ...saved, putIds(scratch, groups), groups.rows);
    });
  }

  save(count: number): SavedSketches {
    return this.#machine.run((kernels, scratch) => {
      const ends = [scratch.reserve(4 * (count + 1)), scratch.reserve(4 * (count + 1))] as const;
      kernels.measureSketches(...this.#target(count), count, ...ends);
      const [hashOffsets, registerOffsets] = ends.map((address) =>
        scratch.take(Uint32Array, address, count + 1),
      );
      const [hashes, registers] = [
        scratch.reserve(8 * hashOffsets[count]),
        scratch.reserve(registerOffsets[count]),
      ];
      kernels.saveSketches(...this.#target(count), count, hashes, registers);
      return {
        hashes: scratch.take(BigUint64Array, hashes, hashOffsets[count]),
        hashOffsets,
        registers: scratch.take(Uint8Array, registers, registerOffsets[count]),
        registerOffsets,
      };
    });
  }

  estimates(count: number): Float64Array {
    return this.#machine.run((kernels, scratch) => {
      const out = scratch.reserve(8 * count);
      kernels.estimateSketches(...this.#target(count), count, out);
      return scratch.take(Float64Array, out, count);
    });
  }

  #target(count: number): Target {
    return [this.#sketches.reserve(16 * count), this.#precision];
  }
}
