/** Merges the query log's small objects and deletes its old ones. objects.ts says why that is safe. */
import { runsUpTo, sum } from "../lists.ts";
import {
  byDay,
  DAY,
  dayOf,
  type LogContext,
  type LogObject,
  listObjects,
  readObject,
  writeObject,
} from "./objects.ts";

/** A reader holds six objects at once, decoded. */
const MOST_WEIGHT = 1 << 20;
/** While a day goes on, fewer are not worth rewriting. */
const LEAST_MERGED_TODAY = 16;

/** Resolves to the number of objects deleted. */
export async function compactLog(
  days: number,
  context: LogContext,
  shouldStop: () => boolean,
): Promise<number> {
  const { store, clock } = context;
  const now = clock.now();
  const objects = await listObjects(store);
  const expired = objects.filter(({ last }) => last < now - days * DAY);
  if (expired.length > 0) await store.delete(expired.map(({ key }) => key));
  let deleted = expired.length;
  for (const run of runsToMerge(objects.slice(expired.length), now)) {
    if (await merge(run, context)) deleted += run.length;
    if (shouldStop()) break;
  }
  return deleted;
}

/** Keeping days apart also means that no entry outstays its time by more than one. */
function* runsToMerge(objects: readonly LogObject[], now: number): Generator<LogObject[]> {
  for (const ofDay of byDay(objects)) {
    const least = dayOf(ofDay[0].last) < dayOf(now) ? 2 : LEAST_MERGED_TODAY;
    const weights = ofDay.map(({ weight }) => weight);
    for (const [start, end] of runsUpTo(weights, MOST_WEIGHT)) {
      if (end - start >= least) yield ofDay.slice(start, end);
    }
  }
}

/** False if another step has taken some of them. */
async function merge(run: readonly LogObject[], context: LogContext): Promise<boolean> {
  const contents = await Promise.all(run.map((object) => readObject(object, context)));
  if (contents.includes(undefined)) return false;
  const byId = new Map(
    contents.flatMap((batches = []) => batches.map((batch) => [batch.id, batch] as const)),
  );
  const weight = sum(run.map((object) => object.weight));
  await writeObject([...byId.values()], { last: run[run.length - 1].last, weight }, context);
  await context.store.delete(run.map(({ key }) => key));
  return true;
}
