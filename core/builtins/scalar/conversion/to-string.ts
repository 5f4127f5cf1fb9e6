/** Conversions to text. */

import { byteStringToText } from "../../../columns/bytes.ts";
import { type DataType, fixedString, isDateTime, isNumber, Str } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { printValue } from "../../../formats/text/print.ts";
import { decimals } from "../../../lazy-packages.cjs";
import { scaleOf } from "../../cast/conversion.ts";
import { inZone } from "../../cast/timeline.ts";
import { bindRows, scalar } from "../declare.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { Anything, Text, Whole } from "../parameters.ts";
import { integerArgument, zoneArgument } from "../time/arguments.ts";
import { bindCast } from "./cast.ts";

function bindToString(call: Call): Binding {
  const [{ type }, zone] = call.args;
  if (zone && !isDateTime(type)) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      "Function toString takes a time zone only after a DateTime or a DateTime64",
    );
  }
  if (!zone || zone.constant !== undefined) return bindCast(call, Str, { zone: zoneArgument(call, 1) });
  return bindRows(call, {
    args: [Anything, Text],
    returns: Str,
    row: (time, name) => printValue(inZone(type, byteStringToText(name)), time, "plain"),
  });
}

const MOST_DIGITS = 77;

export function withDigits(type: DataType, value: Value, digits: number): string {
  if (digits < 0 || digits > (type.kind === "Float" ? 60 : MOST_DIGITS)) {
    fail(
      "CANNOT_PRINT_FLOAT_OR_DOUBLE_NUMBER",
      `A ${type.name} cannot be shown with ${digits} digits after the point`,
    );
  }
  const { Decimal } = decimals();
  if (type.kind !== "Float")
    return new Decimal(`${value}e-${scaleOf(type)}`).toFixed(digits, Decimal.ROUND_HALF_UP);
  const number = value as number;
  if (!Number.isFinite(number)) return printValue(type, number, "plain");
  // From 1e21 on, toFixed would give an exponent.
  return Math.abs(number) < 1e21
    ? number.toFixed(digits)
    : new Decimal(BigInt(number).toString()).toFixed(digits);
}

export const toStrings: ScalarFunction[] = [
  {
    name: "toString",
    summary: "The text of any value. A time may be given a zone to be shown in.",
    examples: [
      ["toString([1.5, NULL])", "[1.5,NULL]"],
      ["toString(toDateTime(0), 'Asia/Tokyo')", "1970-01-01 09:00:00"],
    ],
    arity: [1, 2],
    mixed: "as it is",
    bind: bindToString,
  },
  {
    name: "toFixedString",
    summary: "Pads a string with zero bytes to a fixed length.",
    examples: [["toFixedString('ab', 3)", "ab\\0"]],
    arity: [2, 2],
    bind: (call) => bindCast(call, fixedString(integerArgument(call, 1))),
  },
  scalar({
    name: "toStringCutToZero",
    summary: "A string up to its first zero byte.",
    examples: [["toStringCutToZero('one\\0two')", "one"]],
    args: [Text],
    returns: Str,
    row: (text) => text.split("\0", 1)[0],
  }),
  scalar({
    name: "toDecimalString",
    anyCase: true,
    summary: "A number as text, rounded or padded to so many digits after the point.",
    examples: [["toDecimalString(2.5, 3)", "2.500"]],
    args: [{ ...Anything, expected: "a number", accepts: isNumber }, Whole],
    returns: Str,
    prepare:
      ({ args: [{ type }] }) =>
      (value, digits) =>
        withDigits(type, value, digits),
  }),
];
