import { type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

/**
 * One token of lookahead, with each decision worked out when a query first needs it.
 * Working them all out at once would double the time that the first query waits for the parser.
 */
export function lazyLookahead(): ILookaheadStrategy {
  const strategy = new LLkLookaheadStrategy({ maxLookahead: 1 });
  return {
    validate: (options) => strategy.validate(options),
    buildLookaheadForAlternation: (options) => lazily(() => strategy.buildLookaheadForAlternation(options)),
    buildLookaheadForOptional: (options) => lazily(() => strategy.buildLookaheadForOptional(options)),
  };
}

type Decision<Args extends unknown[], Result> = (this: unknown, ...args: Args) => Result;

function lazily<Args extends unknown[], Result>(build: () => Decision<Args, Result>): Decision<Args, Result> {
  let decide: Decision<Args, Result> | undefined;
  return function (...args) {
    decide ??= build();
    return decide.apply(this, args);
  };
}
