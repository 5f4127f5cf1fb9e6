export const samples = [
  ...["quantile(0.3)(f)", "quantiles(0.1, 0.9)(n)", "quantileExact(0.3)(c)", "quantilesExact(0, 1)(i)"],
  ...["varPop(f)", "varSamp(i)", "stddevPop(n)", "stddevSamp(u)"],
];
