/** Manifests and manifest lists, as version 2 of Iceberg's specification has them. The numbers are its field ids. */
import type { Random } from "../runtime.ts";
import { type AvroField, type AvroRecord, type AvroType, avroFile } from "./avro.ts";
import type { IcebergSchema } from "./schema.ts";

export const [EXISTING, ADDED, DELETED] = [0, 1, 2] as const;

/** A part. `since` is the snapshot that added it, whose id is also its sequence number. */
export type DataFile = readonly [id: string, since: number, rows: number, bytes: number];

export interface Entry {
  readonly status: typeof EXISTING | typeof ADDED | typeof DELETED;
  readonly file: DataFile;
  readonly path: string;
  readonly metrics?: object;
}

/** What a manifest list says of a manifest. The counts are by status. */
export interface ManifestSummary {
  readonly path: string;
  readonly length: number;
  readonly snapshot: number;
  readonly oldest: number;
  readonly counts: readonly (readonly [files: number, rows: number])[];
}

const required = (id: number, name: string, type: AvroType): AvroField => ({ name, type, "field-id": id });
const optional = (id: number, name: string, type: AvroType): AvroField => ({
  ...required(id, name, ["null", type]),
  default: null,
});
const record = (name: string, fields: readonly AvroField[]): AvroRecord => ({ type: "record", name, fields });

/** Avro's own maps have only strings for keys. The value's id follows the key's. */
function byColumn(id: number, name: string, keyId: number, value: AvroType): AvroField {
  const pair = [required(keyId, "key", "int"), required(keyId + 1, "value", value)];
  return optional(id, name, {
    type: "array",
    logicalType: "map",
    items: record(`k${keyId}_v${keyId + 1}`, pair),
  });
}

function entrySchema(): AvroRecord {
  const dataFile = record("r2", [
    required(134, "content", "int"),
    required(100, "file_path", "string"),
    required(101, "file_format", "string"),
    required(102, "partition", record("r102", [])),
    required(103, "record_count", "long"),
    required(104, "file_size_in_bytes", "long"),
    byColumn(108, "column_sizes", 117, "long"),
    byColumn(109, "value_counts", 119, "long"),
    byColumn(110, "null_value_counts", 121, "long"),
    byColumn(137, "nan_value_counts", 138, "long"),
    byColumn(125, "lower_bounds", 126, "bytes"),
    byColumn(128, "upper_bounds", 129, "bytes"),
  ]);
  return record("manifest_entry", [
    required(0, "status", "int"),
    optional(1, "snapshot_id", "long"),
    optional(3, "sequence_number", "long"),
    optional(4, "file_sequence_number", "long"),
    required(2, "data_file", dataFile),
  ]);
}

function listSchema(): AvroRecord {
  return record("manifest_file", [
    required(500, "manifest_path", "string"),
    required(501, "manifest_length", "long"),
    required(502, "partition_spec_id", "int"),
    required(517, "content", "int"),
    required(515, "sequence_number", "long"),
    required(516, "min_sequence_number", "long"),
    required(503, "added_snapshot_id", "long"),
    required(504, "added_files_count", "int"),
    required(505, "existing_files_count", "int"),
    required(506, "deleted_files_count", "int"),
    required(512, "added_rows_count", "long"),
    required(513, "existing_rows_count", "long"),
    required(514, "deleted_rows_count", "long"),
  ]);
}

export function encodeManifest(
  entries: readonly Entry[],
  snapshot: number,
  schema: IcebergSchema,
  random: Random,
): Uint8Array {
  const records = entries.map(({ status, file: [, since, rows, bytes], path, metrics }) => ({
    status,
    snapshot_id: status === DELETED ? snapshot : since,
    sequence_number: since,
    file_sequence_number: since,
    data_file: {
      ...{ content: 0, file_path: path, file_format: "PARQUET", partition: {} },
      ...{ record_count: rows, file_size_in_bytes: bytes, ...metrics },
    },
  }));
  const metadata = {
    ...{ schema: JSON.stringify(schema), "schema-id": `${schema["schema-id"]}` },
    ...{ "partition-spec": "[]", "partition-spec-id": "0", "format-version": "2", content: "data" },
  };
  return avroFile(entrySchema(), records, metadata, random);
}

export function summaryOf(
  entries: readonly Entry[],
  snapshot: number,
  path: string,
  length: number,
): ManifestSummary {
  const counts = [EXISTING, ADDED, DELETED].map((status) => {
    const files = entries.filter((entry) => entry.status === status);
    return [files.length, files.reduce((total, { file }) => total + file[2], 0)] as const;
  });
  const live = entries.filter(({ status }) => status !== DELETED);
  return { path, length, snapshot, counts, oldest: Math.min(snapshot, ...live.map(({ file }) => file[1])) };
}

export function encodeManifestList(
  manifests: readonly ManifestSummary[],
  snapshot: number,
  parent: number | undefined,
  random: Random,
): Uint8Array {
  const records = manifests.map(({ path, length, snapshot: addedIn, oldest, counts }) => ({
    ...{ manifest_path: path, manifest_length: length, partition_spec_id: 0, content: 0 },
    ...{ sequence_number: addedIn, min_sequence_number: oldest, added_snapshot_id: addedIn },
    ...{ added_files_count: counts[ADDED][0], added_rows_count: counts[ADDED][1] },
    ...{ existing_files_count: counts[EXISTING][0], existing_rows_count: counts[EXISTING][1] },
    ...{ deleted_files_count: counts[DELETED][0], deleted_rows_count: counts[DELETED][1] },
  }));
  const metadata = {
    ...{ "snapshot-id": `${snapshot}`, "parent-snapshot-id": `${parent ?? null}` },
    ...{ "sequence-number": `${snapshot}`, "format-version": "2" },
  };
  return avroFile(listSchema(), records, metadata, random);
}
