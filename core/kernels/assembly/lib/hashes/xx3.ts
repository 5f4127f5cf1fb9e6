// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** The 64-bit XXH3 with a zero seed and the standard secret. */
import { get, set } from "../element";
import { foldedProduct, halfWord, word } from "./words";
import { finish64, PRIME1, PRIME2, PRIME3, PRIME4, PRIME5, SHORT1, SHORT2, SHORT3 } from "./xx";

const SECRET = memory.data<u64>([
  0xbe4ba423396cfeb8, 0x1cad21f72c81017c, 0xdb979083e96dd4de, 0x1f67b3b7a4a44072, 0x78e5c0cc4ee679cb,
  0x2172ffcc7dd05a82, 0x8e2443f7744608b8, 0x4c263a81e69035e0, 0xcb00c391bb52283c, 0xa32e531b8b65d088,
  0x4ef90da297486471, 0xd8acdea946ef1938, 0x3f349ce33f76faa8, 0x1d4f0bc7c7bbdcf9, 0x3159b4cd4be0518a,
  0x647378d9c97e9fc8, 0xc3ebd33483acc5ea, 0xeb6313faffa081c5, 0x49daf0b751dd0d17, 0x9e68d429265516d3,
  0xfca1477d58be162b, 0xce31d07ad1b8f88f, 0x280416958f3acb45, 0x7e404bbbcafbd7af,
]);
const FIRST_LANES = memory.data<u64>([
  u64(SHORT3),
  PRIME1,
  PRIME2,
  PRIME3,
  PRIME4,
  u64(SHORT2),
  PRIME5,
  u64(SHORT1),
]);
const LANES = memory.data(64, 8);

function finish(hash: u64): u64 {
  const mixed = (hash ^ (hash >> 37)) * 0x165667919e3779f9;
  return mixed ^ (mixed >> 32);
}

/** Mixes 16 bytes with those at an offset into the secret. */
function mix(at: usize, offset: usize): u64 {
  return foldedProduct(word(at) ^ word(SECRET + offset), word(at + 8) ^ word(SECRET + offset + 8));
}

function secretPair(offset: usize): u64 {
  return word(SECRET + offset) ^ word(SECRET + offset + 8);
}

function hashUpTo3(start: usize, size: usize): u64 {
  const ends = (u64(load<u8>(start)) << 16) | u64(load<u8>(start + size - 1));
  const packed = ends | (u64(load<u8>(start + (size >> 1))) << 24) | (u64(size) << 8);
  return finish64(packed ^ halfWord(SECRET) ^ halfWord(SECRET + 4));
}

function hashUpTo8(start: usize, size: usize): u64 {
  const factor: u64 = 0x9fb21c651e98df25;
  let hash = (halfWord(start + size - 4) + (halfWord(start) << 32)) ^ secretPair(8);
  hash = (hash ^ rotl<u64>(hash, 49) ^ rotl<u64>(hash, 24)) * factor;
  hash = (hash ^ ((hash >> 35) + size)) * factor;
  return hash ^ (hash >> 28);
}

function hashUpTo16(start: usize, size: usize): u64 {
  const low = word(start) ^ secretPair(24);
  const high = word(start + size - 8) ^ secretPair(40);
  return finish(bswap<u64>(low) + high + foldedProduct(low, high) + size);
}

function hashUpTo128(start: usize, size: usize): u64 {
  let hash = PRIME1 * size;
  for (let done: usize = 0; done * 2 < size; done += 16) {
    hash += mix(start + done, 2 * done) + mix(start + size - done - 16, 2 * done + 16);
  }
  return finish(hash);
}

function hashUpTo240(start: usize, size: usize): u64 {
  let hash = PRIME1 * size;
  for (let done: usize = 0; done < 128; done += 16) hash += mix(start + done, done);
  hash = finish(hash);
  for (let done: usize = 128; done + 16 <= size; done += 16) hash += mix(start + done, done - 125);
  return finish(hash + mix(start + size - 16, 119));
}

function absorbStripe(at: usize, offset: usize): void {
  for (let lane: usize = 0; lane < 8; lane++) {
    const keyed = get<u64>(at, lane) ^ get<u64>(SECRET + offset, lane);
    set<u64>(LANES, lane, get<u64>(LANES, lane) + get<u64>(at, lane ^ 1) + u64(u32(keyed)) * (keyed >> 32));
  }
}

function scrambleLanes(): void {
  for (let lane: usize = 0; lane < 8; lane++) {
    const value = get<u64>(LANES, lane);
    set<u64>(LANES, lane, (value ^ (value >> 47) ^ get<u64>(SECRET + 128, lane)) * u64(SHORT1));
  }
}

function hashLong(start: usize, size: usize): u64 {
  memory.copy(LANES, FIRST_LANES, 64);
  for (let stripe: usize = 0; stripe < (size - 1) >> 6; stripe++) {
    absorbStripe(start + (stripe << 6), (stripe & 15) << 3);
    if ((stripe & 15) === 15) scrambleLanes();
  }
  absorbStripe(start + size - 64, 121);
  let hash = PRIME1 * size;
  for (let done: usize = 0; done < 64; done += 16) hash += mix(LANES + done, 11 + done);
  return finish(hash);
}

export function xxHash3(start: usize, size: usize): u64 {
  if (size === 0) return finish64(secretPair(56));
  if (size <= 3) return hashUpTo3(start, size);
  if (size <= 8) return hashUpTo8(start, size);
  if (size <= 16) return hashUpTo16(start, size);
  if (size <= 128) return hashUpTo128(start, size);
  return size <= 240 ? hashUpTo240(start, size) : hashLong(start, size);
}
