/** Small tools for passing rows and states from one accumulator to another. */
import {
  type ArrayColumn,
  type Column,
  type PlainColumn,
  plain,
  type TupleColumn,
  takeFrom,
} from "../../columns/column.ts";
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
