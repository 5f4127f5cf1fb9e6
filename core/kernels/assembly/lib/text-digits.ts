/** Writing decimal digits. Each writer returns the address after what it wrote. */

export function writeByte(out: usize, byte: i32): usize {
  store<u8>(out, byte);
  return out + 1;
}

export function countDigits(value: u64): i32 {
  let count = 1;
  for (let limit: u64 = 10; count < 20 && value >= limit; limit *= 10) count++;
  return count;
}

export function powerOfTen(exponent: i32): u64 {
  let power: u64 = 1;
  for (let i = 0; i < exponent; i++) power *= 10;
  return power;
}

/** Takes a value below 100. */
export function writePair(out: usize, value: u32): usize {
  const tens = (value * 103) >> 10;
  store<u16>(out, 0x3030 + tens + ((value - tens * 10) << 8));
  return out + 2;
}

/** Writes exactly `count` digits, with zeros in front if need be. */
export function writeDigits(out: usize, value: u64, count: i32): usize {
  let left = count;
  for (; left >= 2; left -= 2) {
    const rest = value >> 32 ? value / 100 : u64(u32(value) / 100);
    inline.always(writePair(out + left - 2, u32(value - rest * 100)));
    value = rest;
  }
  if (left) store<u8>(out, 0x30 + value);
  return out + count;
}

/** Writes `value / 10^scale` with `scale` digits after the point. */
export function writeScaled(out: usize, value: u64, scale: i32): usize {
  const count = max(countDigits(value), scale + 1);
  const end = writeDigits(out, value, count);
  if (scale === 0) return end;
  for (let at = end; at > end - scale; at--) store<u8>(at, load<u8>(at - 1));
  store<u8>(end - scale, 0x2e);
  return end + 1;
}

/** Takes the end of a number that has a point, and drops its last zeros and then a bare point. */
export function trimFraction(end: usize): usize {
  while (load<u8>(end - 1) === 0x30) end--;
  return load<u8>(end - 1) === 0x2e ? end - 1 : end;
}
