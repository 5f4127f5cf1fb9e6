/** CityHash64 as ClickHouse has it, a column at a time. */
import { chainHashes, hashRows } from "./hashes.ts";

/** Hashes each item of `width` bytes, or each run of them that `offsets` marks off. */
export function cityHashRows(items: ArrayBufferView, width: number, offsets?: Uint32Array): BigUint64Array {
  return hashRows("cityHash64", items, width, offsets);
}

/** Makes one hash of each two. */
export function cityHashPairs(lows: BigUint64Array, highs: BigUint64Array): BigUint64Array {
  return chainHashes("cityHash64", lows, highs);
}
