// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** ClickHouse's hashes of integers. */
import { avalanche } from "./words";

export function intHash64(value: u64): u64 {
  return inline.always(avalanche(value ^ 0x4cf2d2baae6da887));
}

/** Thomas Wang's mixer, with rotations for its shifts. */
export function intHash32(value: u64): u64 {
  let key = value ^ 0x75d9543de018bf45;
  key = ~key + (key << 18);
  key = (key ^ rotr<u64>(key, 31)) * 21;
  key = (key ^ rotr<u64>(key, 11)) * 65;
  return u64(u32(key ^ rotr<u64>(key, 22)));
}
