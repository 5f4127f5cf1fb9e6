import { copyBackReference } from "./lib/back-reference";
import { copyShort } from "./lib/element";

/** Decodes a raw Snappy block. Returns false unless it is sound and gives exactly `outSize` bytes. */
export function decodeSnappy(at: usize, size: usize, start: usize, outSize: usize): bool {
  const end = at + size;
  const outEnd = start + outSize;
  let out = start;
  // The block starts with its uncompressed size, which the caller already knows.
  while (at < end && load<u8>(at) >= 0x80) at++;
  for (at++; at < end; ) {
    const tag = usize(load<u8>(at));
    const kind = tag & 3;
    let length = tag >> 2;
    const operandSize: usize = kind === 0 ? (length < 60 ? 0 : length - 59) : kind === 3 ? 4 : kind;
    let operand = usize(load<u64>(at, 1) & ((u64(1) << u64(operandSize << 3)) - 1));
    at += 1 + operandSize;
    if (kind === 0 && operandSize > 0) length = operand;
    if (kind === 1) {
      operand |= (tag >> 5) << 8;
      length = (length & 7) + 3;
    }
    // Lengths are stored less one.
    if (at > end || length++ >= outEnd - out) return false;
    if (kind === 0) {
      if (length > end - at) return false;
      copyShort(out, at, length);
      at += length;
    } else {
      if (operand === 0 || operand > out - start) return false;
      inline.always(copyBackReference(out, operand, length));
    }
    out += length;
  }
  return out === outEnd;
}
