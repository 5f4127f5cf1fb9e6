import { copyBackReference } from "./lib/back-reference";
import { copyShort } from "./lib/element";

/** Decodes a raw LZ4 block. Returns how many bytes it gave, or -1 if it is damaged or they do not fit. */
export function decodeLz4(at: usize, size: usize, start: usize, capacity: usize): i32 {
  const end = at + size;
  const outEnd = start + capacity;
  let out = start;
  while (at < end) {
    const token = load<u8>(at++);
    let length = u64(token >> 4);
    for (let more = length === 15; more && at < end; more = load<u8>(at++) === 255) length += load<u8>(at);
    if (length > u64(min(end - at, outEnd - out))) return -1;
    copyShort(out, at, usize(length));
    at += usize(length);
    out += usize(length);
    // The last sequence has literals only.
    if (at === end) break;

    const distance = usize(load<u16>(at));
    at += 2;
    length = u64(token & 15) + 4;
    for (let more = length === 19; more && at < end; more = load<u8>(at++) === 255) length += load<u8>(at);
    if (at > end || distance === 0 || distance > out - start || length > u64(outEnd - out)) return -1;
    inline.always(copyBackReference(out, distance, usize(length)));
    out += usize(length);
  }
  return i32(out - start);
}
