/** Reading integers, floats and decimals. Each parser takes a whole span, and gives undefined if it is not valid. */
import { byteStringOf } from "../../columns/bytes.ts";
import { DOT, digitAt, MINUS, PLUS } from "./ascii.ts";

/** An integer that is a number wherever that is exact, because bigints are slow to make. */
export type Whole = number | bigint;

/** Every integer of this many digits is an exact double. */
const EXACT_DIGITS = 15;
/** The powers of ten that are exact doubles. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Earlier digits are multiples of 2^256, so wrapping drops them whatever the type. */
const WRAPPED_DIGITS = 256;

function afterSign(bytes: Uint8Array, start: number, end: number): number {
  return start < end && (bytes[start] === MINUS || bytes[start] === PLUS) ? start + 1 : start;
}

export function parseInteger(bytes: Uint8Array, start: number, end: number): Whole | undefined {
  const first = afterSign(bytes, start, end);
  if (first === end) return undefined;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = digitAt(bytes, at);
    if (digit > 9) return undefined;
    value = 10 * value + digit;
  }
  if (value <= Number.MAX_SAFE_INTEGER) return bytes[start] === MINUS ? 0 - value : value;
  const big = bigDigits(bytes, first, end);
  return bytes[start] === MINUS ? -big : big;
}

function bigDigits(bytes: Uint8Array, start: number, end: number): bigint {
  // Ids and hashes are common, and two halves are much cheaper than a string.
  if (end - start <= EXACT_DIGITS + 9)
    return (
      BigInt(smallDigits(bytes, start, end - 9)) * 1_000_000_000n + BigInt(smallDigits(bytes, end - 9, end))
    );
  const kept = Math.max(start, end - WRAPPED_DIGITS);
  // The leading 1 keeps a number that lost digits out of every type's range.
  const lostDigits = kept > start && /[1-9]/.test(byteStringOf(bytes, start, kept));
  return BigInt((lostDigits ? "1" : "") + byteStringOf(bytes, kept, end));
}

function smallDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = 10 * value + digitAt(bytes, at);
  return value;
}

const FLOAT = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|(inf(?:inity)?)|nan)$/i;

export function parseFloat64(bytes: Uint8Array, start: number, end: number): number | undefined {
  const first = afterSign(bytes, start, end);
  let digits = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = digitAt(bytes, at);
    if (digit <= 9) digits = 10 * digits + digit;
    else if (bytes[at] === DOT && point < 0) point = at;
    else break;
  }
  const count = at - first - (point < 0 ? 0 : 1);
  if (at < end || count === 0 || count >= POWERS_OF_TEN.length || digits > Number.MAX_SAFE_INTEGER) {
    return parseUncommonFloat(byteStringOf(bytes, start, end));
  }
  // Both operands are exact, so the one rounding is the right one.
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
  return bytes[start] === MINUS ? -size : size;
}

function parseUncommonFloat(text: string): number | undefined {
  const match = FLOAT.exec(text);
  if (!match) return undefined;
  if (match[1]) return text[0] === "-" ? -Infinity : Infinity;
  return Number(text);
}

/** Gives units of `10^-scale`, dropping further digits. More than `precision` digits are not valid. */
export function parseDecimal(
  bytes: Uint8Array,
  start: number,
  end: number,
  precision: number,
  scale: number,
): Whole | undefined {
  const first = afterSign(bytes, start, end);
  let units = 0;
  let missing = scale;
  let isFraction = false;
  let at = first;
  for (; at < end; at++) {
    const digit = digitAt(bytes, at);
    if (bytes[at] === DOT && !isFraction) isFraction = true;
    else if (digit > 9) break;
    else if (!isFraction || missing > 0) {
      units = 10 * units + digit;
      if (isFraction) missing--;
    }
  }
  units *= POWERS_OF_TEN[missing];
  const isCommon = at === end && end > start && units < POWERS_OF_TEN[Math.min(precision, EXACT_DIGITS)];
  if (!isCommon) return parseUncommonDecimal(byteStringOf(bytes, start, end), precision, scale);
  return bytes[start] === MINUS ? 0 - units : units;
}

export const DECIMAL = /^(?=.)([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

function parseUncommonDecimal(text: string, precision: number, scale: number): bigint | undefined {
  const [match, sign, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (match === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  const length = digits.length - fraction.length + Number(exponent) + scale;
  if (digits === "" || length <= 0) return 0n;
  return length > precision ? undefined : BigInt(sign + digits.slice(0, length).padEnd(length, "0"));
}
