/**
 * The stored form of catalog objects: a line `granary <version> <id> <crc32>`, then the JSON it covers.
 * Long JSON is compressed, and the line then ends with its length.
 */
import { byteStringOf, bytesOf, concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";
import type { Codecs } from "../runtime.ts";

const FORMAT_VERSION = 1;
const LONGEST_PLAIN_BYTES = 32 << 10;

/** Enough of a document to tell its id. */
export const HEADER_BYTES = 96;

export function encodeDocument(id: string, data: unknown, codecs: Codecs): Uint8Array {
  return wrapJson(id, encodeData(data), codecs);
}

export function wrapJson(id: string, json: Uint8Array, codecs: Codecs): Uint8Array {
  const isPlain = json.length <= LONGEST_PLAIN_BYTES;
  const body = isPlain ? json : codecs.compressZstd(json, 1);
  const header = ["granary", FORMAT_VERSION, id, codecs.crc32(body), ...(isPlain ? [] : [json.length])];
  return concatBytes([bytesOf(`${header.join(" ")}\n`), body]);
}

export function documentId(bytes: Uint8Array): string | undefined {
  return headerOf(bytes)[2];
}

export function decodeDocument(key: string, bytes: Uint8Array, codecs: Codecs): unknown {
  return decodeData(unwrapJson(key, bytes, codecs));
}

export function unwrapJson(key: string, bytes: Uint8Array, codecs: Codecs): Uint8Array {
  const [magic, version, , checksum, length] = headerOf(bytes);
  if (magic !== "granary") fail("CORRUPTED_DATA", `Object ${key} was not written by Granary`);
  if (Number(version) !== FORMAT_VERSION) {
    fail(
      "UNKNOWN_FORMAT_VERSION",
      `Object ${key} has format version ${version}, which this Granary cannot read`,
    );
  }
  const body = bytes.subarray(bytes.indexOf(10) + 1);
  if (Number(checksum) !== codecs.crc32(body)) fail("CHECKSUM_DOESNT_MATCH", `Object ${key} is damaged`);
  return length ? codecs.decompress("zstd", body, Number(length)) : body;
}

function headerOf(bytes: Uint8Array): string[] {
  return byteStringOf(bytes.subarray(0, HEADER_BYTES)).split("\n")[0].split(" ");
}
