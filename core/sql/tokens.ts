/** The kinds of token. There is none for keywords: any word is a keyword where the grammar says so. */
import { createToken, Lexer, type TokenType } from "chevrotain";

type Match = (text: string, offset: number) => [string] | RegExpExecArray | null;

function simple(name: string, label: string, pattern: RegExp | string): TokenType {
  return createToken({ name, label, pattern, line_breaks: false });
}

/** For what Chevrotain cannot analyse. It then has to be told the characters that may come first. */
function custom(name: string, label: string, first: string, match: Match, group?: string): TokenType {
  const options = { name, label, pattern: match, start_chars_hint: [...first], line_breaks: false };
  return createToken(group ? { ...options, group } : options);
}

function sticky(pattern: RegExp): Match {
  return (text, offset) => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
}

function matchNestedComment(text: string, offset: number): [string] | null {
  if (!text.startsWith("/*", offset)) return null;
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = offset;
  let depth = 0;
  for (let found = delimiter.exec(text); found; found = delimiter.exec(text)) {
    depth += found[0] === "/*" ? 1 : -1;
    if (depth === 0) return [text.slice(offset, delimiter.lastIndex)];
  }
  return null;
}

const SPACE = /[ \t\n\r\f\v\u0085\u00a0\u180e\u2000-\u200d\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]+/;
const NUMBER =
  /(?:0x[\da-f]+(?:_[\da-f]+)*(?:\.[\da-f]*)?(?:p[+-]?\d+)?|0b[01]+(?:_[01]+)*|(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?)(?![\w$])/i;
const STRING = /'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'(?!')|‘[^’]*’|x'[\da-f]*'|b'[01]*'|\$(\w*)\$.*?\$\1\$/isy;
const QUOTED_NAME = /`[^`\\]*(?:(?:\\.|``)[^`\\]*)*`(?!`)|"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"(?!")|“[^”]*”/sy;

const ignored = [
  createToken({ name: "Space", pattern: SPACE, group: Lexer.SKIPPED }),
  createToken({ name: "LineComment", pattern: /(?:--|\/\/|#[ !])[^\n]*/, group: Lexer.SKIPPED }),
  custom("BlockComment", "a comment", "/", matchNestedComment, Lexer.SKIPPED),
];

export const Word = simple("Word", "a name", /(?:\w|\$(?!\w*\$)\w)[\w$]*/);
export const QuotedName = custom("QuotedName", "a name", '`"“', sticky(QUOTED_NAME));
export const StringLiteral = custom("StringLiteral", "a string", "'‘xXbB$", sticky(STRING));
export const NumberLiteral = simple("NumberLiteral", "a number", NUMBER);
/** The `.1` of `pair.1`, which anywhere else is a fraction. */
export const FieldNumber = custom("FieldNumber", "a field", ".", sticky(/(?<=[\w)\]`"])\.\d+(?![\w$])/y));
/** Stands for text that is no token. Nothing after it is read. */
export const Unreadable = createToken({ name: "Unreadable", pattern: Lexer.NA });

/** A symbol comes before any that it starts with. */
const SYMBOLS = "<=> <= >= <> != == -> :: || ( ) [ ] { } , ; . : ? + - * / % = < >".split(" ");
const SPECIAL_PATTERNS: Record<string, RegExp> = { "-": /[-−]/, "/": /\/(?!\*)/ };

export const symbols: ReadonlyMap<string, TokenType> = new Map(
  SYMBOLS.map((symbol) => [symbol, simple(symbol, `'${symbol}'`, SPECIAL_PATTERNS[symbol] ?? symbol)]),
);

export const vocabulary: TokenType[] = [
  ...ignored,
  StringLiteral,
  QuotedName,
  FieldNumber,
  NumberLiteral,
  Word,
  ...symbols.values(),
  Unreadable,
];
