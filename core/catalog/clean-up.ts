/** Moves the horizon, and deletes what lies behind it. retention.ts says why that is safe. */

import type { Runtime } from "../runtime.ts";
import { KEYS_PER_REQUEST } from "../store/keys.ts";
import type { ObjectInfo, ObjectStore } from "../store/object-store.ts";
import type { Catalog } from "./catalog.ts";
import { decodeDocument, documentId, encodeDocument, HEADER_BYTES } from "./document.ts";
import {
  databasePrefix,
  isLogKey,
  isSessionKey,
  isTemporaryKey,
  latestKey,
  logKey,
  numberOfLogKey,
  ownerOfKey,
  sweepKey,
  TEMPORARY_PREFIX,
} from "./keys.ts";
import { readPublication } from "./publications.ts";
import { horizonFor, witnesses } from "./retention.ts";
import type { PartList, Snapshot } from "./snapshot.ts";
import { partsOf } from "./table-parts.ts";

/** However short the retention, a running query keeps what it has spilled for this long. */
export const LEAST_TEMPORARY_MILLISECONDS = 600_000;
/** Twice the longest that a session lasts without being stored again. */
const SESSION_MILLISECONDS = 3 * 3_600_000;

export interface CleanUpContext extends Runtime {
  readonly catalog: Catalog;
  readonly store: ObjectStore;
}

/** Notes on the latest pass over a database's objects. They only save work, so they may be stale or lost. */
interface Sweep {
  /** As they were when the pass began. */
  readonly horizon: number;
  readonly startedAt: number;
  /** The key after which an unfinished pass goes on. */
  readonly cursor?: string;
  /** Whether it met objects that nothing seems to name, but that the horizon has yet to pass. */
  readonly hasOrphans: boolean;
}

/** Does at least a little, and goes on until `shouldStop`. Resolves to the number of objects deleted. */
export async function cleanUp(
  database: string,
  context: CleanUpContext,
  shouldStop: () => boolean,
): Promise<number> {
  const { catalog, clock } = context;
  const [first, last] = await Promise.all([catalog.read(database), readSweep(database, context)]);
  if (first.number === 0) return 0;

  const advance = (snapshot: Snapshot): Snapshot => {
    const horizon = horizonFor(snapshot, clock.now() - catalog.retention);
    // Moving the horizon is itself a commit, which must not be a reason to move it again.
    const hasOrphans = last?.hasOrphans && last.horizon === snapshot.horizon;
    const freesSomething = snapshot.horizon < snapshot.lastChange || hasOrphans;
    return horizon > snapshot.horizon && freesSomething ? { ...snapshot, horizon } : snapshot;
  };
  if (advance(first) !== first) await catalog.commit(database, advance);

  const newest = await catalog.read(database);
  await mendHint(newest, context);
  if (last?.cursor) return sweep(newest, last, context, shouldStop);
  // A write that lands late leaves garbage without a commit, so even an idle database is looked over.
  if (last?.horizon === newest.horizon && Math.abs(clock.now() - last.startedAt) < catalog.retention)
    return 0;
  return sweep(
    newest,
    { horizon: newest.horizon, startedAt: clock.now(), hasOrphans: false },
    context,
    shouldStop,
  );
}

async function sweep(
  newest: Snapshot,
  pass: Sweep,
  context: CleanUpContext,
  shouldStop: () => boolean,
): Promise<number> {
  const { database, horizon } = newest;
  const named = await namedIds(newest, context);
  let { hasOrphans } = pass;
  const isGarbage = ({ key }: ObjectInfo): boolean => {
    if (isLogKey(database, key)) return numberOfLogKey(key) < horizon;
    const owner = ownerOfKey(key);
    if (!owner || named.has(owner.id)) return false;
    hasOrphans ||= owner.basis >= horizon && owner.basis <= newest.number;
    return owner.basis < horizon;
  };
  // The keys of older snapshots, of manifests and of parts all sort after the horizon's.
  const range = { prefix: databasePrefix(database), startAfter: pass.cursor ?? logKey(database, horizon) };
  const { deleted, cursor } = await deleteWhere(range, isGarbage, context.store, shouldStop);
  await context.store.put(
    sweepKey(database),
    encodeDocument("sweep", { ...pass, cursor, hasOrphans }, context.codecs),
  );
  return deleted;
}

/** The parts and manifests that the horizon's witnesses name, and those that the newest snapshot does. */
async function namedIds(newest: Snapshot, context: CleanUpContext): Promise<Set<string>> {
  const { database } = newest;
  const ids = new Set<string>();
  const visited = new Set<string>();
  const add = async ({ parts, manifests = [] }: PartList): Promise<void> => {
    for (const { id } of [...parts, ...manifests]) ids.add(id);
    // One at a time, since all of them might not fit in memory.
    for (const manifest of manifests) {
      const form = `${manifest.id} ${manifest.removed}`;
      if (visited.has(form)) continue;
      visited.add(form);
      for (const { id } of await partsOf(database, { parts: [], manifests: [manifest] }, context))
        ids.add(id);
    }
  };
  for (const number of [newest.number, ...(newest.horizon > 0 ? witnesses(newest) : [])]) {
    const { tables, publications = [] } = await context.catalog.readAt(database, { number });
    for (const publication of publications.filter(({ id }) => !ids.has(id))) {
      const { keeps } = await readPublication(database, publication, context);
      for (const id of [publication.id, ...keeps]) ids.add(id);
    }
    for (const table of tables) {
      if (table.fileIndex) ids.add(table.fileIndex.id);
      for (const list of [table, { parts: table.detachedParts ?? [] }, ...(table.frozen ?? [])])
        await add(list);
    }
  }
  return ids;
}

/** The last of a burst of commits may have failed to write it, which would slow every cold read. */
async function mendHint({ database, number, commits }: Snapshot, { store }: CleanUpContext): Promise<void> {
  const isNewest = (bytes?: Uint8Array): bytes is Uint8Array =>
    bytes !== undefined && documentId(bytes) === commits[0];
  if (isNewest(await store.get(latestKey(database), { offset: 0, length: HEADER_BYTES }))) return;
  const bytes = await store.get(logKey(database, number));
  if (isNewest(bytes)) await store.put(latestKey(database), bytes);
}

async function readSweep(database: string, { store, codecs }: CleanUpContext): Promise<Sweep | undefined> {
  const key = sweepKey(database);
  const bytes = await store.get(key);
  try {
    return bytes && (decodeDocument(key, bytes, codecs) as Sweep);
  } catch {
    return undefined;
  }
}

/** Removes expired sessions, and what queries have left. No table depends on those, so a clock will do. */
export async function cleanUpTemporary(
  { catalog, store, clock }: CleanUpContext,
  shouldStop: () => boolean,
): Promise<number> {
  const cutoff = clock.now() - Math.max(catalog.retention, LEAST_TEMPORARY_MILLISECONDS);
  const isGarbage = ({ key, modified }: ObjectInfo): boolean =>
    isSessionKey(key)
      ? modified < clock.now() - SESSION_MILLISECONDS
      : isTemporaryKey(key) && modified < cutoff;
  return (await deleteWhere({ prefix: TEMPORARY_PREFIX }, isGarbage, store, shouldStop)).deleted;
}

/** `cursor` is where it stopped, if before the end. */
async function deleteWhere(
  { prefix, startAfter }: { prefix: string; startAfter?: string },
  isGarbage: (object: ObjectInfo) => boolean,
  store: ObjectStore,
  shouldStop: () => boolean,
): Promise<{ deleted: number; cursor?: string }> {
  let deleted = 0;
  let cursor = startAfter;
  do {
    const page = await store.list({ prefix, startAfter: cursor, limit: KEYS_PER_REQUEST });
    const keys = page.filter(isGarbage).map(({ key }) => key);
    if (keys.length > 0) await store.delete(keys);
    deleted += keys.length;
    cursor = page.at(KEYS_PER_REQUEST - 1)?.key;
  } while (cursor && !shouldStop());
  return { deleted, cursor };
}
