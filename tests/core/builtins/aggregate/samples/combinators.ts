export const samples = [
  ...["sumDistinct(u)", "maxSimpleState(s)", "sumArray(a)", "uniqExactArrayArray([a, [u]])", "avgForEach(a)"],
  ...[
    "sumMap(m)",
    "groupArrayMap(m)",
    "sumMap(a, a)",
    "maxOrNull(n)",
    "avgOrDefault(i)",
    "countOrNullForEach(a)",
  ],
  ...["sumResample(0, 9, 4)(i, u)", "groupArrayResample(2, 0, 4, 1)(s, n)", "sumIfDistinct(u, b)"],
  ...["sumArgMin(i, u)", "groupArrayArgMax(t, s)", "sumMapArgMaxResample(0, 2, 1)(m, u, b)"],
  { call: "sumMergeState(initializeAggregation('sumState', i))", shown: "finalizeAggregation(r)" },
];
