/** Native: blocks, each with the name, the type and the values of one column after another. */
import type { Block } from "../../columns/block.ts";
import { asBytes, ByteWriter } from "../../columns/bytes.ts";
import {
  type ArrayColumn,
  type Column,
  NullableColumn,
  type PlainColumn,
  plain,
  type TupleColumn,
} from "../../columns/column.ts";
import { columnOf, emptyColumn } from "../../columns/convert.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { fixedBytes, widthOf } from "../../columns/fixed-width.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { defaultValue, layoutOf } from "../../columns/layout.ts";
import {
  baseType,
  type DataType,
  dateTime,
  type Field,
  isNullable,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import { arrayClasses } from "../../kernels/element.ts";
import type { Settings } from "../../settings/index.ts";
import { type Sink, writeSelfDescribing } from "../dynamic/native.ts";
import type { OutputFormat } from "../format.ts";
import { encodeValues } from "./value-output.ts";
import { BINARY_CONTENT, refuseStates, writeLongs, writeText } from "./wire.ts";

/** The first versions of the protocol that have each of these. */
const ZONES_VERSION = 54337;
const DICTIONARIES_VERSION = 54405;
const SERIALIZATION_FLAG_VERSION = 54454;

/** Not an overflow row, and in no bucket. */
const BLOCK_INFO = "\x01\x00\x02\xff\xff\xff\xff\x00";
export const DICTIONARY_VERSION = 1;
export const HAS_OWN_KEYS = 0x200;
const REPLACES_KEYS = 0x400;
/** What stands for each value of a type that has none to store. */
const FILLER = "0";

export const nativeOutput: OutputFormat = {
  name: "Native",
  contentType: BINARY_CONTENT,
  open(given, { settings }) {
    const version = settings.client_protocol_version;
    refuseStates(given);
    const fields = given.map(({ name, type }) => ({ name, type: typeFor(type, version) }));
    const nothing = new Uint8Array(0);
    let isEmpty = true;
    return {
      start: () => nothing,
      write(block) {
        isEmpty &&= block.rows === 0;
        return block.rows > 0 ? writeBlock(fields, block, settings) : nothing;
      },
      // A client that states a version learns the columns from the first block, even if there are no rows.
      finish: () =>
        isEmpty && version > 0
          ? writeBlock(fields, { rows: 0, columns: fields.map(({ type }) => emptyColumn(type)) }, settings)
          : nothing,
    };
  },
};

function typeFor(type: DataType, version: number): DataType {
  if (type.kind === "DateTime" && version < ZONES_VERSION) return dateTime();
  return version > 0 && version < DICTIONARIES_VERSION ? withoutAnyLowCardinality(type) : type;
}

export function isFiller(type: DataType): boolean {
  return type.kind === "Nothing" || (type.kind === "Tuple" && type.elements.length === 0);
}

function writeBlock(fields: readonly Field[], { rows, columns }: Block, settings: Settings): Uint8Array {
  const version = settings.client_protocol_version;
  const out = new ByteWriter();
  if (version > 0) out.byteString(BLOCK_INFO);
  out.varint(fields.length);
  out.varint(rows);
  for (const [i, { name, type }] of fields.entries()) {
    writeText(out, name);
    writeText(out, type.name);
    if (version >= SERIALIZATION_FLAG_VERSION) out.byte(0);
    if (rows === 0) continue;
    // The prefixes of everything in a column come before any of its values.
    const sink: Sink = {
      prefix: out,
      data: new ByteWriter(),
      settings,
      write: (...args) => writeColumn(sink, ...args),
    };
    writeColumn(sink, type, columns[i]);
    out.bytes(sink.data.finish());
  }
  return out.finish();
}

function writeColumn(sink: Sink, type: DataType, column: Column): void {
  if (type.kind === "LowCardinality") writeDictionary(sink, type.inner, column);
  else if (isFiller(type)) sink.data.byteString(FILLER.repeat(column.length));
  else if (isSelfDescribing(type)) writeSelfDescribing(sink, type, plain(column));
  else writePlain(sink, type, plain(column));
}

function writePlain(sink: Sink, type: DataType, column: PlainColumn): void {
  const layout = layoutOf(type);
  if (layout.kind === "nullable") {
    sink.data.bytes((column as NullableColumn).nulls);
    writeColumn(sink, layout.inner, (column as NullableColumn).inner);
  } else if (layout.kind === "array") {
    writeLongs(sink.data, (column as ArrayColumn).offsets.subarray(1));
    writeColumn(sink, layout.element, (column as ArrayColumn).elements);
  } else if (layout.kind === "tuple") {
    for (const [i, field] of (column as TupleColumn).fields.entries())
      writeColumn(sink, layout.fields[i], field);
  } else {
    sink.data.bytes(widthOf(type) > 0 ? fixedBytes(column) : encodeValues(type, column).bytes);
  }
}

/** The first keys are NULL, if the type has it, and the default value. */
function writeDictionary(sink: Sink, type: DataType, column: Column): void {
  writeLongs(sink.prefix, Uint32Array.of(DICTIONARY_VERSION));
  if (column.length === 0) return;
  const out = sink.data;
  const base = baseType(type);
  const table = new KeyTable([type]);
  table.insert([columnOf(type, isNullable(type) ? [null, defaultValue(base)] : [defaultValue(base)])]);
  const codes = table.insert([column]);
  const [keys] = table.keys();
  const widthCode = Number(keys.length > 0xff) + Number(keys.length > 0xffff);
  writeLongs(out, Uint32Array.of(widthCode | HAS_OWN_KEYS | REPLACES_KEYS, keys.length));
  writePlain(sink, base, keys instanceof NullableColumn ? keys.inner : keys);
  writeLongs(out, Uint32Array.of(codes.length));
  out.bytes(asBytes(new arrayClasses[(["u8", "u16", "u32"] as const)[widthCode]](codes)));
}
