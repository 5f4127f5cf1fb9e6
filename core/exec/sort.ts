import { compileExprs } from "../builtins/evaluate.ts";
import { BLOCK_ROWS, type Block, type Blocks, blockBytes, concatBlocks, takeRows } from "../columns/block.ts";
import { sortOrder } from "../columns/sort.ts";
import type { SortPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

/** The blocks, their concatenation and the sort's working copy are all alive at the peak. */
const PEAK_COPIES = 3;

export async function* sort(plan: SortPlan, input: Blocks, context: ExecContext): Blocks {
  const keysOf = compileExprs(
    plan.keys.map(({ expr }) => expr),
    plan.input.fields,
    context,
  );
  const orderOf = (block: Block): Uint32Array =>
    sortOrder(
      keysOf(block).map((column, i) => ({ ...plan.keys[i], column })),
      plan.limit,
    );
  const memory = context.memory.claim("ORDER BY");
  try {
    let held: Block[] = [];
    let [rows, bytes] = [0, 0];
    for await (const block of input) {
      held.push(block);
      rows += block.rows;
      bytes += blockBytes(block);
      memory.hold(PEAK_COPIES * bytes);
      if (plan.limit === undefined || rows < Math.max(2 * plan.limit, BLOCK_ROWS)) continue;
      const all = concatBlocks(held);
      held = [takeRows(all, orderOf(all))];
      [rows, bytes] = [held[0].rows, blockBytes(held[0])];
    }
    if (rows === 0) return;
    const all = concatBlocks(held.splice(0));
    const order = orderOf(all);
    for (let start = 0; start < order.length; start += BLOCK_ROWS) {
      yield takeRows(all, order.subarray(start, start + BLOCK_ROWS));
    }
  } finally {
    memory.release();
  }
}
