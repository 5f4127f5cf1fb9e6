export const samples = [
  ...["count()", "count(n)", "sum(i)", "sum(n)", "sum(c)", "avg(f)", "min(s)", "max(n)"],
  ...["argMin(s, i)", "argMax(a, (u, t))", "any(s)", "anyLast(n)"],
  ...["groupBitAnd(u + 16)", "groupBitOr(i)", "groupBitXor(h)"],
  ...["groupArray(s)", "groupArray(4)(a)", "groupUniqArray(s)", "groupUniqArray(3)(u)"],
  ...["uniqExact(s, b)", "uniq(n)"],
  { call: "uniq(number)", rows: 100000 },
];
