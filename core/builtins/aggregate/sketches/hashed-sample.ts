/**
 * The values whose determinator's hash ends in so many zero bits, for the fewest bits that leave at most
 * MOST_VALUES. It depends neither on the order of the rows nor on how they are split.
 */
import { array, Float64, tuple, UInt8, UInt32 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import type { Summary } from "../states/summaries.ts";

const MOST_VALUES = 8192;

type Entry = readonly [value: number, hash: number];

export const hashedSampleType = tuple([UInt8, array(tuple([Float64, UInt32]))], ["bits", "sample"]);

/** The low half of MurmurHash3's 64-bit finalizer. */
function hashOf(determinator: bigint): number {
  const once = BigInt.asUintN(64, (determinator ^ (determinator >> 33n)) * 0xff51afd7ed558ccdn);
  const twice = BigInt.asUintN(64, (once ^ (once >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return Number(BigInt.asUintN(32, twice ^ (twice >> 33n)));
}

export class HashedSample implements Summary {
  #bits = 0;
  #entries: Entry[] = [];

  get byteSize(): number {
    return 64 + 72 * this.#entries.length;
  }

  add(value: number | bigint, determinator: number | bigint): void {
    this.#offer([Number(value), hashOf(BigInt(determinator))]);
  }

  merge([bits, entries]: readonly [number, Entry[]]): void {
    if (bits > this.#bits) this.#thin(bits);
    for (const entry of entries) this.#offer(entry);
  }

  save(): Value {
    return [this.#bits, this.#entries];
  }

  sortedValues(): Float64Array {
    return Float64Array.from(this.#entries, ([value]) => value).sort();
  }

  #offer(entry: Entry): void {
    if (entry[1] % 2 ** this.#bits === 0) this.#entries.push(entry);
    while (this.#entries.length > MOST_VALUES) this.#thin(this.#bits + 1);
  }

  #thin(bits: number): void {
    if (bits > 32) fail("MEMORY_LIMIT_EXCEEDED", "Too many rows have the same determinator for a sample");
    this.#bits = bits;
    this.#entries = this.#entries.filter(([, hash]) => hash % 2 ** bits === 0);
  }
}
