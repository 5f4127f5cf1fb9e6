/** Bloom filters. They are stored, so neither the hash nor the choice of bits may ever change. */
import { get, set } from "./lib/element";

const WHOLE = 0;
const TOKENS = -1;

function scatter(value: u32): u32 {
  value = (value ^ (value >>> 16)) * 0x85ebca6b;
  value = (value ^ (value >>> 13)) * 0xc2b2ae35;
  return value ^ (value >>> 16);
}

/** FNV-1a. */
function hashBytes(start: usize, end: usize, seed: u32): u32 {
  let hash: u32 = seed ^ 0x811c9dc5;
  for (let at = start; at < end; at++) hash = (hash ^ load<u8>(at)) * 0x01000193;
  return inline.always(scatter(hash));
}

function isInToken(byte: u32): bool {
  return byte - 48 < 10 || (byte | 32) - 97 < 26 || byte >= 128;
}

/** Hashes each item WHOLE, or its TOKENS, or each run of `cut` bytes in it. Returns how many hashes there are. */
export function bloomHashes(
  items: usize,
  width: usize,
  offsets: usize,
  rows: usize,
  cut: i32,
  seed: u32,
  out: usize,
): usize {
  let count: usize = 0;
  for (let row: usize = 0; row < rows; row++) {
    let start: usize = items + (offsets ? get<u32>(offsets, row) : row * width);
    const end: usize = offsets ? items + get<u32>(offsets, row + 1) : start + width;
    if (cut === WHOLE) {
      set<u32>(out, count++, inline.always(hashBytes(start, end, seed)));
    } else if (cut === TOKENS) {
      for (let at = start; at <= end; at++) {
        if (at < end && inline.always(isInToken(load<u8>(at)))) continue;
        if (at > start) set<u32>(out, count++, inline.always(hashBytes(start, at, seed)));
        start = at + 1;
      }
    } else {
      for (; end - start >= usize(cut); start++) {
        set<u32>(out, count++, inline.always(hashBytes(start, start + cut, seed)));
      }
    }
  }
  return count;
}

function bitOf(hash: u32, probe: u32, size: usize): usize {
  return usize((u64(inline.always(scatter(hash + probe * 0x9e3779b9))) * u64(8 * size)) >> 32);
}

export function bloomAdd(filter: usize, size: usize, probes: u32, hashes: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    for (let probe: u32 = 0; probe < probes; probe++) {
      const bit = inline.always(bitOf(get<u32>(hashes, i), probe, size));
      store<u8>(filter + (bit >> 3), load<u8>(filter + (bit >> 3)) | (1 << u8(bit & 7)));
    }
  }
}

function mayHold(filter: usize, size: usize, probes: u32, hash: u32): bool {
  for (let probe: u32 = 0; probe < probes; probe++) {
    const bit = inline.always(bitOf(hash, probe, size));
    if (!(load<u8>(filter + (bit >> 3)) & (1 << u8(bit & 7)))) return false;
  }
  return true;
}

/** Writes for each filter whether it may hold every one of the hashes, or else any. */
export function bloomTest(
  filters: usize,
  offsets: usize,
  rows: usize,
  probes: u32,
  hashes: usize,
  count: usize,
  needsEvery: bool,
  out: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const start = get<u32>(offsets, row);
    const size = get<u32>(offsets, row + 1) - start;
    let answer = needsEvery;
    for (let i: usize = 0; i < count && answer === needsEvery; i++) {
      answer = mayHold(filters + start, size, probes, get<u32>(hashes, i));
    }
    store<u8>(out + row, answer);
  }
}
