import { get, set } from "./lib/element";

/** `table` is room for 256 words of 64 bits. */
export function cyclicChecksums(
  polynomial: u64,
  inversion: u64,
  table: usize,
  bytes: usize,
  offsets: usize,
  rows: usize,
  out: usize,
): void {
  for (let byte: usize = 0; byte < 256; byte++) {
    let entry = u64(byte);
    for (let bit = 0; bit < 8; bit++) entry = (entry >> 1) ^ (entry & 1 ? polynomial : 0);
    set<u64>(table, byte, entry);
  }
  for (let row: usize = 0, at = bytes; row < rows; row++) {
    let sum = inversion;
    for (const end = bytes + get<u32>(offsets, row + 1); at < end; at++) {
      sum = (sum >> 8) ^ get<u64>(table, u8(sum) ^ load<u8>(at));
    }
    set<u64>(out, row, sum ^ inversion);
  }
}
