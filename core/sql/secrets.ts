/**
 * SQL as it may be logged or shared.
 *
 * A secret can reach its place through an alias or a concatenation, and a function's name can be misspelt.
 * So nothing here decides which string is the secret: a statement that may hold one loses all its strings.
 * The console imports this too, so it needs no parser.
 */
import { endOfComment } from "./comments.ts";

export const HIDDEN = "[HIDDEN]";

/** Whatever is left open runs to the end. */
const TOKEN =
  /(?<comment>(?:--|\/\/|#[ !])[^\n]*|\/\*)|(?<text>'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'?|‘[^’]*’?|\$(?<tag>\w*)\$.*?(?:\$\k<tag>\$|$))|(?<name>`[^`\\]*(?:(?:\\.|``)[^`\\]*)*`?|"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"?|“[^”]*”?)|(?<word>\w[\w$]*)|(?<space>\s+)|./sy;
const KINDS = ["comment", "text", "name", "word", "space"] as const;

export interface Token {
  readonly kind: (typeof KINDS)[number] | "symbol";
  readonly text: string;
}

/** Any text has tokens, and they add up to it. */
export function* looseTokens(sql: string): Generator<Token> {
  for (let at = 0; at < sql.length; ) {
    TOKEN.lastIndex = at;
    const { 0: match, groups = {} } = TOKEN.exec(sql) as RegExpExecArray;
    const text = match === "/*" ? sql.slice(at, endOfComment(sql, at)) : match;
    at += text.length;
    yield { kind: KINDS.find((kind) => groups[kind]) ?? "symbol", text };
  }
}

const TELLING_WORD =
  /passw|secret|credential|identified|access_key|(\b|_)token\b|\b(create|alter|replace)\s+user\b/i;
const CALL_WITH_KEYS =
  /\b(s3\w*|url\w*|iceberg\w*|remote\w*|distributed|source|\w*crypt|aes_\w+|hmac)[`"]?\s*\(/i;
/** A table function or an engine. Those that are not known to be harmless may take keys. */
const SOURCE = /\b(?:FROM|JOIN|FUNCTION|ENGINE(?:\s*=)?)\s*\b(\w+)\s*\(/gi;
const HARMLESS_SOURCE =
  /^(numbers(_mt)?|zeros|generate_?series|values|format|file|view|merge|join|\w*MergeTree)$/i;

function mayHoldSecrets(sql: string, tokens: readonly Token[]): boolean {
  const code = tokens.map(({ kind, text }) => (kind === "comment" ? " " : text)).join("");
  return [sql, code].some(
    (text) =>
      TELLING_WORD.test(text) ||
      CALL_WITH_KEYS.test(text) ||
      [...text.matchAll(SOURCE)].some(([, name]) => !HARMLESS_SOURCE.test(name)),
  );
}

/** A URL may have a password before its host, and a signature after its path. */
export function withoutUrlSecrets(text: string): string {
  return text.replace(/:\/\/[^\s'"`]+/g, (url) =>
    url.replace(/^:\/\/[^?]*@/, `://${HIDDEN}@`).replace(/\?.+/, `?${HIDDEN}`),
  );
}

export function hidingSecrets(sql: string): string {
  const tokens = [...looseTokens(sql)];
  if (!mayHoldSecrets(sql, tokens)) return withoutUrlSecrets(sql);
  let previous = "";
  const shown = ({ kind, text }: Token): string => {
    if (kind === "space") return text;
    if (kind === "comment") return " ";
    // A dictionary's source takes a password without quotes.
    const isPassword = /^PASSWORD$/i.test(previous) && kind !== "symbol" && !/^(FROM|AS|BY)$/i.test(text);
    const isDoubleQuoted = kind === "name" && !text.startsWith("`");
    previous = text;
    return kind === "text" || isPassword || isDoubleQuoted ? `'${HIDDEN}'` : text;
  };
  return tokens.map(shown).join("");
}

const KEYWORDS = new Set(
  `ALTER AND AS ATTACH BY CHECK CREATE DATABASE DELETE DESCRIBE DICTIONARY DROP ENGINE EXPLAIN FORMAT FROM FUNCTION
  GRANT GROUP HAVING IDENTIFIED IN INSERT INTO JOIN KILL LIMIT NOT ON OPTIMIZE OR ORDER RENAME REVOKE SELECT SET
  SETTINGS SHOW SYSTEM TABLE TO TRUNCATE UNION UPDATE USE USER VALUES VIEW WHERE WITH`.split(/\s+/),
);
const MOST_OUTLINE_WORDS = 60;

/** For text that did not parse, where a stray quote can turn any secret into a name: only keywords are kept. */
export function outline(sql: string): string {
  const words: string[] = [];
  for (const { kind, text } of looseTokens(sql)) {
    if (kind === "space" || kind === "comment") continue;
    const word = kind === "word" && KEYWORDS.has(text.toUpperCase()) ? text.toUpperCase() : "?";
    if (word !== "?" || words.at(-1) !== "?") words.push(word);
    if (["VALUES", "FORMAT", "IDENTIFIED"].includes(word) || words.length === MOST_OUTLINE_WORDS) break;
  }
  return words.join(" ");
}
