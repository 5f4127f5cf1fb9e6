/** Arrow and ArrowStream output: a record batch for each block, uncompressed, with ClickHouse's choice of types. */
import type { Block } from "../../columns/block.ts";
import { asBytes, bytesOf, concatBytes, wordBytes } from "../../columns/bytes.ts";
import { type NumberColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { fixedBytes, widthOf } from "../../columns/fixed-width.ts";
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType, type Field, fieldNames, isNullable, tuple } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { rowsWhere } from "../../kernels/select.ts";
import type { Settings } from "../../settings/index.ts";
import { BINARY_CONTENT } from "../binary/wire.ts";
import type { OutputFormat, ResultWriter } from "../format.ts";
import { encodeFlat, type Flat } from "./flatbuffers.ts";
import {
  type ArrowType,
  CONTINUATION,
  EXTENSION_KEY,
  FILE_MAGIC,
  MESSAGES,
  METADATA_V5,
  resized,
  swappedUuids,
  TIME_UNITS,
  TYPES,
  UUID_EXTENSION,
} from "./protocol.ts";

export const arrowOutputs: OutputFormat[] = [true, false].map((isFile) => ({
  name: isFile ? "Arrow" : "ArrowStream",
  contentType: BINARY_CONTENT,
  open: (fields, { settings }) => arrowWriter(fields, settings, isFile),
}));

function arrowWriter(fields: readonly Field[], settings: Settings, isFile: boolean): ResultWriter {
  const schema: Flat = [0, { tables: fields.map((field) => describeField(field, settings)) }];
  const head = concatBytes([bytesOf(isFile ? `${FILE_MAGIC}\0\0` : ""), message("Schema", schema, 0)]);
  /** For the footer: where each batch starts, and the sizes of its metadata and its body. */
  const extents: number[][] = [];
  let offset = head.length;
  return {
    start: () => head,
    write(block) {
      const body = new Body(fields, block);
      const metadata = message(
        "RecordBatch",
        [block.rows, { structs: body.nodes }, { structs: body.buffers }],
        body.size,
      );
      extents.push([offset, metadata.length, body.size]);
      offset += metadata.length + body.size;
      return concatBytes([metadata, ...body.pieces]);
    },
    finish() {
      const end = wordBytes(CONTINUATION, 0);
      if (!isFile) return end;
      const footer = encodeFlat([METADATA_V5, schema, { structs: [] }, { structs: extents }]);
      return concatBytes([end, footer, wordBytes(footer.length), bytesOf(FILE_MAGIC)]);
    },
  };
}

function message(kind: (typeof MESSAGES)[number], header: Flat, bodySize: number): Uint8Array {
  const metadata = encodeFlat([METADATA_V5, MESSAGES.indexOf(kind), header, bodySize]);
  return concatBytes([wordBytes(CONTINUATION, metadata.length), metadata]);
}

function describeField({ name, type }: Field, settings: Settings): Flat {
  const base = baseType(type);
  const [kind, details = []] = describeType(base, settings);
  const children = childrenOf(base).map((child) => describeField(child, settings));
  const metadata =
    base.kind === "UUID"
      ? {
          tables: [
            [EXTENSION_KEY, UUID_EXTENSION],
            ["ARROW:extension:metadata", ""],
          ],
        }
      : undefined;
  return [
    name,
    isNullable(type) || kind === "Null",
    TYPES.indexOf(kind),
    details,
    undefined,
    { tables: children },
    metadata,
  ];
}

function childrenOf(type: DataType): Field[] {
  if (type.kind === "Array") return [{ name: "item", type: type.element }];
  if (type.kind === "Map")
    return [{ name: "entries", type: tuple([type.key, type.value], ["key", "value"]) }];
  return type.kind === "Tuple" ? fieldNames(type).map((name, i) => ({ name, type: type.elements[i] })) : [];
}

function describeType(type: DataType, settings: Settings): [ArrowType, Flat?] {
  switch (type.kind) {
    case "Nothing":
      return ["Null"];
    case "Bool":
      return ["Bool"];
    case "Float":
      return ["FloatingPoint", [type.bits / 32]];
    case "Decimal":
      return ["Decimal", [type.precision, type.scale, Math.max(128, type.bits)]];
    case "Date":
    case "Date32":
      return ["Date", [0]];
    case "DateTime64":
      return ["Timestamp", [Math.ceil(type.scale / 3), type.zone ?? "UTC"]];
    case "Interval": {
      const unit = (TIME_UNITS as readonly string[]).indexOf(type.unit);
      return unit < 0 ? ["Int", [64, true]] : ["Duration", [unit]];
    }
    case "String":
      return [settings.output_format_arrow_string_as_string ? "Utf8" : "Binary"];
    case "AggregateFunction":
      return ["Binary"];
    case "Array":
      return ["List"];
    case "Map":
      return ["Map"];
    case "Tuple":
      return ["Struct"];
    default: {
      const layout = layoutOf(type);
      return layout.kind === "number"
        ? ["Int", [8 * widthOf(type), layout.element[0] === "i"]]
        : ["FixedSizeBinary", [widthOf(type)]];
    }
  }
}

class Body {
  /** The length and the number of NULLs of each column and each column within one. */
  readonly nodes: number[][] = [];
  /** The offset and the length of each buffer. */
  readonly buffers: number[][] = [];
  readonly pieces: Uint8Array[] = [];
  size = 0;

  constructor(fields: readonly Field[], { columns }: Block) {
    for (const [i, { type }] of fields.entries()) this.#addColumn(type, plain(columns[i]));
  }

  #addColumn(given: DataType, whole: PlainColumn): void {
    const type = baseType(given);
    const { inner: column, nulls } =
      whole.kind === "nullable" ? whole : { inner: whole, nulls: new Uint8Array(0) };
    const nullCount = type.kind === "Nothing" ? column.length : rowsWhere(nulls).length;
    this.nodes.push([column.length, nullCount]);
    if (type.kind === "Nothing") return;
    this.#addBuffer(nullCount > 0 ? packedBits(nulls).map((byte) => ~byte) : new Uint8Array(0));
    const children = childrenOf(type);
    if (column.kind === "tuple") {
      for (const [i, field] of column.fields.entries()) this.#addColumn(children[i].type, field);
    } else if (column.kind === "array") {
      this.#addBuffer(asBytes(column.offsets));
      this.#addColumn(children[0].type, column.elements);
    } else {
      if (column.kind === "string" && widthOf(type) === 0) this.#addBuffer(asBytes(column.offsets));
      this.#addBuffer(storedBytes(type, column));
    }
  }

  #addBuffer(bytes: Uint8Array): void {
    const padding = -bytes.length & 7;
    this.buffers.push([this.size, bytes.length]);
    this.pieces.push(bytes, new Uint8Array(padding));
    this.size += bytes.length + padding;
  }
}

function storedBytes(type: DataType, column: PlainColumn): Uint8Array {
  const bytes = fixedBytes(column);
  if (type.kind === "Bool") return packedBits(bytes);
  if (type.kind === "UUID") return swappedUuids(bytes);
  if (type.kind === "Decimal") return resized(bytes, type.bits / 8, Math.max(16, type.bits / 8));
  if (type.kind === "Date") return asBytes(new Int32Array((column as NumberColumn).values as Uint16Array));
  if (type.kind !== "DateTime64" || type.scale % 3 === 0) return bytes;
  const factor = BigInt(10 ** (3 - (type.scale % 3)));
  const scaled = (ticks: bigint): bigint =>
    BigInt.asIntN(64, ticks * factor) === ticks * factor
      ? ticks * factor
      : fail("DECIMAL_OVERFLOW", `A value of type ${type.name} is out of the range of Arrow's timestamps`);
  return asBytes(((column as NumberColumn).values as BigInt64Array).map(scaled));
}

function packedBits(flags: Uint8Array): Uint8Array {
  const bits = new Uint8Array(Math.ceil(flags.length / 8));
  for (let i = 0; i < flags.length; i++) bits[i >> 3] |= flags[i] << (i & 7);
  return bits;
}
