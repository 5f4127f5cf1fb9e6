import {
  type Column,
  NullableColumn,
  type NumberColumn,
  plain,
  TupleColumn,
} from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { hasOwnOrder } from "../../../columns/dynamic-types.ts";
import { defaultValue, layoutOf } from "../../../columns/layout.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { integersAsStrings, ranksOf } from "../../../columns/sort.ts";
import { array, nullable, tuple, UInt64 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import type { Contest } from "../../../kernels/contest.ts";
import {
  type AggregateCall,
  type AggregateFunction,
  type BoundAggregate,
  badArgument,
  type Groups,
} from "../function.ts";
import { fieldsOf, forwarding } from "../rows.ts";
import { bindObjects } from "../states/objects.ts";
import { bindPicks } from "../states/picks.ts";
import { bindSmallSets } from "../states/trimmed.ts";

/** Picks the first row in the order of the last argument, in which NaN and NULL always come last. */
function bindExtreme(call: AggregateCall, descending: boolean): BoundAggregate {
  const { args } = call;
  if (!hasOwnOrder(args[args.length - 1])) badArgument(call, args.length - 1, "of a type that has an order");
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
  picks: true,
  bind: (call) => bindExtreme(call, false),
};

export const max: AggregateFunction = {
  name: "max",
  anyCase: true,
  summary: "The greatest value.",
  examples: [["SELECT max(number), max(toString(number + 8)) FROM numbers(3)", "2\t9"]],
  arity: [1, 1],
  picks: true,
  bind: (call) => bindExtreme(call, true),
};

export const argMin: AggregateFunction = {
  name: "argMin",
  aliases: ["min_by"],
  summary: "The first argument in a row where the second is least.",
  examples: [["SELECT argMin(number, 10 - number) FROM numbers(4)", "3"]],
  arity: [2, 2],
  picks: true,
  bind: (call) => bindExtreme(call, false),
};

export const argMax: AggregateFunction = {
  name: "argMax",
  aliases: ["max_by"],
  summary: "The first argument in a row where the second is greatest.",
  examples: [["SELECT argMax(number, number % 3) FROM numbers(4)", "2"]],
  arity: [2, 2],
  picks: true,
  bind: (call) => bindExtreme(call, true),
};

export const any: AggregateFunction = {
  name: "any",
  aliases: ["any_value", "first_value"],
  summary: "The first value met. Rows come in no particular order unless a subquery sorts them.",
  examples: [["SELECT any(number + 5) FROM numbers(3)", "5"]],
  arity: [1, 1],
  picks: true,
  bind: ({ args }) => bindPicks(args, { admit: (contest, groups) => contest.first(groups) }),
};

export const anyLast: AggregateFunction = {
  name: "anyLast",
  aliases: ["last_value"],
  summary: "The last value met. Rows come in no particular order unless a subquery sorts them.",
  examples: [["SELECT anyLast(number + 5) FROM numbers(3)", "7"]],
  arity: [1, 1],
  picks: true,
  bind: ({ args }) => bindPicks(args, { admit: (contest, groups) => contest.last(groups) }),
};

export const anyRespectNulls: AggregateFunction = {
  ...any,
  name: "any_respect_nulls",
  aliases: [
    "any_value_respect_nulls",
    "first_value_respect_nulls",
    "anyRespectNulls",
    "anyValueRespectNulls",
    "firstValueRespectNulls",
  ],
  summary: "The first value met, even if it is NULL. `any(x) RESPECT NULLS` means the same.",
  examples: [["SELECT any(nullIf(number, 0)) RESPECT NULLS FROM numbers(3)", "\\N"]],
  seesNulls: true,
};

export const anyLastRespectNulls: AggregateFunction = {
  ...anyLast,
  name: "anyLast_respect_nulls",
  aliases: ["last_value_respect_nulls", "anyLastRespectNulls", "lastValueRespectNulls"],
  summary: "The last value met, even if it is NULL. `anyLast(x) RESPECT NULLS` means the same.",
  examples: [["SELECT anyLast(nullIf(number, 2)) RESPECT NULLS FROM numbers(3)", "\\N"]],
  seesNulls: true,
};

function bindExtremePair(call: AggregateCall, descending: boolean): BoundAggregate {
  const pairs = forwarding(bindExtreme(call, descending), (inner) => ({
    results: (count) => new TupleColumn(fieldsOf(inner.states(count)).slice(1), count),
  }));
  return { ...pairs, type: tuple(call.args) };
}

export const argAndMin: AggregateFunction = {
  name: "argAndMin",
  summary: "A tuple of both arguments in a row where the second is least.",
  examples: [["SELECT argAndMin(number, 10 - number) FROM numbers(4)", "(3,7)"]],
  arity: [2, 2],
  bind: (call) => bindExtremePair(call, false),
};

export const argAndMax: AggregateFunction = {
  name: "argAndMax",
  summary: "A tuple of both arguments in a row where the second is greatest.",
  examples: [["SELECT argAndMax(number, 10 - number) FROM numbers(4)", "(0,10)"]],
  arity: [2, 2],
  bind: (call) => bindExtremePair(call, true),
};

/** The candidate of Boyer and Moore's majority vote, and by how many votes it leads. */
type Vote = [candidate: Value, lead: number];

function castVotes(vote: Vote, value: Value, votes: number): Vote {
  if (vote[0] === value || compareValues(vote[0], value) === 0) vote[1] += votes;
  else if (vote[1] >= votes) vote[1] -= votes;
  else return [value, votes - vote[1]];
  return vote;
}

export const anyHeavy: AggregateFunction = {
  name: "anyHeavy",
  summary: "The value that more than half the rows have, if there is one, and otherwise any value.",
  examples: [["SELECT anyHeavy(least(number, 2)) FROM numbers(5)", "2"]],
  arity: [1, 1],
  picks: true,
  bind: ({ args: [type] }) =>
    bindObjects<Vote | undefined>({
      type,
      stateType: array(tuple([type, UInt64], ["candidate", "lead"])),
      start: () => undefined,
      add: (vote, value) => (vote ? castVotes(vote, value, 1) : [value, 1]),
      merge: (vote, saved) => {
        const [other] = saved as [Value, bigint][];
        if (!other) return vote;
        return vote ? castVotes(vote, other[0], Number(other[1])) : [other[0], Number(other[1])];
      },
      save: (vote) => (vote ? [vote] : []),
      result: (vote) => (vote ? vote[0] : defaultValue(type)),
      byteSize: () => 96,
    }),
};

export const singleValueOrNull: AggregateFunction = {
  name: "singleValueOrNull",
  summary: "The value, if all the rows have the same one, and otherwise NULL.",
  examples: [["SELECT singleValueOrNull(7), singleValueOrNull(number) FROM numbers(2)", "7\t\\N"]],
  arity: [1, 1],
  bind: ({ args: [type] }) =>
    bindSmallSets(type, 2, nullable(type), ({ elements, offsets }) => {
      const padded = concatPlain([elements, plain(defaultColumn(type, 1))]);
      const nulls = Uint8Array.from(sizesOf(offsets), (size) => Number(size !== 1));
      return new NullableColumn(padded.take(offsets.subarray(0, -1)), nulls);
    }),
};
