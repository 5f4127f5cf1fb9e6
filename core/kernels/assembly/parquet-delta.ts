/**
 * Parquet's DELTA_BINARY_PACKED: a first value, then blocks of differences. A block has its least
 * difference, and miniblocks that pack what each difference adds to that. All arithmetic wraps.
 */
import { get, set } from "./lib/element";
import { holdsBits, Input, pack, readVarint, unpack32, unpackOne, writeVarint } from "./lib/parquet-bits";

class Deltas extends Input {
  miniblocks: usize;
  miniblockLength: usize;
  unread: usize;
  hasStarted: bool;
  last: i64;
  least: i64;
  nextWidth: usize;
  widthsEnd: usize;
  width: usize;
  done: usize;
}

function readSigned(input: Input): i64 {
  const zigzag = readVarint(input);
  return i64(zigzag >> 1) ^ -i64(zigzag & 1);
}

function writeSigned(out: usize, value: i64): usize {
  return writeVarint(out, u64((value << 1) ^ (value >> 63)));
}

/** Like the functions below, returns false (or zero) if the input is damaged. */
export function openDeltas(state: usize, at: usize, size: usize): bool {
  const deltas = changetype<Deltas>(state);
  memory.fill(state, 0, offsetof<Deltas>());
  deltas.at = at;
  deltas.end = at + size;
  // A page of nothing but NULLs may leave the header out.
  if (size === 0) return true;
  const blockLength = readVarint(deltas);
  const miniblocks = readVarint(deltas);
  const count = readVarint(deltas);
  deltas.last = readSigned(deltas);
  if (deltas.failed || (blockLength | miniblocks | count) > u64(i32.MAX_VALUE)) return false;
  if (blockLength === 0 || miniblocks === 0 || blockLength % (8 * miniblocks) !== 0) return false;
  deltas.miniblocks = usize(miniblocks);
  deltas.miniblockLength = usize(blockLength / miniblocks);
  deltas.done = deltas.miniblockLength;
  deltas.unread = usize(count);
  return true;
}

function nextMiniblock(deltas: Deltas): bool {
  deltas.at += (deltas.miniblockLength >> 3) * deltas.width;
  if (deltas.nextWidth === deltas.widthsEnd) {
    deltas.least = readSigned(deltas);
    if (deltas.failed || !holdsBits(deltas, deltas.miniblocks, 8)) return false;
    deltas.nextWidth = deltas.at;
    deltas.at += deltas.miniblocks;
    deltas.widthsEnd = deltas.at;
  }
  deltas.width = load<u8>(deltas.nextWidth++);
  deltas.done = 0;
  return deltas.width <= 64;
}

function accumulate32(deltas: Deltas, count: usize, out: usize): void {
  unpack32(deltas.at, deltas.done, count, deltas.width, out);
  const zero = i32x4.splat(0);
  const least = i32x4.splat(i32(deltas.least));
  let last = i32x4.splat(i32(deltas.last));
  for (let at = out, end = out + (count << 2); at < end; at += 16) {
    let sums = i32x4.add(v128.load(at), least);
    sums = i32x4.add(sums, i32x4.shuffle(zero, sums, 3, 4, 5, 6));
    sums = i32x4.add(i32x4.add(sums, i32x4.shuffle(zero, sums, 2, 3, 4, 5)), last);
    v128.store(at, sums);
    last = i32x4.shuffle(sums, sums, 3, 3, 3, 3);
  }
  deltas.last = get<i32>(out, count - 1);
}

function accumulate64(deltas: Deltas, count: usize, out: usize): void {
  const packed = deltas.at;
  const width = deltas.width;
  const least = deltas.least;
  let last = deltas.last;
  if (width <= 57) {
    const mask = (u64(1) << u64(width)) - 1;
    let bit = u64(deltas.done) * u64(width);
    for (const end = out + (count << 3); out < end; out += 8, bit += u64(width)) {
      last += least + i64((load<u64>(packed + usize(bit >> 3)) >> (bit & 7)) & mask);
      store<i64>(out, last);
    }
  } else {
    for (let i: usize = 0; i < count; i++) {
      last += least + i64(unpackOne(packed, deltas.done + i, width));
      set<i64>(out, i, last);
    }
  }
  deltas.last = last;
}

/** Reads the next values as items of four or eight bytes. */
export function readDeltas(state: usize, count: usize, itemSize: usize, out: usize): bool {
  const deltas = changetype<Deltas>(state);
  if (count > deltas.unread) return false;
  deltas.unread -= count;
  if (count > 0 && !deltas.hasStarted) {
    deltas.hasStarted = true;
    store<i64>(out, deltas.last);
    out += itemSize;
    count--;
  }
  while (count > 0) {
    if (deltas.done === deltas.miniblockLength && !nextMiniblock(deltas)) return false;
    const taken = min(count, deltas.miniblockLength - deltas.done);
    if (!holdsBits(deltas, deltas.done + taken, deltas.width)) return false;
    if (itemSize === 4) inline.always(accumulate32(deltas, taken, out));
    else inline.always(accumulate64(deltas, taken, out));
    deltas.done += taken;
    count -= taken;
    out += taken * itemSize;
  }
  return true;
}

/** Uses up a decoder that has just been opened, and returns the address after its last miniblock. */
export function skipDeltas(state: usize): usize {
  const deltas = changetype<Deltas>(state);
  for (let skipped: usize = 1; skipped < deltas.unread; skipped += deltas.miniblockLength) {
    if (!nextMiniblock(deltas) || !holdsBits(deltas, deltas.miniblockLength, deltas.width)) return 0;
  }
  return deltas.at + (deltas.miniblockLength >> 3) * deltas.width;
}

const BLOCK: usize = 128;
const MINIBLOCK: usize = 32;
const DIFFERENCES = memory.data(128 * 8, 16);

/** `previous` is the address of the value before the block's first. */
function writeBlock<Signed, Unsigned>(previous: usize, count: usize, out: usize): usize {
  let least = <Signed>(get<Signed>(previous, 1) - get<Signed>(previous, 0));
  for (let i: usize = 0; i < count; i++) {
    const difference = <Signed>(get<Signed>(previous, i + 1) - get<Signed>(previous, i));
    set<Signed>(DIFFERENCES, i, difference);
    least = min(least, difference);
  }
  for (let i = count; i < BLOCK; i++) set<Signed>(DIFFERENCES, i, least);
  let widths = writeSigned(out, i64(least));
  store<u32>(widths, 0);
  out = widths + BLOCK / MINIBLOCK;
  for (let start: usize = 0; start < count; start += MINIBLOCK) {
    const miniblock = DIFFERENCES + start * sizeof<Signed>();
    let bits: u64 = 0;
    for (let i: usize = 0; i < MINIBLOCK; i++) {
      const excess = <Unsigned>(get<Signed>(miniblock, i) - least);
      set<Unsigned>(miniblock, i, excess);
      bits |= u64(excess);
    }
    const width = usize(64 - clz(bits));
    store<u8>(widths++, u8(width));
    out = pack<Unsigned>(miniblock, MINIBLOCK, width, out);
  }
  return out;
}

/** Returns the end of the output. */
export function writeDeltas(values: usize, count: usize, itemSize: usize, out: usize): usize {
  out = writeVarint(out, u64(BLOCK));
  out = writeVarint(out, u64(BLOCK / MINIBLOCK));
  out = writeVarint(out, u64(count));
  if (count === 0) return writeSigned(out, 0);
  out = writeSigned(out, itemSize === 4 ? i64(load<i32>(values)) : load<i64>(values));
  for (let done: usize = 1; done < count; done += BLOCK) {
    const previous = values + (done - 1) * itemSize;
    const length = min(BLOCK, count - done);
    out =
      itemSize === 4
        ? writeBlock<i32, u32>(previous, length, out)
        : writeBlock<i64, u64>(previous, length, out);
  }
  return out;
}
