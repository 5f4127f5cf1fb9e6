const within = (error, calls, rows) => calls.map((call) => ({ call, error, rows }));

/** Both functions of a kind of quantile. */
const quantiles = (kind, args, accuracy = "") => [
  `quantile${kind}(${accuracy}0.3)(${args})`,
  `quantiles${kind}(${accuracy}0.1, 0.9)(${args})`,
];

const GRIDS = [
  "Last",
  "Delta",
  "Increase",
  "Rate",
  "InstantDelta",
  "InstantRate",
  "Deriv",
  "Changes",
  "Resets",
];

export const samples = [
  ...["quantile(0.3)(f)", "quantiles(0.1, 0.9)(n)", "quantileExact(0.3)(c)", "quantilesExact(0, 1)(i)"],
  ...["ExactLow", "ExactHigh", "ExactInclusive", "ExactExclusive", "Timing", "BFloat16"].flatMap((kind) =>
    quantiles(kind, "h % 999"),
  ),
  ...[
    "ExactWeighted",
    "ExactWeightedInterpolated",
    "InterpolatedWeighted",
    "TimingWeighted",
    "BFloat16Weighted",
  ].flatMap((kind) => quantiles(kind, "f, u")),
  ...quantiles("DD", "i", "0.01, "),
  ...within(0, quantiles("Deterministic", "h, number"), 30000),
  // The values are about even, so that an error in rank is one in value.
  ...within(
    0.03,
    [...quantiles("TDigest", "1000003 + h"), ...quantiles("TDigestWeighted", "1000003 + h, u")],
    8000,
  ),
  ...within(0.04, quantiles("GK", "1000003 + h", "100, "), 8000),
  { call: "histogram(8)(h)", shown: "length(r), r[1].1, r[-1].2, round(arraySum(bin -> bin.3, r))" },
  ...[
    "varPop(f)",
    "varSamp(i)",
    "stddevPop(n)",
    "stddevSamp(u)",
    "skewPop(f)",
    "skewSamp(i)",
    "kurtPop(n)",
    "kurtSamp(u)",
  ],
  ...["covarPop", "covarSamp", "corr"].flatMap((name) => [`${name}(f, n)`, `${name}Matrix(f, i, u)`]),
  ...within(
    1e-12,
    ["varPop", "varSamp", "stddevPop", "stddevSamp"].map((name) => `${name}Stable(f)`),
  ),
  ...within(
    1e-12,
    ["covarPop", "covarSamp", "corr"].map((name) => `${name}Stable(f, i)`),
  ),
  ...["entropy(s, b)", "cramersV(s, u)", "cramersVBiasCorrected(b, u)", "contingency(s, b)", "theilsU(u, s)"],
  ...["rankCorr(f, i)", "categoricalInformationValue(i > 0, u > 3, b)", "simpleLinearRegression(i, f)"],
  ...["studentTTest(0.9)", "welchTTest", "mannWhitneyUTest", "kolmogorovSmirnovTest", "anova"].map(
    (name) => `${name}(f, number >= 30)`,
  ),
  ...within(0.05, ["stochasticLinearRegression(0.01, 0, 5, 'SGD')(2 * f + 1, f)"], 30000),
  {
    call: "stochasticLogisticRegression(0.1, 0, 5, 'Adam')(if(f > 0, 1, -1), f)",
    shown: "r[1] > 0",
    rows: 2000,
  },
  ...["deltaSum(i)", "deltaSumTimestamp(h, t)", "boundingRatio(t, f)", "lttb(5)(t, f)"],
  ...within(1e-12, ["exponentialMovingAverage(9)(f, t)"]),
  ...["intervalLengthSum", "maxIntersections", "maxIntersectionsPosition"].map(
    (name) => `${name}(t, toUInt32(t + u))`,
  ),
  ...GRIDS.map((kind) => `timeSeries${kind}ToGrid(20, 150, 25, 40)(t, f)`),
  "timeSeriesPredictLinearToGrid(20, 150, 25, 40, 7)(t, f)",
  ...["timeSeriesGroupArray(toUInt32(u), f)", "timeSeriesLastTwoSamples(toUInt32(u), f)"],
  ...["timeSeriesGroupSum(u, t, f)", "timeSeriesGroupRateSum(u, t, f)"],
];
