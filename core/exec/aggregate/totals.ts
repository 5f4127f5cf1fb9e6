/** WITH TOTALS: one more row, which travels beside the result and not in it. */
import { compileExprs, compileFilter } from "../../builtins/evaluate.ts";
import { type Block, type Blocks, takeRows } from "../../columns/block.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowRange } from "../../kernels/select.ts";
import { bindCall } from "../../plan/build.ts";
import type { Plan, TotalsPlan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";
import { GroupTable } from "./group-table.ts";

export async function* totals(plan: TotalsPlan, input: Blocks, context: ExecContext): Blocks {
  const { fields, calls } = plan;
  const keyCount = fields.length - calls.length;
  const passing = compileFilter(plan.having, fields, context);
  const counted = compileFilter(plan.counted, fields, context);
  const total = new GroupTable({ keys: [], calls }, context);

  const finish = (block: Block): Block => {
    const states = { rows: block.rows, columns: block.columns.slice(keyCount) };
    const groups = { rows: block.rows, ids: rowRange(0, block.rows), count: block.rows };
    const machine = new Machine();
    const results = calls.map((call, i) => {
      const accumulator = bindCall(call, context).create(machine);
      accumulator.merge(groups, states.columns[i]);
      return accumulator.results(block.rows);
    });
    machine.retire();
    const finished = { rows: block.rows, columns: [...block.columns.slice(0, keyCount), ...results] };
    total.merge(takeRows(states, counted(finished)));
    return takeRows(finished, passing(finished));
  };

  const blocks = input[Symbol.asyncIterator]();
  try {
    for (let next = await blocks.next(); !next.done; next = await blocks.next()) {
      const block = finish(next.value);
      if (block.rows > 0) yield block;
    }
  } finally {
    // A LIMIT may have stopped reading, but the totals cover every group.
    for await (const block of { [Symbol.asyncIterator]: () => blocks }) finish(block);
    const keys = fields.slice(0, keyCount).map(({ type }) => defaultColumn(type, 1));
    context.totals.set(plan, { rows: 1, columns: [...keys, ...total.output("results").columns] });
  }
}

/** The totals row in the shape of the plan's output, once the plan has run. */
export function totalsOf(plan: Plan, context: ExecContext): Block | undefined {
  if (plan.kind === "totals") return context.totals.get(plan);
  if (!("input" in plan) || plan.kind === "aggregate") return undefined;
  const below = totalsOf(plan.input, context);
  if (!below) return undefined;
  if (plan.kind === "project")
    return { rows: 1, columns: compileExprs(plan.exprs, plan.input.fields, context)(below) };
  const byName = new Map(plan.input.fields.map(({ name }, i) => [name, below.columns[i]]));
  return {
    rows: 1,
    columns: plan.fields.map(({ name, type }) => byName.get(name) ?? defaultColumn(type, 1)),
  };
}
