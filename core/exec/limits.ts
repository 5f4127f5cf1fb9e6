/** LIMIT in its several forms. */
import { compileExprs } from "../builtins/evaluate.ts";
import { type Block, type Blocks, blockBytes, sliceBlock, takeRows } from "../columns/block.ts";
import { KeyTable } from "../columns/key-table.ts";
import { compareValues, type Value } from "../columns/value.ts";
import { rowsWhere } from "../kernels/select.ts";
import type { LimitByPlan, LimitPlan, TailPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export async function* limit(plan: LimitPlan, input: Blocks, context: ExecContext): Blocks {
  const { offset, count, ties } = plan;
  const readsAll = plan.input.kind === "tally" && plan.input.isExact;
  if (count === 0 && !readsAll) return;
  const tieKeys = ties && compileExprs(ties, plan.input.fields, context);
  let lastKey: Value | undefined;
  let seen = 0;
  for await (const block of input) {
    const start = Math.max(0, offset - seen);
    let end = Math.max(0, Math.min(block.rows, offset + count - seen));
    seen += block.rows;
    const isReached = seen >= offset + count;
    if (isReached && tieKeys) {
      const keys = tieKeys(block);
      const keyAt = (row: number): Value => keys.map((key) => key.get(row));
      lastKey ??= keyAt(end - 1);
      while (end < block.rows && compareValues(keyAt(end), lastKey) === 0) end++;
    }
    if (start < end) yield sliceBlock(block, start, end);
    if (isReached && !readsAll && (!tieKeys || end < block.rows)) return;
  }
}

export async function* limitBy(plan: LimitByPlan, input: Blocks, context: ExecContext): Blocks {
  const { keys, offset, count } = plan;
  const keysOf = compileExprs(keys, plan.input.fields, context);
  const table = new KeyTable(keys.map(({ type }) => type));
  const memory = context.memory.claim("LIMIT BY");
  let seen = new Float64Array(0);
  try {
    for await (const block of input) {
      const ids = table.insert(keysOf(block));
      if (seen.length < table.size) seen = grown(seen, 2 * table.size);
      memory.hold(table.byteSize + seen.byteLength);
      const mask = new Uint8Array(block.rows);
      for (let row = 0; row < block.rows; row++) {
        const position = seen[ids[row]]++;
        if (position >= offset && position < offset + count) mask[row] = 1;
      }
      const rows = rowsWhere(mask);
      if (rows.length > 0) yield takeRows(block, rows);
    }
  } finally {
    memory.release();
  }
}

function grown(counts: Float64Array, length: number): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(length);
  larger.set(counts);
  return larger;
}

export async function* tail({ offset, count }: TailPlan, input: Blocks, context: ExecContext): Blocks {
  const memory = context.memory.claim("A negative LIMIT");
  const held: Block[] = [];
  let [rows, bytes] = [0, 0];
  try {
    for await (const block of input) {
      held.push(block);
      [rows, bytes] = [rows + block.rows, bytes + blockBytes(block)];
      while (held.length > 0 && rows - held[0].rows >= offset + count) {
        const dropped = held.shift() as Block;
        [rows, bytes] = [rows - dropped.rows, bytes - blockBytes(dropped)];
      }
      memory.hold(bytes);
    }
    for (const block of held) {
      const [start, end] = [Math.max(0, rows - offset - count), Math.min(block.rows, rows - offset)];
      if (start < end) yield sliceBlock(block, start, end);
      rows -= block.rows;
    }
  } finally {
    memory.release();
  }
}
