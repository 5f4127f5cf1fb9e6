/** Finds the levels and values in a page's body, and picks a decoder for each. */
import type { Encoding } from "hyparquet/src/types.js";
import { fail } from "../errors.ts";
import {
  bitDecoder,
  byteStreamDecoder,
  deltaDecoder,
  deltaLengthDecoder,
  fixedLengthDecoder,
  type ItemDecoder,
  malformed,
  plainDecoder,
  plainStringDecoder,
  prefixedStringDecoder,
  type StringDecoder,
  type Workspace,
} from "../kernels/parquet-decode.ts";
import type { Decompress, Page } from "./page.ts";
import { bitWidthOf, type Leaf } from "./shape.ts";
import type { Storage } from "./storage.ts";

export interface OpenPage {
  readonly repetitions?: ItemDecoder;
  readonly definitions?: ItemDecoder;
  readonly values: ValueDecoder;
}

export type ValueDecoder =
  | { readonly kind: "codes" | "fixed"; readonly read: ItemDecoder }
  | { readonly kind: "strings"; readonly read: StringDecoder };

export function openPage(space: Workspace, leaf: Leaf, page: Page, decompress: Decompress): OpenPage {
  const isVersion2 = page.type === "DATA_PAGE_V2";
  const body = new Sections(isVersion2 ? page.body : decompress(page.body, page.uncompressedSize));
  const openLevels = (
    largest: number,
    encoding: Encoding | undefined,
    size: number,
  ): ItemDecoder | undefined => {
    const sized = isVersion2 ? body.take(size) : undefined;
    if (largest === 0) return undefined;
    const width = bitWidthOf(largest);
    if (encoding === "RLE") return bitDecoder(space, sized ?? body.takePrefixed(), "runs", width, 1);
    if (encoding !== "BIT_PACKED") unsupported(encoding, "levels");
    return bitDecoder(space, body.take(Math.ceil((page.count * width) / 8)), "bits backwards", width, 1);
  };
  const repetitions = openLevels(leaf.repetition, page.repetitionEncoding, page.repetitionSize);
  const definitions = openLevels(leaf.definition, page.definitionEncoding, page.definitionSize);
  const valuesSize = page.uncompressedSize - page.repetitionSize - page.definitionSize;
  const values = isVersion2 && page.isCompressed ? decompress(body.rest, valuesSize) : body.rest;
  return { repetitions, definitions, values: openValues(space, leaf.storage, page.encoding, values) };
}

export function openValues(
  space: Workspace,
  storage: Storage,
  encoding: Encoding | undefined,
  bytes: Uint8Array,
): ValueDecoder {
  if (encoding === "RLE_DICTIONARY" || encoding === "PLAIN_DICTIONARY") {
    return { kind: "codes", read: bitDecoder(space, bytes.subarray(1), "runs", bytes[0] ?? 0, 4) };
  }
  if (storage.physical === "BYTE_ARRAY")
    return { kind: "strings", read: openStrings(space, encoding, bytes) };
  return { kind: "fixed", read: openFixed(space, storage, encoding, bytes) };
}

function openStrings(space: Workspace, encoding: Encoding | undefined, bytes: Uint8Array): StringDecoder {
  if (encoding === "PLAIN") return plainStringDecoder(space, bytes);
  if (encoding === "DELTA_LENGTH_BYTE_ARRAY") return deltaLengthDecoder(space, bytes);
  if (encoding === "DELTA_BYTE_ARRAY") return prefixedStringDecoder(space, bytes);
  return unsupported(encoding, "byte arrays");
}

function openFixed(
  space: Workspace,
  { physical, size }: Storage,
  encoding: Encoding | undefined,
  bytes: Uint8Array,
): ItemDecoder {
  if (physical === "BOOLEAN") {
    if (encoding === "PLAIN" || bytes.length === 0) return bitDecoder(space, bytes, "bits", 1, 1);
    if (encoding === "RLE") return bitDecoder(space, new Sections(bytes).takePrefixed(), "runs", 1, 1);
    return unsupported(encoding, "booleans");
  }
  if (encoding === "PLAIN") return plainDecoder(space, bytes, size);
  if (encoding === "BYTE_STREAM_SPLIT") return byteStreamDecoder(space, bytes, size);
  if (physical === "FIXED_LEN_BYTE_ARRAY")
    return fixedLengthDecoder(space, openStrings(space, encoding, bytes), size);
  const isInteger = physical === "INT32" || physical === "INT64";
  if (encoding === "DELTA_BINARY_PACKED" && isInteger) return deltaDecoder(space, bytes, size);
  return unsupported(encoding, `${physical} values`);
}

function unsupported(encoding: Encoding | undefined, what: string): never {
  fail(
    "INCORRECT_DATA",
    `Parquet ${what} cannot be read in ${encoding ? `the ${encoding}` : "an unknown"} encoding`,
  );
}

class Sections {
  rest: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.rest = bytes;
  }

  take(size: number): Uint8Array {
    if (size > this.rest.length) malformed("a page ends before its levels do");
    const section = this.rest.subarray(0, size);
    this.rest = this.rest.subarray(size);
    return section;
  }

  /** A section that starts with its 32-bit size. */
  takePrefixed(): Uint8Array {
    const size = this.take(4);
    return this.take((size[0] | (size[1] << 8) | (size[2] << 16) | (size[3] << 24)) >>> 0);
  }
}
