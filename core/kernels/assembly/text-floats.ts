/**
 * Floats as the shortest decimals that read back as the same value, by Giulietti's Schubfach method.
 *
 * A float stands for the interval of reals that round to it. Scaled by the right power of ten, that
 * interval holds at least one integer and at most one multiple of ten, so four candidates settle it.
 */
import { get, set } from "./lib/element";
import { countDigits, writeByte, writeDigits, writeScaled } from "./lib/text-digits";

/** `powers` starts with this power of ten. See ../text-numbers.ts. */
const FIRST_POWER = -292;

function multiplyHigh(a: u64, b: u64): u64 {
  const lowA = u64(u32(a));
  const lowB = u64(u32(b));
  const middle = (a >> 32) * lowB + ((lowA * lowB) >> 32);
  return (a >> 32) * (b >> 32) + (middle >> 32) + ((lowA * (b >> 32) + u64(u32(middle))) >> 32);
}

/** The top 64 bits of a 128-bit power times `factor`, made odd if bits were lost. */
function scaleBy(power: usize, factor: u64): u64 {
  const high = load<u64>(power, 8);
  const carried = inline.always(multiplyHigh(load<u64>(power), factor));
  const middle = high * factor + carried;
  return (inline.always(multiplyHigh(high, factor)) + u64(middle < carried)) | u64(middle > 1);
}

/** Writes `significand * 2^exponent`. At a power of two, the float below is nearer than the one above. */
function writeShortest(
  out: usize,
  significand: u64,
  exponent: i32,
  isPowerOfTwo: bool,
  powers: usize,
): usize {
  const decimalExponent = (exponent * 1262611 - (isPowerOfTwo ? 524031 : 0)) >> 22;
  const shift = u64(exponent + ((-decimalExponent * 1741647) >> 19) + 1);
  const power = powers + 16 * (-decimalExponent - FIRST_POWER);
  // These three count quarters.
  const exact = scaleBy(power, (4 * significand) << shift);
  const lowest = scaleBy(power, (4 * significand - 2 + u64(isPowerOfTwo)) << shift) + (significand & 1);
  const highest = scaleBy(power, (4 * significand + 2) << shift) - (significand & 1);

  const units = exact >> 2;
  const tens = units / 10;
  const nextTenFits = 40 * tens + 40 <= highest;
  if (tens > 0 && lowest <= 40 * tens !== nextTenFits) {
    return writeDecimal(out, tens + u64(nextTenFits), decimalExponent + 1);
  }
  const nextFits = 4 * units + 4 <= highest;
  const nextIsNearer = (exact & 3) + (units & 1) > 2;
  const takeNext = lowest <= 4 * units === nextFits ? nextIsNearer : nextFits;
  return writeDecimal(out, units + u64(takeNext), decimalExponent);
}

/** Writes `digits * 10^exponent`, in full from 1e-6 up to, but without, 1e21. */
function writeDecimal(out: usize, digits: u64, exponent: i32): usize {
  for (; digits % 10000 === 0; digits /= 10000) exponent += 4;
  for (; digits % 10 === 0; digits /= 10) exponent++;
  const count = countDigits(digits);
  const magnitude = exponent + count - 1;
  if (magnitude >= -6 && magnitude < 21) {
    if (exponent < 0) return writeScaled(out, digits, -exponent);
    return writeDigits(writeDigits(out, digits, count), 0, exponent);
  }
  out = writeByte(writeScaled(out, digits, count - 1), 0x65);
  if (magnitude < 0) out = writeByte(out, 0x2d);
  return writeScaled(out, abs(magnitude), 0);
}

const NAN_TEXT = 0x6e616e;
const INF_TEXT = 0x666e69;

function writeWord(out: usize, threeLetters: u32): usize {
  store<u32>(out, threeLetters);
  return out + 3;
}

function writeFloat(out: usize, bits: u64, fractionBits: i32, exponentBits: i32, powers: usize): usize {
  const hiddenBit = u64(1) << fractionBits;
  const fraction = bits & (hiddenBit - 1);
  const largest = (1 << exponentBits) - 1;
  const biased = i32(bits >> fractionBits) & largest;
  if (biased === largest && fraction) return writeWord(out, NAN_TEXT);
  if (bits >> (fractionBits + exponentBits)) out = writeByte(out, 0x2d);
  if (biased === largest) return writeWord(out, INF_TEXT);
  if (biased === 0 && fraction === 0) return writeByte(out, 0x30);
  const exponent = max(biased, 1) - (largest >> 1) - fractionBits;
  return writeShortest(
    out,
    biased ? hiddenBit | fraction : fraction,
    exponent,
    !fraction && biased > 1,
    powers,
  );
}

export function printFloats(
  isDouble: bool,
  values: usize,
  count: usize,
  powers: usize,
  out: usize,
  offsets: usize,
): void {
  let at = out;
  for (let row: usize = 0; row < count; row++) {
    if (isDouble) at = writeFloat(at, get<u64>(values, row), 52, 11, powers);
    else at = writeFloat(at, u64(get<u32>(values, row)), 23, 8, powers);
    set<u32>(offsets, row + 1, u32(at - out));
  }
}
