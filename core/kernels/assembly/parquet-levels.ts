/** Definition and repetition levels, a byte each. core/parquet/shape.ts explains the terms. */
import { get, set } from "./lib/element";

export function countLevelsFrom(levels: usize, count: usize, least: u8): usize {
  const threshold = i8x16.splat(least);
  let total: usize = 0;
  for (let i: usize = 0; i < count; i += 16) {
    let bits = i8x16.bitmask(i8x16.ge_u(v128.load(levels + i), threshold));
    if (count - i < 16) bits &= (1 << i32(count - i)) - 1;
    total += popcnt(bits);
  }
  return total;
}

/** For each slot, 1 if it is defined below `level`. Returns the number of slots. Zero stands for no `repetitions`. */
export function levelsToNulls(
  repetitions: usize,
  definitions: usize,
  count: usize,
  slotRepetition: u8,
  slotDefinition: u8,
  level: u8,
  out: usize,
): usize {
  if (repetitions === 0 && slotDefinition === 0) {
    for (let i: usize = 0; i < count; i += 16) {
      v128.store(out + i, i8x16.neg(i8x16.lt_u(v128.load(definitions + i), i8x16.splat(level))));
    }
    return count;
  }
  let slots: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    if (repetitions !== 0 && load<u8>(repetitions + i) > slotRepetition) continue;
    const definition = load<u8>(definitions + i);
    store<u8>(out + slots, u8(definition < level));
    slots += usize(definition >= slotDefinition);
  }
  return slots;
}

/** The offsets of the lists whose elements are defined at `level`. Returns the number of lists. */
export function levelsToOffsets(
  repetitions: usize,
  definitions: usize,
  count: usize,
  slotRepetition: u8,
  slotDefinition: u8,
  level: u8,
  out: usize,
): usize {
  let lists: usize = 0;
  let elements: u32 = 0;
  for (let i: usize = 0; i < count; i++) {
    const repetition = u32(load<u8>(repetitions + i));
    const definition = load<u8>(definitions + i);
    set<u32>(out, lists, elements);
    lists += usize(repetition <= slotRepetition) & usize(definition >= slotDefinition);
    elements += u32(repetition <= u32(slotRepetition) + 1) & u32(definition >= level);
  }
  set<u32>(out, lists, elements);
  return lists;
}

function expandAs<T>(values: usize, present: usize, nulls: usize, slots: usize, filler: T): void {
  while (slots > present) {
    const isNull = load<u8>(nulls + --slots);
    present -= 1 - isNull;
    set<T>(values, slots, select<T>(filler, get<T>(values, present), isNull));
  }
}

/** Moves `present` values apart, in place. Gaps get zeros or, if values have four bytes, `filler`. */
export function expandNulls(
  values: usize,
  width: usize,
  present: usize,
  nulls: usize,
  slots: usize,
  filler: u32,
): void {
  if (width === 1) expandAs<u8>(values, present, nulls, slots, 0);
  else if (width === 2) expandAs<u16>(values, present, nulls, slots, 0);
  else if (width === 4) expandAs<u32>(values, present, nulls, slots, filler);
  else if (width === 8) expandAs<u64>(values, present, nulls, slots, 0);
  else {
    while (slots > present) {
      if (load<u8>(nulls + --slots)) memory.fill(values + slots * width, 0, width);
      else memory.copy(values + slots * width, values + --present * width, width);
    }
  }
}

/** Raises to `level`, in place, the entries just below it that are not NULL. */
export function nullsToLevels(definitions: usize, count: usize, nulls: usize, level: u8): void {
  for (let at = definitions, end = definitions + count; at < end; at++) {
    if (load<u8>(at) === level - 1) store<u8>(at, level - load<u8>(nulls++));
  }
}

/** Replaces each entry just below `level` with one for each element of its list. Returns the new count. */
export function offsetsToLevels(
  repetitions: usize,
  definitions: usize,
  count: usize,
  offsets: usize,
  repetition: u8,
  level: u8,
  outRepetitions: usize,
  outDefinitions: usize,
): usize {
  let written: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const definition = load<u8>(definitions + i);
    let length: usize = 0;
    if (definition === level - 1) {
      length = get<u32>(offsets, 1) - get<u32>(offsets, 0);
      offsets += 4;
    }
    for (let k: usize = 0; k < length; k += 16) {
      v128.store(outRepetitions + written + k, i8x16.splat(repetition));
      v128.store(outDefinitions + written + k, i8x16.splat(level));
    }
    store<u8>(outRepetitions + written, load<u8>(repetitions + i));
    if (length === 0) store<u8>(outDefinitions + written, definition);
    written += max<usize>(length, 1);
  }
  return written;
}
