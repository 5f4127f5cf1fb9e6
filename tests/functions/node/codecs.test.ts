import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { zlibCodecs } from "../../../functions/node/codecs.ts";
import { nativeZstd } from "../../../functions/node/native-zstd.ts";
import { wasmZstd } from "../../../functions/node/wasm-zstd.ts";

const native = zlibCodecs(nativeZstd);
const wasm = zlibCodecs(await wasmZstd());
const sample = (size) => Uint8Array.from({ length: size }, (_, index) => (index * index) % 251);

test.each([
  ["native ZSTD", "zstd", native, (bytes) => wasm.compressZstd(bytes, 3)],
  ["Wasm ZSTD", "zstd", wasm, (bytes) => native.compressZstd(bytes, 3)],
  ["gzip", "gzip", native, gzipSync],
  ["brotli", "brotli", native, brotliCompressSync],
])("%s gives exactly the stated size, or fails", (_name, method, codecs, compress) => {
  for (const size of [0, 1, 64, 20_000]) {
    expect(codecs.decompress(method, compress(sample(size)), size)).toStrictEqual(sample(size));
  }
  const packed = compress(sample(5000));
  const damaged = [
    [packed, 4999],
    [packed, 5001],
    [packed, -1],
    [packed.subarray(0, packed.length >> 1), 5000],
    [sample(100), 5000],
  ];
  for (const [bytes, size] of damaged) {
    expect(() => codecs.decompress(method, bytes, size)).toThrow(expect.objectContaining({ code: 271 }));
  }
});

test("crc32 has the standard check value", () => {
  expect(native.crc32(new TextEncoder().encode("123456789"))).toBe(0xcbf43926);
});
