import { array, Float64, tuple, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { GroupState } from "./objects.ts";

const CAPACITY = 8192;

export const reservoirType = tuple([UInt64, array(Float64)], ["seen", "sample"]);

/** A uniform sample of the numbers seen, and all of them while they fit. The same input gives the same sample. */
export class Reservoir implements GroupState<number> {
  #sample: number[] = [];
  #seen = 0;

  get byteSize(): number {
    return 100 + 12 * this.#sample.length;
  }

  add(value: number): void {
    if (Number.isNaN(value)) return;
    if (++this.#seen <= CAPACITY) {
      this.#sample.push(value);
      return;
    }
    const slot = chance(this.#seen) * this.#seen;
    if (slot < CAPACITY) this.#sample[Math.floor(slot)] = value;
  }

  merge(saved: Value): void {
    const [count, sample] = saved as [bigint, readonly number[]];
    const seen = Number(count);
    if (seen <= CAPACITY) {
      for (const value of sample) this.add(value);
    } else if (this.#seen <= CAPACITY) {
      const own = this.#sample;
      [this.#sample, this.#seen] = [[...sample], seen];
      for (const value of own) this.add(value);
    } else {
      this.#seen += seen;
      const seed = chance(this.#seen) * 2 ** 32;
      for (let slot = 0; slot < CAPACITY; slot++) {
        if (chance(seed + slot) * this.#seen < seen) this.#sample[slot] = sample[slot];
      }
    }
  }

  save(): Value {
    return [BigInt(this.#seen), this.#sample];
  }

  sorted(): Float64Array {
    return new Float64Array(this.#sample).sort();
  }
}

/** Scrambles an integer into a fraction from 0 up to 1. */
function chance(seed: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
