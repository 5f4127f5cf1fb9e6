/**
 * Writes a file's metadata. `field_N` is field N of the structure of that name in parquet.thrift.
 *
 * hyparquet-writer serialises the structures, but cannot be left to build them: it gives an integer
 * annotation's width the wrong Thrift type, and wants statistics as logical values.
 */

import {
  CompressionCodecs,
  ConvertedTypes,
  Encodings,
  FieldRepetitionTypes,
  ParquetTypes,
} from "hyparquet/src/constants.js";
import type { FieldRepetitionType } from "hyparquet/src/types.js";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { logicalType } from "hyparquet-writer/src/metadata.js";
import { serializeTCompactProtocol, ThriftStruct } from "hyparquet-writer/src/thrift.js";
import { unconvertStatistics } from "hyparquet-writer/src/unconvert.js";
import { bytesOf } from "../columns/bytes.ts";
import type { ChunkSummary } from "./chunk-writer.ts";
import { nestedFieldId } from "./field-ids.ts";
import { MAGIC } from "./page.ts";
import type { PageCodec } from "./part-compression.ts";
import type { Leaf, Shape } from "./shape.ts";
import type { Annotation } from "./storage.ts";

export interface FileColumn {
  readonly name: string;
  readonly id: number | undefined;
  readonly shape: Shape;
  readonly codec: PageCodec;
}

/** Where a chunk lies. Whatever comes before `dataOffset` is its dictionary. */
export interface Extent {
  readonly offset: number;
  readonly dataOffset: number;
  readonly size: number;
  readonly uncompressedSize: number;
}

export interface WrittenChunk extends ChunkSummary, Extent {
  readonly leaf: Leaf;
  readonly codec: PageCodec;
}

export interface WrittenRowGroup {
  readonly rows: number;
  readonly chunks: readonly WrittenChunk[];
}

type Struct = Record<`field_${number}`, unknown>;

/** An element of the schema, which lists its tree depth first. */
interface Element {
  readonly path: readonly string[];
  readonly repetition: FieldRepetitionType;
  readonly annotation?: Annotation;
  readonly children?: number;
  readonly leaf?: Leaf;
}

const LIST: Annotation = { logical: { type: "LIST" }, converted: "LIST" };
const MAP: Annotation = { logical: { type: "MAP" }, converted: "MAP" };
const LONGEST_BOUND = 64;
const THRIFT = { true: 1, false: 2, byte: 3 };

export function writeFooter(
  columns: readonly FileColumn[],
  rowGroups: readonly WrittenRowGroup[],
  numbersNestedFields: boolean,
): Uint8Array {
  const annotate = annotator(columns, rowGroups);
  const trees = columns.map(({ name, shape }) => elementsOf(shape, [name], annotate));
  const leaves = trees.flat().filter((element) => element.leaf);
  const schema = trees.flatMap((tree, i) => {
    const { id } = columns[i];
    const nested = numbersNestedFields ? tree.filter(({ repetition }) => repetition !== "REPEATED") : [];
    const innerId = (position: number): number | undefined =>
      id && position > 0 ? nestedFieldId(id, position) : undefined;
    return tree.map((element, k) => schemaElement(element, k === 0 ? id : innerId(nested.indexOf(element))));
  });
  const fileMetaData: Struct = {
    field_1: 1,
    field_2: [{ field_4: "schema", field_5: columns.length }, ...schema],
    field_3: sum(rowGroups, (group) => group.rows),
    field_4: rowGroups.map((group) => rowGroup(group, leaves)),
    field_6: "granary version 1",
    field_7: leaves.map(() => ({ field_1: {} })),
  };
  const out = new ByteWriter();
  serializeTCompactProtocol(out, fileMetaData as Parameters<typeof serializeTCompactProtocol>[1]);
  out.appendUint32(out.offset);
  out.appendBytes(bytesOf(MAGIC));
  return out.getBytes();
}

type Annotate = (leaf: Leaf) => Annotation | undefined;

/** Leaves out whatever would make a reader refuse this particular file. */
function annotator(columns: readonly FileColumn[], rowGroups: readonly WrittenRowGroup[]): Annotate {
  const chunks = rowGroups.flatMap((group) => group.chunks);
  // DuckDB refuses a STRING that is not UTF-8. Without the annotation it reads the bytes.
  const misfits = new Set(chunks.filter((chunk) => !chunk.fitsAnnotation).map((chunk) => chunk.leaf));
  // parquetjs-lite reads only uncompressed columns, and cannot open a file that has TIMESTAMP_MILLIS anywhere.
  const suitsOldReaders = columns.some(({ codec }) => codec.method === "none");
  return (leaf) => {
    const { annotation } = leaf.storage;
    if (misfits.has(leaf)) return undefined;
    return suitsOldReaders && annotation?.converted === "TIMESTAMP_MILLIS"
      ? { logical: annotation.logical }
      : annotation;
  };
}

function elementsOf(shape: Shape, path: readonly string[], annotate: Annotate): Element[] {
  const within = (child: Shape, ...names: string[]): Element[] =>
    elementsOf(child, [...path, ...names], annotate);
  if (shape.kind === "list") {
    const { element, isMap } = shape;
    const pair = isMap && element.kind === "tuple" ? element.fields : undefined;
    const inner = pair ? "key_value" : "list";
    return [
      { path, repetition: "REQUIRED", annotation: pair ? MAP : LIST, children: 1 },
      { path: [...path, inner], repetition: "REPEATED", children: pair ? 2 : 1 },
      ...(pair
        ? [...within(pair[0], inner, "key"), ...within(pair[1], inner, "value")]
        : within(element, inner, "element")),
    ];
  }
  const repetition = shape.isNullable ? "OPTIONAL" : "REQUIRED";
  if (shape.kind === "leaf") {
    return [{ path, repetition, annotation: annotate(shape), leaf: shape }];
  }
  const fields = shape.fields.flatMap((field, i) => within(field, shape.names[i] ?? "placeholder"));
  return [{ path, repetition, children: shape.fields.length }, ...fields];
}

function schemaElement(
  { path, repetition, annotation, children, leaf }: Element,
  id: number | undefined,
): Struct {
  const decimal = annotation?.logical.type === "DECIMAL" ? annotation.logical : undefined;
  return {
    field_1: leaf && ParquetTypes.indexOf(leaf.storage.physical),
    field_2: leaf?.storage.physical === "FIXED_LEN_BYTE_ARRAY" ? leaf.storage.size : undefined,
    field_3: FieldRepetitionTypes.indexOf(repetition),
    field_4: path.at(-1),
    field_5: children,
    field_6: annotation?.converted && ConvertedTypes.indexOf(annotation.converted),
    field_7: decimal?.scale,
    field_8: decimal?.precision,
    field_9: id,
    field_10: annotation && logicalTypeStruct(annotation.logical),
  };
}

function logicalTypeStruct(logical: Annotation["logical"]): Struct | undefined {
  if (logical.type !== "INTEGER") return logicalType(logical);
  const { bitWidth, isSigned } = logical;
  return {
    field_10: new ThriftStruct([
      [1, THRIFT.byte, bitWidth],
      [2, THRIFT[`${isSigned}`], isSigned],
    ]),
  };
}

function rowGroup({ rows, chunks }: WrittenRowGroup, leaves: readonly Element[]): Struct {
  return {
    field_1: chunks.map((chunk, i) => ({ field_2: 0n, field_3: columnMetaData(chunk, leaves[i]) })),
    field_2: sum(chunks, (chunk) => chunk.uncompressedSize),
    field_3: BigInt(rows),
    field_5: BigInt(chunks[0].offset),
    field_6: sum(chunks, (chunk) => chunk.size),
  };
}

function columnMetaData(chunk: WrittenChunk, element: Element): Struct {
  const hasDictionary = chunk.dataOffset > chunk.offset;
  const encodings = [chunk.encoding, "RLE" as const, ...(hasDictionary ? ["PLAIN" as const] : [])];
  return {
    field_1: ParquetTypes.indexOf(chunk.leaf.storage.physical),
    field_2: encodings.map((encoding) => Encodings.indexOf(encoding)),
    field_3: element.path,
    field_4: CompressionCodecs.indexOf(chunk.codec.method === "zstd" ? "ZSTD" : "UNCOMPRESSED"),
    field_5: BigInt(chunk.entries),
    field_6: BigInt(chunk.uncompressedSize),
    field_7: BigInt(chunk.size),
    field_9: BigInt(chunk.dataOffset),
    field_11: hasDictionary ? BigInt(chunk.offset) : undefined,
    field_12: statistics(chunk, element),
  };
}

function statistics({ leaf, bounds, nulls }: WrittenChunk, { annotation }: Element): Struct {
  const { physical, size } = leaf.storage;
  if (!bounds || size > LONGEST_BOUND) return { field_3: BigInt(nulls) };
  if (physical !== "BYTE_ARRAY") {
    return { field_3: BigInt(nulls), field_5: bounds.max, field_6: bounds.min, field_7: true, field_8: true };
  }
  // Long strings are cut short, in a way that keeps them bounds and keeps text valid.
  const whole = { null_count: BigInt(nulls), min_value: bounds.min, max_value: bounds.max };
  return unconvertStatistics(
    whole,
    { name: "", type: physical, converted_type: annotation?.converted },
    LONGEST_BOUND,
  );
}

function sum<T>(items: readonly T[], size: (item: T) => number): bigint {
  return BigInt(items.reduce((total, item) => total + size(item), 0));
}
