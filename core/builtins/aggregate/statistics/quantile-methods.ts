/** Ways to compute quantiles. The result of each is an array with a value for every level. */

import { ArrayColumn, NumberColumn, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { columnOf } from "../../../columns/convert.ts";
import { evenOffsets, sizesOf } from "../../../columns/offsets.ts";
import { ranksOf } from "../../../columns/sort.ts";
import { array, type DataType, Float64, isNumber, tuple, UInt64 } from "../../../columns/types.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { nthRows } from "../../../kernels/nth.ts";
import { Reservoirs, type SavedReservoirs } from "../../../kernels/reservoirs.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { Accumulator, AggregateCall, BoundAggregate } from "../function.ts";
import { fieldsOf } from "../rows.ts";
import { bindLists } from "../states/lists.ts";

export type Method = (argument: DataType, levels: readonly number[], call: AggregateCall) => BoundAggregate;

/** Where a level falls among so many sorted values, counted from 0. */
type Position = (level: number, size: number) => number;

export const highPosition: Position = (level, size) => Math.min(Math.floor(level * size), size - 1);
export const lowPosition: Position = (level, size) =>
  highPosition(level, level === 0.5 && size > 1 ? size - 1 : size);
export const inclusivePosition: Position = (level, size) => level * (size - 1);
export const exclusivePosition: Position = (level, size) =>
  Math.max(0, Math.min(level * (size + 1), size) - 1);

/** Numbers give `otherwise`, while dates, times and Decimals keep their type. */
export function estimateType(argument: DataType, otherwise: DataType = Float64): DataType {
  return argument.kind === "Decimal" || !isNumber(argument) ? argument : otherwise;
}

/** A double as a value of the type. NaN stands for no value, which only a float can say. */
export function estimate(type: DataType, value: number): number {
  return type.kind === "Float" ? value : Math.trunc(value) || 0;
}

export function between(low: number, high: number, share: number): number {
  return share === 0 ? low : low * (1 - share) + high * share;
}

/** The position of each level in each list, given how many values the lists have. */
function positionsIn(sizes: Uint32Array, levels: readonly number[], position: Position): Float64Array {
  return new Float64Array(sizes.length * levels.length).map((_, i) =>
    position(levels[i % levels.length], sizes[Math.floor(i / levels.length)]),
  );
}

/** How many values each list has besides NaN, which sorts after them. */
function countsBesidesNaN(values: PlainColumn, offsets: Uint32Array): Uint32Array {
  const sizes = sizesOf(offsets);
  if (values.kind !== "number" || values.element[0] !== "f") return sizes;
  const doubles = doublesOf(values);
  for (let list = 0; list < sizes.length; list++) {
    for (let row = offsets[list]; row < offsets[list + 1]; row++)
      if (Number.isNaN(doubles[row])) sizes[list]--;
  }
  return sizes;
}

function perGroup(values: PlainColumn, levels: readonly number[]): ArrayColumn {
  return new ArrayColumn(values, evenOffsets(values.length / levels.length, levels.length));
}

export const exact =
  (position: Position): Method =>
  (argument, levels) =>
    bindLists({
      element: argument,
      type: array(argument),
      results: ({ elements, offsets }) => {
        const positions = positionsIn(countsBesidesNaN(elements, offsets), levels, position);
        const keys = elements.kind === "number" ? elements.values : ranksOf({ column: elements });
        const rows = nthRows(keys, offsets, new Uint32Array(positions));
        const forEmptyGroups = columnOf(argument, [argument.kind === "Float" ? NaN : 0]);
        return perGroup(concatPlain([elements, forEmptyGroups]).take(rows), levels);
      },
    });

export const interpolated =
  (position: Position): Method =>
  (argument, levels) =>
    bindLists({
      element: argument,
      type: array(Float64),
      results: ({ elements, offsets }) =>
        perGroup(
          new NumberColumn(interpolate({ values: doublesOf(elements), offsets }, levels, position)),
          levels,
        ),
    });

export const sampled: Method = (argument, levels) => {
  const type = estimateType(argument);
  const finish = (values: Float64Array): PlainColumn =>
    columnOf(
      type,
      Array.from(values, (value) => estimate(type, value)),
    );
  const create = (machine: Machine): Accumulator => {
    const reservoirs = new Reservoirs(machine);
    return {
      add: (groups, [column]) => reservoirs.add(groups, doublesOf(column)),
      merge: (groups, states) => {
        const [seen, { elements, offsets }] = fieldsOf(states) as [NumberColumn, ArrayColumn];
        reservoirs.merge(groups, {
          seen: seen.values as BigUint64Array,
          values: doublesOf(elements),
          offsets,
        });
      },
      states: (count) => {
        const { seen, values, offsets } = reservoirs.save(count);
        return new TupleColumn(
          [new NumberColumn(seen), new ArrayColumn(new NumberColumn(values), offsets)],
          count,
        );
      },
      results: (count) =>
        perGroup(finish(interpolate(reservoirs.save(count), levels, inclusivePosition)), levels),
      byteSize: 0,
    };
  };
  const stateType = tuple([UInt64, array(Float64)], ["seen", "sample"]);
  return { type: array(type), stateType, create };
};

function interpolate(
  { values, offsets }: Omit<SavedReservoirs, "seen">,
  levels: readonly number[],
  position: Position,
): Float64Array {
  const sizes = countsBesidesNaN(new NumberColumn(values), offsets);
  const positions = positionsIn(sizes, levels, position);
  const below = nthRows(values, offsets, new Uint32Array(positions));
  const above = nthRows(values, offsets, new Uint32Array(positions.map(Math.ceil)));
  return positions.map((at, i) =>
    below[i] === values.length ? NaN : between(values[below[i]], values[above[i]], at % 1),
  );
}
