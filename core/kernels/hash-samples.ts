import { type ConvertKernel, putAs } from "./convert.ts";
import type { NumberArray } from "./element.ts";
import { type Groups, putIds } from "./groups.ts";
import type { Machine } from "./machine.ts";
import { Region } from "./region.ts";

interface Kernels extends ConvertKernel {
  sampleValues(samples: number, values: number, areHashes: boolean, ids: number, rows: number): void;
  mergeSamples(
    samples: number,
    skips: number,
    hashes: number,
    offsets: number,
    ids: number,
    rows: number,
  ): void;
  measureSamples(samples: number, count: number, skips: number, offsets: number): void;
  saveSamples(samples: number, count: number, hashes: number): void;
}

/** Sample i has `offsets[i + 1] - offsets[i]` hashes, each of which stands for `2 ** skips[i]`. */
export interface SampleSizes {
  readonly skips: Uint8Array;
  readonly offsets: Uint32Array;
}

export interface SavedSamples extends SampleSizes {
  readonly hashes: Uint32Array;
}

/** A bounded sample of distinct hashes for each group. See assembly/hash-samples.ts. */
export class HashSamples {
  readonly #machine: Machine<Kernels>;
  readonly #samples: Region;

  constructor(machine: Machine) {
    this.#machine = machine as Machine<Kernels>;
    this.#samples = new Region(machine);
  }

  /** Takes integers, which it hashes unless they `areHashes` already. */
  add(groups: Groups, values: NumberArray, areHashes: boolean): void {
    this.#machine.run((kernels, scratch) => {
      const widened = putAs(kernels, scratch, values, "i64");
      kernels.sampleValues(this.#at(groups.count), widened, areHashes, putIds(scratch, groups), groups.rows);
    });
  }

  merge(groups: Groups, { skips, hashes, offsets }: SavedSamples): void {
    this.#machine.run((kernels, scratch) => {
      const saved = [scratch.put(skips), scratch.put(hashes), scratch.put(offsets)] as const;
      kernels.mergeSamples(this.#at(groups.count), ...saved, putIds(scratch, groups), groups.rows);
    });
  }

  sizes(count: number): SampleSizes {
    return this.#machine.run((kernels, scratch) => {
      const [skips, offsets] = [scratch.reserve(count), scratch.reserve(4 * (count + 1))];
      kernels.measureSamples(this.#at(count), count, skips, offsets);
      return {
        skips: scratch.take(Uint8Array, skips, count),
        offsets: scratch.take(Uint32Array, offsets, count + 1),
      };
    });
  }

  save(count: number): SavedSamples {
    const sizes = this.sizes(count);
    const total = sizes.offsets[count];
    return this.#machine.run((kernels, scratch) => {
      const hashes = scratch.reserve(4 * total);
      kernels.saveSamples(this.#at(count), count, hashes);
      return { ...sizes, hashes: scratch.take(Uint32Array, hashes, total) };
    });
  }

  #at(count: number): number {
    return this.#samples.reserve(16 * count);
  }
}
