/** Escaping and joining strings. The callers have worked out how much room `out` needs. */
import { copyShort, get, set } from "./lib/element";

/** `table` has eight bytes for each byte: up to seven to write in its place, and last their count. */
export function escapedSize(bytes: usize, size: usize, table: usize): f64 {
  let total: u64 = 0;
  for (let i: usize = 0; i < size; i++) total += load<u8>(table + (usize(load<u8>(bytes + i)) << 3), 7);
  return f64(total);
}

export function escapeStrings(
  bytes: usize,
  offsets: usize,
  count: usize,
  table: usize,
  out: usize,
  outOffsets: usize,
): void {
  let at = out;
  for (let row: usize = 0, from: usize = 0; row < count; row++) {
    for (const end: usize = get<u32>(offsets, row + 1); from < end; from++) {
      const entry = get<u64>(table, load<u8>(bytes + from));
      store<u64>(at, entry);
      at += usize(entry >> 56);
    }
    set<u32>(outOffsets, row + 1, u32(at - out));
  }
}

/** A piece is four words: its bytes, its offsets, its codes or 0, and a mask that is 0 for a constant. */
const PIECE_SIZE = 16;

/** The address of the offset at which a piece's text for this row starts. */
function entryOf(piece: usize, row: usize): usize {
  const codes = get<u32>(piece, 2);
  return get<u32>(piece, 1) + 4 * (codes ? get<u32>(codes, row) : u32(row) & get<u32>(piece, 3));
}

export function codedStringsSize(offsets: usize, codes: usize, count: usize): f64 {
  let total: u64 = 0;
  for (let row: usize = 0; row < count; row++) {
    const code = get<u32>(codes, row);
    total += get<u32>(offsets, code + 1) - get<u32>(offsets, code);
  }
  return f64(total);
}

export function joinTextPieces(pieces: usize, width: usize, count: usize, out: usize, offsets: usize): void {
  let at = out;
  for (let row: usize = 0; row < count; row++) {
    for (let piece = pieces; piece < pieces + width * PIECE_SIZE; piece += PIECE_SIZE) {
      const entry = inline.always(entryOf(piece, row));
      const size = get<u32>(entry, 1) - get<u32>(entry, 0);
      inline.always(copyShort(at, get<u32>(piece, 0) + get<u32>(entry, 0), size));
      at += size;
    }
    set<u32>(offsets, row + 1, u32(at - out));
  }
}

function writeString(out: usize, bytes: usize, offsets: usize, row: usize): usize {
  const size = get<u32>(offsets, row + 1) - get<u32>(offsets, row);
  inline.always(copyShort(out, bytes + get<u32>(offsets, row), size));
  return out + size;
}

/** `marks` is a string column of three: what opens a list, what parts its items, and what closes it. */
export function joinTextLists(
  bytes: usize,
  itemOffsets: usize,
  listOffsets: usize,
  count: usize,
  marks: usize,
  markOffsets: usize,
  out: usize,
  offsets: usize,
): void {
  let at = out;
  for (let row: usize = 0; row < count; row++) {
    const first = get<u32>(listOffsets, row);
    at = writeString(at, marks, markOffsets, 0);
    for (let item = first; item < get<u32>(listOffsets, row + 1); item++) {
      if (item > first) at = writeString(at, marks, markOffsets, 1);
      at = writeString(at, bytes, itemOffsets, item);
    }
    at = writeString(at, marks, markOffsets, 2);
    set<u32>(offsets, row + 1, u32(at - out));
  }
}
