/** Matching the names and types that data gives to the columns that are expected. */
import { byteStringToText, textToByteString } from "../../columns/bytes.ts";
import { type DataType, type Field, sameType } from "../../columns/types.ts";
import { fail, unlessBadInput } from "../../errors.ts";
import { parseType } from "../../sql/data-type.ts";
import type { ReadOptions } from "../format.ts";
import { excerpt } from "../text/failure.ts";

/** Finds a byte string among names: exactly, or else in another case if that leaves no doubt. */
export function nameFinder(names: readonly string[]): (name: string) => number | undefined {
  const exact = new Map(names.map((name, i) => [textToByteString(name), i]));
  const folded = new Map<string, number | undefined>();
  for (const [name, i] of exact) folded.set(foldCase(name), folded.has(foldCase(name)) ? undefined : i);
  return (name) => exact.get(name) ?? folded.get(foldCase(name));
}

const foldCase = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export function unknownField(name: string): never {
  fail("INCORRECT_DATA", `Unknown field ${excerpt(name)}, and input_format_skip_unknown_fields is off`);
}

export function repeatedField(name: string): never {
  fail("INCORRECT_DATA", `The field ${excerpt(name)} is given twice`);
}

export function typeNamed(name: string): DataType | undefined {
  return unlessBadInput(() => parseType(byteStringToText(name)));
}

export function checkDeclaredType({ name, type }: Field, declared: string): void {
  const given = typeNamed(declared);
  if (given && sameType(given, type)) return;
  fail("INCORRECT_DATA", `Column ${name} is ${type.name}, but the data declares it as ${excerpt(declared)}`);
}

export function declaredFields(names: readonly string[], types: readonly string[]): Field[] {
  return names.map((name, i) => ({
    name: byteStringToText(name),
    type: parseType(byteStringToText(types[i])),
  }));
}

/** An expected column, and where the data has it. */
export interface Match extends Field {
  readonly index: number;
}

/** For formats that name their columns in text. */
export function matchFields(names: readonly string[], { fields, settings }: ReadOptions): Match[] {
  const find = nameFinder(fields.map(({ name }) => name));
  const matches = new Map<number, Match>();
  for (const [index, name] of names.map(textToByteString).entries()) {
    const column = find(name);
    if (column === undefined && !settings.input_format_skip_unknown_fields) unknownField(name);
    if (column === undefined) continue;
    if (matches.has(column)) repeatedField(name);
    matches.set(column, { ...fields[column], index });
  }
  return [...matches.values()];
}
