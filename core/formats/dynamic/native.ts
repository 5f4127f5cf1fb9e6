/**
 * Dynamic, Variant and JSON in Native, in the forms that ClickHouse writes by default.
 *
 * Each has a prefix, which names the paths and types that the block has. Given those, its data is a run of
 * ordinary columns.
 */
import { type ByteWriter, byteStringToText } from "../../columns/bytes.ts";
import type { ArrayColumn, PlainColumn, StringColumn } from "../../columns/column.ts";
import { emptyColumn } from "../../columns/convert.ts";
import { dynamic, isMixed, type MixedType } from "../../columns/dynamic-types.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { type DataType, type DynamicType, type JsonType, map, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import type { Settings } from "../../settings/index.ts";
import { parseType } from "../../sql/data-type.ts";
import { valueReader } from "../binary/value-input.ts";
import { readByteString, readBytes, readLong, readVarint, writeLongs, writeText } from "../binary/wire.ts";
import { builderFor } from "../text/builder.ts";
import { Cursor } from "../text/cursor.ts";
import { parseColumn, parseFailure } from "../text/parse.ts";
import { encodeMixed, memberIndex, NO_MEMBER } from "./binary.ts";
import {
  type Entries,
  entriesIn,
  entriesOf,
  jsonOf,
  keepEntries,
  type LooseEntries,
  loosened,
  mapOf,
  mergedEntries,
  numbered,
  renamed,
  typedOf,
  underPath,
} from "./entries.ts";
import { gathered, hasTag, type Member, membersOf, NULL_TAG, toMixed } from "./mixed.ts";
import type { PathRoom } from "./path-room.ts";
import { duplicatePath } from "./paths.ts";
import { printObjects } from "./print.ts";
import { valuesAt } from "./subcolumns.ts";
import { readList } from "./type-codes.ts";

const JSON_VERSION = { first: 0, text: 1, second: 2 };
const DYNAMIC_VERSION = { first: 1, second: 2 };
const BYTE_FOR_EACH_ROW = 0;
/** A Dynamic's further member, for the values of types beyond its limit. They are in RowBinary. */
const OVERFLOW: DataType = { kind: "String", name: "SharedVariant" };
/** Each takes a byte in every row, whether the row has it or not. */
const MOST_PATHS = 256;

export interface Sink {
  readonly prefix: ByteWriter;
  readonly data: ByteWriter;
  readonly settings: Settings;
  write(type: DataType, column: PlainColumn): void;
}

const withOverflow = (types: readonly DataType[]): DataType[] =>
  [...types, OVERFLOW].sort((a, b) => (a.name < b.name ? -1 : 1));

export function writeSelfDescribing(sink: Sink, type: MixedType | JsonType, column: PlainColumn): void {
  if (type.kind === "JSON") writeObjects(sink, type, column);
  else if (type.kind === "Dynamic") writeDynamic(sink, type, column);
  else writeMembers(sink, type.members, membersOf(column), column.length);
}

function writeDynamic(sink: Sink, type: DynamicType, mixed: PlainColumn): void {
  const members = membersOf(mixed);
  const rows = Uint32Array.from(members.splice(type.maxTypes).flatMap((member) => [...member.rows])).sort();
  const types = members.map((member) => member.type);
  writeHead(sink.prefix, DYNAMIC_VERSION.first, types.length);
  for (const name of types.map((each) => each.name).sort()) writeText(sink.prefix, name);
  const overflow = { type: OVERFLOW, rows, values: encodeMixed(type, mixed.take(rows)) };
  writeMembers(sink, withOverflow(types), [...members, overflow], mixed.length);
}

function writeMembers(
  sink: Sink,
  types: readonly DataType[],
  members: readonly Member[],
  length: number,
): void {
  writeLongs(sink.prefix, Uint32Array.of(BYTE_FOR_EACH_ROW));
  const positions = new Uint8Array(length).fill(NO_MEMBER);
  const columns = types.map(emptyColumn);
  for (const { type, rows, values } of members) {
    const position = memberIndex(types, type);
    for (const row of rows) positions[row] = position;
    columns[position] = values;
  }
  sink.data.bytes(positions);
  for (const [i, type] of types.entries()) sink.write(type, columns[i]);
}

/** The first versions give a limit, and then a count. */
function writeHead(prefix: ByteWriter, version: number, count: number): void {
  writeLongs(prefix, Uint32Array.of(version));
  prefix.varint(count);
  prefix.varint(count);
}

function writeObjects(sink: Sink, type: JsonType, json: PlainColumn): void {
  const { prefix, settings } = sink;
  if (settings.output_format_native_write_json_as_string) {
    writeLongs(prefix, Uint32Array.of(JSON_VERSION.text));
    sink.write(Str, printObjects(type, json, settings));
    return;
  }
  const entries = entriesOf(json);
  const own = new Set(numbered(entries.paths).names.slice(0, Math.min(type.maxPaths, MOST_PATHS)).sort());
  writeHead(prefix, JSON_VERSION.first, own.size);
  for (const path of own) writeText(prefix, byteStringToText(path));
  for (const [i, column] of typedOf(json).entries()) sink.write(type.typed[i].type, column);
  for (const path of own)
    sink.write(dynamic(type.maxTypes), gathered(dynamic(), [valuesAt(entries, path)], json.length));
  const rest = renamed(entries, (path) => (own.has(path) ? undefined : path));
  sink.write(map(Str, Str), mapOf({ ...rest, values: encodeMixed(dynamic(), rest.values) }));
}

/** Reads so many rows of a column whose prefix has been read. Those that `nulls` marks are fillers. */
export type ReadRows = (rows: number, nulls?: Uint8Array) => PlainColumn;

export interface Source {
  readonly cursor: Cursor;
  readonly settings: Settings;
  readonly memoryBytes: number;
  readonly pathRoom: PathRoom;
  readPrefix(type: DataType): ReadRows;
}

export function readSelfDescribing(source: Source, type: MixedType | JsonType): ReadRows {
  const { cursor } = source;
  if (type.kind === "Variant") return readMembers(source, type.members);
  const version = readLong(cursor);
  if (type.kind === "JSON" && version === JSON_VERSION.text) return readTexts(source, type);
  const { first, second } = type.kind === "JSON" ? JSON_VERSION : DYNAMIC_VERSION;
  if (version !== first && version !== second)
    fail("NOT_IMPLEMENTED", `Version ${version} of the Native form of ${type.kind} is not supported`);
  if (version === first) readVarint(cursor);
  const names = readList(cursor, () => readByteString(cursor));
  if (type.kind === "JSON") return readObjects(source, type, names);
  const types = names.map((name) => parseType(byteStringToText(name)));
  if (types.some(isMixed)) fail("INCORRECT_DATA", "A Dynamic cannot hold a Dynamic or a Variant");
  return readMembers(source, withOverflow(types));
}

function readMembers(source: Source, types: readonly DataType[]): ReadRows {
  if (readLong(source.cursor) !== BYTE_FOR_EACH_ROW)
    fail("NOT_IMPLEMENTED", "The compact Native form of Variant is not supported");
  const readers = types.map((type) => source.readPrefix(type));
  return (length) => {
    const positions = new Uint32Array(readBytes(source.cursor, length));
    const { starts, members } = groupRows(positions, NO_MEMBER + 1);
    if (starts[types.length] !== starts[NO_MEMBER]) fail("INCORRECT_DATA", "A row's type is out of range");
    const pieces = types.map((type, i) => {
      const rows = members.subarray(starts[i], starts[i + 1]);
      const values = readers[i](rows.length);
      return {
        rows,
        values: type === OVERFLOW ? decoded(values as StringColumn, source) : toMixed(type, values),
      };
    });
    return gathered(dynamic(), pieces, length);
  };
}

function decoded({ bytes, offsets, length }: StringColumn, { memoryBytes }: Source): PlainColumn {
  const builder = builderFor(dynamic(), {});
  const read = valueReader(builder, memoryBytes);
  for (let row = 0; row < length; row++) read(new Cursor(bytes, offsets[row], offsets[row + 1]));
  return builder.column(length);
}

function readTexts(source: Source, type: JsonType): ReadRows {
  const read = source.readPrefix(Str);
  const options = { settings: source.settings, pathRoom: source.pathRoom };
  return (rows, nulls) => {
    const texts = read(rows) as StringColumn;
    const { inner, nulls: invalid } = parseColumn(type, texts, options);
    const bad = invalid.findIndex((flag, row) => flag === 1 && !nulls?.[row]);
    return bad < 0 ? inner : parseFailure(type, texts.get(bad), options);
  };
}

function readObjects(source: Source, type: JsonType, paths: readonly string[]): ReadRows {
  const readTyped = type.typed.map((each) => source.readPrefix(each.type));
  const readOwn = paths.map(() => source.readPrefix(dynamic()));
  const readRest = source.readPrefix(map(Str, Str));
  return (length, nulls) => {
    const typed = readTyped.map((read) => read(length, nulls));
    const own = readOwn.map((read, i) => {
      const values = read(length);
      const rows = rowsWhereNot(hasTag(values, NULL_TAG));
      source.pathRoom.spend(rows.length * paths[i].length);
      return underPath(paths[i], { rows, values: values.take(rows) });
    });
    const rest = entriesIn(readRest(length) as ArrayColumn);
    const loose = loosened(withoutNulls({ ...rest, values: decoded(rest.values as StringColumn, source) }));
    checkDistinctInRows(loose);
    const names = [...type.typed.map(({ path }) => path), ...paths, ...numbered(rest.paths).names].sort();
    const repeated = names.find((name, i) => name === names[i - 1]);
    if (repeated !== undefined) duplicatePath(repeated);
    return jsonOf(typed, mergedEntries([loose, ...own], length));
  };
}

function withoutNulls(entries: Entries): Entries {
  return keepEntries(entries, rowsWhereNot(hasTag(entries.values, NULL_TAG)));
}

function checkDistinctInRows({ rows, paths }: LooseEntries): void {
  const lastRows = new Int32Array(paths.dictionary.length).fill(-1);
  for (let i = 0; i < rows.length; i++) {
    if (lastRows[paths.codes[i]] === rows[i]) duplicatePath(paths.get(i) as string);
    lastRows[paths.codes[i]] = rows[i];
  }
}
