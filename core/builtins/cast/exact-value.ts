import { byteStringToText } from "../../columns/bytes.ts";
import { isBig } from "../../columns/layout.ts";
import { quoteString } from "../../columns/quote.ts";
import {
  baseType,
  type DataType,
  Int256,
  isComposite,
  isDate,
  isNullable,
  isString,
  mapEntries,
  nullable,
  Str,
  sameType,
} from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import { fail, QueryError } from "../../errors.ts";
import { parseValue } from "../../formats/text/parse.ts";
import { castValue } from "./cast.ts";
import { exactNumberOf } from "./numbers.ts";

/**
 * The value of another type that equals this one, or undefined if there is none: no UInt8 is 300 or 2.5.
 * Text is read as the other type, and it is an error if it cannot be, or if the types have nothing in common.
 */
export function exactValue(value: Value, fromType: DataType, toType: DataType): Value | undefined {
  if (value === null) return isNullable(toType) ? null : undefined;
  const [from, to] = [baseType(fromType), baseType(toType)];
  if (sameType(from, to)) return value;
  if (to.kind === "Nothing") return undefined;
  if (isString(from))
    return fromText(from.kind === "String" ? (value as string) : (castValue(value, from, Str) as string), to);
  if (to.kind === "String") return castValue(value, from, to);
  if (isComposite(from) || isComposite(to)) return exactItems(value as Value[], from, to);
  const isPlain = ({ kind }: DataType): boolean => kind === "Integer" || kind === "Float";
  return isPlain(from) && (isPlain(to) || to.kind === "IPv4")
    ? exactNumber(value, to)
    : roundTrip(value, from, to);
}

function mismatch(from: DataType, to: DataType): never {
  fail("TYPE_MISMATCH", `A value of type ${from.name} cannot stand for one of type ${to.name}`);
}

function exactNumber(value: Value, to: DataType): Value | undefined {
  const exact = exactNumberOf(to)(value as number | bigint);
  return exact === undefined || isBig(to) ? exact : Number(exact);
}

/** A cast to a date would drop it, and so change the value. */
const HAS_TIME_OF_DAY = /[ T]\d\d:/;

function fromText(text: string, to: DataType): Value | undefined {
  if (to.kind === "Enum" || to.kind === "FixedString") return castOrNull(text, Str, to) ?? undefined;
  try {
    // Reading an integer wraps around, so it is read at full width first.
    const isNarrow = to.kind === "Integer" && to.bits < 256;
    const value = isNarrow ? exactNumber(parseValue(Int256, text), to) : parseValue(to, text);
    if (!isDate(to) || !HAS_TIME_OF_DAY.test(text)) return value;
  } catch (thrown) {
    if (!(thrown instanceof QueryError) || thrown.kind !== "CANNOT_PARSE_TEXT") throw thrown;
  }
  return fail(
    "TYPE_MISMATCH",
    `The string ${quoteString(byteStringToText(text))} is not a value of type ${to.name}`,
  );
}

function exactItems(items: readonly Value[], from: DataType, to: DataType): Value | undefined {
  if (from.kind === "Map" && to.kind === "Map") return exactItems(items, mapEntries(from), mapEntries(to));
  let exact: (Value | undefined)[];
  if (from.kind === "Array" && to.kind === "Array") {
    exact = items.map((item) => exactValue(item, from.element, to.element));
  } else if (from.kind === "Tuple" && to.kind === "Tuple" && items.length === to.elements.length) {
    exact = items.map((item, i) => exactValue(item, from.elements[i], to.elements[i]));
  } else mismatch(from, to);
  return exact.every((item) => item !== undefined) ? exact : undefined;
}

function castOrNull(value: Value, from: DataType, to: DataType): Value {
  return castValue(value, nullable(from), nullable(to), { accurate: true, orNull: true });
}

function roundTrip(value: Value, from: DataType, to: DataType): Value | undefined {
  try {
    const there = castOrNull(value, from, to);
    return compareValues(castOrNull(there, to, from), value) === 0 ? there : undefined;
  } catch (thrown) {
    if (thrown instanceof QueryError) mismatch(from, to);
    throw thrown;
  }
}
