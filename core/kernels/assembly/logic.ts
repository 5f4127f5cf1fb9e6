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
