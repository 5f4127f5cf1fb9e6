/** The digits of a double as C prints them: from its exact value, with ties going to the even digit. */

const FRACTION_BITS = 52n;

/** `size` is finite and not negative, and `style` is one of `aefg`. `keepsPoint` is the flag `#`. */
export function spellFloat(
  size: number,
  style: string,
  precision: number | undefined,
  keepsPoint: boolean,
): string {
  if (style === "a") return hexadecimal(size, precision);
  const spell = { f: fixed, e: scientific }[style];
  const text = spell ? spell(size, precision ?? 6) : general(size, Math.max(precision ?? 6, 1), keepsPoint);
  return keepsPoint ? text.replace(/^\d+(?=e|$)/, "$&.") : text;
}

/** The size is `mantissa * 2 ** (exponent - 52)`. */
function decompose(size: number): { mantissa: bigint; exponent: bigint } {
  const [bits] = new BigUint64Array(Float64Array.of(size).buffer);
  const biased = bits >> FRACTION_BITS;
  const fraction = BigInt.asUintN(Number(FRACTION_BITS), bits);
  return biased
    ? { mantissa: fraction | (1n << FRACTION_BITS), exponent: biased - 1023n }
    : { mantissa: fraction, exponent: -1022n };
}

/** The digits of `size * 10 ** decimals`, rounded to a whole number. */
function scaledDigits(size: number, decimals: number): string {
  const { mantissa, exponent } = decompose(size);
  const [twos, tens] = [exponent - FRACTION_BITS, BigInt(decimals)];
  const power = (base: bigint, count: bigint): bigint => (count > 0 ? base ** count : 1n);
  const [numerator, denominator] = [
    mantissa * power(2n, twos) * power(10n, tens),
    power(2n, -twos) * power(10n, -tens),
  ];
  const whole = numerator / denominator;
  return String(2n * (numerator % denominator) + (whole & 1n) > denominator ? whole + 1n : whole);
}

function withPoint(digits: string, decimals: number): string {
  const all = digits.padStart(decimals + 1, "0");
  return decimals > 0 ? `${all.slice(0, -decimals)}.${all.slice(-decimals)}` : all;
}

function fixed(size: number, decimals: number): string {
  return withPoint(scaledDigits(size, decimals), decimals);
}

/** The power of ten of the first digit, once the size is rounded to that digit and `decimals` more. */
function exponentOf(size: number, decimals: number): number {
  const exponent = Number(size.toExponential(100).split("e")[1]);
  return scaledDigits(size, decimals - exponent).length > decimals + 1 ? exponent + 1 : exponent;
}

function scientific(size: number, decimals: number): string {
  const exponent = exponentOf(size, decimals);
  const digits = withPoint(scaledDigits(size, decimals - exponent), decimals);
  return `${digits}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function general(size: number, digits: number, keepsZeros: boolean): string {
  const exponent = exponentOf(size, digits - 1);
  const text =
    exponent < -4 || exponent >= digits ? scientific(size, digits - 1) : fixed(size, digits - 1 - exponent);
  return keepsZeros ? text : text.replace(/(?:\.|(\.\d*[1-9]))0*(?=e|$)/, "$1");
}

function hexadecimal(size: number, precision: number | undefined): string {
  const { mantissa, exponent } = decompose(size);
  const dropped = FRACTION_BITS - 4n * BigInt(precision ?? 13);
  const rounded = dropped > 0 ? (mantissa + (1n << (dropped - 1n))) >> dropped : mantissa << -dropped;
  const digits = withPoint(rounded.toString(16), precision ?? 13);
  const power = size === 0 ? 0n : exponent;
  return `0x${precision === undefined ? digits.replace(/\.?0*$/, "") : digits}p${power < 0 ? "" : "+"}${power}`;
}
