import { compileExprs } from "../builtins/evaluate.ts";
import { type Blocks, takeRows } from "../columns/block.ts";
import { KeyTable } from "../columns/key-table.ts";
import type { DistinctPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export async function* distinct(plan: DistinctPlan, input: Blocks, context: ExecContext): Blocks {
  const keysOf = compileExprs(plan.keys, plan.input.fields, context);
  const seen = new KeyTable(plan.keys.map(({ type }) => type));
  const memory = context.memory.claim("DISTINCT");
  try {
    for await (const block of input) {
      const before = seen.size;
      const ids = seen.insert(keysOf(block));
      memory.hold(seen.byteSize);
      if (seen.size > before) yield takeRows(block, firstRows(ids, before, seen.size));
    }
  } finally {
    memory.release();
  }
}

/** Ids are given out in order of first appearance, so one pass finds where each new one first appears. */
function firstRows(ids: Uint32Array, firstId: number, endId: number): Uint32Array {
  const rows = new Uint32Array(endId - firstId);
  for (let row = 0, next = firstId; next < endId; row++) {
    if (ids[row] === next) rows[next++ - firstId] = row;
  }
  return rows;
}
