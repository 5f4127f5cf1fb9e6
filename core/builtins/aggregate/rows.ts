/** Small tools for passing rows and states from one accumulator to another. */
import {
  type ArrayColumn,
  type Column,
  type PlainColumn,
  plain,
  TupleColumn,
  takeFrom,
} from "../../columns/column.ts";
import { sameOffsets } from "../../columns/offsets.ts";
import { type DataType, tuple } from "../../columns/types.ts";
import type { ErrorName } from "../../error-codes.ts";
import { fail } from "../../errors.ts";
import type { Machine } from "../../kernels/machine.ts";
import type { Accumulator, BoundAggregate, Groups } from "./function.ts";

/** The same aggregate, with some methods of its accumulators replaced. */
export function forwarding(
  bound: BoundAggregate,
  replace: (inner: Accumulator, machine: Machine) => Partial<Omit<Accumulator, "byteSize">>,
): BoundAggregate {
  const create = (machine: Machine): Accumulator => {
    const inner = bound.create(machine);
    return {
      add: (groups, args) => inner.add(groups, args),
      merge: (groups, states) => inner.merge(groups, states),
      states: (count) => inner.states(count),
      results: (count) => inner.results(count),
      ...replace(inner, machine),
      get byteSize() {
        return inner.byteSize;
      },
    };
  };
  return { ...bound, create };
}

/** Some rows of a block, none of them twice. Asking for all of them leaves their order as it is. */
export function selectRows(
  groups: Groups,
  columns: readonly Column[],
  rows: Uint32Array,
): [Groups, readonly Column[]] {
  if (rows.length === groups.rows) return [groups, columns];
  const ids = groups.ids && takeFrom(groups.ids, rows);
  return [{ rows: rows.length, ids, count: groups.count }, columns.map((column) => column.take(rows))];
}

export function fieldsOf(tuples: Column): readonly PlainColumn[] {
  return (plain(tuples) as TupleColumn).fields;
}

/** The elements of the arrays as rows, each in the group of its array. */
export function elementsOf(groups: Groups, arrays: Column): [Groups, PlainColumn] {
  const { elements, offsets } = plain(arrays) as ArrayColumn;
  const flat = { rows: elements.length, count: groups.count };
  if (!groups.ids) return [flat, elements];
  const ids = new Uint32Array(elements.length);
  for (let row = 0; row < groups.rows; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) ids[at] = groups.ids[row];
  }
  return [{ ...flat, ids }, elements];
}

/** The elements of arrays that must have equal sizes in each row. `caller` is for the message. */
export function zipElements(
  caller: string,
  groups: Groups,
  columns: readonly Column[],
  mismatch: ErrorName = "SIZES_OF_ARRAYS_DONT_MATCH",
): [Groups, PlainColumn[]] {
  const arrays = columns.map(plain) as ArrayColumn[];
  if (!arrays.every(({ offsets }) => sameOffsets(offsets, arrays[0].offsets))) {
    fail(mismatch, `The arrays given to function ${caller} must have equal sizes`);
  }
  return [elementsOf(groups, arrays[0])[0], arrays.map(({ elements }) => elements)];
}

/** The same aggregate, of other arguments that `prepare` turns into its own. */
export function preparing(
  bound: BoundAggregate,
  prepare: (groups: Groups, args: readonly Column[]) => readonly [Groups, readonly Column[]],
): BoundAggregate {
  return forwarding(bound, (inner) => ({ add: (groups, args) => inner.add(...prepare(groups, args)) }));
}

/** The same aggregate, with `finish` applied to its results. */
export function finishing(
  bound: BoundAggregate,
  type: DataType,
  finish: (results: PlainColumn) => Column,
): BoundAggregate {
  return {
    ...forwarding(bound, (inner) => ({ results: (count) => finish(plain(inner.results(count))) })),
    type,
  };
}

/** Several aggregates of the same arguments. Their states, and their results, make a tuple. */
export function together(parts: readonly BoundAggregate[]): BoundAggregate {
  const create = (machine: Machine): Accumulator => {
    const inner = parts.map((part) => part.create(machine));
    const collect = (what: "states" | "results") => (count: number) =>
      new TupleColumn(
        inner.map((each) => plain(each[what](count))),
        count,
      );
    return {
      add: (groups, args) => {
        for (const each of inner) each.add(groups, args);
      },
      merge: (groups, states) => {
        for (const [i, field] of fieldsOf(states).entries()) inner[i].merge(groups, field);
      },
      states: collect("states"),
      results: collect("results"),
      get byteSize() {
        return inner.reduce((total, each) => total + each.byteSize, 0);
      },
    };
  };
  return {
    type: tuple(parts.map(({ type }) => type)),
    stateType: tuple(parts.map(({ stateType }) => stateType)),
    create,
  };
}
