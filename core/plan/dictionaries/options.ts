/** The options of a dictionary's SOURCE and LAYOUT. */
import type { OptionsDefinition } from "../../catalog/dictionaries.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import { parseExpression } from "../../sql/parse.ts";

/** What a string holds, or else the SQL as it is. */
export function unquoted(sql: string): string {
  const node = parseExpression(sql);
  return node.kind === "literal" && typeof node.value === "string" ? byteStringToText(node.value) : sql;
}

export function optionOf({ options = [] }: OptionsDefinition, name: string): string | undefined {
  const sql = options.findLast(([given]) => given === name)?.[1];
  if (sql === undefined) return undefined;
  const node = parseExpression(sql);
  return node.kind === "identifier" ? node.parts.join(".") : unquoted(sql);
}

export function isOn(definition: OptionsDefinition, name: string): boolean | undefined {
  const value = optionOf(definition, name);
  return value === undefined ? undefined : !/^(0|false)$/i.test(value);
}

/** `known` holds names between blanks. */
export function checkOptions({ name, options = [] }: OptionsDefinition, known: string): void {
  const odd = options.find(([option]) => !known.split(/\s+/).includes(option));
  if (odd) fail("NOT_IMPLEMENTED", `The option ${odd[0]} of ${name} is not supported`);
}
