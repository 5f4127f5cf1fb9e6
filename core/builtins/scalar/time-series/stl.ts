/** Seasonal-trend decomposition by loess (Cleveland and others, 1990), without its robustness passes. */
import { sum } from "../../../lists.ts";

const PASSES = 2;

interface Smoother {
  /** How many neighbours a fit uses. It is odd. */
  readonly span: number;
  /** Fits a line, and not a constant. */
  readonly isLinear: boolean;
}

const oddFrom = (least: number): number => Math.max(3, Math.ceil(least)) | 1;

/** The value at position `x`, which may be just outside the series, of a fit with tricube weights. */
function fitAt(series: Float64Array, x: number, { span, isLinear }: Smoother): number {
  const size = series.length;
  const left = Math.max(0, Math.min(x - (span >> 1), size - span));
  const near = series.subarray(left, left + span);
  const reach = Math.max(x - left, left + near.length - 1 - x) + (Math.max(0, span - size) >> 1);
  const weights = near.map((_, i) => {
    const distance = Math.abs(left + i - x) / reach;
    if (distance > 0.999) return 0;
    return distance > 0.001 ? (1 - distance ** 3) ** 3 : 1;
  });
  const total = sum(weights);
  if (total === 0) return series[Math.max(0, Math.min(x, size - 1))];
  const mean = (term: (i: number) => number): number =>
    weights.reduce((sum, weight, i) => sum + weight * term(i), 0) / total;
  const level = mean((i) => near[i]);
  if (!isLinear) return level;
  const centre = mean((i) => i);
  const spread = mean((i) => (i - centre) ** 2);
  if (Math.sqrt(spread) <= 0.001 * (size - 1)) return level;
  return level + ((x - left - centre) * mean((i) => (i - centre) * near[i])) / spread;
}

/** Fits at every tenth of a span, and joins those points with lines. */
function smooth(series: Float64Array, smoother: Smoother): Float64Array {
  const [fitted, jump] = [new Float64Array(series.length), Math.ceil(smoother.span / 10)];
  fitted[0] = fitAt(series, 0, smoother);
  for (let from = 0; from < series.length - 1; from += jump) {
    const to = Math.min(from + jump, series.length - 1);
    fitted[to] = fitAt(series, to, smoother);
    for (let i = from + 1; i < to; i++)
      fitted[i] = fitted[from] + ((fitted[to] - fitted[from]) * (i - from)) / (to - from);
  }
  return fitted;
}

/** Smooths the values of each phase on their own, and extends them by a period at both ends. */
function smoothCycles(series: Float64Array, period: number, smoother: Smoother): Float64Array {
  const cycles = new Float64Array(series.length + 2 * period);
  for (let phase = 0; phase < period; phase++) {
    const own = new Float64Array(Math.ceil((series.length - phase) / period)).map(
      (_, i) => series[phase + i * period],
    );
    const extended = [fitAt(own, -1, smoother), ...smooth(own, smoother), fitAt(own, own.length, smoother)];
    for (const [i, value] of extended.entries()) cycles[phase + i * period] = value;
  }
  return cycles;
}

function movingAverage(series: Float64Array, width: number): Float64Array {
  let total = 0;
  const totals = series.map((value, i) => {
    total += value - (series[i - width] ?? 0);
    return total / width;
  });
  return totals.subarray(width - 1);
}

/** The series must have at least two periods. */
export function decompose(series: Float64Array, period: number): Record<"season" | "trend", Float64Array> {
  const seasonal = { span: oddFrom(period), isLinear: false };
  const lowPass = { span: seasonal.span, isLinear: true };
  const longTerm = { span: oddFrom((1.5 * period) / (1 - 1.5 / seasonal.span)), isLinear: true };
  const without = (part: Float64Array): Float64Array => series.map((value, i) => value - part[i]);
  let [season, trend]: Float64Array[] = [series, new Float64Array(series.length)];
  for (let pass = 0; pass < PASSES; pass++) {
    const cycles = smoothCycles(without(trend), period, seasonal);
    const drift = smooth([period, period, 3].reduce(movingAverage, cycles), lowPass);
    season = drift.map((value, i) => cycles[period + i] - value);
    trend = smooth(without(season), longTerm);
  }
  return { season, trend };
}
