import zlib from "node:zlib";
import { describe, expect, test } from "vitest";
import { byteStringOf, concatBytes } from "../../../core/columns/bytes.ts";
import { compressed, compressionOfName, decompressed } from "../../../core/formats/compression.ts";
import { formatOfName } from "../../../core/formats/registry.ts";
import { zlibCodecs } from "../../../functions/node/codecs.ts";
import { nativeZstd } from "../../../functions/node/native-zstd.ts";
import { wasmZstd } from "../../../functions/node/wasm-zstd.ts";
import "../../support/kernels.ts";
import { chunksOf } from "./support.ts";

const native = zlibCodecs(nativeZstd);
const fallback = zlibCodecs(await wasmZstd());
const text = Array.from({ length: 30_000 }, (_, n) => `${n},row ${n % 97}\n`).join("");
const joined = async (chunks) => byteStringOf(concatBytes(await Array.fromAsync(chunks)));
const CODED = { kind: expect.stringMatching(/_FAILED$/) };

describe.each([
  ["gzip", "zlib", native],
  ["deflate", "zlib", native],
  ["brotli", "zlib", native],
  ["lz4", "kernels", native],
  ["zstd", "zlib", native],
  ["zstd", "the fallback", fallback],
])("%s on %s", (method, _, codecs) => {
  const pack = (data) => joined(compressed(method, chunksOf(data, [5000]), codecs));
  const unpack = (data, sizes) => joined(decompressed(method, chunksOf(data, sizes), codecs));

  test.each(["", "a", text])("gives back what went in, however it is cut (%#)", async (data) => {
    expect(await unpack(await pack(data), [1, 2, 3001])).toBe(data);
  });

  test("refuses every truncation, and trailing bytes", async () => {
    const packed = await pack("abcabcabcabcabcabcabcabcabc and more");
    for (let size = 1; size < packed.length; size++)
      await expect(unpack(packed.slice(0, size))).rejects.toMatchObject(CODED);
    await expect(unpack(`${packed}trailing`)).rejects.toMatchObject(CODED);
  });

  test.runIf(["gzip", "zstd", "lz4"].includes(method))("reads streams that were joined", async () => {
    expect(await unpack((await pack(text)) + (await pack("")) + (await pack("end")))).toBe(`${text}end`);
  });

  test("passes on a failure of its source", async () => {
    const failure = new Error("the disk is gone");
    async function* failing() {
      yield* chunksOf((await pack(text)).slice(0, 100));
      throw failure;
    }
    await expect(joined(decompressed(method, failing(), codecs))).rejects.toBe(failure);
  });
});

test.each([native, fallback])("a ZSTD checksum is checked (%#)", async (codecs) => {
  const packed = zlib.zstdCompressSync(text, { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } });
  const unpack = () => joined(decompressed("zstd", chunksOf(byteStringOf(packed)), codecs));
  expect(await unpack()).toBe(text);
  packed[packed.length - 1] ^= 1;
  await expect(unpack()).rejects.toMatchObject(CODED);
});

test("expansion is limited unless the limit is lifted", async () => {
  const packed = byteStringOf(zlib.zstdCompressSync(new Uint8Array(14 << 20))).repeat(5);
  const sizeWith = async (settings) => {
    let size = 0;
    for await (const chunk of decompressed("zstd", chunksOf(packed), native, settings)) size += chunk.length;
    return size;
  };
  await expect(sizeWith(undefined)).rejects.toMatchObject({ kind: "LIMIT_EXCEEDED" });
  expect(await sizeWith({ max_decompression_ratio: 0 })).toBe(70 << 20);
});

test.each([
  ["logs/a.jsonl.gz", "JSONEachRow", "gzip"],
  ["A.CSV.ZST", "CSV", "zstd"],
  ["a.gz/b.parquet", "Parquet", "none"],
  ["gz", undefined, "none"],
])("%s is %s, compressed with %s", (name, format, method) => {
  expect([formatOfName(name), compressionOfName(name)]).toEqual([format, method]);
});
