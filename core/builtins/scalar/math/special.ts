/** The error and gamma functions, good to about 15 digits. */

const ROOT_PI = Math.sqrt(Math.PI);
/** Below this the series for erf is the more accurate, and above it the continued fraction for erfc. */
const CROSSOVER = 1;

function erfBySeries(x: number): number {
  let sum = 1;
  for (let n = 20; n > 0; n--) sum = 1 - (sum * x * x * (2 * n - 1)) / (n * (2 * n + 1));
  return (2 / ROOT_PI) * x * sum;
}

function erfcByFraction(x: number): number {
  let denominator = x;
  for (let n = Math.ceil(12 + 220 / (x * x)); n > 0; n--) denominator = x + n / 2 / denominator;
  return Math.exp(-x * x) / (ROOT_PI * denominator);
}

export function erf(x: number): number {
  return Math.abs(x) < CROSSOVER ? erfBySeries(x) : Math.sign(x) * (1 - erfcByFraction(Math.abs(x)));
}

export function erfc(x: number): number {
  return x < CROSSOVER ? 1 - erf(x) : erfcByFraction(x);
}

/** Stirling's series is exact to a double from here on. */
const LARGE = 15;
const STIRLING_TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

const stirlingCorrection = (x: number): number =>
  STIRLING_TERMS.reduceRight((sum, term) => term + sum / (x * x)) / x;

/** sin(πx), without the error of multiplying a large x by π. */
function sinPi(x: number): number {
  const nearest = Math.round(x);
  return Math.sin(Math.PI * (x - nearest)) * (nearest % 2 ? -1 : 1);
}

export function gamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x < 0) return Number.isInteger(x) || x === -Infinity ? NaN : Math.PI / (sinPi(x) * gamma(1 - x));
  if (x > 172) return Infinity;
  if (Number.isInteger(x)) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  if (x < LARGE) return gamma(x + 1) / x;
  // The whole power would overflow before the result does.
  const halfPower = x ** (x / 2 - 0.25);
  return Math.sqrt(2 * Math.PI) * halfPower * Math.exp(-x) * halfPower * Math.exp(stirlingCorrection(x));
}

/** The logarithm of the magnitude. */
export function logGamma(x: number): number {
  if (x < 0) return Number.isInteger(x) ? NaN : Math.log(Math.PI / Math.abs(sinPi(x))) - logGamma(1 - x);
  if (x < LARGE) return Math.log(Math.abs(gamma(x)));
  return (x - 0.5) * (Math.log(x) - 1) - 0.5 + Math.log(2 * Math.PI) / 2 + stirlingCorrection(x);
}
