/** Reading the bare text of every type that has no parts. */
import { byteStringOf, textToByteString } from "../../columns/bytes.ts";
import {
  type DataType,
  type EnumType,
  Int64,
  type IntegerType,
  maxDecimalPrecision,
} from "../../columns/types.ts";
import { readWide } from "../../columns/wide.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { PathRoom } from "../dynamic/path-room.ts";
import { parseIPv4, parseIPv6 } from "./addresses.ts";
import { MINUS, spanEquals } from "./ascii.ts";
import { parseDecimal, parseFloat64, parseInteger, type Whole } from "./parse-number.ts";
import { DateTimeParser, dateParser, type SpanParser, type TimeOptions } from "./parse-time.ts";
import { readUuid } from "./uuid.ts";

export interface ParseOptions extends TimeOptions {
  /** An integer that does not fit is not valid, as in toInt8OrNull. Otherwise it wraps around. */
  readonly exactIntegers?: boolean;
  /** Formats are stricter than casts: a Decimal keeps to its declared precision, and a Date has no time. */
  readonly inFormat?: boolean;
  /** For JSON, Dynamic and Variant. */
  readonly settings?: Settings;
  /** For all the JSON values of one block. Without it, each document has a small room of its own. */
  readonly pathRoom?: PathRoom;
  /** Further words for false and true. */
  readonly boolWords?: readonly [no: string, yes: string];
}

/** A Value, except that one of 64 bits or more may be a number if that is exact. */
export type Scalar = Whole | string;

export function scalarParser(type: DataType, options: ParseOptions): SpanParser<Scalar> {
  switch (type.kind) {
    case "Integer":
      return integerParser(type, options);
    case "Interval":
      return integerParser(Int64, options);
    case "Float":
      return type.bits === 64 ? parseFloat64 : parseFloat32;
    case "Decimal": {
      const precision = options.inFormat ? type.precision : maxDecimalPrecision[type.bits];
      return (bytes, start, end) => parseDecimal(bytes, start, end, precision, type.scale);
    }
    case "Bool":
      return boolParser(options);
    case "String":
    case "AggregateFunction":
      return byteStringOf;
    case "FixedString":
      return (bytes, start, end) =>
        end - start > type.length ? undefined : byteStringOf(bytes, start, end).padEnd(type.length, "\0");
    case "Enum":
      return enumParser(type);
    case "Date":
    case "Date32":
      return dateParser(type.kind, !options.inFormat);
    case "DateTime":
    case "DateTime64": {
      const parser = new DateTimeParser(type, options);
      return (bytes, start, end) => parser.parse(bytes, start, end);
    }
    case "UUID": {
      const uuid = new Uint8Array(16);
      return (bytes, start, end) =>
        readUuid(bytes, start, end, uuid, 0) ? readWide(uuid, 0, 16, false) : undefined;
    }
    case "IPv4":
      return (bytes, start, end) => parseIPv4(bytes, start, end, options.inFormat);
    case "IPv6":
      return parseIPv6;
    case "Nothing":
      return () => undefined;
    default:
      return fail("LOGICAL_ERROR", `Internal error: ${type.name} has parts`);
  }
}

function integerParser({ bits, signed }: IntegerType, { exactIntegers }: ParseOptions): SpanParser<Whole> {
  const low = signed ? -(2 ** (bits - 1)) : 0;
  const limit = low + 2 ** bits;
  // Comparing a bigint with a number is slow.
  const [bigLow, bigLimit] = [BigInt(low), BigInt(limit)];
  return (bytes, start, end) => {
    const value = signed || bytes[start] !== MINUS ? parseInteger(bytes, start, end) : undefined;
    if (value === undefined) return undefined;
    if (typeof value === "number" ? value >= low && value < limit : value >= bigLow && value < bigLimit)
      return value;
    // ClickHouse looks for overflow only up to 64 bits.
    if (exactIntegers && bits <= 64) return undefined;
    return signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  };
}

function parseFloat32(bytes: Uint8Array, start: number, end: number): number | undefined {
  const value = parseFloat64(bytes, start, end);
  return value === undefined ? undefined : Math.fround(value);
}

const BOOL_WORDS = [/^(0|f|false|n|no|off|disabled?)$/i, /^(1|t|true|y|yes|on|enabled?)$/i];

function boolParser({ boolWords = ["false", "true"] }: ParseOptions): SpanParser<number> {
  const words = boolWords.map(textToByteString);
  return (bytes, start, end) => {
    for (let value = 0; value < 2; value++) if (spanEquals(bytes, start, end, words[value])) return value;
    const text = byteStringOf(bytes, start, end);
    const value = BOOL_WORDS.findIndex((pattern) => pattern.test(text));
    return value < 0 ? undefined : value;
  };
}

/** Takes a label, or else a value that has one. */
function enumParser({ entries }: EnumType): SpanParser<number> {
  const byLabel = new Map(entries.map(({ label, value }) => [label, value]));
  const values = new Set(byLabel.values());
  return (bytes, start, end) => {
    const value = byLabel.get(byteStringOf(bytes, start, end)) ?? Number(parseInteger(bytes, start, end));
    return values.has(value) ? value : undefined;
  };
}
