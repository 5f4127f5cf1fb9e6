/** Analysis of a series that is an array of evenly spaced values. */
import { array, Float32, Float64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import { constant, listOf, optional, Real, Whole } from "../parameters.ts";
import { magnitudes } from "./spectrum.ts";
import { decompose } from "./stl.ts";

const Series = listOf(Real);
const Setting = optional(constant(Real));

export const seriesDecomposeSTL = scalar({
  name: "seriesDecomposeSTL",
  summary:
    "Splits a series with a given period into four arrays: its season, its trend, the residue, and the sum of the first two.",
  examples: [["arrayMap(x -> round(x), seriesDecomposeSTL([1, 5, 1, 5, 1, 5], 2)[1])", "[-2,2,-2,2,-2,2]"]],
  args: [Series, Whole],
  returns: array(array(Float32)),
  row: (series, period) => {
    if (period < 1 || series.length < 2 * Math.max(period, 2)) {
      fail(
        "BAD_ARGUMENTS",
        "Function seriesDecomposeSTL needs a positive period, and a series at least twice as long",
      );
    }
    const { season, trend } = decompose(Float64Array.from(series), Math.max(period, 2));
    const baseline = series.map((_, i) => season[i] + trend[i]);
    return [[...season], [...trend], series.map((value, i) => value - baseline[i]), baseline];
  },
});

/** A level that falls between two values gives their mean. */
function percentile(sorted: Float64Array, level: number): number {
  const rank = sorted.length * level;
  return Number.isInteger(rank) ? (sorted[rank - 1] + sorted[rank]) / 2 : sorted[Math.floor(rank)];
}

export const seriesOutliersDetectTukey = scalar({
  name: "seriesOutliersDetectTukey",
  summary:
    "How far each value lies beyond Tukey's fences, or 0. They stand K (1.5) times the distance between two percentiles (0.25 and 0.75) outside those.",
  examples: [["seriesOutliersDetectTukey([10, 12, 11, 13, 90, 12, 11, 10])", "[0,0,0,0,74.5,0,0,0]"]],
  args: [Series, Setting, Setting, Setting],
  returns: array(Float64),
  prepare: ({ name, args }) => {
    if (args.length !== 1 && args.length !== 4)
      fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${name} takes 1 or 4 arguments`);
    return (series, low = 0.25, high = 0.75, factor = 1.5) => {
      if (![low, high].every((level) => level >= 0.02 && level <= 0.98))
        fail("BAD_ARGUMENTS", `The percentiles given to ${name} must be from 0.02 to 0.98`);
      if (!(factor >= 0 && factor < Infinity))
        fail("BAD_ARGUMENTS", `The K given to ${name} must be finite and not negative`);
      if (series.length < 4) fail("BAD_ARGUMENTS", `Function ${name} needs at least four values`);
      const sorted = Float64Array.from(series).sort();
      const [first, third] = [percentile(sorted, low), percentile(sorted, high)];
      const [floor, ceiling] = [first - factor * (third - first), third + factor * (third - first)];
      return series.map((value) => Math.min(value - floor, 0) + Math.max(value - ceiling, 0));
    };
  },
});

export const seriesPeriodDetectFFT = scalar({
  name: "seriesPeriodDetectFFT",
  summary:
    "The period of the strongest frequency in a series: 0 if the series is flat, and nan if it has under four values.",
  examples: [["seriesPeriodDetectFFT(arrayMap(day -> day % 7, range(70)))", "7"]],
  args: [Series],
  returns: Float64,
  row: (series) => {
    if (series.length < 4 || !series.every(Number.isFinite)) return NaN;
    if (series.every((value) => value === series[0])) return 0;
    const strengths = magnitudes(Float64Array.from(series, (value) => value - series[0]));
    let cycles = 1;
    // The harmonics of a spike are equally strong but for rounding, and the lowest is its period.
    for (let i = 2; i <= series.length / 2; i++)
      if (strengths[i] > strengths[cycles] * (1 + 1e-9)) cycles = i;
    return Math.round(series.length / cycles);
  },
});
