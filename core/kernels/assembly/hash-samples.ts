/**
 * For each group, the set of those 32-bit hashes whose lowest `skip` bits are zero. `skip` is the least
 * that keeps the set within CAPACITY, so a sample depends only on the values and not on their order.
 */

import { get, set } from "./lib/element";
import { groupOf } from "./lib/groups";
import { avalanche } from "./lib/hashes/words";
import { allocateOwn, releaseOwn } from "./lib/own-heap";

const CAPACITY: u32 = 65536;

/** Laid over 16 bytes of a zeroed array. A zero slot is empty, so the hash zero is only a flag. */
class Sample {
  slots: usize = 0;
  slotCount: u32 = 0;
  size: u32 = 0;
  skip: u8 = 0;
  hasZero: bool = false;
}

function sampleAt(samples: usize, group: usize): Sample {
  return changetype<Sample>(samples + 16 * group);
}

function isSampled(sample: Sample, hash: u32): bool {
  return ctz(hash) >= u32(sample.skip);
}

/** Puts a hash that is not zero into the slots, and returns whether it is new. */
function place(slots: usize, slotCount: u32, hash: u32): bool {
  let index = u32((u64(hash) * slotCount) >> 32);
  for (; get<u32>(slots, index) !== hash; index = (index + 1) & (slotCount - 1)) {
    if (get<u32>(slots, index)) continue;
    set<u32>(slots, index, hash);
    return true;
  }
  return false;
}

/** Moves to new slots with room for `room` hashes, and drops those that `skip` no longer allows. */
function rebuild(sample: Sample, room: u32): void {
  const slotCount = u32(2) << (32 - clz(max<u32>(min(room, CAPACITY), 4) - 1));
  const slots = allocateOwn(4 * slotCount);
  memory.fill(slots, 0, 4 * slotCount);
  let size = u32(sample.hasZero);
  for (let i: u32 = 0; i < sample.slotCount; i++) {
    const hash = get<u32>(sample.slots, i);
    if (hash && isSampled(sample, hash)) size += u32(inline.always(place(slots, slotCount, hash)));
  }
  releaseOwn(sample.slots, 4 * sample.slotCount);
  sample.slots = slots;
  sample.slotCount = slotCount;
  sample.size = size;
}

function insert(sample: Sample, hash: u32): void {
  if (!sample.slots) rebuild(sample, 1);
  if (hash ? !place(sample.slots, sample.slotCount, hash) : sample.hasZero) return;
  if (!hash) sample.hasZero = true;
  sample.size++;
  while (sample.size > sample.slotCount / 2) {
    if (sample.size > CAPACITY) sample.skip++;
    rebuild(sample, sample.size);
  }
}

export function sampleValues(samples: usize, values: usize, areHashes: bool, ids: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    const sample = sampleAt(samples, inline.always(groupOf(ids, row)));
    const value = get<u64>(values, row);
    const hash = u32(areHashes ? value : inline.always(avalanche(value)));
    if (isSampled(sample, hash)) insert(sample, hash);
  }
}

export function mergeSamples(
  samples: usize,
  skips: usize,
  hashes: usize,
  offsets: usize,
  ids: usize,
  rows: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const sample = sampleAt(samples, inline.always(groupOf(ids, row)));
    const skip = load<u8>(skips + row);
    const end = get<u32>(offsets, row + 1);
    // Saved hashes come nearly sorted, and would pile up at the start of too few slots.
    const room = min(CAPACITY, sample.size + end - get<u32>(offsets, row));
    if (skip > sample.skip || room > sample.slotCount / 2) {
      sample.skip = max(sample.skip, skip);
      rebuild(sample, room);
    }
    for (let i = get<u32>(offsets, row); i < end; i++) {
      if (isSampled(sample, get<u32>(hashes, i))) insert(sample, get<u32>(hashes, i));
    }
  }
}

export function measureSamples(samples: usize, count: usize, skips: usize, offsets: usize): void {
  set<u32>(offsets, 0, 0);
  for (let group: usize = 0; group < count; group++) {
    store<u8>(skips + group, sampleAt(samples, group).skip);
    set<u32>(offsets, group + 1, get<u32>(offsets, group) + sampleAt(samples, group).size);
  }
}

export function saveSamples(samples: usize, count: usize, hashes: usize): void {
  let saved: usize = 0;
  for (let group: usize = 0; group < count; group++) {
    const sample = sampleAt(samples, group);
    if (sample.hasZero) set<u32>(hashes, saved++, 0);
    for (let i: u32 = 0; i < sample.slotCount; i++) {
      const hash = get<u32>(sample.slots, i);
      set<u32>(hashes, saved, hash);
      saved += usize(hash !== 0);
    }
  }
}
