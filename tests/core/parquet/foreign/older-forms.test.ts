import { expect, test } from "vitest";
import { sharedKernels } from "../../../../core/kernels/machine.ts";
import {
  decimalsFromStrings,
  storedAsHalfFloat,
  storedAsInt96,
  transformItems,
} from "../../../../core/kernels/parquet-convert.ts";
import { bitDecoder } from "../../../../core/kernels/parquet-decode.ts";
import { decompressor } from "../../../../core/parquet/foreign/decompress.ts";
import { codecs } from "../support.ts";

test("INT96 is a Julian day and the nanoseconds within it", () => {
  const read = (day) =>
    transformItems(storedAsInt96.read, new Uint8Array(Int32Array.of(5, 0, day).buffer), 1, 8);
  expect(new BigInt64Array(read(2440587).buffer)[0]).toBe(5n - 86_400_000_000_000n);
  expect(() => read(5373484)).toThrow(/does not fit/);
});

test("half floats widen exactly", () => {
  const halves = new Uint8Array(Uint16Array.of(0x3e00, 0x8000, 0x0001, 0xfc00, 0x7e00).buffer);
  const floats = new Float32Array(transformItems(storedAsHalfFloat.read, halves, 5, 4).buffer);
  expect([...floats]).toEqual([1.5, -0, 2 ** -24, -Infinity, NaN]);
});

test("decimals of any length are sign-extended, and must fit", () => {
  const read = (...bytes) =>
    new Int32Array(decimalsFromStrings(Uint8Array.from(bytes), Uint32Array.of(0, bytes.length), 4).buffer)[0];
  expect([read(0xff), read(1, 0), read(0xff, 0xff, 0xff, 0xff, 0xfe)]).toEqual([-1, 256, -2]);
  expect(() => read(0, 0x80, 0, 0, 0)).toThrow(/more digits/);
});

test("the first files packed levels from the highest bit", () => {
  const levels = sharedKernels()((kernels, scratch) => {
    const out = scratch.reserve(8);
    bitDecoder(
      { kernels, scratch },
      Uint8Array.of(0b00000101, 0b00111001, 0b01110111),
      "bits backwards",
      3,
      1,
    )(8, out);
    return scratch.take(Uint8Array, out, 8);
  });
  expect([...levels]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test("LZ4 pages may be a raw block or Hadoop's frames", () => {
  // Two literals, four bytes from two back, and one more literal.
  const block = [0x20, 1, 2, 2, 0, 0x10, 3];
  const frame = [0, 0, 0, 7, 0, 0, 0, block.length, ...block];
  const bytes = [1, 2, 1, 2, 1, 2, 3];
  const decompress = decompressor("LZ4", codecs);
  expect([...decompress(Uint8Array.from(block), 7)]).toEqual(bytes);
  expect([...decompress(Uint8Array.from([...frame, ...frame]), 14)]).toEqual([...bytes, ...bytes]);
  expect(() => decompress(Uint8Array.from(block), 6)).toThrow(/damaged/);
});
