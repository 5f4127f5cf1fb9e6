/** The text of UUIDs. Each half is stored little-endian, so its bytes are written last to first. */
import { StringColumn, type WideColumn } from "../../columns/column.ts";
import { hexValue, MINUS } from "./ascii.ts";

const TEXT_LENGTH = 36;
const HEX_DIGITS = "0123456789abcdef";

const followsDash = (byteIndex: number): boolean => byteIndex >= 4 && byteIndex <= 10 && byteIndex % 2 === 0;

export function printUuids({ bytes, length }: WideColumn): StringColumn {
  const out = new Uint8Array(length * TEXT_LENGTH);
  const offsets = new Uint32Array(length + 1);
  for (let row = 0, at = 0; row < length; row++) {
    for (let i = 0; i < 16; i++) {
      if (followsDash(i)) out[at++] = MINUS;
      const byte = bytes[16 * row + (i ^ 7)];
      out[at++] = HEX_DIGITS.charCodeAt(byte >> 4);
      out[at++] = HEX_DIGITS.charCodeAt(byte & 15);
    }
    offsets[row + 1] = at;
  }
  return new StringColumn(out, offsets);
}

/** Writes the 16 bytes of a UUID, given with all its dashes or none, to `out` and says if it was valid. */
export function readUuid(
  bytes: Uint8Array,
  start: number,
  end: number,
  out: Uint8Array,
  offset: number,
): boolean {
  const hasDashes = end - start === TEXT_LENGTH;
  if (!hasDashes && end - start !== 32) return false;
  for (let i = 0, at = start; i < 16; i++, at += 2) {
    if (hasDashes && followsDash(i) && bytes[at++] !== MINUS) return false;
    const byte = (hexValue(bytes[at]) << 4) | hexValue(bytes[at + 1]);
    if (byte < 0) return false;
    out[offset + (i ^ 7)] = byte;
  }
  return true;
}
