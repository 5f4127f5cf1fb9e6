/** Decides whether two types can be compared, and which conversions bring them close enough for a kernel. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { quoteString } from "../../../columns/quote.ts";
import {
  type DataType,
  dateTime64,
  Float64,
  IPv6,
  isDate,
  isDateTime,
  isInteger,
  isNumber,
  isString,
  Str,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { exactValue } from "../../cast/cast.ts";
import { commonType } from "../../cast/common-type.ts";
import { scaleOf } from "../../cast/conversion.ts";

type Pair = [DataType, DataType];

/** The types to convert two scalars to. Each pair is then either two numbers or two byte strings. */
export function comparedAs(a: DataType, b: DataType): Pair {
  if (a.kind === "AggregateFunction" || b.kind === "AggregateFunction") incomparable(a, b);
  const pair = conversionFor(a, b) ?? (conversionFor(b, a)?.reverse() as Pair | undefined);
  if (pair) return pair;
  if (comparesAsStored(a, b) || comparesAsStored(b, a)) return [a, b];
  if (isString(a) || isString(b) || (a.kind === "Interval" && b.kind === "Interval")) {
    const common = commonType([a, b]);
    return [common, common];
  }
  return incomparable(a, b);
}

export function incomparable(a: DataType, b: DataType): never {
  fail("ILLEGAL_TYPE_OF_ARGUMENT", `Values of types ${a.name} and ${b.name} cannot be compared`);
}

function conversionFor(a: DataType, b: DataType): Pair | undefined {
  if (isScaled(a) && b.kind === "Float") return [Float64, Float64];
  if (isDate(a) && isDateTime(b)) return [dateTime64(scaleOf(b), b.zone), b];
  if (a.kind === "IPv4" && b.kind === "IPv6") return [IPv6, b];
  if (a.kind === "Enum" && isString(b)) return [Str, b];
  return undefined;
}

const isScaled = ({ kind }: DataType): boolean => kind === "Decimal" || kind === "DateTime64";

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

/** Reads a constant string that is compared with a value of `type`. Undefined if the type has no such value. */
export function readAs(type: DataType, text: string): Value | undefined {
  // Dropping the time of day or the sign would quietly change what `<` means.
  const losesTime = isDate(type) && /\d[ T]\d/.test(text);
  const losesSign = type.kind === "Integer" && !type.signed && text.startsWith("-");
  if (losesTime || losesSign) {
    fail(
      "TYPE_MISMATCH",
      `The string ${quoteString(byteStringToText(text))} is not a value of type ${type.name}`,
    );
  }
  return exactValue(text, Str, type);
}
