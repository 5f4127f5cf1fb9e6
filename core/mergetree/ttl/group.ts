/** TTL ... GROUP BY: neighbouring expired rows with equal keys become the first of them, changed by SET. */
import { bindAggregation } from "../../builtins/aggregate/state-columns.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import { columnsUsed } from "../../builtins/expr.ts";
import { type Block, type Blocks, concatBlocks, sliceBlock, takeRows } from "../../columns/block.ts";
import { type Column, NumberColumn, takeFrom } from "../../columns/column.ts";
import { runStarts } from "../../columns/runs.ts";
import { sortOrder } from "../../columns/sort.ts";
import { replaceRows } from "../../columns/spread.ts";
import { fail } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowsWhere } from "../../kernels/select.ts";
import { compileKey, type KeyOf } from "../key.ts";
import { runsAsGroups } from "../rules/aggregating.ts";
import { combineRuns } from "../rules/combine-runs.ts";
import { type Combine, firstOfEachRun, positionOf } from "../rules/rule.ts";
import type { TableLayout } from "../table.ts";
import { expiredMask, type Grouping } from "./rules.ts";

export function groupExpired(
  blocks: Blocks,
  rule: Grouping,
  layout: TableLayout,
  now: number,
  context: FunctionContext,
): Blocks {
  const timeOf = compileExprs([rule.time], layout.columns, context);
  const groupKeyOf = compileKey(rule.keys, layout, context);
  const partitionOf = compileKey(layout.partitionKey, layout, context);
  const valuesOf = compileSet(rule, layout, context);
  const isExpired = (block: Block): Uint8Array => expiredMask(timeOf(block)[0], now);
  // Rows that have not expired get 2 and 3 in turn, which makes each a run of its own.
  const keyOf: KeyOf = (block) => [
    ...groupKeyOf(block),
    new NumberColumn(isExpired(block).map((expired, row) => expired || 2 + (row & 1))),
  ];

  const combine: Combine = (block, _, stage) => {
    const expired = isExpired(block);
    if (stage === "partial" || !expired.includes(1)) return block;
    const starts = runStarts(keyOf(block), block.rows);
    const firsts = firstOfEachRun(block, starts);
    const groups = rowsWhere(takeFrom(expired, starts.subarray(0, -1)));
    const values = valuesOf(block, starts, groups);
    const columns = [...firsts.columns];
    for (const [i, { column }] of rule.set.entries()) {
      const position = positionOf(layout.columns, column);
      columns[position] = replaceRows(columns[position], groups, values[i]);
    }
    const grouped = { rows: firsts.rows, columns };
    const partitions = partitionOf(concatBlocks([sliceBlock(block, 0, 1), grouped]));
    if (runStarts(partitions, 1 + grouped.rows).length > 2) refuse("moves a row to another partition");
    return grouped;
  };
  const grouped = combineRuns(blocks, keyOf, combine, "merge");
  const sorted = columnsUsed(layout.sortingKey);
  const changesKey = rule.set.some(({ column }) => sorted.has(column));
  return changesKey ? checkedOrder(grouped, compileKey(layout.sortingKey, layout, context)) : grouped;
}

/** Gives the value of each assignment for the `chosen` runs. */
function compileSet(
  { calls, set }: Grouping,
  { columns }: TableLayout,
  context: FunctionContext,
): (block: Block, starts: Uint32Array, chosen: Uint32Array) => Column[] {
  const aggregates = calls.map(({ name, aggregation, args }) => ({
    name,
    ...bindAggregation(aggregation, context),
    argsOf: compileExprs(args, columns, context),
  }));
  const values = set.map(({ value }) => value);
  const evaluate = compileExprs(values, [...columns, ...aggregates], context);
  return (block, starts, chosen) => {
    const [groups, machine] = [runsAsGroups(starts), new Machine()];
    const results = aggregates.map(({ create, argsOf }) => {
      const accumulator = create(machine);
      accumulator.add(groups, argsOf(block));
      return accumulator.results(groups.count).take(chosen);
    });
    const firsts = takeRows(block, takeFrom(starts, chosen));
    return evaluate({ rows: chosen.length, columns: [...firsts.columns, ...results] });
  };
}

/** A part that is out of order would be pruned wrongly. */
async function* checkedOrder(blocks: Blocks, sortingKey: KeyOf): Blocks {
  let last: Block[] = [];
  for await (const block of blocks) {
    const keys = concatBlocks([...last, { rows: block.rows, columns: sortingKey(block) }]);
    const order = sortOrder(keys.columns.map((column) => ({ column })));
    if (order.some((row, i) => row !== i)) refuse("puts rows out of the order of the sorting key");
    last = [sliceBlock(keys, keys.rows - 1, keys.rows)];
    yield block;
  }
}

function refuse(fault: string): never {
  fail("BAD_TTL_EXPRESSION", `The SET of the table's TTL ${fault}`);
}
