/**
 * DISTINCT. Once the keys seen fill memory, rows with other keys are spilled by key and dealt with after
 * the input has ended, so they lose their place in its order.
 */

import { compileExprs } from "../builtins/evaluate.ts";
import { type Block, type Blocks, takeRows } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { ABSENT, KeyTable } from "../columns/key-table.ts";
import { Machine } from "../kernels/machine.ts";
import type { DistinctPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";
import { DEEPEST_SPLIT, Partitions } from "./spill/partitions.ts";

export async function* distinct(plan: DistinctPlan, input: Blocks, context: ExecContext, depth = 0): Blocks {
  const overflow = new Partitions(depth, context);
  try {
    yield* whileTheyFit(plan, input, depth < DEEPEST_SPLIT ? overflow : undefined, context, depth);
    for (const partition of overflow.used)
      yield* distinct(plan, overflow.read(partition), context, depth + 1);
  } finally {
    await overflow.remove();
  }
}

async function* whileTheyFit(
  plan: DistinctPlan,
  input: Blocks,
  overflow: Partitions | undefined,
  context: ExecContext,
  depth: number,
): Blocks {
  const keysOf = compileExprs(plan.keys, plan.input.fields, context);
  const machine = new Machine();
  const seen = new KeyTable(
    plan.keys.map(({ type }) => type),
    machine,
  );
  const memory = context.memory.claim(
    "DISTINCT",
    depth ? 0 : context.settings.max_bytes_before_external_group_by,
  );
  let isFull = false;
  try {
    for await (const block of input) {
      const keys = keysOf(block);
      if (isFull) {
        const unseen = rowsWithId(seen.find(keys), ABSENT);
        // A task leaves the rest to the coordinator's own DISTINCT.
        if (plan.isPartial && unseen.length > 0) yield takeRows(block, unseen);
        else if (unseen.length > 0)
          await overflow?.add(
            takeRows(block, unseen),
            keys.map((key) => key.take(unseen)),
          );
        continue;
      }
      const fresh = firstAppearances(block, keys, seen);
      if (overflow) isFull = !memory.tryHold(machine.byteSize);
      else memory.hold(machine.byteSize);
      if (fresh.rows > 0) yield fresh;
    }
  } finally {
    memory.release();
    machine.retire();
  }
}

/** Ids are given out in order of first appearance, so one pass finds where each new one first appears. */
function firstAppearances(block: Block, keys: readonly Column[], seen: KeyTable): Block {
  const firstId = seen.size;
  const ids = seen.insert(keys);
  const rows = new Uint32Array(seen.size - firstId);
  for (let row = 0, found = 0; found < rows.length; row++) {
    if (ids[row] === firstId + found) rows[found++] = row;
  }
  return takeRows(block, rows);
}

function rowsWithId(ids: Uint32Array, id: number): Uint32Array {
  const rows = new Uint32Array(ids.length);
  let count = 0;
  for (let row = 0; row < ids.length; row++) if (ids[row] === id) rows[count++] = row;
  return rows.subarray(0, count);
}
