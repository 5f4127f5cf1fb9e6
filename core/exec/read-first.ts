/**
 * For ORDER BY on the sorting key with a LIMIT: a part is sorted already, so only its first rows (or its
 * last) can be among the winners. Each part is read from that end in growing steps until it has given enough.
 */
import type { Block, Blocks } from "../columns/block.ts";
import { byPart, type PartRead, sliceRead } from "../mergetree/part-read.ts";
import { readParts } from "../mergetree/read.ts";
import type { FirstRows, ReadPlan } from "../plan/plan.ts";
import type { ExecContext } from "./context.ts";

const MOST_GRANULES_A_STEP = 64;

export async function* readFirst(
  { scan, reads }: ReadPlan,
  { count, fromEnd }: FirstRows,
  context: ExecContext,
): Blocks {
  const together = context.concurrentRequests;
  const sharing = { ...context, memoryBytes: context.memoryBytes / together };
  async function* ofPart(own: readonly PartRead[]): Blocks {
    let rows = 0;
    for (const step of stepsThrough(own, fromEnd)) {
      for await (const block of readParts(scan, [step], sharing, context.progress)) {
        rows += block.rows;
        yield block;
      }
      if (rows >= count) return;
    }
  }
  const waiting = byPart(reads).map((own) => ofPart(own)[Symbol.asyncIterator]());
  for (let active: AsyncIterator<Block>[] = []; waiting.length + active.length > 0; ) {
    active.push(...waiting.splice(0, together - active.length));
    const results = await Promise.all(active.map((blocks) => blocks.next()));
    active = active.filter((_, i) => !results[i].done);
    for (const result of results) if (!result.done) yield result.value;
  }
}

function* stepsThrough(reads: readonly PartRead[], fromEnd: boolean): Generator<PartRead> {
  let size = 1;
  for (const read of fromEnd ? reads.toReversed() : reads) {
    const granules = read.sizes.length;
    for (let done = 0; done < granules; size = Math.min(4 * size, MOST_GRANULES_A_STEP)) {
      const next = Math.min(granules, done + size);
      yield fromEnd ? sliceRead(read, granules - next, granules - done) : sliceRead(read, done, next);
      done = next;
    }
  }
}
