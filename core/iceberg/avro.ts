/** Writes Avro container files, with just the types that Iceberg's manifests use. */
import { ByteWriter, bytesOf, encodeText } from "../columns/bytes.ts";
import type { Random } from "../runtime.ts";

export type AvroType =
  | "int"
  | "long"
  | "string"
  | "bytes"
  | readonly ["null", AvroType]
  | { readonly type: "array"; readonly items: AvroType; readonly logicalType?: "map" }
  | AvroRecord;

export interface AvroRecord {
  readonly type: "record";
  readonly name: string;
  readonly fields: readonly AvroField[];
}

export interface AvroField {
  readonly name: string;
  readonly type: AvroType;
  readonly default?: null;
  readonly "field-id": number;
}

const MAGIC = "Obj\x01";
const SYNC_BYTES = 16;

/** One block, without compression. */
export function avroFile(
  schema: AvroRecord,
  records: readonly object[],
  metadata: Readonly<Record<string, string>>,
  random: Random,
): Uint8Array {
  const sync = new Uint8Array(SYNC_BYTES);
  random.fill(sync);
  const out = new ByteWriter();
  out.bytes(bytesOf(MAGIC));
  const header = Object.entries({ ...metadata, "avro.schema": JSON.stringify(schema), "avro.codec": "null" });
  writeLong(out, header.length);
  for (const text of header.flat()) writeBytes(out, encodeText(text));
  writeLong(out, 0);
  out.bytes(sync);
  if (records.length === 0) return out.finish();

  const block = new ByteWriter();
  for (const record of records) write(block, schema, record);
  writeLong(out, records.length);
  writeBytes(out, block.finish());
  out.bytes(sync);
  return out.finish();
}

/** Zigzag form. Nothing that is written is negative. */
function writeLong(out: ByteWriter, value: number): void {
  out.varint(2 * value);
}

function writeBytes(out: ByteWriter, bytes: Uint8Array): void {
  writeLong(out, bytes.length);
  out.bytes(bytes);
}

function write(out: ByteWriter, type: AvroType, value: unknown): void {
  if (type === "int" || type === "long") writeLong(out, value as number);
  else if (type === "string") writeBytes(out, encodeText(value as string));
  else if (type === "bytes") writeBytes(out, value as Uint8Array);
  else if (!("type" in type)) {
    writeLong(out, value === undefined ? 0 : 1);
    if (value !== undefined) write(out, type[1], value);
  } else if (type.type === "record") {
    for (const field of type.fields) write(out, field.type, (value as Record<string, unknown>)[field.name]);
  } else {
    const items = value as readonly unknown[];
    if (items.length > 0) writeLong(out, items.length);
    for (const item of items) write(out, type.items, item);
    writeLong(out, 0);
  }
}
