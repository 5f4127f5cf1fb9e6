/** Window functions over rows that arrive sorted. A partition is held whole until the next one begins. */
import { compileExprs } from "../../builtins/evaluate.ts";
import { bindWindowFunction } from "../../builtins/window/registry.ts";
import {
  type Block,
  type Blocks,
  blockBytes,
  concatBlocks,
  sliceBlock,
  splitBlock,
} from "../../columns/block.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import type { WindowPlan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";
import { frameOf, runsOf } from "./frames.ts";

/** The rows twice, and six row numbers for each. */
const peakBytes = (block: Block): number => 2 * blockBytes(block) + 24 * block.rows;

export async function* window(plan: WindowPlan, input: Blocks, context: ExecContext): Blocks {
  const keysOf = compileExprs(plan.partitionBy, plan.input.fields, context);
  const compute = calculator(plan, context);
  const memory = context.memory.claim("A window's partition");
  let held: Block[] = [];
  let bytes = 0;
  let openKey: Value | undefined;
  try {
    for await (const block of input) {
      const keys = keysOf(block);
      const lastKey = keys.map((key) => key.get(block.rows - 1));
      const continues = openKey !== undefined && compareValues(lastKey, openKey) === 0;
      const cut = continues ? 0 : runsOf(keys, block.rows).starts[block.rows - 1];
      openKey = lastKey;
      if (cut > 0) held.push(sliceBlock(block, 0, cut));
      if (!continues && held.length > 0) {
        yield* splitBlock(compute(concatBlocks(held)));
        [held, bytes] = [[], 0];
      }
      held.push(sliceBlock(block, cut, block.rows));
      bytes += peakBytes(block);
      memory.hold(bytes);
    }
    if (held.length > 0) yield* splitBlock(compute(concatBlocks(held.splice(0))));
  } finally {
    memory.release();
  }
}

/** The returned function takes whole partitions, and adds a column for each call. */
function calculator(
  { input, partitionBy, orderBy, calls }: WindowPlan,
  context: ExecContext,
): (block: Block) => Block {
  const keysOf = compileExprs([...partitionBy, ...orderBy.map(({ expr }) => expr)], input.fields, context);
  const argsOf = compileExprs(
    calls.flatMap(({ args }) => args),
    input.fields,
    context,
  );
  const bound = calls.map((call) =>
    bindWindowFunction({ ...call, args: call.args.map(({ type }) => type), context }),
  );
  return (block) => {
    const count = block.rows;
    const keys = keysOf(block);
    const partition = runsOf(keys.slice(0, partitionBy.length), count);
    const peers = runsOf(keys, count);
    const order = { column: keys[partitionBy.length], descending: orderBy[0]?.descending };
    const args = argsOf(block);
    const results = calls.map((call, i) => {
      const frame = frameOf(call.frame, partition, peers, order);
      return bound[i].run({ count, partition, peers, frame }, args.splice(0, call.args.length));
    });
    return { rows: count, columns: [...block.columns, ...results] };
  };
}
