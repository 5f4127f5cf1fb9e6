/** How aggregates treat NULL: a row with a NULL argument is skipped, and a group left empty gives NULL. */
import {
  type Column,
  NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
} from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { nullMask, withoutNullMask } from "../../columns/nulls.ts";
import { truthMask } from "../../columns/truth.ts";
import { canBeNullable, type DataType, isNullable, nullable, tuple, UInt8 } from "../../columns/types.ts";
import { orMasks } from "../../kernels/logic.ts";
import { Region } from "../../kernels/region.ts";
import { rowsWhere, rowsWhereNot } from "../../kernels/select.ts";
import type { BoundAggregate, Groups } from "./function.ts";
import { fieldsOf, forwarding, selectRows } from "./rows.ts";

/** Makes an aggregate of plain arguments take `args`, which may be Nullable. */
export function skippingNulls(
  bound: BoundAggregate,
  args: readonly DataType[],
  counts = false,
): BoundAggregate {
  if (!args.some(isNullable)) return bound;
  return forwarding(counts ? bound : nullIfEmpty(bound), (inner) => ({
    add: (groups, columns) => {
      const masks = columns.flatMap((column) => nullMask(column) ?? []);
      const values = columns.map(withoutNullMask);
      if (masks.length === 0) inner.add(groups, values);
      else inner.add(...selectRows(groups, values, rowsWhereNot(masks.reduce(orMasks))));
    },
  }));
}

/** A result that cannot be NULL stays as it is, but the state is marked all the same: `quantile` and `quantiles` share theirs. */
export function nullIfEmpty(bound: BoundAggregate): BoundAggregate {
  if (!canBeNullable(bound.type)) return markingFilled(bound, bound.type, (results) => results);
  return markingFilled(bound, nullable(bound.type), (results, filled) => {
    const nulls = filled.map((isFilled) => 1 - isFilled);
    if (results.kind !== "nullable") return new NullableColumn(results, nulls);
    return new NullableColumn(results.inner, orMasks(results.nulls, nulls));
  });
}

/** Adds to the state whether the group has been given a row, which `finish` gets as a mask. */
export function markingFilled(
  bound: BoundAggregate,
  type: DataType,
  finish: (results: PlainColumn, filled: Uint8Array) => Column,
): BoundAggregate {
  const { create } = forwarding(bound, (inner, machine) => {
    const seen = new Region(machine);
    const mark = ({ ids, rows, count }: Groups): void => {
      const marks = seen.view(Uint8Array, count);
      if (ids) for (let row = 0; row < rows; row++) marks[ids[row]] = 1;
      else if (rows > 0) marks[0] = 1;
    };
    return {
      add: (groups, args) => {
        mark(groups);
        inner.add(groups, args);
      },
      merge: (groups, states) => {
        const [filled, state] = fieldsOf(states);
        mark(selectRows(groups, [], rowsWhere(truthMask(filled)))[0]);
        inner.merge(groups, state);
      },
      states: (count) =>
        new TupleColumn([new NumberColumn(seen.read(Uint8Array, count)), plain(inner.states(count))], count),
      results: (count) => finish(plain(inner.results(count)), seen.read(Uint8Array, count)),
    };
  });
  return {
    type,
    stateType: tuple([UInt8, bound.stateType], ["filled", "state"]),
    create,
  };
}

/** What a function becomes when an argument can only be NULL. */
export function alwaysDefault(type: DataType): BoundAggregate {
  const ignore = (): void => {};
  const states = (count: number): Column => defaultColumn(UInt8, count);
  const results = (count: number): Column => defaultColumn(type, count);
  return {
    type,
    stateType: UInt8,
    create: () => ({ add: ignore, merge: ignore, states, results, byteSize: 0 }),
  };
}
