import { createTokenInstance, type IToken, type Lexer } from "chevrotain";
import type { Position } from "./ast/expression.ts";
import { Unreadable, Word } from "./tokens.ts";

export const END = "End";

/** What the grammar knows a token by: a word in capitals, a symbol, or else the name of its kind. */
export function spelling(token: IToken): string {
  return token.payload ?? END;
}

/** SQL text and its tokens. */
export class Source {
  readonly text: string;
  readonly tokens: IToken[];
  private readonly bracketSpans = new Map<IToken, number>();
  private readonly lineStarts = [0];

  /** Only the first `length` characters become tokens. */
  constructor(text: string, lexer: Lexer, length = text.length) {
    const head = text.slice(0, length);
    const { tokens, errors } = lexer.tokenize(head);
    if (errors.length > 0) {
      const { offset } = errors[0];
      tokens.push(createTokenInstance(Unreadable, head.slice(offset), offset, NaN, NaN, NaN, NaN, NaN));
    }
    for (const token of tokens) {
      token.payload = token.tokenType === Word ? token.image.toUpperCase() : token.tokenType.name;
    }
    this.text = text;
    this.tokens = tokens;
    this.pairBrackets();
    for (let end = head.indexOf("\n"); end >= 0; end = head.indexOf("\n", end + 1)) {
      this.lineStarts.push(end + 1);
    }
  }

  /** How many tokens further on a bracket is closed. Zero for any other token, or if it never is. */
  span(token: IToken): number {
    return this.bracketSpans.get(token) ?? 0;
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

  private pairBrackets(): void {
    const open: number[] = [];
    this.tokens.forEach((token, index) => {
      const symbol = spelling(token);
      if (symbol === "(" || symbol === "[") open.push(index);
      if (symbol !== ")" && symbol !== "]") return;
      const start = open.pop();
      if (start !== undefined) this.bracketSpans.set(this.tokens[start], index - start);
    });
  }
}
