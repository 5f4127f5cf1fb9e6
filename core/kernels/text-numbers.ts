/** Numbers and times as text. */
import { elementOf, type NumberArray, tagOf } from "./element.ts";
import { sharedKernels } from "./machine.ts";
import type { Strings } from "./operand.ts";
import { makeStrings, type Target } from "./text-strings.ts";

type Source = [tag: number, values: number, count: number];

const run = sharedKernels<{
  printIntegers(...args: [...Source, scale: number, keepZeros: boolean, ...Target]): void;
  printTimes(...args: [...Source, scale: number, separator: number, shifts: number, ...Target]): void;
  printFloats(isDouble: boolean, values: number, count: number, powers: number, ...target: Target): void;
}>();

/** No integer, float or time of 64 bits takes more bytes. */
const LONGEST_TEXT = 29;

/** Prints `value / 10^scale`. */
export function printIntegers(values: NumberArray, scale = 0, keepZeros = false): Strings {
  return run((kernels, scratch) => {
    const source: Source = [tagOf(elementOf(values)), scratch.put(values), values.length];
    return makeStrings(scratch, values.length, values.length * LONGEST_TEXT, (...target) =>
      kernels.printIntegers(...source, scale, keepZeros, ...target),
    );
  });
}

export interface Clock {
  /** How many digits of the values are fractions of a second. */
  readonly scale: number;
  /** What stands between date and time. */
  readonly separator: " " | "T";
  /** Each row's seconds east of UTC. */
  readonly shifts?: Int32Array;
}

/** Without a clock, the values are days. */
export function printTimes(values: NumberArray, clock?: Clock): Strings {
  return run((kernels, scratch) => {
    const source: Source = [tagOf(elementOf(values)), scratch.put(values), values.length];
    const shifts = clock?.shifts ? scratch.put(clock.shifts) : 0;
    return makeStrings(scratch, values.length, values.length * LONGEST_TEXT, (...target) =>
      kernels.printTimes(
        ...source,
        clock?.scale ?? 0,
        clock?.separator.charCodeAt(0) ?? 0,
        shifts,
        ...target,
      ),
    );
  });
}

const FIRST_POWER = -292;
const LAST_POWER = 324;
let powersOfTen: BigUint64Array | undefined;

/** The first 128 bits of each power of ten, rounded up. */
function computePowersOfTen(): BigUint64Array {
  const table = new BigUint64Array(2 * (LAST_POWER - FIRST_POWER + 1));
  for (let exponent = FIRST_POWER, at = 0; exponent <= LAST_POWER; exponent++) {
    const shift = 127 - Math.floor(exponent * Math.log2(10));
    const numerator = (10n ** BigInt(Math.max(exponent, 0))) << BigInt(Math.max(shift, 0));
    const denominator = (10n ** BigInt(Math.max(-exponent, 0))) << BigInt(Math.max(-shift, 0));
    const bits = (numerator + denominator - 1n) / denominator;
    table[at++] = bits;
    table[at++] = bits >> 64n;
  }
  return table;
}

export function printFloats(values: NumberArray): Strings {
  return run((kernels, scratch) => {
    powersOfTen ??= computePowersOfTen();
    const powers = scratch.put(powersOfTen);
    return makeStrings(scratch, values.length, values.length * LONGEST_TEXT, (...target) =>
      kernels.printFloats(
        values instanceof Float64Array,
        scratch.put(values),
        values.length,
        powers,
        ...target,
      ),
    );
  });
}
