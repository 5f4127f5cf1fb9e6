const sorted = (call) => ({ call, shown: "toString(arrayReduce('groupArraySorted(100)', r))" });
const MAJORITY = "if(number % 7 < 6, 'most', s)";
const STEPS = "t, u < 3, u = 4, u > 7";

export const samples = [
  ...["count()", "count(n)", "sum(i)", "sum(n)", "sum(c)", "avg(f)", "min(s)", "max(n)"],
  ...[
    "sumWithOverflow(u * u)",
    "sumCount(n)",
    "avgWeighted(f, u)",
    { call: "sumKahan(f / 3)", error: 1e-14 },
  ],
  ...["argMin(s, i)", "argMax(a, (u, t))", "argAndMin(s, n)", "argAndMax(s, i)", "any(s)", "anyLast(n)"],
  ...["any_respect_nulls(n)", "anyLast_respect_nulls(n)", `anyHeavy(${MAJORITY})`, "singleValueOrNull(g)"],
  ...["groupBitAnd(u + 16)", "groupBitOr(i)", "groupBitXor(h)"],

  ...[
    "groupArray(s)",
    "groupArray(4)(a)",
    "groupUniqArray(s)",
    "groupUniqArray(3)(u)",
    "groupArrayLast(4)(s)",
  ],
  ...["groupArraySorted(5)(s)", "groupArrayInsertAt('-')(s, u)", sorted("groupArrayIntersect([g, 7, u])")],
  ...["groupArrayMovingSum(3)(c)", "groupArrayMovingAvg(i)", sorted("groupArraySample(100)(i)")],
  { call: "groupArraySample(4, 1)(i)", shown: "length(r)" },

  ...["sumMappedArrays([u, g], [i, 1])", "minMappedArrays([s], [n], [s])", "maxMappedArrays(a, a)"],
  ...[
    "sumMapWithOverflow([g], [u])",
    "sumMapFiltered([1, 3])(a, a)",
    "sumMapFilteredWithOverflow([1])([g], [u])",
  ],
  ...["groupConcat(',', 9)(n)", "groupConcat(s)", "sparkbar(6)(u, i)"],

  ...[
    `windowFunnel(20)(${STEPS})`,
    `windowFunnel(30, 'strict_order')(${STEPS})`,
    "retention(h % 40 = 0, b, u > 11)",
  ],
  ...[`sequenceMatch('(?1)(?t>9)(?2)(?3)')(${STEPS})`, `sequenceCount('(?1).*(?3)')(${STEPS})`],

  ...[
    "uniqExact(s, b)",
    "uniq(n)",
    "uniqUpTo(8)(u)",
    "uniqCombined(s)",
    "uniqCombined64(12)(i, s)",
    "uniqTheta(a)",
  ],
  ...["uniq(number)", "uniqCombined(13)(number)", "uniqHLL12(number)", "uniqTheta(number)"].map((call) => ({
    call,
    rows: 80000,
  })),

  ...["topK(3)(s)", "topKWeighted(4, 3, 'counts')(s, t)", "approx_top_k(20)(u)", "approx_top_sum(2)(a, u)"],
  // Two values have over a tenth of the rows each, and a count is off by at most 1 in 65 of all the rows.
  {
    call: "approx_top_k(2)(if(u < 3, u < 2, h))",
    rows: 9000,
    shown: "r[1].1, r[2].1, r[1].2, r[2].2",
    error: 0.17,
  },
];
