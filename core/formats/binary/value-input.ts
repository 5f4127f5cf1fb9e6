/** Reads one value in its RowBinary form. */
import { byteStringOf } from "../../columns/bytes.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import type { DataType } from "../../columns/types.ts";
import { readWide } from "../../columns/wide.ts";
import { fail } from "../../errors.ts";
import type { Element } from "../../kernels/element.ts";
import { binaryReader } from "../dynamic/binary.ts";
import type { ArrayBuilder, Builder, ScalarBuilder } from "../text/builder.ts";
import type { Reader } from "../text/parse-quoted.ts";
import { advance, enumCheck, readByte, readVarint } from "./wire.ts";

export function valueReader(builder: Builder, memoryBytes: number): Reader {
  switch (builder.kind) {
    case "scalar":
      return scalarReader(builder);
    case "dynamic":
      return binaryReader(builder, memoryBytes);
    case "nullable": {
      const read = valueReader(builder.inner, memoryBytes);
      return (cursor) => {
        if (readByte(cursor) !== 0) return builder.add(null);
        read(cursor);
        builder.endValue();
      };
    }
    case "tuple": {
      const readers = builder.fields.map((field) => valueReader(field, memoryBytes));
      return (cursor) => {
        for (const read of readers) read(cursor);
      };
    }
    case "array":
      return arrayReader(builder, memoryBytes);
  }
}

function arrayReader(builder: ArrayBuilder, memoryBytes: number): Reader {
  const read = valueReader(builder.elements, memoryBytes);
  // A NULL takes one byte here, and a whole value in memory.
  const longest = memoryBytes / Math.max(1, defaultColumn(builder.elements.type, 1).byteSize);
  return (cursor) => {
    const count = readVarint(cursor);
    if (count > longest) fail("TOO_LARGE_ARRAY_SIZE", `An array of ${count} elements does not fit in memory`);
    for (let i = 0; i < count; i++) {
      const start = cursor.at;
      read(cursor);
      // Nor does any other element, if this one takes no bytes.
      if (cursor.at === start) break;
    }
    builder.endList(count);
  };
}

function scalarReader(builder: ScalarBuilder): Reader {
  const { type } = builder;
  if (type.kind === "Nothing") return () => fail("INCORRECT_DATA", "Type Nothing has no values");
  if (type.kind === "String")
    return (cursor) => builder.tryText(cursor.bytes, advance(cursor, readVarint(cursor)), cursor.at);
  const [width, decode] = [widthOf(type), decoderOf(type)];
  return (cursor) => builder.add(decode(cursor.bytes, advance(cursor, width)));
}

type Decoder<T> = (bytes: Uint8Array, at: number) => T;

export function decoderOf(type: DataType): Decoder<number | bigint | string> {
  const [layout, width] = [layoutOf(type), widthOf(type)];
  if (layout.kind === "wide") return (bytes, at) => readWide(bytes, at, layout.width, layout.signed);
  if (layout.kind !== "number") return (bytes, at) => byteStringOf(bytes, at, at + width);
  if (type.kind === "Bool") return (bytes, at) => Number(bytes[at] !== 0);
  const decode = NUMBERS[layout.element];
  if (type.kind !== "Enum") return decode;
  const check = enumCheck(type);
  return (bytes, at) => check(decode(bytes, at) as number);
}

const int16: Decoder<number> = (bytes, at) => ((bytes[at + 1] << 24) >> 16) | bytes[at];
const int32: Decoder<number> = (bytes, at) => (int16(bytes, at + 2) << 16) | (int16(bytes, at) & 0xffff);
const words = new DataView(new ArrayBuffer(8));

function loaded(bytes: Uint8Array, at: number): DataView {
  words.setInt32(0, int32(bytes, at), true);
  words.setInt32(4, int32(bytes, at + 4), true);
  return words;
}

/** A number wherever that is exact, because bigints are slow to make. */
function int64(bytes: Uint8Array, at: number): number | bigint {
  const value = int32(bytes, at + 4) * 2 ** 32 + (int32(bytes, at) >>> 0);
  return Number.isSafeInteger(value) ? value : loaded(bytes, at).getBigInt64(0, true);
}

/** A builder keeps only the bits, so signed and unsigned are read alike. */
const NUMBERS: Record<Element, Decoder<number | bigint>> = {
  u8: (bytes, at) => bytes[at],
  i8: (bytes, at) => (bytes[at] << 24) >> 24,
  ...{ u16: int16, i16: int16, u32: int32, i32: int32, u64: int64, i64: int64 },
  f32(bytes, at) {
    words.setInt32(0, int32(bytes, at));
    return words.getFloat32(0);
  },
  f64: (bytes, at) => loaded(bytes, at).getFloat64(0, true),
};
