/** The operators at the bottom of a plan. */

import { bindTableFunction } from "../builtins/table/registry.ts";
import { BLOCK_ROWS, type Block, type Blocks, blockBytes } from "../columns/block.ts";
import { blockOf } from "../columns/convert.ts";
import { readFiles } from "../files/read.ts";
import { readParts } from "../mergetree/read.ts";
import type { FileReadPlan, ReadPlan, StreamPlan, TableFunctionPlan, ValuesPlan } from "../plan/plan.ts";
import { checkLimits, type ExecContext } from "./context.ts";
import { readFinal } from "./final.ts";
import { readFirst } from "./read-first.ts";

const MILLISECONDS_BETWEEN_PAUSES = 100;
/** For Workers, whose clock stands still until the pause. */
const BLOCKS_BETWEEN_PAUSES = 512;

export function read(plan: ReadPlan, context: ExecContext): Blocks {
  const { scan, reads, first, final } = plan;
  if (final) return watched(readFinal(plan, final, context), context);
  return watched(
    first ? readFirst(plan, first, context) : readParts(scan, reads, context, context.progress),
    context,
  );
}

export async function* fileRead(plan: FileReadPlan, context: ExecContext): Blocks {
  for await (const block of watched(readFiles(plan, plan.reads, context, context.progress), context)) {
    if (block.rows > 0) yield block;
  }
}

export async function* values({ fields, rows }: ValuesPlan, { progress }: ExecContext): Blocks {
  if (rows.length > 0) yield counted(blockOf(fields, rows), progress);
}

export async function* tableFunction({ name, args }: TableFunctionPlan, context: ExecContext): Blocks {
  const blockRows = Math.max(1, Math.min(BLOCK_ROWS, Math.floor(context.settings.max_block_size)));
  yield* tallied(bindTableFunction(name, args, context).read(blockRows, context), context);
}

export function stream({ blocks, isSource }: StreamPlan, context: ExecContext): Blocks {
  return isSource ? tallied(blocks, context) : blocks;
}

async function* tallied(source: Iterable<Block> | Blocks, context: ExecContext): Blocks {
  for await (const block of watched(source, context)) {
    counted(block, context.progress);
    checkLimits(context);
    yield block;
  }
}

function counted(block: Block, progress: ExecContext["progress"]): Block {
  progress.readRows += block.rows;
  progress.readBytes += blockBytes(block);
  return block;
}

/** Checks the limits at each block, and pauses now and then so that a cancellation can be heard. */
async function* watched(source: Iterable<Block> | Blocks, context: ExecContext): Blocks {
  const { clock } = context;
  let [pausedAt, blocks] = [clock.now(), 0];
  checkLimits(context);
  for await (const block of source) {
    if (++blocks % BLOCKS_BETWEEN_PAUSES === 0 || clock.now() - pausedAt > MILLISECONDS_BETWEEN_PAUSES) {
      await clock.sleep(0);
      pausedAt = clock.now();
    }
    checkLimits(context);
    yield block;
  }
}
