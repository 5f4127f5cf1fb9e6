/** Turns a table's rows into a projection's. */

import { bindAggregation } from "../../builtins/aggregate/state-columns.ts";
import { encodeStates } from "../../builtins/aggregate/state-format.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileFilter } from "../../builtins/evaluate.ts";
import type { Block } from "../../columns/block.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { Machine } from "../../kernels/machine.ts";
import { compileKey, settledKey } from "../key.ts";
import { keepRows, positionOf } from "../rules/rule.ts";
import type { TableLayout } from "../table.ts";
import type { Projection, ProjectionGrouping } from "./projection.ts";

/** The result is unsorted, and undefined if no row is left. */
export function compileProjection(
  { where, grouping, layout }: Projection,
  table: TableLayout,
  context: FunctionContext,
): (block: Block) => Block | undefined {
  const passing = where && compileFilter(settledKey(where, context), table.columns, context);
  const project = grouping ? grouper(grouping, table, context) : picker(layout, table);
  return (block) => {
    const kept = passing ? keepRows(block, passing(block)) : block;
    return kept.rows > 0 ? project(kept) : undefined;
  };
}

function picker(own: TableLayout, table: TableLayout): (block: Block) => Block {
  const positions = own.columns.map(({ name }) => positionOf(table.columns, name));
  return ({ rows, columns }) => ({ rows, columns: positions.map((position) => columns[position]) });
}

function grouper(
  { keys, calls }: ProjectionGrouping,
  table: TableLayout,
  context: FunctionContext,
): (block: Block) => Block {
  const types = keys.map(({ type }) => type);
  const keysOf = compileKey(keys, table, context);
  const aggregates = calls.map(({ aggregation, args }) => ({
    bound: bindAggregation(aggregation, context),
    argsOf: compileKey(args, table, context),
  }));
  return (block) => {
    const machine = new Machine();
    const numbering = keys.length > 0 ? new KeyTable(types, machine) : undefined;
    const groups = { rows: block.rows, ids: numbering?.insert(keysOf(block)), count: numbering?.size ?? 1 };
    const states = aggregates.map(({ bound, argsOf }) => {
      const accumulator = bound.create(machine);
      accumulator.add(groups, argsOf(block));
      return encodeStates(bound, accumulator.states(groups.count));
    });
    const columns = [...(numbering?.keys() ?? []), ...states];
    machine.retire();
    return { rows: groups.count, columns };
  };
}
