/** The state is a list of at most one entry: the best key so far, and the inner state of its rows. */
import { type Column, NumberColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { hasOwnOrder } from "../../../columns/dynamic-types.ts";
import { ranksOf } from "../../../columns/sort.ts";
import { tuple, UInt32 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { idsOf } from "../../../kernels/groups.ts";
import { Machine } from "../../../kernels/machine.ts";
import { rowRange } from "../../../kernels/select.ts";
import {
  type Accumulator,
  type AggregateCall,
  type BoundAggregate,
  badArgument,
  type Combinator,
  type Groups,
  type Inner,
} from "../function.ts";
import { elementsOf, fieldsOf, selectRows } from "../rows.ts";
import { bindTrimmed, type Entries, numberDistinct, takeEntries } from "../states/trimmed.ts";

type Feed = (accumulator: Accumulator, groups: Groups, columns: readonly Column[]) => void;

const addRows: Feed = (accumulator, groups, args) => accumulator.add(groups, args);
const mergeStates: Feed = (accumulator, groups, [states]) => accumulator.merge(groups, states);

function bindAtExtreme(call: AggregateCall, inner: Inner, descending: boolean): BoundAggregate {
  const last = call.args.length - 1;
  if (last < 0) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} needs a key`);
  if (!hasOwnOrder(call.args[last])) badArgument(call, last, "of a type that has an order");
  const bound = inner.bind(call.args.slice(0, last));

  const bestEntries = (groups: Groups, key: Column, columns: readonly Column[], feed: Feed): Entries => {
    if (groups.rows === 0) return [groups, key];
    const [present, rows] = bestRows(groups, ranksOf({ column: key, descending }));
    const accumulator = bound.create(new Machine());
    feed(accumulator, ...selectRows(present, columns, rows));
    const representatives = new Uint32Array(present.count);
    for (const row of rows) representatives[present.ids[row]] = row;
    const [owners, keys] = takeEntries([groups, key], representatives);
    return [owners, new TupleColumn([keys, plain(accumulator.states(present.count))], present.count)];
  };
  return bindTrimmed({
    type: bound.type,
    element: tuple([call.args[last], bound.stateType], ["key", "state"]),
    entries: (groups, args) => bestEntries(groups, args[last], args.slice(0, last), addRows),
    trim: ([groups, entries]) =>
      bestEntries(groups, fieldsOf(entries)[0], fieldsOf(entries).slice(1), mergeStates),
    results: (lists) => {
      const count = lists.length;
      const [groups, entries] = elementsOf({ rows: count, ids: rowRange(0, count), count }, lists);
      const accumulator = bound.create(new Machine());
      accumulator.merge(groups, fieldsOf(entries)[1]);
      return accumulator.results(count);
    },
  });
}

/** Numbers afresh the groups that have rows here, and finds the rows that have their group's least rank. */
function bestRows(groups: Groups, ranks: Uint32Array): [Required<Groups>, Uint32Array] {
  const { rows } = groups;
  const { ids, firstRows } = numberDistinct({ rows, count: 1 }, UInt32, new NumberColumn(idsOf(groups)));
  const least = new Uint32Array(firstRows.length).fill(rows);
  for (let row = 0; row < rows; row++) least[ids[row]] = Math.min(least[ids[row]], ranks[row]);
  return [
    { rows, ids, count: least.length },
    rowRange(0, rows).filter((row) => ranks[row] === least[ids[row]]),
  ];
}

export const argMinCombinator: Combinator = {
  suffix: "ArgMin",
  summary: "Aggregates only the rows in which an extra last argument is least.",
  examples: [["SELECT sumArgMin(number, number % 3) FROM numbers(7)", "9"]],
  bind: (call, inner) => bindAtExtreme(call, inner, false),
};

export const argMaxCombinator: Combinator = {
  suffix: "ArgMax",
  summary: "Aggregates only the rows in which an extra last argument is greatest.",
  examples: [["SELECT sumArgMax(number, number % 3) FROM numbers(7)", "7"]],
  bind: (call, inner) => bindAtExtreme(call, inner, true),
};
