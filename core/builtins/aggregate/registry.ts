/** Every aggregate function and combinator. A family exports only functions and lists of them. */
import { Registry } from "../declaration.ts";
import { distinctCombinator } from "./combinators/distinct.ts";
import { ifCombinator } from "./combinators/if.ts";
import { stateCombinators } from "./combinators/states.ts";
import type { AggregateFunction, Combinator } from "./function.ts";
import * as arrays from "./functions/arrays.ts";
import * as bits from "./functions/bits.ts";
import * as picks from "./functions/picks.ts";
import * as quantiles from "./functions/quantiles.ts";
import * as sums from "./functions/sums.ts";
import * as uniq from "./functions/uniq.ts";
import * as variance from "./functions/variance.ts";

type Family = Readonly<Record<string, AggregateFunction | readonly AggregateFunction[]>>;

export const aggregateFunctions = new Registry<AggregateFunction>(() => {
  const families: Family[] = [arrays, bits, picks, quantiles, sums, uniq, variance];
  return families.flatMap((family) => Object.values(family).flat());
});

/** Tried in order, so a suffix must come before any other with which it ends. */
export const combinators: readonly Combinator[] = [distinctCombinator, ifCombinator, ...stateCombinators];
