import { get, set } from "./lib/element";
import { ROUNDER } from "./lib/rounder";

/** Doubles divide exactly enough for numbers of up to this many bits. */
const EXACT_BITS: i64 = 50;

function floorDivide(value: i64, divisor: i64): i64 {
  return value / divisor - i64(value % divisor < 0);
}

/** Replaces each value by the quotient, rounded down, or the remainder of `(value + shift) / size`. */
function divide(values: usize, count: usize, shift: i64, size: i64, wantsRemainder: bool): void {
  const end = values + 8 * count;
  for (let at = values; at < end; at += 16) {
    at = divideNearby(at, end, shift, size, wantsRemainder);
    if (at >= end) return;
    divideOne(at, shift, size, wantsRemainder);
    divideOne(at + 8, shift, size, wantsRemainder);
  }
}

/**
 * Dividing 64 bits is slow, so values are divided as their distance from the first, in doubles.
 * Returns the address of the first pair that is too far away for that.
 */
function divideNearby(start: usize, end: usize, shift: i64, size: i64, wantsRemainder: bool): usize {
  const baseUnit = floorDivide(load<i64>(start), size) + floorDivide(shift, size);
  // At the very ends of Int64, the start of the unit wraps around and distances from it mean nothing.
  if (abs(f64(baseUnit) * f64(size)) + f64(size) + abs(f64(shift)) > 9e18) return start;
  const base = i64x2.splat(baseUnit * size - shift);
  const margin = i64x2.splat(1 << EXACT_BITS);
  const rounder = f64x2.splat(ROUNDER);
  const divisor = f64x2.splat(f64(size));
  const addend = i64x2.sub(i64x2.splat(wantsRemainder ? 0 : baseUnit), rounder);
  let at = start;
  for (; at < end; at += 16) {
    const distances = i64x2.sub(v128.load(at), base);
    if (v128.any_true(i64x2.shr_u(i64x2.add(distances, margin), i32(EXACT_BITS) + 1))) break;
    const doubles = f64x2.sub(i64x2.add(distances, rounder), rounder);
    let result = f64x2.floor(f64x2.div(doubles, divisor));
    if (wantsRemainder) result = f64x2.sub(doubles, f64x2.mul(result, divisor));
    v128.store(at, i64x2.add(f64x2.add(result, rounder), addend));
  }
  return at;
}

/** Adding the shift to the value could overflow, so it is added to the remainder. */
function divideOne(address: usize, shift: i64, size: i64, wantsRemainder: bool): void {
  const value = load<i64>(address);
  const rest = (value % size) + shift;
  const carry = floorDivide(rest, size);
  store<i64>(address, wantsRemainder ? rest - carry * size : value / size + carry);
}

export function ticksToUnits(ticks: usize, count: usize, shift: i64, size: i64): void {
  divide(ticks, count, shift, size, false);
}

/** The cycle must be under 2^50. */
export function wrapUnits(units: usize, count: usize, cycle: i64): void {
  divide(units, count, 0, cycle, true);
}

/** Adds to each unit the amount of the last step that starts at or before it, or else of the first. */
export function addStepsToUnits(
  units: usize,
  count: usize,
  starts: usize,
  amounts: usize,
  steps: usize,
): void {
  for (let i: usize = 0; i < count; i++) {
    const unit = get<i64>(units, i);
    let step: usize = 0;
    for (let left = steps; left > 1; left -= left >> 1) {
      const middle = step + (left >> 1);
      step = select<usize>(middle, step, get<i64>(starts, middle) <= unit);
    }
    set<i64>(units, i, unit + get<i64>(amounts, step));
  }
}

export function stretchUnits(units: usize, count: usize, factor: i64, addend: i64): void {
  for (let i: usize = 0; i < count; i++) set<i64>(units, i, get<i64>(units, i) * factor + addend);
}

export function addUnits(units: usize, count: usize, factor: i64, others: usize, otherFactor: i64): void {
  for (let i: usize = 0; i < count; i++) {
    set<i64>(units, i, get<i64>(units, i) * factor + get<i64>(others, i) * otherFactor);
  }
}

/** Writes the least and the greatest unit. */
export function unitBounds(units: usize, count: usize, out: usize): void {
  let least = i64.MAX_VALUE;
  let greatest = i64.MIN_VALUE;
  for (let i: usize = 0; i < count; i++) {
    least = min(least, get<i64>(units, i));
    greatest = max(greatest, get<i64>(units, i));
  }
  set<i64>(out, 0, least);
  set<i64>(out, 1, greatest);
}

/** `table` has an entry for every unit from `first` to the greatest. */
export function lookUpUnits(units: usize, count: usize, table: usize, first: i64): void {
  for (let i: usize = 0; i < count; i++)
    set<i64>(units, i, get<i64>(table, usize(get<i64>(units, i) - first)));
}
