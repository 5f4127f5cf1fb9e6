/**
 * The query log in the bucket: immutable objects, each a list of batches.
 *
 * Invariant: a reader gets every stored batch exactly once, whatever merges run or crash meanwhile. A merge
 * writes its object before it deletes its sources, under a key that sorts after theirs, so a listing that
 * has missed a source still comes to the merged object. Copies of a batch are told by its id.
 */
import { decodeDocument, encodeDocument } from "../catalog/document.ts";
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

/** Gives the entries from `since` on, an object's at a time. */
export async function* readEntries(since: number, context: LogContext): AsyncGenerator<LogEntry[]> {
  const keysTried = new Set<string>();
  const batchesSeen = new Set<string>();
  const isNew = ({ id }: Batch): boolean => !batchesSeen.has(id) && Boolean(batchesSeen.add(id));
  for (let hasMissed = true; hasMissed; ) {
    hasMissed = false;
    const objects = (await listObjects(context.store, since)).filter(({ key }) => !keysTried.has(key));
    for (const { key } of objects) keysTried.add(key);
    while (objects.length > 0) {
      const reads = objects.splice(0, READS_AT_ONCE).map((object) => readObject(object, context));
      for (const batches of await Promise.all(reads)) {
        hasMissed ||= !batches;
        const entries = (batches ?? []).filter(isNew).flatMap((batch) => batch.entries);
        yield entries.filter((entry) => timeOf(entry) >= since);
      }
    }
  }
}
