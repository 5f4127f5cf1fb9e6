/**
 * A hash join. The right side is held in memory and the left streams past it. If the right side outgrows
 * memory, both are spilled by key and joined a share at a time.
 */

import { compileExprs } from "../../builtins/evaluate.ts";
import { type Block, type Blocks, resumed } from "../../columns/block.ts";
import { Machine } from "../../kernels/machine.ts";
import { plainBlockBytes } from "../../mergetree/sizes.ts";
import type { JoinPlan } from "../../plan/plan.ts";
import { checkLimits, type ExecContext } from "../context.ts";
import { DEEPEST_SPLIT, Partitions } from "../spill/partitions.ts";
import { JoinTable } from "./join-table.ts";
import { Prober } from "./prober.ts";

/** The rows twice, while they are joined into one block, and the hash table over their keys. */
const peakBytes = (block: Block): number => 2 * plainBlockBytes(block) + 40 * block.rows;

export async function* join(
  plan: JoinPlan,
  left: Blocks,
  right: Blocks,
  context: ExecContext,
  depth = 0,
): Blocks {
  const canSpill = plan.keys.length > 0 && depth < DEEPEST_SPLIT;
  const memory = context.memory.claim("JOIN", depth ? 0 : context.settings.max_bytes_before_external_join);
  const unread = right[Symbol.asyncIterator]();
  let machine: Machine | undefined;
  try {
    const held: Block[] = [];
    let bytes = 0;
    for (let next = await unread.next(); !next.done; next = await unread.next()) {
      held.push(next.value);
      bytes += peakBytes(next.value);
      if (!canSpill) memory.hold(bytes);
      if (!canSpill || memory.tryHold(bytes)) continue;
      memory.release();
      return yield* joinInShares(plan, left, resumed(held, unread), context, depth);
    }
    const keepsLeft = plan.side !== "INNER" && plan.side !== "RIGHT" && plan.strictness !== "SEMI";
    if (held.length === 0 && !keepsLeft) return;
    machine = new Machine();
    const prober = new Prober(plan, new JoinTable(plan, held.splice(0), machine, context), context);
    for await (const block of left) {
      for (const joined of prober.probe(block)) {
        checkLimits(context);
        yield joined;
      }
    }
    yield* prober.unmatchedRight();
  } finally {
    memory.release();
    machine?.retire();
    await unread.return?.();
  }
}

async function* joinInShares(
  plan: JoinPlan,
  left: Blocks,
  right: Blocks,
  context: ExecContext,
  depth: number,
): Blocks {
  const [lefts, rights] = [new Partitions(depth, context), new Partitions(depth, context)];
  try {
    const rightKeys = compileExprs(
      plan.keys.map((key) => key.right),
      plan.right.fields,
      context,
    );
    for await (const block of right) await rights.add(block, rightKeys(block));
    const leftKeys = compileExprs(
      plan.keys.map((key) => key.left),
      plan.input.fields,
      context,
    );
    for await (const block of left) await lefts.add(block, leftKeys(block));
    for (const partition of new Set([...lefts.used, ...rights.used])) {
      yield* join(plan, lefts.read(partition), rights.read(partition), context, depth + 1);
    }
  } finally {
    await Promise.all([lefts.remove(), rights.remove()]);
  }
}
