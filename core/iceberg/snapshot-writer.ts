/**
 * Writes the manifests and the manifest list of a new Iceberg snapshot.
 *
 * A manifest that is well filled, and whose parts are all still live, is named again as it is. The rest are
 * written anew, so the work follows the size of the change, and small manifests do not pile up.
 */
import { databasePrefix } from "../catalog/keys.ts";
import type { Part } from "../catalog/part.ts";
import { sum } from "../lists.ts";
import { dataKey } from "../mergetree/part-files.ts";
import type { Random } from "../runtime.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { type History, type ListedManifest, neededBy } from "./history.ts";
import {
  ADDED,
  type DataFile,
  DELETED,
  type Entry,
  EXISTING,
  encodeManifest,
  encodeManifestList,
  summaryOf,
} from "./manifests.ts";
import { metricsOf } from "./metrics.ts";
import type { PublishedColumn } from "./schema.ts";

const MANIFEST_ENTRIES = 500;

export interface Contents {
  readonly database: string;
  readonly columns: readonly PublishedColumn[];
  readonly liveIds: ReadonlySet<string>;
  /** All of them might not fit in memory at once. */
  readonly parts: AsyncIterable<Part>;
}

interface Context {
  readonly store: ObjectStore;
  readonly random: Random;
}

/** `history` has the new version and schema already. `folder` is an id for the objects that are written. */
export async function withNewSnapshot(
  history: History,
  { database, columns, liveIds, parts }: Contents,
  folder: string,
  context: Context,
): Promise<History> {
  const { version, manifests: old } = history;
  const isLive = ([id]: DataFile): boolean => liveIds.has(id);
  const before = new Map(old.flatMap(({ files }) => files).map((file) => [file[0], file]));
  const removed = [...before.values()].filter((file) => !isLive(file));
  const parent = history.snapshots.at(-1);
  if (parent && removed.length === 0 && before.size === liveIds.size) return history;

  const reused = old.filter(({ files }) => files.length >= MANIFEST_ENTRIES / 2 && files.every(isLive));
  const listed = new Set(reused.flatMap(({ files }) => files.map(([id]) => id)));
  const writer = new ManifestWriter(history, database, folder, context);
  for await (const part of parts) {
    if (listed.has(part.id)) continue;
    const file = before.get(part.id) ?? [part.id, version, part.rows, part.dataBytes];
    await writer.add(before.has(part.id) ? EXISTING : ADDED, file, metricsOf(part, columns));
  }
  for (const file of removed) await writer.add(DELETED, file);
  const manifests = [...(await writer.finish()), ...reused];

  const list = await writer.put(
    "list.avro",
    encodeManifestList(manifests, version, parent?.id, context.random),
  );
  const needed = neededBy(folder, manifests);
  const snapshot = {
    ...{ id: version, parent: parent?.id, time: history.updatedAt, schemaId: history.schemaId, folder, list },
    summary: snapshotSummary(
      manifests.flatMap(({ files }) => files),
      removed,
      version,
    ),
    released: parent ? [...neededBy(parent.folder, old)].filter((id) => !needed.has(id)) : [],
  };
  return { ...history, manifests, snapshots: [...history.snapshots, snapshot] };
}

class ManifestWriter {
  readonly #history: History;
  readonly #prefix: string;
  readonly #folder: string;
  readonly #context: Context;
  readonly #written: ListedManifest[] = [];
  readonly #entries: Entry[] = [];

  constructor(history: History, database: string, folder: string, context: Context) {
    this.#history = history;
    this.#prefix = databasePrefix(database);
    this.#folder = folder;
    this.#context = context;
  }

  async add(status: Entry["status"], file: DataFile, metrics?: object): Promise<void> {
    this.#entries.push({
      status,
      file,
      metrics,
      path: this.#history.storeUrl + dataKey(this.#prefix, file[0]),
    });
    if (this.#entries.length === MANIFEST_ENTRIES) await this.#flush();
  }

  async finish(): Promise<ListedManifest[]> {
    if (this.#entries.length > 0) await this.#flush();
    return this.#written;
  }

  /** Resolves to the object's location. Among the parts, it is cleaned up as they are. */
  async put(name: string, bytes: Uint8Array): Promise<string> {
    const key = `${this.#prefix}parts/${this.#folder}/${name}`;
    await this.#context.store.put(key, bytes);
    return this.#history.storeUrl + key;
  }

  async #flush(): Promise<void> {
    const { version, schemas, schemaId } = this.#history;
    const entries = this.#entries.splice(0);
    const bytes = encodeManifest(entries, version, schemas[schemaId], this.#context.random);
    const path = await this.put(`m${this.#written.length}.avro`, bytes);
    const files = entries.filter(({ status }) => status !== DELETED).map(({ file }) => file);
    this.#written.push({ ...summaryOf(entries, version, path, bytes.length), folder: this.#folder, files });
  }
}

function snapshotSummary(
  live: readonly DataFile[],
  removed: readonly DataFile[],
  version: number,
): Record<string, string> {
  const added = live.filter(([, since]) => since === version);
  const totals = (
    files: readonly DataFile[],
    prefix: string,
    sizePrefix = prefix,
  ): Record<string, string> => ({
    [`${prefix}-data-files`]: `${files.length}`,
    [`${prefix}-records`]: `${sum(files.map(([, , rows]) => rows))}`,
    [`${sizePrefix}-files-size`]: `${sum(files.map(([, , , bytes]) => bytes))}`,
  });
  return {
    // A merge is not told from a change of rows, so neither claims to be a "replace".
    operation: removed.length === 0 ? "append" : added.length === 0 ? "delete" : "overwrite",
    ...{ ...totals(added, "added"), ...totals(removed, "deleted", "removed"), ...totals(live, "total") },
    ...{ "total-delete-files": "0", "total-position-deletes": "0", "total-equality-deletes": "0" },
  };
}
