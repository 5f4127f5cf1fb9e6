import type { Block, Blocks } from "../columns/block.ts";
import { StringColumn } from "../columns/column.ts";
import { encodeData } from "../columns/plain-data.ts";
import { arranger } from "../mergetree/insert.ts";
import { writePart } from "../mergetree/part-writer.ts";
import type { WritePlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

export async function* write(
  { layout, partition, id }: WritePlan,
  input: Blocks,
  context: ExecContext,
): Blocks {
  const blocks: Block[] = [];
  for await (const block of input) blocks.push(block);
  const sorted = [arranger(layout, context)(blocks)];
  const part = await writePart(layout, partition, sorted, { ...context, newPartId: () => id });
  if (!part) return;
  const bytes = encodeData(part);
  yield { rows: 1, columns: [new StringColumn(bytes, Uint32Array.of(0, bytes.length))] };
}
