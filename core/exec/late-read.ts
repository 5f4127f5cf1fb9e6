/** The second half of a top N of wide rows: reads only the granules in which the winners lie. */
import type { Blocks } from "../columns/block.ts";
import { type PartRead, sliceRead } from "../mergetree/part-read.ts";
import { mapInputs } from "../plan/build.ts";
import type { LateReadPlan, Plan } from "../plan/plan.ts";

export async function* lateRead(
  { whole }: LateReadPlan,
  winners: Blocks,
  run: (plan: Plan) => Blocks,
): Blocks {
  const offsets = new Map<string, number[]>();
  for await (const { rows, columns } of winners) {
    for (let row = 0; row < rows; row++) {
      const part = columns[0].get(row) as string;
      offsets.set(part, [...(offsets.get(part) ?? []), Number(columns[1].get(row))]);
    }
  }
  const narrowed = (plan: Plan): Plan =>
    plan.kind === "read"
      ? {
          ...plan,
          reads: plan.reads.flatMap((read) => granulesWith(offsets.get(read.part.name) ?? [], read)),
        }
      : mapInputs(plan, narrowed);
  yield* run(narrowed(whole));
}

function granulesWith(offsets: readonly number[], read: PartRead): PartRead[] {
  return read.starts.flatMap((start, i) =>
    offsets.some((offset) => offset >= start && offset < start + read.sizes[i])
      ? sliceRead(read, i, i + 1)
      : [],
  );
}
