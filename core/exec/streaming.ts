/** Operators that pass blocks on as they arrive. */
import { compileExprs, compileFilter } from "../builtins/evaluate.ts";
import { type Blocks, sliceBlock, takeRows } from "../columns/block.ts";
import type { FilterPlan, LimitPlan, ProjectPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export async function* project(plan: ProjectPlan, input: Blocks, context: ExecContext): Blocks {
  const evaluate = compileExprs(plan.exprs, plan.input.fields, context);
  for await (const block of input) yield { rows: block.rows, columns: evaluate(block) };
}

export async function* filter(plan: FilterPlan, input: Blocks, context: ExecContext): Blocks {
  const matching = compileFilter(plan.condition, plan.input.fields, context);
  for await (const block of input) {
    const rows = matching(block);
    if (rows.length > 0) yield rows.length === block.rows ? block : takeRows(block, rows);
  }
}

export async function* limit({ offset, count }: LimitPlan, input: Blocks): Blocks {
  if (count === 0) return;
  let seen = 0;
  for await (const block of input) {
    const start = Math.max(0, offset - seen);
    const end = Math.min(block.rows, offset + count - seen);
    if (start < end) yield sliceBlock(block, start, end);
    seen += block.rows;
    if (seen >= offset + count) return;
  }
}

export async function* tally(input: Blocks, { progress }: ExecContext): Blocks {
  for await (const block of input) {
    progress.rowsBeforeLimit += block.rows;
    yield block;
  }
}

export async function* union(inputs: readonly Blocks[]): Blocks {
  for (const input of inputs) yield* input;
}
