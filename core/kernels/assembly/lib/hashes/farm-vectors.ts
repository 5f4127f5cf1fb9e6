// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
/**
 * What FarmHash does with 512 bytes or more on x86-64: it stirs them into twelve vectors.
 *
 * The steps follow no pattern, so they are listed. Each is a vector (a hex digit), an operation and another
 * vector, where c stands for the input. The operations add it (+), XOR it in (^), swap with it (=), or copy
 * it shuffled (~) or multiplied (*) by a constant. A full stop moves on to the next 16 bytes of input.
 */
import { get, set } from "../element";
import { K1, K2 } from "./city";
import { farmHashPlain } from "./farm";

const OPENING = "2~0 3~1 4+0 4^1 5+1 5^2 6+2 6^4 8*2 b+2 ";

const BLOCK = `0+c 1~1 2^0 4^c 4^1 0=6.\
5+c 6~6 8~8 7^5 0^c 0^6 5=b.\
1+c 2~2 4~4 5^c 5^2 a=4.\
6+c 7~7 0~0 8^6 1^c 1+7.\
2+c 5~5 4+2 6^c 6^b 8=2.\
7^c 8~8 1~1 0+7 2+c 2+8 1=7.\
4~4 6~6 8*8 5^b 7^c 7+4 6=0.\
8+c 0~0 2~2 1^8 a^c a^0 b=5.\
4+c 5~5 7~7 6+4 8^c 8^5 4=a.\
0+c 1~1 2+0 4^c 4^1.\
5+c 6~6 8~8 7^5 0^c 0^6 2=8.\
1+c 2~2 4~4 5*5 5^c 5^2 7=1.\
6+c 7~7 0~0 8+6 1^c 1^7 0=6.\
2+c 5~5 4^2 6^c 6^9 5=b.\
7+c 8~8 1~1 0^7 2^c 2^8 a=4.\
3+c 4~4 6~6 7*7 5+3 7^c 7^4 3=9.`;

const CLOSING = `0*0 0~0 0*0 0+b \
3*3 3~3 3*3 3^7 \
9*9 9~9 9*9 9+8 \
1*1 1~1 1*1 1+a \
4+3 5+9 6^1 2+0 7=2 2=9 1=3 `;

const INPUT = 12;
const VECTORS = memory.data(13 * 16, 16);

function vectorAt(steps: string, index: i32): usize {
  const digit = steps.charCodeAt(index);
  return digit < 0x61 ? digit - 0x30 : digit - 0x57;
}

function multiplied(vector: v128): v128 {
  return i32x4.mul(vector, i64x2(0x343e33edcc9e2d51, 0xbdd633394554fa03));
}

function apply(operation: i32, target: v128, source: v128): v128 {
  if (operation === 0x2b) return i64x2.add(target, source);
  if (operation === 0x5e) return v128.xor(target, source);
  if (operation === 0x2a) return multiplied(source);
  return v128.swizzle(source, i8x16(1, 3, 7, 0, 13, 14, 2, 12, 9, 6, 15, 8, 5, 10, 11, 4));
}

function stir(steps: string, start: usize): void {
  for (let i = 0, at = start; i < steps.length; i += 4) {
    set<v128>(VECTORS, INPUT, v128.load(at));
    const target = vectorAt(steps, i);
    const source = vectorAt(steps, i + 2);
    const before = get<v128>(VECTORS, target);
    const operation = steps.charCodeAt(i + 1);
    if (operation === 0x3d) {
      set<v128>(VECTORS, target, get<v128>(VECTORS, source));
      set<v128>(VECTORS, source, before);
    } else set<v128>(VECTORS, target, apply(operation, before, get<v128>(VECTORS, source)));
    if (steps.charCodeAt(i + 3) === 0x2e) at += 16;
  }
}

function multiplyAndAdd(vector: usize, addend: u64): void {
  set<v128>(VECTORS, vector, i64x2.add(multiplied(get<v128>(VECTORS, vector)), i64x2(addend, 0)));
}

function hashByVectors(start: usize, size: usize): u64 {
  const third = (K2 + 113) * (K1 + 9);
  const fourth = (rotr<u64>(K2, 23) + 27) * (rotr<u64>(K1, 30) + 111);
  memory.fill(VECTORS, 0, 13 * 16);
  set<u64>(VECTORS, 0, K2);
  set<u64>(VECTORS, 2, K1);
  set<v128>(VECTORS, 7, i32x4.splat(i32(third >> 32)));
  set<v128>(VECTORS, 9, i32x4.splat(i32(fourth >> 32)));
  set<v128>(VECTORS, 10, i32x4.splat(i32(fourth)));
  set<v128>(VECTORS, 11, i32x4.splat(i32(third)));
  stir(OPENING, start);

  const rest = start + (size & ~255);
  for (let at = start; at < rest; at += 256) stir(BLOCK, at);
  multiplyAndAdd(6, size);
  if (size & 255) {
    const eighth = get<v128>(VECTORS, 8);
    set<v128>(VECTORS, 7, i64x2.add(get<v128>(VECTORS, 7), i32x4.shuffle(eighth, eighth, 1, 2, 3, 0)));
    multiplyAndAdd(8, farmHashPlain(rest, size & 255));
  }
  stir(CLOSING, start);
  return farmHashPlain(VECTORS, 128);
}

export function farmHash(start: usize, size: usize): u64 {
  return size < 512 ? farmHashPlain(start, size) : hashByVectors(start, size);
}
