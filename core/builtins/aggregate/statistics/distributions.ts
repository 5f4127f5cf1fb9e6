/** The tails of the distributions that hypothesis tests need. */
import { erfc, logGamma } from "../../scalar/math/special.ts";

const MOST_TERMS = 100000;

/** 1 / (1 + a(1) / (1 + a(2) / ...)), by Lentz's method. */
function continuedFraction(numerator: (term: number) => number): number {
  let [value, upper, lower] = [1, 1, 0];
  for (let term = 1; term < MOST_TERMS; term++) {
    const a = numerator(term);
    upper = 1 + a / upper || 1e-300;
    lower = 1 / (1 + a * lower || 1e-300);
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > Number.EPSILON)) break;
  }
  return 1 / value;
}

/** The regularized incomplete beta function. `rest` is 1 − x, which the caller knows more exactly. */
function incompleteBeta(x: number, rest: number, a: number, b: number): number {
  if (x > (a + 1) / (a + b + 2) && rest < (b + 1) / (a + b + 2)) return 1 - incompleteBeta(rest, x, b, a);
  const front =
    Math.exp(logGamma(a + b) - logGamma(a) - logGamma(b) + a * Math.log(x) + b * Math.log(rest)) / a;
  const numerator = (term: number): number => {
    const m = term >> 1;
    return (x * (term % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + term - 1) * (a + term));
  };
  return front * continuedFraction(numerator);
}

/** The chance that Fisher's F is at least `f`. */
export function fisherTail(f: number, between: number, within: number): number {
  const ratio = (between * f) / within;
  return incompleteBeta(1 / (1 + ratio), 1 / (1 + 1 / ratio), within / 2, between / 2);
}

/** The chance that Student's t is at least as far from zero as `t`. */
export const studentTails = (t: number, degrees: number): number => fisherTail(t * t, 1, degrees);

/** The t beyond which both tails together have this chance. */
export function studentBound(chance: number, degrees: number): number {
  let [low, high] = [0, 1];
  while (studentTails(high, degrees) > chance) high *= 2;
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (studentTails(middle, degrees) > chance) low = middle;
    else high = middle;
  }
  return high;
}

/** The chance that a standard normal variable is at least `z`. */
export const normalTail = (z: number): number => erfc(z / Math.SQRT2) / 2;

/** The chance that Kolmogorov's statistic is at least `x`. */
export function kolmogorovTail(x: number): number {
  if (x < 0.15) return 1;
  let total = 0;
  for (let k = 40; k >= 1; k--) total = Math.exp(-2 * k * k * x * x) - total;
  return Math.min(1, 2 * total);
}
