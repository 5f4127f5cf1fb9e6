/** The kinds of token. There is none for keywords: any word is a keyword where the grammar says so. */

import { createToken, Lexer, type TokenType } from "chevrotain";
import { endOfComment } from "./comments.ts";

type Match = (text: string, offset: number) => [string] | RegExpExecArray | null;

/** `first` has the characters that may come first, which Chevrotain is slow or unable to work out. */
function token(
  name: string,
  label: string,
  first: string,
  pattern: Match | RegExp | string,
  group?: string,
): TokenType {
  const options = { name, label, pattern, start_chars_hint: [...first], line_breaks: false };
  return createToken(group ? { ...options, group } : options);
}

function sticky(pattern: RegExp): Match {
  return (text, offset) => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
}

function matchNestedComment(text: string, offset: number): [string] | null {
  const end = text.startsWith("/*", offset) ? endOfComment(text, offset) : undefined;
  return end === undefined ? null : [text.slice(offset, end)];
}

const SPACES =
  " \t\n\r\f\v\u0085\u00a0\u180e\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u200c\u200d\u2028\u2029\u202f\u205f\u2060\u3000\ufeff";
const DIGITS = "0123456789";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const NUMBER =
  /(?:0x[\da-f]+(?:_[\da-f]+)*(?:\.[\da-f]*)?(?:p[+-]?\d+)?|0b[01]+(?:_[01]+)*|(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?)(?![\w$])/i;
const STRING = /'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'(?!')|‘[^’]*’|x'[\da-f]*'|b'[01]*'|\$(\w*)\$.*?\$\1\$/isy;
const QUOTED_NAME = /`[^`\\]*(?:(?:\\.|``)[^`\\]*)*`(?!`)|"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"(?!")|“[^”]*”/sy;

const ignored = [
  token("Space", "a space", SPACES, new RegExp(`[${SPACES}]+`), Lexer.SKIPPED),
  token("LineComment", "a comment", "-/#", /(?:--|\/\/|#[ !])[^\n]*/, Lexer.SKIPPED),
  token("BlockComment", "a comment", "/", matchNestedComment, Lexer.SKIPPED),
];

export const Word = token("Word", "a name", `${LETTERS}${DIGITS}_$`, /(?:\w|\$(?!\w*\$)\w)[\w$]*/);
export const QuotedName = token("QuotedName", "a name", '`"“', sticky(QUOTED_NAME));
export const StringLiteral = token("StringLiteral", "a string", "'‘xXbB$", sticky(STRING));
export const NumberLiteral = token("NumberLiteral", "a number", `${DIGITS}.`, NUMBER);
/** The `.1` of `pair.1`, which anywhere else is a fraction. */
export const FieldNumber = token("FieldNumber", "a field", ".", sticky(/(?<=[\w)\]`"])\.\d+(?![\w$])/y));
/** Stands for text that is no token. Nothing after it is read. */
export const Unreadable = createToken({ name: "Unreadable", pattern: Lexer.NA });

/** A symbol comes before any that it starts with. */
const SYMBOLS = "<=> <= >= <> != == -> :: || ( ) [ ] { } , ; . : ? + - * / % = < > ^ @".split(" ");
const SPECIAL_PATTERNS: Record<string, RegExp> = { "-": /[-−]/, "/": /\/(?!\*)/ };

export const symbols: ReadonlyMap<string, TokenType> = new Map(
  SYMBOLS.map((symbol) => [
    symbol,
    token(symbol, `'${symbol}'`, symbol === "-" ? "-−" : symbol[0], SPECIAL_PATTERNS[symbol] ?? symbol),
  ]),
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
