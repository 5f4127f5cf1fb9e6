const AND = 0;
const OR = 1;
const XOR = 2;

export function combineMasks(operation: i32, target: usize, other: usize, length: usize): void {
  const one = i8x16.splat(1);
  for (let i: usize = 0; i < length; i += 16) {
    const a = i8x16.min_u(v128.load(target + i), one);
    const b = i8x16.min_u(v128.load(other + i), one);
    if (operation === AND) v128.store(target + i, v128.and(a, b));
    else if (operation === OR) v128.store(target + i, v128.or(a, b));
    else if (operation === XOR) v128.store(target + i, v128.xor(a, b));
    else v128.store(target + i, v128.andnot(a, b));
  }
}

export function blend(
  width: usize,
  mask: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  out: usize,
): void {
  // For each byte of a vector, the row that it belongs to.
  const rowOfByte = i8x16.shr_u(i32x4(0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c), i32(ctz(width)));
  for (let at: usize = 0; at < rows * width; at += 16) {
    const flags = i8x16.swizzle(v128.load(mask + (at >> ctz(width))), rowOfByte);
    const chosen = i8x16.ne(flags, i8x16.splat(0));
    v128.store(
      out + at,
      v128.bitselect(v128.load(a + (at & aStride)), v128.load(b + (at & bStride)), chosen),
    );
  }
}
