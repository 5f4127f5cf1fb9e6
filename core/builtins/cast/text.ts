/** Conversions to and from String and FixedString. */
import { ByteWriter } from "../../columns/bytes.ts";
import { type PlainColumn, StringColumn } from "../../columns/column.ts";
import { fixedStrings } from "../../columns/fixed-width.ts";
import { type DataType, type FixedStringType, isString } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { PathRoom } from "../../formats/dynamic/path-room.ts";
import { parseColumn, parseFailure } from "../../formats/text/parse.ts";
import { printColumn } from "../../formats/text/print.ts";
import { checkOffset, rowsWhere } from "../../kernels/select.ts";
import { type CastOptions, type Conversion, chain, impossible } from "./conversion.ts";
import { enumToLabel } from "./enums.ts";
import { inZone } from "./timeline.ts";

export function toText(from: DataType, to: DataType, { zone, settings }: CastOptions): Conversion {
  if (to.kind === "FixedString") {
    if (from.kind === "Enum") return chain(enumToLabel(from), padding(to));
    return isString(from) ? padding(to) : impossible(from, to, "NOT_IMPLEMENTED");
  }
  if (from.kind === "FixedString") return withoutPadding;
  if (from.kind === "Enum") return enumToLabel(from);
  const shown = inZone(from, zone);
  return (column) => printColumn(shown, column, from.kind === "JSON" ? settings : undefined);
}

export function fromText(
  from: DataType,
  to: DataType,
  { accurate, orNull, times, settings, memoryBytes }: CastOptions,
): Conversion {
  const read: Conversion = (column, reject) => {
    const pathRoom = memoryBytes ? new PathRoom(memoryBytes) : undefined;
    const options = { ...times, settings, pathRoom, exactIntegers: accurate || orNull };
    const texts = column as StringColumn;
    const { inner, nulls: invalid } = parseColumn(to, texts, options);
    for (const row of rowsWhere(invalid)) reject(row, () => parseFailure(to, texts.get(row), options));
    return inner;
  };
  return from.kind === "FixedString" ? chain(withoutPadding, read) : read;
}

function padding({ name, length: width }: FixedStringType): Conversion {
  return (column, reject) => {
    const { bytes, offsets, length } = column as StringColumn;
    checkOffset(length * width);
    const padded = new Uint8Array(length * width);
    for (let row = 0; row < length; row++) {
      const size = offsets[row + 1] - offsets[row];
      if (size > width)
        reject(row, () => fail("TOO_LARGE_STRING_SIZE", `A string of ${size} bytes does not fit ${name}`));
      else for (let i = 0; i < size; i++) padded[row * width + i] = bytes[offsets[row] + i];
    }
    return fixedStrings(padded, width);
  };
}

/** Drops the zero bytes that end each string. */
export function withoutPadding(column: PlainColumn): StringColumn {
  const { bytes, offsets, length } = column as StringColumn;
  const writer = new ByteWriter(bytes.length);
  const trimmed = new Uint32Array(length + 1);
  for (let row = 0; row < length; row++) {
    let end = offsets[row + 1];
    while (end > offsets[row] && bytes[end - 1] === 0) end--;
    writer.bytes(bytes, offsets[row], end);
    trimmed[row + 1] = writer.length;
  }
  return new StringColumn(writer.finish(), trimmed);
}
