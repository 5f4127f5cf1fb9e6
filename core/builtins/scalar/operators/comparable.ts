/** Decides whether two types can be compared, and which conversions bring them close enough for a kernel. */
import { byteStringToText } from "../../../columns/bytes.ts";
import {
  type DataType,
  dateTime64,
  Float64,
  Int256,
  IPv6,
  isDate,
  isDateTime,
  isInteger,
  isNumber,
  isString,
  Str,
  UInt256,
} from "../../../columns/types.ts";
import type { TypedValue } from "../../../columns/value.ts";
import { fail, QueryError } from "../../../errors.ts";
import { castValue } from "../../cast/cast.ts";
import { commonType } from "../../cast/common-type.ts";
import { scaleOf } from "./numeric.ts";

type Pair = [DataType, DataType];

/** The types to convert two scalars to. Each pair is then either two numbers or two byte strings. */
export function comparedAs(a: DataType, b: DataType): Pair {
  const pair = inOneOrder(a, b) ?? (inOneOrder(b, a)?.reverse() as Pair | undefined);
  if (pair) return pair;
  if (isString(a) || isString(b) || (a.kind === "Interval" && b.kind === "Interval")) {
    const common = commonType([a, b]);
    return [common, common];
  }
  return incomparable(a, b);
}

export function incomparable(a: DataType, b: DataType): never {
  fail("ILLEGAL_TYPE_OF_ARGUMENT", `Values of types ${a.name} and ${b.name} cannot be compared`);
}

function inOneOrder(a: DataType, b: DataType): Pair | undefined {
  if (a.kind === "Float" && (b.kind === "Decimal" || b.kind === "DateTime64")) return [Float64, Float64];
  if (isDate(a) && isDateTime(b)) return [dateTime64(scaleOf(b), b.zone), b];
  if (a.kind === "IPv4" && b.kind === "IPv6") return [IPv6, b];
  if (a.kind === "Enum" && isString(b)) return [Str, b];
  return comparesAsStored(a, b) ? [a, b] : undefined;
}

function comparesAsStored(a: DataType, b: DataType): boolean {
  const isPlainNumber = isInteger(b) || b.kind === "Float";
  switch (a.kind) {
    case "Date":
    case "Date32":
      return isDate(b);
    case "DateTime":
      return isDateTime(b) || isPlainNumber;
    case "DateTime64":
      return isDateTime(b) || isNumber(b);
    case "Enum":
      return b.kind === "Enum" || isPlainNumber;
    case "Interval":
      return a.name === b.name || isPlainNumber;
    case "IPv4":
      return b.kind === "IPv4" || isInteger(b);
    case "IPv6":
      return b.kind === "IPv6" || b.name === "FixedString(16)";
    default:
      return a.name === b.name || (isNumber(a) && isNumber(b)) || (isString(a) && isString(b));
  }
}

/** Reads a constant string that is compared with a value of `type`. Undefined if no such value is near it. */
export function readAs(type: DataType, text: string): TypedValue | undefined {
  if (type.kind === "Enum") {
    const entry = type.entries.find(({ label }) => label === text);
    return entry && { type, value: entry.value };
  }
  if (type.kind === "Integer") {
    // Parsing into the type itself would wrap around.
    const wide = type.signed ? Int256 : UInt256;
    const value = parse(wide, text) as bigint;
    const kept = type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
    return kept === value ? { type, value: castValue(value, wide, type) } : undefined;
  }
  return { type, value: parse(type, text) };
}

function parse(type: DataType, text: string): TypedValue["value"] {
  try {
    return castValue(text, Str, type);
  } catch (thrown) {
    const isGeneral =
      thrown instanceof QueryError && ["CANNOT_PARSE_TEXT", "CANNOT_PARSE_NUMBER"].includes(thrown.kind);
    if (!isGeneral) throw thrown;
    return fail(
      "TYPE_MISMATCH",
      `The string '${byteStringToText(text)}' is not a value of the type it is compared with`,
    );
  }
}
