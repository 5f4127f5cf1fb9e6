/** Statistics from a number of rows and sums of products. `lost` is 1 for a sample and 0 for a population. */

type Moments = readonly number[];

/** The sum of the squared distances from the mean. Rounding could leave it just below zero. */
export const scatter = ([rows, total, squares]: Moments): number =>
  Math.max(0, squares - (total * total) / rows);

export const variance = (moments: Moments, lost: number): number =>
  moments[0] > lost ? scatter(moments) / (moments[0] - lost) : NaN;

export function skewness(moments: Moments, lost: number): number {
  const [n, x, x2, x3] = moments;
  const third = (x3 - ((3 * x2 - (2 * x * x) / n) * x) / n) / n;
  return third / (variance(moments, lost) || NaN) ** 1.5;
}

export function kurtosis(moments: Moments, lost: number): number {
  const [n, x, x2, x3, x4] = moments;
  const fourth = (x4 - ((4 * x3 - ((6 * x2 - (3 * x * x) / n) * x) / n) * x) / n) / n;
  return fourth / (variance(moments, lost) || NaN) ** 2;
}

export const covariance = ([n, x, y, xy]: Moments, lost: number): number =>
  n > lost ? (xy - (x * y) / n) / (n - lost) : NaN;

export const correlation = ([n, x, y, xy, x2, y2]: Moments): number =>
  (n * xy - x * y) / Math.sqrt((n * x2 - x * x) * (n * y2 - y * y));
