/**
 * What every area of the grammar stands on. The areas extend one another, up to statements.ts.
 *
 * Keywords are not reserved, so Chevrotain sees each as just a Word. Rules name keywords and symbols
 * in *phrases*, such as `"GROUP BY"` or `")"`, and settle whatever one token cannot with a GATE that
 * looks ahead. Nothing backtracks.
 *
 * Chevrotain runs every rule once with placeholders, to record the grammar. Code that looks inside
 * the result of another rule belongs in an ACTION, which is skipped then.
 */

import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type IToken,
  type ParserMethod,
  type TokenType,
} from "chevrotain";
import { byteStringToText } from "../../columns/bytes.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail } from "../../errors.ts";
import type { Position } from "../ast/expression.ts";
import { readString } from "../literals.ts";
import { END, type Source, spelling } from "../source.ts";
import { QuotedName, StringLiteral, symbols, Unreadable, vocabulary, Word } from "../tokens.ts";
import {
  type Decisions,
  FIRST_UNNUMBERED,
  installDecisions,
  notedDecisions,
  notingStrategy,
} from "./lookahead.ts";

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;

/** Well within the stack of every host, for the parser and for whatever walks its trees. */
export const MAX_DEPTH = 256;
const MAX_SUGGESTIONS = 8;
const ABOUT_USER = /\bIDENTIFIED\b|\b(CREATE|ALTER|REPLACE)\s+USER\b/i;

/** Each of these says only what was expected. */
const errorMessageProvider: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNotAllInputParsedMessage: () => "the end of the query",
  buildNoViableAltMessage: ({ customUserDescription, ruleName }) => customUserDescription ?? ruleName,
  buildEarlyExitMessage: ({ customUserDescription, ruleName }) => customUserDescription ?? ruleName,
};

const splitPhrases = new Map<string, string[]>();

function wordsOf(phrase: string): string[] {
  const known = splitPhrases.get(phrase);
  if (known) return known;
  const words = phrase.split(" ");
  splitPhrases.set(phrase, words);
  return words;
}

const tokenFor = (word: string): TokenType => symbols.get(word) ?? Word;

export abstract class BaseGrammar extends EmbeddedActionsParser {
  protected source: Source;
  private depth = 0;
  /** The most levels that the latest source nests. */
  deepest = 0;
  /** The optional phrases that could have stood at the latest token to have any. */
  private missed: { token?: IToken; phrases: string[] } = { phrases: [] };
  private occurrences = 0;

  constructor(source: Source, validate: boolean) {
    super(vocabulary, {
      maxLookahead: 1,
      lookaheadStrategy: notingStrategy(),
      skipValidations: !validate,
      errorMessageProvider,
    });
    this.source = source;
  }

  /** Slow: see lookahead.ts. */
  analyse(): Decisions {
    this.performSelfAnalysis();
    return notedDecisions(this);
  }

  follow(decisions: Decisions): void {
    installDecisions(this, decisions, (expected) => this.unexpected(expected));
  }

  /** Applies a rule to the whole of a source. */
  run<Result>(rule: Rule<Result>, source: Source): Result {
    this.source = source;
    this.input = source.tokens;
    this.depth = this.deepest = 0;
    const result = rule.call(this);
    const [error] = this.errors;
    return error ? this.unexpected(error.message, error.token) : result;
  }

  protected readonly name = this.RULE("name", (): string =>
    this.OR({
      ERR_MSG: "a name",
      DEF: [{ ALT: () => this.CONSUME(Word).image }, { ALT: () => this.quotedName() }],
    }),
  );

  private quotedName(): string {
    const token = this.CONSUME(QuotedName);
    return this.source.quotedName(token) || this.unexpected("a name that is not empty", token);
  }

  /** A string literal, as text. */
  protected readonly text = this.RULE("text", (): string =>
    byteStringToText(readString(this.CONSUME(StringLiteral).image)),
  );

  // Looking ahead. A distance of 1 is the next token.

  protected peek(distance = 1): IToken {
    return this.LA(distance);
  }

  protected spelled(distance = 1): string {
    return spelling(this.LA(distance));
  }

  protected sees(phrase: string, distance = 1): boolean {
    const first = this.spelled(distance);
    if (first.length >= phrase.length) return first === phrase;
    return (
      phrase[first.length] === " " && wordsOf(phrase).every((word, i) => this.spelled(distance + i) === word)
    );
  }

  protected seesAny(phrases: readonly string[], distance = 1): boolean {
    return phrases.some((phrase) => this.sees(phrase, distance));
  }

  protected seesToken(type: TokenType, distance = 1): boolean {
    return this.LA(distance).tokenType === type;
  }

  protected seesName(distance = 1): boolean {
    return this.seesToken(Word, distance) || this.seesToken(QuotedName, distance);
  }

  protected seesEnd(distance = 1): boolean {
    return this.seesToken(EOF, distance) || this.sees(";", distance);
  }

  /** The distance to whatever follows a token, or the whole bracket that it opens. */
  protected beyond(distance: number): number {
    return distance + this.source.span(this.LA(distance)) + 1;
  }

  /** The distance to the first of some phrases outside any brackets, or to where the expression must end. */
  protected findAhead(phrases: readonly string[], from = 1): number {
    let distance = from;
    while (!this.seesAny(phrases, distance) && !this.seesAny([",", ")", "]", ";", END], distance)) {
      distance = this.beyond(distance);
    }
    return distance;
  }

  protected here(): Position {
    return this.source.position(this.LA(1));
  }

  // Reading.

  /** SUBRULE, without the numbering by hand. */
  protected read<Result, Args extends unknown[]>(rule: Rule<Result, Args>, ...ARGS: Args): Result {
    return this.subrule(this.occurrence(), rule, { ARGS });
  }

  protected expect(phrase: string): void {
    for (const word of wordsOf(phrase)) {
      if (!this.RECORDING_PHASE && this.spelled() !== word) this.unexpected(describePhrase(word));
      this.consume(this.occurrence(), tokenFor(word));
    }
  }

  /** Reads `rest` if the phrase that introduces it comes next. */
  protected after<Result>(phrase: string, rest: () => Result): Result | undefined {
    if (!this.RECORDING_PHASE && !this.sees(phrase)) return this.miss(phrase);
    return this.when(true, () => {
      this.expect(phrase);
      return rest();
    });
  }

  /** An OPTION that the caller has already decided. */
  protected when<Result>(condition: boolean, body: () => Result): Result | undefined {
    if (!this.RECORDING_PHASE) return condition ? body() : undefined;
    this.option(this.occurrence(), body);
    return undefined;
  }

  protected accept(phrase: string): boolean {
    return this.after(phrase, () => true) === true;
  }

  protected acceptAny<const Phrase extends string>(phrases: readonly Phrase[]): Phrase | undefined {
    if (this.RECORDING_PHASE) return this.when(true, () => this.expectAny(phrases));
    return phrases.find((phrase) => this.accept(phrase));
  }

  protected expectAny<const Phrase extends string>(phrases: readonly Phrase[]): Phrase {
    if (!this.RECORDING_PHASE) return this.acceptAny(phrases) ?? this.unexpected();
    const firstTokens = new Set(phrases.map((phrase) => tokenFor(wordsOf(phrase)[0])));
    const alternatives = [...firstTokens].map((type) => ({
      ALT: () => this.consume(this.occurrence(), type),
    }));
    this.or(this.occurrence(), alternatives);
    return phrases[0];
  }

  /** Reads whichever alternative has the phrase that comes next. */
  protected branch<Result>(alternatives: Record<string, () => Result>): Result | undefined {
    for (const [phrase, rest] of Object.entries(alternatives)) {
      const result = this.after(phrase, rest);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** One or more items between commas. */
  protected list<Item>(item: () => Item, continues?: () => boolean): Item[] {
    const items = [item()];
    while (this.sees(",") && (continues?.() ?? true)) {
      this.expect(",");
      items.push(item());
    }
    return items;
  }

  /** The same, with a comma allowed before the closing bracket. */
  protected listWithLastComma<Item>(item: () => Item): Item[] {
    const items = this.list(item, () => !this.sees(", )"));
    this.accept(",");
    return items;
  }

  protected bracketed<Result>(inside: () => Result): Result {
    this.expect("(");
    const result = inside();
    this.expect(")");
    return result;
  }

  /** Zero or more items, between commas and inside brackets. */
  protected bracketedList<Item>(item: () => Item): Item[] {
    return this.bracketed(() => this.when(!this.sees(")"), () => this.list(item))) ?? [];
  }

  /** Every rule that can contain itself goes through here. */
  protected nested<Result>(body: () => Result): Result {
    if (++this.depth > MAX_DEPTH) {
      this.reject("TOO_DEEP_RECURSION", `The query is nested more than ${MAX_DEPTH} levels deep`);
    }
    this.deepest = Math.max(this.deepest, this.depth);
    const result = body();
    this.depth--;
    return result;
  }

  /** Chevrotain wants the like steps of a rule numbered apart. Rules number their own below 10. */
  private occurrence(): number {
    return this.RECORDING_PHASE ? FIRST_UNNUMBERED + (this.occurrences++ % 240) : 0;
  }

  // Failing.

  private miss(phrase: string): undefined {
    if (this.missed.token !== this.LA(1)) this.missed = { token: this.LA(1), phrases: [] };
    this.missed.phrases.push(phrase);
  }

  protected reject(kind: ErrorName, message: string, at = this.here()): never {
    return fail(kind, `${message} (line ${at.line}, column ${at.column})`);
  }

  protected unsupported(feature: string): never {
    return this.reject("NOT_IMPLEMENTED", `${feature} is not supported yet`);
  }

  /** Turns away ClickHouse syntax that we do not have. */
  protected refuse(phrases: readonly string[], context = ""): void {
    const phrase = phrases.find((candidate) => this.sees(candidate));
    if (phrase) this.unsupported(`${context} ${phrase}`.trim());
  }

  protected unexpected(required?: string, token = this.LA(1)): never {
    const optional = this.missed.token === token ? this.missed.phrases.map(describePhrase) : [];
    const choices = [...new Set(required ? [required, ...optional] : optional)];
    const shown = choices.slice(0, MAX_SUGGESTIONS).join(", ");
    const expected = choices.length > 1 ? `one of: ${shown}` : shown;
    const { line, column } = this.source.position(token);
    const found = describeSecret(token, this.source.text) ?? describeToken(token);
    const problem = `found ${found}, expected ${expected}`;
    const more = choices.length > MAX_SUGGESTIONS ? ", and others" : "";
    return fail("SYNTAX_ERROR", `Syntax error at line ${line}, column ${column}: ${problem}${more}`);
  }
}

function describePhrase(phrase: string): string {
  return symbols.has(phrase) ? `'${phrase}'` : phrase;
}

/** Undefined unless the token may hold a key or a password, quoted or not. */
function describeSecret({ tokenType, image, startOffset }: IToken, text: string): string | undefined {
  if (tokenType !== EOF && ABOUT_USER.test(text)) return "something else";
  return image.startsWith("'") && /\b(s3|url)\s*\(/i.test(text.slice(0, startOffset))
    ? "a string"
    : undefined;
}

function describeToken({ tokenType, image }: IToken): string {
  if (tokenType === EOF) return "the end of the query";
  const [line] = image.slice(0, 40).split("\n");
  const excerpt = line === image ? line : `${line}...`;
  if (tokenType === StringLiteral || tokenType === QuotedName) return excerpt;
  if (tokenType !== Unreadable) return `'${excerpt}'`;
  if (image.startsWith("/*")) return "a comment that is never closed";
  return /^['"`‘“]/.test(image) ? `a quote that is never closed (${excerpt})` : `'${excerpt}'`;
}
