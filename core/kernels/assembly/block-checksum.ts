/** CityHash128 in version 1.0.2, which guards the blocks of ClickHouse's own compression. */
import { fold, hashPair, hashUpTo16, K0, K1, K3, second, stirBlock } from "./lib/hashes/city";
import { word } from "./lib/hashes/words";

function hashShort(start: usize, size: usize, lowSeed: u64, highSeed: u64, out: usize): void {
  const end = start + size;
  let a = lowSeed;
  let b = highSeed;
  let c: u64 = 0;
  let d: u64 = 0;
  if (size <= 16) {
    a = fold(a * K1) * K1;
    c = b * K1 + hashUpTo16(start, size);
    d = fold(a + (size >= 8 ? word(start) : c));
  } else {
    c = hashPair(word(end - 8) + K1, a);
    d = hashPair(b + size, c + word(end - 16));
    a += d;
    for (let at = start; at + 16 < end; at += 16) {
      a = (a ^ (fold(word(at) * K1) * K1)) * K1;
      c = (c ^ (fold(word(at + 8) * K1) * K1)) * K1;
      b ^= a;
      d ^= c;
    }
  }
  const left = hashPair(a, c);
  const right = hashPair(d, b);
  store<u64>(out, left ^ right);
  store<u64>(out + 8, hashPair(right, left));
}

function hashLong(start: usize, size: usize, lowSeed: u64, highSeed: u64, out: usize): void {
  let x = lowSeed;
  let y = highSeed;
  let z = K1 * size;
  let v = rotr<u64>(y ^ K1, 49) * K1 + word(start);
  let vSecond = rotr<u64>(v, 42) * K1 + word(start + 8);
  let w = rotr<u64>(y + z, 35) * K1 + x;
  let wSecond = rotr<u64>(x + word(start + 88), 53) * K1;
  const tail = start + (size & ~127);
  for (let at = start; at < tail; at += 64) {
    const nextZ = (rotr<u64>(x + y + v + word(at + 16), 37) * K1) ^ wSecond;
    y = (rotr<u64>(y + vSecond + word(at + 48), 42) * K1) ^ v;
    x = rotr<u64>(z ^ w, 33);
    z = nextZ;
    v = inline.always(stirBlock(at, vSecond * K1, z + w));
    vSecond = second;
    w = inline.always(stirBlock(at + 32, x + wSecond, y));
    wSecond = second;
  }
  y += rotr<u64>(w, 37) * K0 + z;
  x += rotr<u64>(v + z, 49) * K0;
  // What is left is taken from the end backwards, and may overlap what came before.
  for (let end = start + size; end > tail; end -= 32) {
    y = rotr<u64>(y - x, 42) * K0 + vSecond;
    w += word(end - 16);
    x = rotr<u64>(x, 49) * K0 + w;
    w += v;
    v = stirBlock(end - 32, v, vSecond);
    vSecond = second;
  }
  x = hashPair(x, v);
  y = hashPair(y, w);
  store<u64>(out, hashPair(x + vSecond, wSecond) + y);
  store<u64>(out + 8, hashPair(x + wSecond, y + vSecond));
}

/** A block has its header, so `size` is at least 9. */
export function blockChecksum(start: usize, size: usize, out: usize): void {
  if (size < 16) hashShort(start, 0, word(start) ^ (K0 * size), word(start + size - 8) ^ K1, out);
  else if (size < 16 + 128) hashShort(start + 16, size - 16, word(start) ^ K3, word(start + 8), out);
  else hashLong(start + 16, size - 16, word(start) ^ K3, word(start + 8), out);
}
