/** AggregatingMergeTree: each run becomes its first row, with the states of all its rows merged. */
import { mergeStateColumn } from "../../builtins/aggregate/state-columns.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { ownersOf } from "../../columns/offsets.ts";
import type { Field } from "../../columns/types.ts";
import type { Groups } from "../../kernels/groups.ts";
import { type Aggregating, type Combine, firstOfEachRun } from "./rule.ts";

export function aggregating(
  { states }: Pick<Aggregating, "states">,
  fields: readonly Field[],
  context: FunctionContext,
): Combine {
  return (block, starts) => {
    const { rows, columns } = firstOfEachRun(block, starts);
    const groups = runsAsGroups(starts);
    // A lone state is merged already. A lone value is not: its map may be unsorted, or its set repeat itself.
    const needsMerging = ({ name, type }: Field): boolean =>
      states.includes(name) && (rows < block.rows || type.simple !== undefined);
    const merged = fields.map((field, i) =>
      needsMerging(field) ? mergeStateColumn(field.type, groups, block.columns[i], context) : columns[i],
    );
    return { rows, columns: merged };
  };
}

export function runsAsGroups(starts: Uint32Array): Groups {
  const ids = ownersOf(starts);
  return { rows: ids.length, ids, count: starts.length - 1 };
}
