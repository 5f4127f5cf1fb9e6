// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/** For each group, a uniform sample of its numbers, and all of them while they fit. NaN is left out. */
import { get, set } from "./lib/element";
import { groupOf } from "./lib/groups";
import { allocateOwn, releaseOwn } from "./lib/own-heap";

const CAPACITY: u64 = 8192;
const SEED: u64 = 123456 | 3;

/** Laid over 24 bytes of a zeroed array. */
class Reservoir {
  seen: u64 = 0;
  generator: u64 = 0;
  values: usize = 0;
  room: u32 = 0;
}

function reservoirAt(reservoirs: usize, group: usize): Reservoir {
  return changetype<Reservoir>(reservoirs + 24 * group);
}

function sizeOf(reservoir: Reservoir): u32 {
  return u32(min(reservoir.seen, CAPACITY));
}

/** PCG's fast 32-bit generator with ClickHouse's seed, so that one pass draws the sample that it does. */
function nextRandom(reservoir: Reservoir): u32 {
  const state = reservoir.generator ? reservoir.generator : SEED;
  reservoir.generator = state * 6364136223846793005;
  return u32((state ^ (state >> 22)) >> (22 + (state >> 61)));
}

function randomBelow(reservoir: Reservoir, bound: u64): u64 {
  const low = nextRandom(reservoir);
  return bound >> 32 ? ((u64(nextRandom(reservoir)) << 32) | low) % bound : u64(low % u32(bound));
}

function grow(reservoir: Reservoir): void {
  const room = max<u32>(2, 4 * reservoir.room);
  const values = allocateOwn(8 * room);
  memory.copy(values, reservoir.values, 8 * reservoir.room);
  releaseOwn(reservoir.values, 8 * reservoir.room);
  reservoir.values = values;
  reservoir.room = room;
}

function add(reservoir: Reservoir, value: f64): void {
  if (!(value <= Infinity)) return;
  let slot = reservoir.seen++;
  if (slot >= CAPACITY) slot = randomBelow(reservoir, slot + 1);
  else if (slot === u64(reservoir.room)) grow(reservoir);
  if (slot < CAPACITY) set<f64>(reservoir.values, usize(slot), value);
}

function addAll(reservoir: Reservoir, values: usize, count: u32): void {
  for (let i: u32 = 0; i < count; i++) add(reservoir, get<f64>(values, i));
}

/** `sample` stands for `seen` values, more than fit. */
function mergeFull(reservoir: Reservoir, sample: usize, seen: u64): void {
  const own = reservoir.values;
  const ownSize = sizeOf(reservoir);
  const ownRoom = reservoir.room;
  if (reservoir.seen > CAPACITY) {
    reservoir.seen += seen;
    for (let slot: u32 = 0; slot < ownSize; slot++) {
      if (randomBelow(reservoir, reservoir.seen) < seen) set<f64>(own, slot, get<f64>(sample, slot));
    }
    return;
  }
  reservoir.seen = seen;
  reservoir.room = u32(CAPACITY);
  reservoir.values = allocateOwn(8 * reservoir.room);
  memory.copy(reservoir.values, sample, 8 * reservoir.room);
  addAll(reservoir, own, ownSize);
  releaseOwn(own, 8 * ownRoom);
}

export function addToReservoirs(reservoirs: usize, values: usize, ids: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    add(reservoirAt(reservoirs, inline.always(groupOf(ids, row))), get<f64>(values, row));
  }
}

export function mergeReservoirs(
  reservoirs: usize,
  seen: usize,
  values: usize,
  offsets: usize,
  ids: usize,
  rows: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const reservoir = reservoirAt(reservoirs, inline.always(groupOf(ids, row)));
    const sample = values + 8 * get<u32>(offsets, row);
    const size = get<u32>(offsets, row + 1) - get<u32>(offsets, row);
    if (u64(size) === CAPACITY && get<u64>(seen, row) > CAPACITY)
      mergeFull(reservoir, sample, get<u64>(seen, row));
    else addAll(reservoir, sample, size);
  }
}

export function measureReservoirs(reservoirs: usize, count: usize, seen: usize, offsets: usize): void {
  set<u32>(offsets, 0, 0);
  for (let group: usize = 0; group < count; group++) {
    const reservoir = reservoirAt(reservoirs, group);
    set<u64>(seen, group, reservoir.seen);
    set<u32>(offsets, group + 1, get<u32>(offsets, group) + sizeOf(reservoir));
  }
}

export function saveReservoirs(reservoirs: usize, count: usize, values: usize): void {
  for (let group: usize = 0; group < count; group++) {
    const reservoir = reservoirAt(reservoirs, group);
    memory.copy(values, reservoir.values, 8 * sizeOf(reservoir));
    values += 8 * sizeOf(reservoir);
  }
}
