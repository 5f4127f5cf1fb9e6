/** Varints and bit packing, least significant bit first. */
import { get, set } from "./element";

/** The state of a decoder lives in memory that the caller owns, so a page can be read in several calls. */
export class Input {
  at: usize;
  end: usize;
  failed: bool;
}

export function readVarint(input: Input): u64 {
  let value: u64 = 0;
  for (let shift: u64 = 0; shift < 70 && input.at < input.end; shift += 7) {
    const byte = load<u8>(input.at++);
    value |= u64(byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  input.failed = true;
  return 0;
}

export function writeVarint(out: usize, value: u64): usize {
  for (; value >= 0x80; value >>= 7) store<u8>(out++, u8(value) | 0x80);
  store<u8>(out, u8(value));
  return out + 1;
}

/** Whether the input holds `count` values of `width` bits. */
export function holdsBits(input: Input, count: usize, width: usize): bool {
  return u64(input.at) + ((u64(count) * u64(width) + 7) >> 3) <= u64(input.end);
}

export function unpackOne(packed: usize, index: usize, width: usize): u64 {
  const bit = u64(index) * u64(width);
  const address = packed + usize(bit >> 3);
  const shift = bit & 7;
  let value = load<u64>(address) >> shift;
  if (u64(width) + shift > 64) value |= load<u64>(address, 8) << (64 - shift);
  return width === 64 ? value : value & ((u64(1) << u64(width)) - 1);
}

/** A value this wide still lies within four bytes, wherever in a byte it starts. */
const WIDEST_LANE: usize = 25;
/** For each width, and each half of a group of eight: a byte shuffle, and the factors that left-align lanes. */
const PLANS = memory.data(26 * 64, 16);

function makePlan(plan: usize, width: usize): void {
  for (let i: usize = 0; i < 8; i++) {
    const bit = i * width - (i < 4 ? 0 : (width >> 1) << 3);
    set<u32>(plan, i, 0x03020100 + 0x01010101 * u32(bit >> 3));
    set<u32>(plan + 32, i, 1 << u32(32 - width - (bit & 7)));
  }
}

/** Unpacks values of at most 32 bits, from the one at `index` on. Writes up to seven too many. */
export function unpack32(packed: usize, index: usize, count: usize, width: usize, out: usize): void {
  const end = out + (count << 2);
  if (width === 0) {
    for (; out < end; out += 16) v128.store(out, i32x4.splat(0));
    return;
  }
  for (; out < end && (width > WIDEST_LANE || (index & 7) !== 0); out += 4) {
    store<u32>(out, u32(unpackOne(packed, index++, width)));
  }
  if (out === end) return;
  const plan = PLANS + (width << 6);
  if (load<u32>(plan) === 0) makePlan(plan, width);
  const lowBytes = v128.load(plan);
  const highBytes = v128.load(plan, 16);
  const lowFactors = v128.load(plan, 32);
  const highFactors = v128.load(plan, 48);
  const shift = i32(32 - width);
  for (let at = packed + (index >> 3) * width; out < end; at += width, out += 32) {
    const low = i8x16.swizzle(v128.load(at), lowBytes);
    const high = i8x16.swizzle(v128.load(at + (width >> 1)), highBytes);
    v128.store(out, i32x4.shr_u(i32x4.mul(low, lowFactors), shift));
    v128.store(out, i32x4.shr_u(i32x4.mul(high, highFactors), shift), 16);
  }
}

/** Packs unsigned values, then zeros up to a multiple of eight. Returns the end of the output. */
export function pack<T>(values: usize, count: usize, width: usize, out: usize): usize {
  const end = out + ((count + 7) >> 3) * width;
  let word: u64 = 0;
  let used: u64 = 0;
  for (let i: usize = 0; i < count; i++) {
    const value = u64(get<T>(values, i));
    word |= value << used;
    used += u64(width);
    if (used < 64) continue;
    store<u64>(out, word);
    out += 8;
    used -= 64;
    word = used === 0 ? 0 : value >> (u64(width) - used);
  }
  for (; out < end; out += 8, word = 0) store<u64>(out, word);
  return end;
}
