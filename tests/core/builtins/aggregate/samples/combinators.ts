export const samples = [
  ...["sumDistinct(u)", "maxSimpleState(s)"],
  { call: "sumMergeState(CAST('' AS AggregateFunction(sum, UInt8)))", shown: "toString(r)" },
];
