/** The combinators that say what a group without rows gives. */

import { plain } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { canBeNullable } from "../../../columns/types.ts";
import { rowRange } from "../../../kernels/select.ts";
import type { BoundAggregate, Combinator } from "../function.ts";
import { markingFilled, nullIfEmpty } from "../nulls.ts";

function defaultIfEmpty(bound: BoundAggregate): BoundAggregate {
  return markingFilled(bound, bound.type, (results, filled) => {
    const sources = rowRange(0, results.length).map((row) => (filled[row] ? row : results.length));
    return concatPlain([results, plain(defaultColumn(bound.type, 1))]).take(sources);
  });
}

export const orNullCombinator: Combinator = {
  suffix: "OrNull",
  summary: "Gives NULL when there was nothing to aggregate.",
  examples: [["SELECT sumOrNull(number), countOrNull() FROM numbers(0)", "\\N\t\\N"]],
  bind({ args }, inner) {
    const bound = inner.bind(args);
    return canBeNullable(bound.type) ? nullIfEmpty(bound) : defaultIfEmpty(bound);
  },
};

export const orDefaultCombinator: Combinator = {
  suffix: "OrDefault",
  summary: "Gives the default of the result's type when there was nothing to aggregate.",
  examples: [["SELECT avg(number), avgOrDefault(number) FROM numbers(0)", "nan\t0"]],
  bind: ({ args }, inner) => defaultIfEmpty(inner.bind(args)),
};
