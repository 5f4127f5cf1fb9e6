/** Conversions to enums, which hold only their listed values. */
import { byteStringToText } from "../../columns/bytes.ts";
import { stringsOf } from "../../columns/convert.ts";
import type { DataType, EnumType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { type Conversion, doublesOf, type Reject, wholeColumn } from "./conversion.ts";
import { misfit } from "./numbers.ts";

function unknownValue(value: number, type: EnumType): never {
  if (!(Math.abs(value + 0.5) < 2 ** (type.bits - 1))) misfit(value, type);
  fail("UNKNOWN_ELEMENT_OF_ENUM", `${type.name} has no element with the value ${value}`);
}

/** The returned function gives each value's position among the entries. */
function entryFinder(type: EnumType): (values: Float64Array, reject: Reject) => Uint32Array {
  const positions = new Map(type.entries.map(({ value }, position) => [value, position]));
  return (values, reject) => {
    const found = new Uint32Array(values.length);
    for (let row = 0; row < found.length; row++) {
      const position = positions.get(Math.trunc(values[row]));
      if (position === undefined) reject(row, () => unknownValue(values[row], type));
      else found[row] = position;
    }
    return found;
  };
}

export function numberToEnum(from: DataType, to: EnumType): Conversion {
  if (from.kind === "Enum") checkLabelsKeepValues(from, to);
  const find = entryFinder(to);
  const entries = wholeColumn(
    to,
    Float64Array.from(to.entries, ({ value }) => value),
  );
  return (column, reject) => entries.take(find(doublesOf(column), reject));
}

export function enumToLabel(from: EnumType): Conversion {
  const find = entryFinder(from);
  const labels = stringsOf(from.entries.map(({ label }) => label));
  return (column, reject) => labels.take(find(doublesOf(column), reject));
}

function checkLabelsKeepValues(from: EnumType, to: EnumType): void {
  const values = new Map(to.entries.map(({ label, value }) => [label, value]));
  const moved = from.entries.find(({ label, value }) => (values.get(label) ?? value) !== value);
  if (!moved) return;
  const label = byteStringToText(moved.label);
  fail("CANNOT_CONVERT_TYPE", `The element '${label}' has different values in ${from.name} and ${to.name}`);
}
