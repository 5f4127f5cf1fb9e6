/** Operators that pass blocks on as they arrive. */
import { compileExprs, compileFilter } from "../builtins/evaluate.ts";
import { type Block, type Blocks, takeRows } from "../columns/block.ts";
import type { ExpandPlan, FilterPlan, ProjectPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";
import { withPauses } from "./pauses.ts";

export async function* project(plan: ProjectPlan, input: Blocks, context: ExecContext): Blocks {
  const evaluate = compileExprs(plan.exprs, plan.input.fields, context);
  for await (const block of withPauses(input, plan.exprs, context))
    yield { rows: block.rows, columns: evaluate(block) };
}

export async function* filter(plan: FilterPlan, input: Blocks, context: ExecContext): Blocks {
  const matching = compileFilter(plan.condition, plan.input.fields, context);
  for await (const block of withPauses(input, [plan.condition], context)) {
    const rows = matching(block);
    if (rows.length > 0) yield rows.length === block.rows ? block : takeRows(block, rows);
  }
}

export async function* expand(plan: ExpandPlan, input: Blocks, context: ExecContext): Blocks {
  const projections = plan.projections.map((exprs) => compileExprs(exprs, plan.input.fields, context));
  for await (const block of input) {
    for (const evaluate of projections) yield { rows: block.rows, columns: evaluate(block) };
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

export async function* listed(blocks: readonly Block[]): Blocks {
  yield* blocks;
}
