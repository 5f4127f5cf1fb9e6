/** To and from the text in which a table's definition keeps the clauses that are not expressions. */
import { quoteString } from "../columns/quote.ts";
import type { MutationCommand } from "./ast/alter.ts";
import type { Call } from "./ast/expression.ts";
import type { Alter, CreateTable } from "./ast/statement.ts";
import type { TtlRule } from "./ast/table.ts";
import { parseStatement } from "./parse.ts";
import { printExpression, printName } from "./print.ts";

/** A codec or an index type, which needs no brackets if it has no arguments. */
export function printLooseCall({ name, args }: Pick<Call, "name" | "args">): string {
  return args.length > 0 ? `${name}(${args.map((arg) => printExpression(arg)).join(", ")})` : name;
}

export function printTtl(rules: readonly TtlRule[]): string {
  return rules.map(({ expression, action }) => printExpression(expression) + printAction(action)).join(", ");
}

function printAction(action: TtlRule["action"]): string {
  if (action.kind === "move") return ` TO ${action.to} ${quoteString(action.name)}`;
  if (action.kind === "recompress")
    return ` RECOMPRESS CODEC(${action.codecs.map(printLooseCall).join(", ")})`;
  const where = action.where ? ` WHERE ${printExpression(action.where)}` : "";
  if (action.kind === "delete") return where;
  const keys = action.keys.map((key) => printExpression(key)).join(", ");
  const set = action.set.map(({ column, value }) => `${printName(column)} = ${printExpression(value)}`);
  return `${where} GROUP BY ${keys}${set.length > 0 ? ` SET ${set.join(", ")}` : ""}`;
}

export function parseTtl(text: string | undefined): readonly TtlRule[] {
  return text === undefined ? [] : parseInTable(`(c UInt8) TTL ${text}`).storage.ttl;
}

export function parseLooseCalls(text: string): readonly Call[] {
  return parseInTable(`(c UInt8 CODEC(${text}))`).columns[0].codecs ?? [];
}

/** Takes the commands that `printMutation` printed, with commas between them. */
export function parseMutations(text: string): readonly MutationCommand[] {
  return (parseStatement(`ALTER TABLE t ${text}`).statement as Alter).commands as MutationCommand[];
}

function parseInTable(clauses: string): CreateTable {
  return parseStatement(`CREATE TABLE t ${clauses}`).statement as CreateTable;
}
