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
import { KeyTable } from "../../columns/key-table.ts";
import { defaultValue, layoutOf } from "../../columns/layout.ts";
import {
  baseType,
  type DataType,
  dateTime,
  type Field,
  innerTypes,
  isNullable,
  withoutAnyLowCardinality,
} from "../../columns/types.ts";
import { arrayClasses } from "../../kernels/element.ts";
import type { OutputFormat } from "../format.ts";
import { encodeValues } from "./row-binary-output.ts";
import { BINARY_CONTENT, fixedBytes, refuseStates, widthOf, writeText } from "./wire.ts";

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
  open(given, { settings: { client_protocol_version: version } }) {
    refuseStates(given);
    const fields = given.map(({ name, type }) => ({ name, type: typeFor(type, version) }));
    const nothing = new Uint8Array(0);
    let isEmpty = true;
    return {
      start: () => nothing,
      write(block) {
        isEmpty &&= block.rows === 0;
        return block.rows > 0 ? writeBlock(fields, block, version) : nothing;
      },
      // A client that states a version learns the columns from the first block, even if there are no rows.
      finish: () =>
        isEmpty && version > 0
          ? writeBlock(fields, { rows: 0, columns: fields.map(({ type }) => emptyColumn(type)) }, version)
          : nothing,
    };
  },
};

function typeFor(type: DataType, version: number): DataType {
  if (type.kind === "DateTime" && version < ZONES_VERSION) return dateTime();
  return version > 0 && version < DICTIONARIES_VERSION ? withoutAnyLowCardinality(type) : type;
}

/** The version of each dictionary in a column comes before any of its values. */
export function dictionaryCount(type: DataType): number {
  if (type.kind === "LowCardinality") return 1;
  return innerTypes(baseType(type)).reduce((count, inner) => count + dictionaryCount(inner), 0);
}

export function isFiller(type: DataType): boolean {
  return type.kind === "Nothing" || (type.kind === "Tuple" && type.elements.length === 0);
}

function writeBlock(fields: readonly Field[], { rows, columns }: Block, version: number): Uint8Array {
  const out = new ByteWriter();
  if (version > 0) out.byteString(BLOCK_INFO);
  out.varint(fields.length);
  out.varint(rows);
  for (const [i, { name, type }] of fields.entries()) {
    writeText(out, name);
    writeText(out, type.name);
    if (version >= SERIALIZATION_FLAG_VERSION) out.byte(0);
    if (rows === 0) continue;
    writeLongs(out, new Uint32Array(dictionaryCount(type)).fill(DICTIONARY_VERSION));
    writeColumn(out, type, columns[i]);
  }
  return out.finish();
}

function writeLongs(out: ByteWriter, values: Uint32Array): void {
  const words = new Uint32Array(2 * values.length);
  for (let i = 0; i < values.length; i++) words[2 * i] = values[i];
  out.bytes(asBytes(words));
}

function writeColumn(out: ByteWriter, type: DataType, column: Column): void {
  if (column.length === 0) return;
  if (type.kind === "LowCardinality") writeDictionary(out, type.inner, column);
  else if (isFiller(type)) out.byteString(FILLER.repeat(column.length));
  else writePlain(out, type, plain(column));
}

function writePlain(out: ByteWriter, type: DataType, column: PlainColumn): void {
  const layout = layoutOf(type);
  if (layout.kind === "nullable") {
    out.bytes((column as NullableColumn).nulls);
    writeColumn(out, layout.inner, (column as NullableColumn).inner);
  } else if (layout.kind === "array") {
    writeLongs(out, (column as ArrayColumn).offsets.subarray(1));
    writeColumn(out, layout.element, (column as ArrayColumn).elements);
  } else if (layout.kind === "tuple") {
    for (const [i, field] of (column as TupleColumn).fields.entries())
      writeColumn(out, layout.fields[i], field);
  } else {
    out.bytes(widthOf(type) > 0 ? fixedBytes(column) : encodeValues(type, column).bytes);
  }
}

/** The first keys are NULL, if the type has it, and the default value. */
function writeDictionary(out: ByteWriter, type: DataType, column: Column): void {
  const base = baseType(type);
  const table = new KeyTable([type]);
  table.insert([columnOf(type, isNullable(type) ? [null, defaultValue(base)] : [defaultValue(base)])]);
  const codes = table.insert([column]);
  const [keys] = table.keys();
  const widthCode = Number(keys.length > 0xff) + Number(keys.length > 0xffff);
  writeLongs(out, Uint32Array.of(widthCode | HAS_OWN_KEYS | REPLACES_KEYS, keys.length));
  writePlain(out, base, keys instanceof NullableColumn ? keys.inner : keys);
  writeLongs(out, Uint32Array.of(codes.length));
  out.bytes(asBytes(new arrayClasses[(["u8", "u16", "u32"] as const)[widthCode]](codes)));
}
