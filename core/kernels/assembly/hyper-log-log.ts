/**
 * For each group, the set of its 64-bit hashes until that would outgrow 2^precision bytes, and from then
 * on a HyperLogLog with as many registers. Either depends only on the hashes and not on their order.
 */
import { get, set } from "./lib/element";
import { groupOf } from "./lib/groups";
import { allocateOwn, releaseOwn } from "./lib/own-heap";

/** Laid over 16 bytes of a zeroed array. */
class Sketch {
  /** The slots of the set, where zero is an empty one, or the registers. */
  memory: usize = 0;
  slotCount: u32 = 0;
  size: u32 = 0;
  hasRegisters: bool = false;
}

function sketchAt(sketches: usize, group: usize): Sketch {
  return changetype<Sketch>(sketches + 16 * group);
}

/** The low bits choose the register, because the high ones choose the slot. */
function raiseRegister(registers: usize, precision: u32, hash: u64): void {
  const register = registers + (usize(hash) & ((1 << precision) - 1));
  const rank = u8(min(clz(hash), u64(64 - precision)) + 1);
  if (rank > load<u8>(register)) store<u8>(register, rank);
}

function placeHash(slots: usize, slotCount: u32, hash: u64): bool {
  let index = u32(((hash >> 32) * slotCount) >> 32);
  for (; get<u64>(slots, index) !== hash; index = (index + 1) & (slotCount - 1)) {
    if (get<u64>(slots, index)) continue;
    set<u64>(slots, index, hash);
    return true;
  }
  return false;
}

/** Moves the set to slots with room for `room` hashes, or to registers if those would be smaller. */
function grow(sketch: Sketch, precision: u32, room: u32): void {
  const hasRegisters = room > u32(1) << (precision - 4);
  const slotCount = hasRegisters ? 0 : u32(2) << (32 - clz(max<u32>(room, 2) - 1));
  const size = hasRegisters ? 1 << precision : 8 * slotCount;
  const moved = allocateOwn(size);
  memory.fill(moved, 0, size);
  for (let i: u32 = 0; i < sketch.slotCount; i++) {
    const hash = get<u64>(sketch.memory, i);
    if (!hash) continue;
    if (hasRegisters) raiseRegister(moved, precision, hash);
    else placeHash(moved, slotCount, hash);
  }
  releaseOwn(sketch.memory, 8 * sketch.slotCount);
  sketch.memory = moved;
  sketch.slotCount = slotCount;
  sketch.hasRegisters = hasRegisters;
  if (hasRegisters) sketch.size = 0;
}

function addHash(sketch: Sketch, precision: u32, given: u64): void {
  const hash = given ? given : u64.MAX_VALUE;
  if (sketch.hasRegisters) {
    const registers = sketch.memory;
    inline.always(raiseRegister(registers, precision, hash));
    return;
  }
  if (!sketch.memory) grow(sketch, precision, 1);
  if (!placeHash(sketch.memory, sketch.slotCount, hash)) return;
  if (++sketch.size > sketch.slotCount / 2) grow(sketch, precision, sketch.size);
}

export function addToSketches(sketches: usize, precision: u32, hashes: usize, ids: usize, rows: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    const sketch = sketchAt(sketches, inline.always(groupOf(ids, row)));
    addHash(sketch, precision, get<u64>(hashes, row));
  }
}

export function mergeSketches(
  sketches: usize,
  precision: u32,
  hashes: usize,
  hashOffsets: usize,
  registers: usize,
  registerOffsets: usize,
  ids: usize,
  rows: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const sketch = sketchAt(sketches, groupOf(ids, row));
    const first = get<u32>(hashOffsets, row);
    const count = get<u32>(hashOffsets, row + 1) - first;
    // Saved hashes come nearly sorted, and would pile up at the start of too few slots.
    if (!sketch.hasRegisters && count > sketch.slotCount / 2) grow(sketch, precision, count);
    for (let i: u32 = 0; i < count; i++) addHash(sketch, precision, get<u64>(hashes, first + i));

    const start = get<u32>(registerOffsets, row);
    if (start === get<u32>(registerOffsets, row + 1)) continue;
    if (!sketch.hasRegisters) grow(sketch, precision, u32.MAX_VALUE);
    for (let at: usize = 0; at < usize(1) << precision; at += 16) {
      const greater = i8x16.max_u(v128.load(sketch.memory + at), v128.load(registers + start + at));
      v128.store(sketch.memory + at, greater);
    }
  }
}

export function measureSketches(
  sketches: usize,
  precision: u32,
  count: usize,
  hashOffsets: usize,
  registerOffsets: usize,
): void {
  set<u32>(hashOffsets, 0, 0);
  set<u32>(registerOffsets, 0, 0);
  for (let group: usize = 0; group < count; group++) {
    const sketch = sketchAt(sketches, group);
    set<u32>(hashOffsets, group + 1, get<u32>(hashOffsets, group) + sketch.size);
    set<u32>(
      registerOffsets,
      group + 1,
      get<u32>(registerOffsets, group) + (u32(sketch.hasRegisters) << precision),
    );
  }
}

export function saveSketches(
  sketches: usize,
  precision: u32,
  count: usize,
  hashes: usize,
  registers: usize,
): void {
  for (let group: usize = 0; group < count; group++) {
    const sketch = sketchAt(sketches, group);
    if (sketch.hasRegisters) {
      memory.copy(registers, sketch.memory, usize(1) << precision);
      registers += usize(1) << precision;
    }
    for (let i: u32 = 0; i < sketch.slotCount; i++) {
      const hash = get<u64>(sketch.memory, i);
      store<u64>(hashes, hash);
      if (hash) hashes += 8;
    }
  }
}

/** Stands for the empty registers in Ertl's estimator, which needs no table of biases. */
function weighEmpty(share: f64): f64 {
  let sum = share;
  for (let weight: f64 = 1, before: f64 = -1; sum !== before; weight *= 2) {
    before = sum;
    share *= share;
    sum += share * weight;
  }
  return sum;
}

function estimateFrom(registers: usize, count: usize): f64 {
  let empty: usize = 0;
  let sum: f64 = 0;
  for (let i: usize = 0; i < count; i++) {
    const rank = load<u8>(registers + i);
    if (rank) sum += reinterpret<f64>(u64(1023 - u32(rank)) << 52);
    else empty++;
  }
  const size = f64(count);
  return nearest((size * size) / (2 * Math.LN2) / (sum + size * weighEmpty(f64(empty) / size)));
}

export function estimateSketches(sketches: usize, precision: u32, count: usize, out: usize): void {
  for (let group: usize = 0; group < count; group++) {
    const sketch = sketchAt(sketches, group);
    set<f64>(
      out,
      group,
      sketch.hasRegisters ? estimateFrom(sketch.memory, usize(1) << precision) : f64(sketch.size),
    );
  }
}
