/** SQL text to syntax trees. The grammar is in grammar/, and is built on first use. */

import { Lexer } from "chevrotain";
import { toQueryError } from "../errors.ts";
import type { ProfileEntry } from "../settings/profile.ts";
import type { Expression, TypeNode } from "./ast/expression.ts";
import type { Query } from "./ast/query.ts";
import type { ParsedStatement } from "./ast/statement.ts";
import type { Rule } from "./grammar/base.ts";
import type { Decisions } from "./grammar/lookahead.ts";
import { StatementGrammar } from "./grammar/statements.ts";
import { Source, type SourceOptions } from "./source.ts";
import { vocabulary } from "./tokens.ts";

interface Parser {
  readonly lexer: Lexer;
  readonly grammar: StatementGrammar;
}

/** Validation is slow, and its outcome never changes, so only a test asks for it. */
function newParser(validate: boolean): Parser {
  const lexer = new Lexer(vocabulary, {
    positionTracking: "onlyOffset",
    recoveryEnabled: false,
    ensureOptimizations: validate,
    skipValidations: !validate,
  });
  return { lexer, grammar: new StatementGrammar(new Source("", lexer), validate) };
}

export function analyseGrammar({ validate = false } = {}): Decisions {
  return newParser(validate).grammar.analyse();
}

/** The build defines it as what `analyseGrammar` gives. */
declare const GRAMMAR_DECISIONS: Decisions | undefined;

function readyParser(): Parser {
  const ready = newParser(false);
  ready.grammar.follow(typeof GRAMMAR_DECISIONS === "undefined" ? analyseGrammar() : GRAMMAR_DECISIONS);
  return ready;
}

let parser: Parser | undefined;

function parse<Result>(
  sql: string,
  pickRule: (grammar: StatementGrammar) => Rule<Result>,
  options?: SourceOptions,
): Result {
  parser ??= readyParser();
  const { lexer, grammar } = parser;
  try {
    return grammar.run(pickRule(grammar), new Source(sql, lexer, options));
  } catch (thrown) {
    throw toQueryError(thrown);
  }
}

/** The text may end in the data of an INSERT, which can be anything and may be cut short. */
export function parseStatement(sql: string, parameters?: SourceOptions["parameters"]): ParsedStatement {
  const parseUpTo = (length: number): ParsedStatement =>
    parse(sql, (grammar) => grammar.wholeStatement, { length, parameters });
  return parseInsertHead(sql, parseUpTo) ?? parseUpTo(sql.length);
}

/** How many levels the latest text to be parsed nests. */
export function latestDepth(): number {
  return parser?.grammar.deepest ?? 0;
}

export function parseProfile(sql: string): ProfileEntry[] {
  return parse(sql, (grammar) => grammar.profile);
}

export function parseQuery(sql: string): Query {
  return parse(sql, (grammar) => grammar.query);
}

export function parseExpression(sql: string): Expression {
  return parse(sql, (grammar) => grammar.wholeExpression);
}

export function parseTypeNode(text: string): TypeNode {
  return parse(text, (grammar) => grammar.dataType);
}

/** Where data may start. The same words can also be names, or sit in strings and comments. */
const DATA_MARK = /\b(?:VALUES\b|FORMAT(?=(\s+\w+)))/gi;
const MAX_MARKS_TRIED = 8;

/** Spares the lexer the data, by finding a start of the text that is a whole INSERT. */
function parseInsertHead(
  sql: string,
  parseUpTo: (length: number) => ParsedStatement,
): ParsedStatement | undefined {
  if (!/\bINSERT\b/i.test(sql)) return undefined;
  let tried = 0;
  for (const { 0: keyword, 1: formatName = "", index } of sql.matchAll(DATA_MARK)) {
    if (tried++ === MAX_MARKS_TRIED) break;
    try {
      const parsed = parseUpTo(index + keyword.length + formatName.length);
      if (parsed.statement.kind === "insert" && parsed.statement.source.kind === "data") return parsed;
    } catch {
      // The data does not start here. If the fault is real, parsing the whole text reports it.
    }
  }
  return undefined;
}
