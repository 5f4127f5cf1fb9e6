import { copyShort, get } from "./lib/element";

/** Flips the case of the 26 letters that begin at `first`, in place. */
export function flipLetters(bytes: usize, size: usize, first: i8): void {
  for (let at = bytes; at < bytes + size; at += 16) {
    const chunk = v128.load(at);
    const isLetter = i8x16.lt_u(i8x16.sub(chunk, i8x16.splat(first)), i8x16.splat(26));
    v128.store(at, v128.xor(chunk, v128.and(isLetter, i8x16.splat(0x20))));
  }
}

export function copyPieces(bytes: usize, starts: usize, offsets: usize, count: usize, out: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const at = get<u32>(offsets, i);
    copyShort(out + at, bytes + get<u32>(starts, i), get<u32>(offsets, i + 1) - at);
  }
}

export function hasHighBit(bytes: usize, size: usize): bool {
  for (let at: usize = 0; at < size; at += 16) {
    const bits = i8x16.bitmask(v128.load(bytes + at));
    if (bits) return at + ctz(bits) < size;
  }
  return false;
}
