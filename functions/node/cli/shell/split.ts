/** Finds where statements end. It knows only quotes and comments, so that --url needs no parser. */
import { looseTokens } from "../../../../core/sql/secrets.ts";

export interface Split {
  /** Without their semicolons. */
  readonly statements: readonly string[];
  /** The start of one that has not ended, or nothing. */
  readonly rest: string;
}

/** VALUES is made of SQL's own tokens, so it ends as any statement does. */
const DATA_START = /^FORMAT\s+(?!(?:Values|FROM|AS)\b)\w+\b(?![ \t]*;)[ \t]*/i;
/** Data may hold quotes and semicolons, so it ends at an empty line, or with a semicolon that ends its first line. */
const DATA_END = /^(?:([^\n]*);[ \t]*(?:\r?\n|$)|(.*?\n)\r?\n)/s;

export function splitStatements(text: string): Split {
  const statements: string[] = [];
  let rest = text;
  for (let first = firstStatement(rest); first; first = firstStatement(rest)) {
    if (hasContent(first.sql)) statements.push(first.sql.trimStart());
    rest = rest.slice(first.length);
  }
  return { statements, rest: hasContent(rest) ? rest : "" };
}

/** `length` includes what ends it. `\G` in place of a semicolon asks for the format Vertical. */
function firstStatement(text: string): { sql: string; length: number } | undefined {
  let at = 0;
  let verb: string | undefined;
  for (const { kind, text: token } of looseTokens(text)) {
    if (token === ";") return { sql: text.slice(0, at), length: at + 1 };
    if (text.startsWith("\\G", at)) return { sql: `${text.slice(0, at)}\nFORMAT Vertical`, length: at + 2 };
    if (kind === "word") verb ??= token.toUpperCase();
    const head = verb === "INSERT" && kind === "word" ? DATA_START.exec(text.slice(at)) : null;
    if (head) return withData(text, at + head[0].length);
    at += token.length;
  }
  return undefined;
}

function withData(text: string, start: number): ReturnType<typeof firstStatement> {
  const [whole, line, lines] = DATA_END.exec(text.slice(start)) ?? [];
  return whole ? { sql: text.slice(0, start) + (line ?? lines), length: start + whole.length } : undefined;
}

/** A comment that is still open counts, since the next line belongs to it. */
function hasContent(sql: string): boolean {
  for (const { kind, text } of looseTokens(sql)) {
    if (kind === "comment" ? text.startsWith("/*") && !text.endsWith("*/") : kind !== "space") return true;
  }
  return false;
}

/** The same statements without comments or line ends, which is how the history can show them. */
export function onOneLine(sql: string): string {
  const pieces = Array.from(looseTokens(sql), ({ kind, text }) =>
    kind === "comment" || kind === "space" ? "\n" : text.replaceAll("\n", "\\n"),
  );
  return pieces.join("").trim().replace(/\n+/g, " ");
}
