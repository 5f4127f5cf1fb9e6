/** Values from their plain text, as casts from String read them. */
import { bytesOf } from "../../columns/bytes.ts";
import { NullableColumn, type StringColumn } from "../../columns/column.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { isBig } from "../../columns/layout.ts";
import { baseType, type DataType, isComposite } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { isBadInput } from "../../errors.ts";
import { type Builder, builderFor } from "./builder.ts";
import { scalarFailure } from "./failure.ts";
import { plainReader } from "./parse-quoted.ts";
import { type ParseOptions, scalarParser } from "./parse-scalar.ts";
import type { SpanParser } from "./parse-time.ts";
import { Span } from "./span.ts";

export type { ParseOptions };

/** Reads a whole span, and gives undefined if it is not valid. Nullable and LowCardinality are looked through. */
export function valueParser(given: DataType, options: ParseOptions = {}): SpanParser<Value> {
  const type = baseType(given);
  if (isComposite(type) || isSelfDescribing(type)) {
    const builder = builderFor(type, options);
    const tryText = compositeParser(builder);
    return (bytes, start, end) => {
      builder.truncate(0);
      return tryText(bytes, start, end) ? builder.column(1).get(0) : undefined;
    };
  }
  const parse = scalarParser(type, options);
  const convert = isBig(type) ? BigInt : Number;
  return (bytes, start, end) => {
    const value = parse(bytes, start, end);
    return value === undefined || typeof value === "string" ? value : convert(value);
  };
}

/** Much faster than a `valueParser` for each row. A row that is not valid is NULL, over the default value. */
export function parseColumn(
  type: DataType,
  column: StringColumn,
  options: ParseOptions = {},
): NullableColumn {
  const { bytes, offsets, length } = column;
  const builder = builderFor(baseType(type), options);
  const tryText = builder.kind === "scalar" ? builder.tryText.bind(builder) : compositeParser(builder);
  const invalid = new Uint8Array(length);
  for (let row = 0; row < length; row++) {
    if (tryText(bytes, offsets[row], offsets[row + 1])) continue;
    invalid[row] = 1;
    builder.truncate(row);
    builder.addDefault();
  }
  return new NullableColumn(builder.column(length), invalid);
}

const compositeReader = (builder: Builder): ((span: Span) => void) =>
  plainReader(builder, true, "UNEXPECTED_DATA_AFTER_PARSED_VALUE");

function compositeParser(builder: Builder): (bytes: Uint8Array, start: number, end: number) => boolean {
  const read = compositeReader(builder);
  const span = new Span();
  return (bytes, start, end) => {
    span.set(bytes, start, end);
    try {
      read(span);
      return true;
    } catch (thrown) {
      if (isBadInput(thrown)) return false;
      throw thrown;
    }
  };
}

/** Throws the error for a byte string that a parser of this type refused. */
export function parseFailure(given: DataType, byteString: string, options: ParseOptions = {}): never {
  const type = baseType(given);
  if (isComposite(type) || isSelfDescribing(type)) {
    const span = new Span();
    span.set(bytesOf(byteString), 0, byteString.length);
    compositeReader(builderFor(type, options))(span);
  }
  throw scalarFailure(type, byteString, options);
}

export function parseValue(type: DataType, byteString: string, options: ParseOptions = {}): Value {
  return (
    valueParser(type, options)(bytesOf(byteString), 0, byteString.length) ??
    parseFailure(type, byteString, options)
  );
}
