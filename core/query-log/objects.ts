/**
 * The query log in the bucket: immutable objects, each a list of batches.
 *
 * Invariant: a reader gets every stored batch exactly once, whatever merges run or crash meanwhile. A merge
 * writes its object before it deletes its sources, under a key that sorts after theirs, so a listing that
 * has missed a source still comes to the merged object. Copies of a batch are told by its id.
 */
import { decodeDocument, encodeDocument } from "../catalog/document.ts";
import { inOrder } from "../files/volume.ts";
import { groupedBy } from "../lists.ts";
import { type Runtime, randomId } from "../runtime.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { type Batch, type LogEntry, timeOf } from "./entry.ts";

/** No database has this folder, since a dot in a name is escaped. */
const PREFIX = "query.log/";
const KEY = /^query\.log\/(\d{15})-(\d{10})-[0-9a-f]{32}$/;
/** As many as a Worker may wait for. */
const READS_AT_ONCE = 6;

export const DAY = 86_400_000;
export const DEFAULT_DAYS = 30;

export type LogContext = Runtime & { readonly store: ObjectStore };

export interface LogObject {
  readonly key: string;
  /** No entry in it is later. */
  readonly last: number;
  /** The length of its JSON, or for a merged object the sum of its sources' weights. */
  readonly weight: number;
}

const timePrefix = (time: number): string => PREFIX + String(Math.floor(time)).padStart(15, "0");

export async function writeObject(
  batches: readonly Batch[],
  { last, weight }: Omit<LogObject, "key">,
  { store, random, codecs }: LogContext,
): Promise<void> {
  const id = randomId(random);
  const key = `${timePrefix(last)}-${String(weight).padStart(10, "0")}-${id}`;
  await store.put(key, encodeDocument(id, batches, codecs));
}

/** Undefined if it has been merged or has expired since it was listed. */
export async function readObject({ key }: LogObject, context: LogContext): Promise<Batch[] | undefined> {
  const bytes = await context.store.get(key);
  return bytes && (decodeDocument(key, bytes, context.codecs) as Batch[]);
}

/** Those that may hold entries from `since` on, oldest first. */
export async function listObjects(store: ObjectStore, since = 0): Promise<LogObject[]> {
  const listed = await store.list({ prefix: PREFIX, startAfter: timePrefix(Math.max(0, since)) });
  return listed.flatMap(({ key }) => {
    const [, last, weight] = KEY.exec(key) ?? [];
    return last ? { key, last: Number(last), weight: Number(weight) } : [];
  });
}

export const dayOf = (time: number): number => Math.floor(time / DAY);

/** No merge joins two days, so all the copies of a batch are in one group. */
export function byDay(objects: readonly LogObject[]): LogObject[][] {
  return groupedBy(objects, ({ last }) => dayOf(last));
}

/** Gives the entries from `since` on, an object's at a time. */
export async function* readEntries(since: number, context: LogContext): AsyncGenerator<LogEntry[]> {
  for (const objects of byDay(await listObjects(context.store, since))) {
    const seen = new Set<string>();
    for await (const batches of readDay(objects, context)) {
      const fresh = batches.filter(({ id }) => !seen.has(id));
      for (const { id } of fresh) seen.add(id);
      yield fresh.flatMap(({ entries }) => entries).filter((entry) => timeOf(entry) >= since);
    }
  }
}

/** When an object is gone, its batches are in one that was not listed yet. */
async function* readDay(listed: readonly LogObject[], context: LogContext): AsyncGenerator<Batch[]> {
  const [first] = listed;
  const tried = new Set<string>();
  for (let objects = listed; objects.length > 0; ) {
    let hasMissed = false;
    for await (const batches of inOrder(objects, READS_AT_ONCE, (object) => readObject(object, context))) {
      if (batches) yield batches;
      else hasMissed = true;
    }
    if (!hasMissed) return;
    for (const { key } of objects) tried.add(key);
    const now = await listObjects(context.store, first.last);
    objects = now.filter(({ key, last }) => dayOf(last) === dayOf(first.last) && !tried.has(key));
  }
}
