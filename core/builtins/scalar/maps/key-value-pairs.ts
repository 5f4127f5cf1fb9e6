/** Picks `key:value` pairs out of noisy text, such as a log line. Whatever is not a pair is skipped. */
import { map, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { scalar } from "../declare.ts";
import type { Call } from "../function.ts";
import { constant, optional, Text } from "../parameters.ts";

const STRAY_QUOTE_RULES = ["PROMOTE", "INVALID", "ACCEPT"];
const MOST_SEPARATORS = 8;

interface Syntax {
  /** The character between a key and its value. */
  readonly assign: string;
  /** Any of these characters ends a pair. */
  readonly separators: string;
  readonly quote: string;
  /** A quote inside a word starts it afresh as a quoted one, spoils the pair, or is just a character. */
  readonly strayQuote: string;
}

class PairReader {
  readonly #text: string;
  readonly #syntax: Syntax;
  #at = 0;

  constructor(text: string, syntax: Syntax) {
    this.#text = text;
    this.#syntax = syntax;
  }

  *pairs(): Generator<[string, string]> {
    const { assign, separators } = this.#syntax;
    while (this.#at < this.#text.length) {
      if ((assign + separators).includes(this.#text[this.#at])) {
        this.#at++;
        continue;
      }
      const key = this.#word(assign + separators);
      if (!key || this.#text[this.#at] !== assign) continue;
      this.#at++;
      const value = this.#word(separators);
      if (value === undefined) continue;
      yield [key, value];
      this.#until(separators);
    }
  }

  /** Reads up to one of the `stops`, or a quoted word. Undefined if a quote spoils it or is never closed. */
  #word(stops: string): string | undefined {
    const { quote, strayQuote } = this.#syntax;
    if (this.#text[this.#at] !== quote) {
      const word = this.#until(strayQuote === "ACCEPT" ? stops : stops + quote);
      if (this.#text[this.#at] !== quote) return word;
      if (strayQuote === "INVALID") {
        this.#at++;
        return undefined;
      }
    }
    this.#at++;
    const quoted = this.#until(quote);
    return this.#at++ < this.#text.length ? quoted : undefined;
  }

  #until(stops: string): string {
    const start = this.#at;
    while (this.#at < this.#text.length && !stops.includes(this.#text[this.#at])) this.#at++;
    return this.#text.slice(start, this.#at);
  }
}

function syntaxOf({ name, args }: Call): Syntax {
  const [assign, separators, quote, rule] = [":", " ,;", '"', "PROMOTE"].map(
    (otherwise, i) => (args[i + 1]?.constant as string | undefined) || otherwise,
  );
  const refuse = (why: string): never => fail("BAD_ARGUMENTS", `Function ${name} ${why}`);
  const strayQuote = rule.toUpperCase();
  if (assign.length > 1 || quote.length > 1)
    refuse("takes one character as the delimiter of a key, and one as the quote");
  if (separators.length > MOST_SEPARATORS) refuse(`takes at most ${MOST_SEPARATORS} delimiters of pairs`);
  if (assign === quote || separators.includes(assign) || separators.includes(quote))
    refuse("cannot give one character two meanings");
  if (!STRAY_QUOTE_RULES.includes(strayQuote))
    refuse(`takes one of ${STRAY_QUOTE_RULES.join(", ")} as its last argument`);
  return { assign, separators, quote, strayQuote };
}

const Option = optional(constant(Text));

export const extractKeyValuePairs = scalar({
  name: "extractKeyValuePairs",
  aliases: ["str_to_map", "mapFromString"],
  summary:
    'Makes a map of the pairs in a text. Further arguments give the character after a key (`:`), those that end a pair (space, `,` and `;`), the quote (`"`), and what a quote inside a word does: `PROMOTE` it to a quoted one, make it `INVALID`, or `ACCEPT` it.',
  examples: [
    [`extractKeyValuePairs('id:7, noise city:"Le Mans"')`, "{'id':'7','city':'Le Mans'}"],
    ["extractKeyValuePairs('a=1&b=2', '=', '&')", "{'a':'1','b':'2'}"],
  ],
  args: [Text, Option, Option, Option, Option],
  returns: map(Str, Str),
  prepare: (call) => {
    const syntax = syntaxOf(call);
    const limit = call.context.settings.extract_key_value_pairs_max_pairs_per_row || Infinity;
    return (text) => {
      const pairs = [...new PairReader(text, syntax).pairs()];
      return pairs.length <= limit
        ? pairs
        : fail("LIMIT_EXCEEDED", `A text has more than ${limit} pairs of a key and a value`);
    };
  },
});
