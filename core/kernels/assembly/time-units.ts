import { get, set } from "./lib/element";

/** Below this, a quotient estimated in floating point is off by one at most. */
const SAFE_ESTIMATE: f64 = 1e15;

/** Hardware division of 64 bits is several times slower than multiplying by the reciprocal. */
function floorDivide(value: i64, divisor: i64, reciprocal: f64): i64 {
  const estimate = f64(value) * reciprocal;
  const quotient = abs(estimate) < SAFE_ESTIMATE ? i64(estimate + 0.5) : value / divisor;
  const rest = value - quotient * divisor;
  return quotient - i64(rest < 0) - i64(rest < -divisor);
}

/** Replaces each tick by the number of the unit that `tick + shift` lies in. */
export function ticksToUnits(ticks: usize, count: usize, shift: i64, size: i64): void {
  const reciprocal = 1.0 / f64(size);
  // Adding the shift to a tick could overflow, so it is added to the quotient and the remainder.
  const wholeUnits = floorDivide(shift, size, reciprocal);
  const threshold = size - (shift - wholeUnits * size);
  for (let i: usize = 0; i < count; i++) {
    const tick = get<i64>(ticks, i);
    const unit = inline.always(floorDivide(tick, size, reciprocal));
    set<i64>(ticks, i, unit + wholeUnits + i64(tick - unit * size >= threshold));
  }
}

export function wrapUnits(units: usize, count: usize, cycle: i64): void {
  const reciprocal = 1.0 / f64(cycle);
  for (let i: usize = 0; i < count; i++) {
    const unit = get<i64>(units, i);
    set<i64>(units, i, unit - cycle * inline.always(floorDivide(unit, cycle, reciprocal)));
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
