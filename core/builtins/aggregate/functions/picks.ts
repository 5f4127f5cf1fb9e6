import { type Column, type NumberColumn, plain } from "../../../columns/column.ts";
import { layoutOf } from "../../../columns/layout.ts";
import { integersAsStrings, ranksOf } from "../../../columns/sort.ts";
import type { Contest } from "../../../kernels/contest.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate, Groups } from "../function.ts";
import { bindPicks } from "../states/picks.ts";

/** Picks the first row in the order of the last argument, in which NaN and NULL always come last. */
function bindExtreme({ args }: AggregateCall, descending: boolean): BoundAggregate {
  if (layoutOf(args[args.length - 1]).kind === "number") {
    return bindPicks(args, {
      admit: (contest, groups, key) =>
        contest.record(groups, (plain(key) as NumberColumn).values, descending),
    });
  }
  const judge = (contest: Contest, groups: Groups, key: Column): Uint32Array => {
    const column = plain(key);
    if (column.kind === "string") return contest.leastString(groups, column, descending);
    if (column.kind === "wide")
      return contest.leastString(
        groups,
        integersAsStrings(column.bytes, column.width, column.signed),
        descending,
      );
    return contest.leastString(groups, integersAsStrings(ranksOf({ column, descending }), 4, false), false);
  };
  return bindPicks(args, { admit: judge, settle: judge });
}

export const min: AggregateFunction = {
  name: "min",
  anyCase: true,
  summary: "The least value.",
  examples: [["SELECT min(number + 2), min(toString(number + 8)) FROM numbers(3)", "2\t10"]],
  arity: [1, 1],
  bind: (call) => bindExtreme(call, false),
};

export const max: AggregateFunction = {
  name: "max",
  anyCase: true,
  summary: "The greatest value.",
  examples: [["SELECT max(number), max(toString(number + 8)) FROM numbers(3)", "2\t9"]],
  arity: [1, 1],
  bind: (call) => bindExtreme(call, true),
};

export const argMin: AggregateFunction = {
  name: "argMin",
  aliases: ["min_by"],
  summary: "The first argument in a row where the second is least.",
  examples: [["SELECT argMin(number, 10 - number) FROM numbers(4)", "3"]],
  arity: [2, 2],
  bind: (call) => bindExtreme(call, false),
};

export const argMax: AggregateFunction = {
  name: "argMax",
  aliases: ["max_by"],
  summary: "The first argument in a row where the second is greatest.",
  examples: [["SELECT argMax(number, number % 3) FROM numbers(4)", "2"]],
  arity: [2, 2],
  bind: (call) => bindExtreme(call, true),
};

export const any: AggregateFunction = {
  name: "any",
  aliases: ["any_value", "first_value"],
  summary: "The first value met. Rows come in no particular order unless a subquery sorts them.",
  examples: [["SELECT any(number + 5) FROM numbers(3)", "5"]],
  arity: [1, 1],
  bind: ({ args }) => bindPicks(args, { admit: (contest, groups) => contest.first(groups) }),
};

export const anyLast: AggregateFunction = {
  name: "anyLast",
  aliases: ["last_value"],
  summary: "The last value met. Rows come in no particular order unless a subquery sorts them.",
  examples: [["SELECT anyLast(number + 5) FROM numbers(3)", "7"]],
  arity: [1, 1],
  bind: ({ args }) => bindPicks(args, { admit: (contest, groups) => contest.last(groups) }),
};
