/** Finds statements in the editor's text, and places in a statement. */
import { HIDDEN, hidingSecrets, looseTokens } from "../../../core/sql/secrets.ts";
import type { Account } from "./client.ts";

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The tokens outside brackets, with words in capitals. */
function* outerTokens(sql: string): Generator<Span & { readonly text: string }> {
  let [at, depth] = [0, 0];
  for (const { kind, text } of looseTokens(sql)) {
    at += text.length;
    if (kind === "space" || kind === "comment") continue;
    if (text === ")" || text === ";") depth = text === ")" ? Math.max(0, depth - 1) : 0;
    if (depth === 0)
      yield { text: kind === "word" ? text.toUpperCase() : text, from: at - text.length, to: at };
    if (text === "(") depth++;
  }
}

/** The data that follows FORMAT in an INSERT may hold semicolons, so it takes all the rest of the text. */
export function statementsOf(sql: string): Span[] {
  const spans: Span[] = [];
  let first: (Span & { readonly text: string }) | undefined;
  let mayHaveData = false;
  for (const token of outerTokens(sql)) {
    if (token.text !== ";") first ??= token;
    if (token === first) mayHaveData = token.text === "INSERT";
    if (token.text === "SELECT" || token.text === ";") mayHaveData = false;
    if (mayHaveData && token.text === "FORMAT") break;
    if (token.text !== ";" || !first) continue;
    spans.push({ from: first.from, to: token.to });
    first = undefined;
  }
  return first ? [...spans, { from: first.from, to: sql.length }] : spans;
}

/** The one that the cursor is in, or else the one before it, or else the first. */
export function statementAt(sql: string, cursor: number): Span | undefined {
  const spans = statementsOf(sql);
  return spans.findLast(({ from }, i) => from <= cursor && spans[i - 1]?.to !== cursor) ?? spans[0];
}

const wordsOf = (sql: string): string => Array.from(outerTokens(sql), ({ text }) => text).join(" ");

export function namesFormat(sql: string): boolean {
  return / FORMAT (?!DESC|ASC)\w+( SETTINGS .*| ;)?$/s.test(wordsOf(sql));
}

export function needsSession(sql: string): boolean {
  return /^(SET|CREATE (OR REPLACE )?TEMPORARY) /.test(wordsOf(sql));
}

/** The database that a USE statement names. */
export function databaseUsed(sql: string): string | undefined {
  const [verb, name, end] = outerTokens(sql);
  if (verb?.text !== "USE" || !name || (end && end.text !== ";")) return undefined;
  return sql.slice(name.from, name.to).replace(/^([`"])(.*)\1$/s, "$2");
}

/** The token that an error's message points at. */
export function placeOfError(sql: string, message: string): Span | undefined {
  const [, line, column] = [...message.matchAll(/\bat line (\d+), column (\d+)/g)].at(-1) ?? [];
  if (!line) return undefined;
  const before = sql.split("\n").slice(0, Number(line) - 1);
  const from = before.reduce((length, each) => length + each.length + 1, 0) + Number(column) - 1;
  const end = sql.trimEnd().length;
  if (from >= end) return { from: Math.max(0, end - 1), to: end };
  const [token] = looseTokens(sql.slice(from));
  return { from, to: from + token.text.length };
}

/** Hides what the log would, and the user's own password wherever it is. */
export function withoutPasswords(sql: string, { password }: Account): string {
  return password ? hidingSecrets(sql).replaceAll(password, HIDDEN) : hidingSecrets(sql);
}
