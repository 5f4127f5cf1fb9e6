/** Maps each block's keys to group ids, then lets every accumulator update its states from whole columns. */
import { bindAggregate } from "../builtins/aggregate/bind.ts";
import type { Accumulator, BoundAggregate, Groups } from "../builtins/aggregate/function.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { compileExprs } from "../builtins/evaluate.ts";
import { type Block, type Blocks, splitBlock } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { KeyTable } from "../columns/key-table.ts";
import { Machine } from "../kernels/machine.ts";
import type { AggregateExpr, AggregatePlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export function bindCall(call: AggregateExpr, context: FunctionContext): BoundAggregate {
  return bindAggregate({ ...call, args: call.args.map(({ type }) => type), context });
}

export async function* aggregate(plan: AggregatePlan, input: Blocks, context: ExecContext): Blocks {
  const table = new GroupTable(plan, context);
  const memory = context.memory.claim("GROUP BY");
  try {
    let isEmpty = true;
    for await (const block of input) {
      table.add(block);
      memory.hold(table.byteSize);
      isEmpty = false;
    }
    // Without keys, even no rows make one group.
    const givesRow = plan.stage !== "partial" && !context.settings.empty_result_for_aggregation_by_empty_set;
    if (!isEmpty || (plan.keys.length === 0 && givesRow)) yield* splitBlock(table.output());
  } finally {
    memory.release();
  }
}

class GroupTable {
  readonly #plan: AggregatePlan;
  readonly #machine = new Machine();
  readonly #keys?: KeyTable;
  readonly #accumulators: readonly Accumulator[];
  /** Gives the keys, then each call's arguments or, when merging, its states. */
  readonly #inputsOf: (block: Block) => readonly Column[];

  constructor(plan: AggregatePlan, context: ExecContext) {
    this.#plan = plan;
    if (plan.keys.length > 0)
      this.#keys = new KeyTable(
        plan.keys.map(({ type }) => type),
        this.#machine,
      );
    this.#accumulators = plan.calls.map((call) => bindCall(call, context).create(this.#machine));
    const exprs = [...plan.keys, ...plan.calls.flatMap(({ args }) => args)];
    this.#inputsOf =
      plan.stage === "merge" ? (block) => block.columns : compileExprs(exprs, plan.input.fields, context);
  }

  get byteSize(): number {
    return this.#accumulators.reduce((total, each) => total + each.byteSize, this.#machine.byteSize);
  }

  get #count(): number {
    return this.#keys?.size ?? 1;
  }

  add(block: Block): void {
    const { keys, calls, stage } = this.#plan;
    const inputs = [...this.#inputsOf(block)];
    const ids = this.#keys?.insert(inputs.splice(0, keys.length));
    const groups: Groups = { rows: block.rows, ids, count: this.#count };
    for (const [i, accumulator] of this.#accumulators.entries()) {
      if (stage === "merge") accumulator.merge(groups, inputs[i]);
      else accumulator.add(groups, inputs.splice(0, calls[i].args.length));
    }
  }

  output(): Block {
    const rows = this.#count;
    const isPartial = this.#plan.stage === "partial";
    const values = this.#accumulators.map((each) => (isPartial ? each.states(rows) : each.results(rows)));
    return { rows, columns: [...(this.#keys?.keys() ?? []), ...values] };
  }
}
