/** The document of a publication: an Iceberg table's state, from which its metadata file follows byte for byte. */
import type { Keeper } from "../catalog/publications.ts";
import type { DataFile, ManifestSummary } from "./manifests.ts";
import type { IcebergField, IcebergSchema } from "./schema.ts";

const MOST_SNAPSHOTS = 100;
/** What the specification asks of a table that has never had a partition field. */
const NO_PARTITION_FIELD = 999;

export interface History extends Keeper {
  readonly tableId: string;
  /** That of the store, from which every location is made. */
  readonly storeUrl: string;
  readonly version: number;
  readonly updatedAt: number;
  readonly schemas: readonly IcebergSchema[];
  readonly schemaId: number;
  readonly lastFieldId: number;
  /** Oldest first. */
  readonly snapshots: readonly IcebergSnapshot[];
  /** Those of the newest snapshot. */
  readonly manifests: readonly ListedManifest[];
}

export interface IcebergSnapshot {
  /** The version that brought it. This is its sequence number too. */
  readonly id: number;
  readonly parent?: number;
  readonly time: number;
  readonly schemaId: number;
  /** The id of the folder that holds the objects written for it. */
  readonly folder: string;
  readonly list: string;
  readonly summary: Readonly<Record<string, string>>;
  /** What its parent needed to be kept, and it does not. */
  readonly released: readonly string[];
}

export interface ListedManifest extends ManifestSummary {
  readonly folder: string;
  readonly files: readonly DataFile[];
}

export function neededBy(folder: string, manifests: readonly ListedManifest[]): Set<string> {
  return new Set([folder, ...manifests.flatMap((each) => [each.folder, ...each.files.map(([id]) => id)])]);
}

export function withSchema(history: History, fields: readonly IcebergField[], lastId: number): History {
  const { schemas } = history;
  const known = schemas.findIndex((schema) => JSON.stringify(schema.fields) === JSON.stringify(fields));
  if (known >= 0) return { ...history, schemaId: known };
  const schemaId = schemas.length;
  const lastFieldId = Math.max(history.lastFieldId, lastId);
  return {
    ...history,
    schemaId,
    lastFieldId,
    schemas: [...schemas, { type: "struct", "schema-id": schemaId, fields }],
  };
}

/** Drops the snapshots that were superseded before `time`, and works out what the rest keep. */
export function withExpiry(history: History, time: number): History {
  const snapshots = history.snapshots
    .filter((_, i, all) => (all[i + 1]?.time ?? Infinity) >= time)
    .slice(-MOST_SNAPSHOTS)
    .map((snapshot, i) => (i === 0 ? { ...snapshot, released: [] } : snapshot));
  const current = neededBy(snapshots[snapshots.length - 1].folder, history.manifests);
  return { ...history, snapshots, keeps: [...current, ...snapshots.flatMap(({ released }) => released)] };
}

export const metadataKey = (folder: string, version: number): string =>
  `${folder}metadata/v${version}.metadata.json`;

/** `folder` is the Iceberg table's, as a key. */
export function metadataJson(history: History, folder: string): string {
  const { storeUrl, snapshots, version } = history;
  const current = snapshots[snapshots.length - 1].id;
  return JSON.stringify({
    "format-version": 2,
    "table-uuid": history.tableId.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
    location: storeUrl + folder.slice(0, -1),
    "last-sequence-number": current,
    "last-updated-ms": history.updatedAt,
    "last-column-id": history.lastFieldId,
    "current-schema-id": history.schemaId,
    schemas: history.schemas,
    "default-spec-id": 0,
    "partition-specs": [{ "spec-id": 0, fields: [] }],
    "last-partition-id": NO_PARTITION_FIELD,
    "default-sort-order-id": 0,
    "sort-orders": [{ "order-id": 0, fields: [] }],
    properties: {
      // Spark's vectorized reader lacks some of Parquet's encodings.
      "read.parquet.vectorization.enabled": "false",
      // The files are Granary's, so no other engine may delete them.
      "gc.enabled": "false",
    },
    "current-snapshot-id": current,
    refs: { main: { "snapshot-id": current, type: "branch" } },
    snapshots: snapshots.map(({ id, parent, time, schemaId, list, summary }) => ({
      ...{ "snapshot-id": id, "parent-snapshot-id": parent, "sequence-number": id, "timestamp-ms": time },
      ...{ "manifest-list": list, summary, "schema-id": schemaId },
    })),
    "snapshot-log": snapshots.map(({ id, time }) => ({ "snapshot-id": id, "timestamp-ms": time })),
    "metadata-log": snapshots
      .filter(({ id }) => id < version)
      .map(({ id, time }) => ({ "metadata-file": storeUrl + metadataKey(folder, id), "timestamp-ms": time })),
  });
}
