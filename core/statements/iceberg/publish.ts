/**
 * Keeps the Iceberg metadata of a name in step with the table of that name.
 *
 * A version is decided by an ordinary commit, which names a document, which names every object that the
 * version's snapshots need. Only then do readers get to see it, in files that follow from the document alone.
 * So any step can finish what another began, and clean-up spares whatever a reader can reach.
 */
import { encodeDocument } from "../../catalog/document.ts";
import { unfinishedMutations } from "../../catalog/mutations.ts";
import {
  icebergFolder,
  type Publication,
  publicationKey,
  readPublication,
} from "../../catalog/publications.ts";
import type { Snapshot, Table } from "../../catalog/snapshot.ts";
import { decodeText, encodeText } from "../../columns/bytes.ts";
import { type History, metadataJson, metadataKey, withExpiry, withSchema } from "../../iceberg/history.ts";
import { icebergFields } from "../../iceberg/schema.ts";
import { withNewSnapshot } from "../../iceberg/snapshot-writer.ts";
import { isPublished, publishedColumns, signatureOf } from "../../plan/published.ts";
import type { QueryContext } from "../context.ts";
import { eachPart, fitnessTest, storeUrlOf } from "./checks.ts";

/** How long a superseded snapshot stays in the metadata, unless the retention is shorter. */
const HISTORY_MILLISECONDS = 3_600_000;

const hintKey = (folder: string): string => `${folder}metadata/version-hint.text`;

const publicationOf = ({ publications }: Snapshot, name: string): Publication | undefined =>
  publications?.find((each) => each.name === name);

const tableToPublish = ({ tables }: Snapshot, name: string): Table | undefined =>
  tables.find((table) => table.name === name && !table.isDetached && isPublished(table.definition));

/** Those that are published, and those that should be. */
export function namesToPublish({ tables, publications = [] }: Snapshot): string[] {
  const wanted = tables.filter(({ definition, isDetached }) => !isDetached && isPublished(definition));
  return [...new Set([...wanted, ...publications].map(({ name }) => name))];
}

export async function publish(database: string, name: string, context: QueryContext): Promise<void> {
  const snapshot = await context.catalog.read(database);
  const [table, last] = [tableToPublish(snapshot, name), publicationOf(snapshot, name)];
  if (!table) return last && withdraw(database, last, context);
  // The next version keeps the objects of the one that readers see, so that must be this one.
  if (last) await expose(database, last, context);
  const next = await nextVersion(snapshot, table, last, context);
  if (next && (await replace(database, name, last, next, context))) await expose(database, next, context);
}

/** Undefined if there is nothing new, or if the parts alone do not give the table's rows just now. */
async function nextVersion(
  snapshot: Snapshot,
  table: Table,
  last: Publication | undefined,
  context: QueryContext,
): Promise<Publication | undefined> {
  const { database } = snapshot;
  const { catalog, clock, store, codecs } = context;
  const storeUrl = storeUrlOf(context);
  const signature = signatureOf(table, storeUrl);
  const isCurrent = last?.signature === signature && clock.now() <= (last.expiresAt ?? Infinity);
  if (isCurrent || unfinishedMutations(table).length > 0) return undefined;
  const liveIds = new Set<string>();
  const isFit = fitnessTest(table.definition);
  for await (const part of eachPart(database, table, context)) {
    if (!isFit(part)) return undefined;
    liveIds.add(part.id);
  }

  const old = last && (await readPublication<History>(database, last, context));
  // Every version takes a commit, so one that starts from the snapshot's number is above all that the name ever had.
  const version = last ? last.version + 1 : snapshot.number;
  const updatedAt = Math.max(clock.now(), (old?.updatedAt ?? 0) + 1);
  const base = old?.tableId === table.id && old.storeUrl === storeUrl ? old : emptyHistory(table, storeUrl);
  const columns = publishedColumns(table.definition);
  const { fields, lastId } = icebergFields(columns);
  const contents = { database, columns, liveIds, parts: eachPart(database, table, context) };
  const described = withSchema({ ...base, version, updatedAt }, fields, lastId);
  const span = Math.min(catalog.retention, HISTORY_MILLISECONDS);
  const history = withExpiry(
    await withNewSnapshot(described, contents, catalog.newId(database), context),
    updatedAt - span,
  );

  const id = catalog.newId(database);
  await store.put(publicationKey(database, id), encodeDocument(id, history, codecs));
  const [, second] = history.snapshots;
  return { name: table.name, id, version, signature, expiresAt: second && second.time + span };
}

function emptyHistory({ id: tableId }: Table, storeUrl: string): History {
  const counters = { version: 0, updatedAt: 0, schemaId: 0, lastFieldId: 0 };
  return { tableId, storeUrl, ...counters, schemas: [], snapshots: [], manifests: [], keeps: [] };
}

/** False if another step got there first. What was uploaded is then left to clean-up. */
function replace(
  database: string,
  name: string,
  last: Publication | undefined,
  next: Publication | undefined,
  { catalog }: QueryContext,
): Promise<boolean> {
  return catalog.commit(database, (snapshot) => {
    const isWanted = tableToPublish(snapshot, name) !== undefined;
    if (publicationOf(snapshot, name)?.id !== last?.id || isWanted !== (next !== undefined)) return snapshot;
    const others = snapshot.publications?.filter((each) => each.name !== name) ?? [];
    return { ...snapshot, publications: next ? [...others, next] : others };
  });
}

/** A step that stalled may write an old hint, or delete a file. The next one mends that. */
async function expose(database: string, publication: Publication, context: QueryContext): Promise<void> {
  const { store } = context;
  const { name, version } = publication;
  const folder = icebergFolder(database, name);
  const key = metadataKey(folder, version);
  const [hint, start] = await Promise.all([
    store.get(hintKey(folder)),
    store.get(key, { offset: 0, length: 1 }),
  ]);
  const hinted = hint ? Number(decodeText(hint)) : 0;
  if (hinted > version || (hinted === version && start)) return;
  const history = await readPublication<History>(database, publication, context);
  await store.create(key, encodeText(metadataJson(history, folder)));
  await store.put(hintKey(folder), encodeText(`${version}`));
  await deleteVersions(folder, history.snapshots[0].id - 1, context);
  // Had another step withdrawn the name meanwhile, nothing would ever remove these files.
  if (!tableToPublish(await context.catalog.refresh(database), name))
    await withdraw(database, publication, context);
}

async function withdraw(database: string, last: Publication, context: QueryContext): Promise<void> {
  const folder = icebergFolder(database, last.name);
  await context.store.delete([hintKey(folder)]);
  await deleteVersions(folder, last.version, context);
  await replace(database, last.name, last, undefined, context);
}

async function deleteVersions(folder: string, highest: number, { store }: QueryContext): Promise<void> {
  const keys = (await store.list({ prefix: `${folder}metadata/v` }))
    .map(({ key }) => key)
    .filter((key) => Number(/\/v(\d+)\.metadata\.json$/.exec(key)?.[1]) <= highest);
  if (keys.length > 0) await store.delete(keys);
}
