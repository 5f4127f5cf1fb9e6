import { createTokenInstance, type IToken, type Lexer, type TokenType } from "chevrotain";
import { fail } from "../errors.ts";
import type { Position } from "./ast/expression.ts";
import { readQuotedName } from "./literals.ts";
import { QuotedName, Unreadable, Word } from "./tokens.ts";

export const END = "End";

/** What the grammar knows a token by: a word in capitals, a symbol, or else the name of its kind. */
export function spelling(token: IToken): string {
  return token.payload ?? END;
}

function tokenAt(offset: number, type: TokenType, image: string): IToken {
  return createTokenInstance(type, image, offset, NaN, NaN, NaN, NaN, NaN);
}

export interface SourceOptions {
  /** How many characters become tokens. All of them, unless given. */
  readonly length?: number;
  /** The values of `{name:Identifier}` placeholders. */
  readonly parameters?: Readonly<Record<string, string>>;
}

/** SQL text and its tokens. */
export class Source {
  readonly text: string;
  readonly tokens: IToken[];
  private readonly bracketSpans = new Map<IToken, number>();
  private readonly substitutedNames = new Map<IToken, string>();
  private readonly lineStarts = [0];

  constructor(text: string, lexer: Lexer, { length, parameters = {} }: SourceOptions = {}) {
    const head = text.slice(0, length);
    const { tokens, errors } = lexer.tokenize(head);
    if (errors.length > 0) {
      const { offset } = errors[0];
      tokens.push(tokenAt(offset, Unreadable, head.slice(offset)));
    }
    for (const token of tokens) {
      token.payload = token.tokenType === Word ? token.image.toUpperCase() : token.tokenType.name;
    }
    this.text = text;
    this.tokens = this.substituteNames(tokens, parameters);
    this.pairBrackets();
    for (let end = head.indexOf("\n"); end >= 0; end = head.indexOf("\n", end + 1)) {
      this.lineStarts.push(end + 1);
    }
  }

  /** How many tokens further on a bracket is closed. Zero for any other token, or if it never is. */
  span(token: IToken): number {
    return this.bracketSpans.get(token) ?? 0;
  }

  quotedName(token: IToken): string {
    return this.substitutedNames.get(token) ?? readQuotedName(token.image);
  }

  /** The end of the text has no offset of its own. */
  position({ startOffset }: IToken): Position {
    const offset = Number.isNaN(startOffset) ? this.text.length : startOffset;
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  /** Makes each `{name:Identifier}` one quoted name, so that it fits wherever a name does and is never read as SQL. */
  private substituteNames(tokens: readonly IToken[], parameters: Readonly<Record<string, string>>): IToken[] {
    const result: IToken[] = [];
    for (const token of tokens) {
      result.push(token);
      if (token.image !== "}") continue;
      const [open, name, colon, type] = result.slice(-5).map(({ image }) => image);
      if (open !== "{" || colon !== ":" || type !== "Identifier") continue;
      if (!Object.hasOwn(parameters, name)) fail("UNKNOWN_QUERY_PARAMETER", `Parameter ${name} has no value`);
      const [first] = result.splice(-5);
      const image = this.text.slice(first.startOffset, token.startOffset + 1);
      const quoted = { ...tokenAt(first.startOffset, QuotedName, image), payload: QuotedName.name };
      this.substitutedNames.set(quoted, parameters[name]);
      result.push(quoted);
    }
    return result;
  }

  private pairBrackets(): void {
    const open: number[] = [];
    this.tokens.forEach((token, index) => {
      const symbol = spelling(token);
      if (symbol === "(" || symbol === "[" || symbol === "{") open.push(index);
      if (symbol !== ")" && symbol !== "]" && symbol !== "}") return;
      const start = open.pop();
      if (start !== undefined) this.bracketSpans.set(this.tokens[start], index - start);
    });
  }
}
