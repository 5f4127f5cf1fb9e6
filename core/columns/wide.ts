/** Little-endian integers whose width is a multiple of eight bytes. */

export function readWide(bytes: Uint8Array, offset: number, width: number, signed: boolean): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset + offset, width);
  let value = signed ? view.getBigInt64(width - 8, true) : view.getBigUint64(width - 8, true);
  for (let at = width - 16; at >= 0; at -= 8) value = (value << 64n) | view.getBigUint64(at, true);
  return value;
}

/** A value that does not fit wraps around. */
export function writeWide(bytes: Uint8Array, offset: number, width: number, value: bigint): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset + offset, width);
  for (let at = 0, rest = value; at < width; at += 8, rest >>= 64n) view.setBigUint64(at, rest, true);
}
