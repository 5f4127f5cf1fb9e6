/** Ways to compute quantiles. The result of each is an array with a value for every level. */
import { ArrayColumn, NumberColumn, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { columnOf } from "../../../columns/convert.ts";
import { ranksOf } from "../../../columns/sort.ts";
import { array, type DataType, Float64, isNumber, tuple, UInt64 } from "../../../columns/types.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { nthRows } from "../../../kernels/nth.ts";
import { Reservoirs, type SavedReservoirs } from "../../../kernels/reservoirs.ts";
import { doublesOf } from "../doubles.ts";
import type { Accumulator, BoundAggregate } from "../function.ts";
import { fieldsOf } from "../rows.ts";
import { bindLists } from "../states/lists.ts";

export type Method = (argument: DataType, levels: readonly number[]) => BoundAggregate;

/** The position of each level in each list, given how many values the lists have. */
function positionsIn(
  sizes: Uint32Array,
  levels: readonly number[],
  position: (level: number, size: number) => number,
): Float64Array {
  return new Float64Array(sizes.length * levels.length).map((_, i) =>
    position(levels[i % levels.length], sizes[Math.floor(i / levels.length)]),
  );
}

/** How many values each list has besides NaN, which sorts after them. */
function sizesOf(values: PlainColumn, offsets: Uint32Array): Uint32Array {
  const sizes = offsets.subarray(1).map((end, list) => end - offsets[list]);
  if (values.kind !== "number" || values.element[0] !== "f") return sizes;
  const doubles = doublesOf(values);
  for (let list = 0; list < sizes.length; list++) {
    for (let row = offsets[list]; row < offsets[list + 1]; row++)
      if (Number.isNaN(doubles[row])) sizes[list]--;
  }
  return sizes;
}

function perGroup(values: PlainColumn, levels: readonly number[]): ArrayColumn {
  const offsets = new Uint32Array(values.length / levels.length + 1).map((_, group) => group * levels.length);
  return new ArrayColumn(values, offsets);
}

export const exact: Method = (argument, levels) =>
  bindLists({
    element: argument,
    type: array(argument),
    results: ({ elements, offsets }) => {
      const positions = positionsIn(sizesOf(elements, offsets), levels, (level, size) =>
        Math.min(level * size, size - 1),
      );
      const keys = elements.kind === "number" ? elements.values : ranksOf({ column: elements });
      const rows = nthRows(keys, offsets, new Uint32Array(positions));
      const forEmptyGroups = columnOf(argument, [argument.kind === "Float" ? NaN : 0]);
      return perGroup(concatPlain([elements, forEmptyGroups]).take(rows), levels);
    },
  });

export const sampled: Method = (argument, levels) => {
  const keepsType = argument.kind === "Decimal" || !isNumber(argument);
  const finish = (values: Float64Array): PlainColumn =>
    keepsType
      ? columnOf(
          argument,
          Array.from(values, (value) => Math.trunc(value) || 0),
        )
      : new NumberColumn(values);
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
      results: (count) => perGroup(finish(interpolate(reservoirs.save(count), levels)), levels),
      byteSize: 0,
    };
  };
  const stateType = tuple([UInt64, array(Float64)], ["seen", "sample"]);
  return { type: array(keepsType ? argument : Float64), stateType, create };
};

function interpolate({ values, offsets }: SavedReservoirs, levels: readonly number[]): Float64Array {
  const sizes = sizesOf(new NumberColumn(values), offsets);
  const positions = positionsIn(sizes, levels, (level, size) => level * (size - 1));
  const below = nthRows(values, offsets, new Uint32Array(positions));
  const above = nthRows(values, offsets, new Uint32Array(positions.map(Math.ceil)));
  return positions.map((position, i) => {
    if (below[i] === values.length) return NaN;
    const whole = Math.floor(position);
    if (whole === position) return values[below[i]];
    return values[below[i]] * (whole + 1 - position) + values[above[i]] * (position - whole);
  });
}
