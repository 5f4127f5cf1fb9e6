/** Tests that compare two samples by order alone. `values` ascend, and `sides` is nonzero for the second sample. */
import { fail } from "../../../errors.ts";
import { kolmogorovTail, normalTail } from "./distributions.ts";

export const ALTERNATIVES = ["two-sided", "less", "greater"] as const;
export const SMIRNOV_METHODS = ["auto", "exact", "asymp", "asymptotic"] as const;
type Alternative = (typeof ALTERNATIVES)[number];

/** The exact method takes a step for each pair of values from the two samples. */
const LARGEST_EXACT_SAMPLE = 10000;
const MOST_EXACT_STEPS = 1e9;

/** Counted from 1. Equal values share the mean of their ranks. */
export function ranksOfSorted(values: Float64Array): Float64Array {
  const ranks = new Float64Array(values.length);
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (values[end] === values[start]) end++;
    ranks.fill((start + 1 + end) / 2, start, end);
  }
  return ranks;
}

function sampleSizes(sides: Float64Array): [number, number] {
  const second = sides.reduce((count, side) => count + (side ? 1 : 0), 0);
  if (second === 0 || second === sides.length)
    fail("BAD_ARGUMENTS", "Both samples of a test must have values");
  return [sides.length - second, second];
}

export function mannWhitney(
  values: Float64Array,
  sides: Float64Array,
  alternative: Alternative,
  isCorrected: boolean,
): number[] {
  const [[m, n], ranks, size] = [sampleSizes(sides), ranksOfSorted(values), values.length];
  const u = ranks.reduce((total, rank, i) => (sides[i] ? total : total + rank), 0) - (m * (m + 1)) / 2;
  // Ties narrow the scatter of the ranks, which is all the correction that they need.
  const scatter = ranks.reduce((total, rank) => total + (rank - (size + 1) / 2) ** 2, 0);
  const deviation = Math.sqrt((m * n * scatter) / (size * (size - 1)));
  const excess = u - (m * n) / 2;
  const toward = { "two-sided": Math.abs(excess), less: -excess, greater: excess }[alternative];
  const z = (toward - (isCorrected ? 0.5 : 0)) / deviation;
  if (!Number.isFinite(z)) return [u, 1];
  return [u, alternative === "two-sided" ? 2 * normalTail(Math.abs(z)) : normalTail(z)];
}

export function kolmogorovSmirnov(
  values: Float64Array,
  sides: Float64Array,
  alternative: Alternative,
  method: (typeof SMIRNOV_METHODS)[number],
): number[] {
  const [m, n] = sampleSizes(sides);
  // The distance between the two distributions is counted in units of 1 / (m × n), so that it is exact.
  let [distance, above, below] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    distance += sides[i] ? -m : n;
    if (values[i + 1] !== values[i]) [above, below] = [Math.max(above, distance), Math.max(below, -distance)];
  }
  const widest = { "two-sided": Math.max(above, below), less: below, greater: above }[alternative];
  const isExact = method === "auto" ? Math.max(m, n) <= LARGEST_EXACT_SAMPLE : method === "exact";
  return [widest / (m * n), (isExact ? exactChance : limitChance)(widest, m, n, alternative === "two-sided")];
}

/** The share of the ways to interleave the samples in which their distance reaches `widest`. */
function exactChance(widest: number, m: number, n: number, isTwoSided: boolean): number {
  if (m * n > MOST_EXACT_STEPS)
    fail("TOO_SLOW", "The samples are too large for the exact method. Use 'asymptotic'");
  const shares = new Float64Array(m + 1);
  for (let i = 0; i <= n; i++) {
    for (let j = 0; j <= m; j++) {
      const distance = i * m - j * n;
      if ((isTwoSided ? Math.abs(distance) : distance) >= widest) shares[j] = 1;
      else if (j > 0) shares[j] = (i * shares[j] + j * shares[j - 1]) / (i + j);
    }
  }
  return shares[m];
}

/** For one side, Hodges's approximation. */
function limitChance(widest: number, m: number, n: number, isTwoSided: boolean): number {
  const root = Math.sqrt(m * n * (m + n));
  const x = widest / root;
  if (isTwoSided) return kolmogorovTail(x);
  return Math.exp(-2 * x * x - (2 * x * (m + n + Math.min(m, n))) / root / 3);
}
