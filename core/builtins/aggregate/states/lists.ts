/** States that are the list of a group's values. */
import { ArrayColumn, type Column, type PlainColumn } from "../../../columns/column.ts";
import { groupRows } from "../../../columns/group-rows.ts";
import { array, type DataType } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { Region } from "../../../kernels/region.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { elementsOf, selectRows } from "../rows.ts";
import { RowLog } from "./row-log.ts";

/** For each group, the array of its rows' values in the order they came. */
export function arraysByGroup({ ids, count }: Groups, values: PlainColumn): ArrayColumn {
  if (!ids || count === 1) return new ArrayColumn(values, new Uint32Array(count + 1).fill(values.length, 1));
  const { starts, members } = groupRows(ids, count);
  return new ArrayColumn(values.take(members), starts);
}

/** The rows that fit while no group has more than `limit`. It adds them to `sizes`. */
export function rowsWithin(limit: number, sizes: Uint32Array, groups: Groups): Uint32Array {
  const ids = idsOf(groups);
  const rows = new Uint32Array(ids.length);
  let kept = 0;
  for (let row = 0; row < ids.length; row++) {
    if (sizes[ids[row]] >= limit) continue;
    sizes[ids[row]]++;
    rows[kept++] = row;
  }
  return rows.subarray(0, kept);
}

export interface ListsDeclaration {
  readonly element: DataType;
  readonly type: DataType;
  /** Values after this many are dropped. */
  readonly limit?: number;
  results(lists: ArrayColumn): Column;
}

export function bindLists({ element, type, limit, results }: ListsDeclaration): BoundAggregate {
  const create = (machine: Machine): Accumulator => {
    const log = new RowLog([element]);
    const sizes = new Region(machine);
    const append = (groups: Groups, values: Column): void => {
      const fitting = limit && rowsWithin(limit, sizes.view(Uint32Array, groups.count), groups);
      if (fitting) log.append(...selectRows(groups, [values], fitting));
      else log.append(groups, [values]);
    };
    const states = (count: number): ArrayColumn => {
      const [groups, [values]] = log.read(count);
      return arraysByGroup(groups, values);
    };
    return {
      add: (groups, [values]) => append(groups, values),
      merge: (groups, lists) => append(...elementsOf(groups, lists)),
      states,
      results: (count) => results(states(count)),
      get byteSize() {
        return log.byteSize;
      },
    };
  };
  return { type, stateType: array(element), create };
}
