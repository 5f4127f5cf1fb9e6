/** An Iceberg reader that shares no code with Granary: avsc for the manifests, and hyparquet for the parts. */
import { once } from "node:events";
import { zstdDecompressSync } from "node:zlib";
import avro from "avsc";
import { parquetMetadata, parquetReadObjects, parquetSchema } from "hyparquet";
import { expect } from "vitest";

export const STORE_URL = "s3://bucket/prefix/";

async function fetchObject(store, location) {
  expect(location.startsWith(STORE_URL), location).toBe(true);
  const bytes = await store.get(location.slice(STORE_URL.length));
  if (!bytes) throw new Error(`${location} is missing`);
  return Buffer.from(bytes);
}

async function readAvro(bytes) {
  const decoder = new avro.streams.BlockDecoder();
  const header = once(decoder, "metadata");
  const records = await decoder.end(bytes).toArray();
  const [, , { meta }] = await header;
  return { meta, records };
}

/** Undefined if the table is not published. */
export async function readMetadata(store, name = "t") {
  const folder = `default/iceberg/${name}/metadata/`;
  const hint = await store.get(`${folder}version-hint.text`);
  return (
    hint && JSON.parse(await fetchObject(store, `${STORE_URL}${folder}v${Buffer.from(hint)}.metadata.json`))
  );
}

/** Checks what the list says of each manifest. */
export async function readManifests(store, snapshot) {
  const { records } = await readAvro(await fetchObject(store, snapshot["manifest-list"]));
  return Promise.all(
    records.map(async (listed) => {
      const bytes = await fetchObject(store, listed.manifest_path);
      const manifest = await readAvro(bytes);
      expect(listed.manifest_length).toBe(bytes.length);
      for (const [status, word] of ["existing", "added", "deleted"].entries()) {
        const rows = manifest.records
          .filter((entry) => entry.status === status)
          .map(({ data_file }) => data_file.record_count);
        expect([listed[`${word}_files_count`], listed[`${word}_rows_count`]]).toEqual([
          rows.length,
          rows.reduce((a, b) => a + b, 0),
        ]);
      }
      return { ...manifest, listed };
    }),
  );
}

export async function liveFiles(store, snapshot) {
  const entries = (await readManifests(store, snapshot)).flatMap(({ records }) => records);
  return entries.filter(({ status }) => status !== 2).map(({ data_file }) => data_file);
}

export async function openParquet(store, { file_path, file_size_in_bytes }) {
  const bytes = await fetchObject(store, file_path);
  expect(bytes.length).toBe(file_size_in_bytes);
  const file = Uint8Array.from(bytes).buffer;
  const metadata = parquetMetadata(file);
  return { file, metadata, columns: parquetSchema(metadata).children };
}

/** As sorted lines. Columns are found by field id. */
export async function readRows(store, metadata, snapshot = metadata.snapshots.at(-1)) {
  const isCurrent = snapshot["snapshot-id"] === metadata["current-snapshot-id"];
  const schemaId = isCurrent ? metadata["current-schema-id"] : snapshot["schema-id"];
  const { fields } = metadata.schemas.find((schema) => schema["schema-id"] === schemaId);
  const lines = [];
  for (const dataFile of await liveFiles(store, snapshot)) {
    const { file, columns } = await openParquet(store, dataFile);
    const names = fields.map(
      ({ id }) => columns.find(({ element }) => element.field_id === id)?.element.name,
    );
    const rows = await parquetReadObjects({
      file,
      compressors: { ZSTD: (input) => new Uint8Array(zstdDecompressSync(input)) },
    });
    lines.push(...rows.map((row) => names.map((name) => row[name] ?? "\\N").join(" ")));
  }
  return lines.sort().join(", ");
}
