/** States that are a group's rows, for results that need all of them in order. */

import {
  ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
} from "../../../columns/column.ts";
import { columnOf, eachRow } from "../../../columns/convert.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { type DataType, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { BoundAggregate, Groups } from "../function.ts";
import { fieldsOf, preparing, selectRows } from "../rows.ts";
import { bindLists } from "./lists.ts";

/** A value of `type` for each array of tuples, from the fields of its elements. */
export function mapRecords(
  type: DataType,
  { elements, offsets, length }: ArrayColumn,
  result: (...fields: PlainColumn[]) => Value,
): PlainColumn {
  const resultOf = (group: number): Value =>
    result(...fieldsOf(elements.slice(offsets[group], offsets[group + 1])));
  return columnOf(type, eachRow(length, resultOf));
}

/** `result` gets a column for each argument, with the rows sorted by the first, then the second, and so on. */
export function bindRecords(
  args: readonly DataType[],
  type: DataType,
  result: (...fields: PlainColumn[]) => Value,
): BoundAggregate {
  const lists = bindLists({
    type,
    element: tuple(args),
    results: (records) => mapRecords(type, sorted(records), result),
  });
  return preparing(lists, (groups, columns) => [groups, [new TupleColumn(columns.map(plain), groups.rows)]]);
}

function sorted({ elements, offsets }: ArrayColumn): ArrayColumn {
  const keys = [new NumberColumn(ownersOf(offsets)), ...fieldsOf(elements)];
  return new ArrayColumn(elements.take(sortOrder(keys.map((column) => ({ column })))), offsets);
}

/** The rows whose value in `tested` passes the test. */
export function rowsPassing(
  groups: Groups,
  columns: readonly Column[],
  tested: Column,
  test: (value: number) => boolean,
): [Groups, readonly Column[]] {
  const [values, mask] = [doublesOf(tested), new Uint8Array(groups.rows)];
  for (let row = 0; row < mask.length; row++) mask[row] = test(values[row]) ? 1 : 0;
  return selectRows(groups, columns, rowsWhere(mask));
}

/** Leaves out the rows in which an argument is NaN. */
export function skippingNaN(args: readonly DataType[], bound: BoundAggregate): BoundAggregate {
  const skipAt = (inner: BoundAggregate, { kind }: DataType, i: number): BoundAggregate =>
    kind === "Float"
      ? preparing(inner, (groups, columns) =>
          rowsPassing(groups, columns, columns[i], (value) => !Number.isNaN(value)),
        )
      : inner;
  return args.reduce(skipAt, bound);
}
