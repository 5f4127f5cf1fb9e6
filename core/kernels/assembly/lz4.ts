import { copyBackReference } from "./lib/back-reference";
import { copyShort } from "./lib/element";

/**
 * Decodes a raw LZ4 block, which may refer to the `history` bytes before `start`.
 * Returns how many bytes it gave, or -1 if it is damaged or they do not fit.
 */
export function decodeLz4(at: usize, size: usize, start: usize, capacity: usize, history: usize): i32 {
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
    if (at > end || distance === 0 || distance > out - start + history || length > u64(outEnd - out))
      return -1;
    inline.always(copyBackReference(out, distance, usize(length)));
    out += usize(length);
  }
  return i32(out - start);
}

const TABLE_BITS = 14;

/** Encodes a raw block, taking each first match. `table` is room for 2^14 addresses. Returns the size. */
export function encodeLz4(start: usize, size: usize, table: usize, outStart: usize): usize {
  memory.fill(table, 0, 4 << TABLE_BITS);
  const end = start + size;
  let literals = start;
  let out = outStart;
  // The format wants no match to start in the last 12 bytes, or to reach into the last 5.
  for (let at = start; at + 12 < end; ) {
    const slot = table + 4 * ((load<u32>(at) * 0x9e3779b1) >>> (32 - TABLE_BITS));
    const earlier = load<usize>(slot);
    store<usize>(slot, at);
    if (earlier === 0 || at - earlier > 0xffff || load<u32>(earlier) !== load<u32>(at)) {
      at++;
      continue;
    }
    let length: usize = 4;
    while (at + length + 5 < end && load<u8>(earlier + length) === load<u8>(at + length)) length++;
    out = writeLiterals(out, literals, at - literals, length - 4);
    store<u16>(out, u16(at - earlier));
    out = writeLongLength(out + 2, length - 4);
    at += length;
    literals = at;
  }
  return writeLiterals(out, literals, end - literals, 0) - outStart;
}

function writeLiterals(token: usize, from: usize, count: usize, matchLength: usize): usize {
  store<u8>(token, u8((min<usize>(count, 15) << 4) | min<usize>(matchLength, 15)));
  const out = writeLongLength(token + 1, count);
  memory.copy(out, from, count);
  return out + count;
}

/** Writes the part of a length that its token has no room for. */
function writeLongLength(start: usize, length: usize): usize {
  let out = start;
  for (let rest = isize(length) - 15; rest >= 0; rest -= 255) store<u8>(out++, u8(min<isize>(rest, 255)));
  return out;
}
