/** ClickHouse's partition ids: readable where the key is made of integers and dates, and a hash otherwise. */

import { asBytes, ByteWriter } from "../columns/bytes.ts";
import { baseType, type DataType, mapEntries } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { writeWide } from "../columns/wide.ts";
import { sipHash128 } from "../kernels/hashes.ts";
import { hexOf } from "../runtime.ts";

const DAY_MILLISECONDS = 86_400_000;

/** The tags that ClickHouse hashes in front of values. */
const NULL_TAG = 0;
const FLOAT_TAG = 3;
const STRING_TAG = 16;
const IPV4_TAG = 30;
const LIST_TAGS = { Array: 17, Tuple: 18, Map: 26 };
const UNSIGNED_TAGS = { 64: 1, 128: 4, 256: 24 };
const SIGNED_TAGS = { 64: 2, 128: 5, 256: 25 };
const DECIMAL_TAGS = { 32: 19, 64: 20, 128: 21, 256: 23 };

export function partitionId(types: readonly DataType[], values: readonly Value[]): string {
  if (types.length === 0) return "all";
  if (types.every((type, i) => values[i] !== null && isSpelledOut(baseType(type)))) {
    return types.map((type, i) => (type.kind === "Date" ? spellDate(values[i]) : values[i])).join("-");
  }
  const out = new ByteWriter();
  for (const [i, type] of types.entries()) writeValue(out, type, values[i]);
  return hexOf(sipHash128(out.finish()));
}

function isSpelledOut(type: DataType): boolean {
  if (type.kind === "Integer") return type.bits <= 64;
  return ["Bool", "Enum", "Date", "Date32", "DateTime", "IPv4", "Interval"].includes(type.kind);
}

function spellDate(days: Value): string {
  return new Date(Number(days) * DAY_MILLISECONDS).toISOString().slice(0, 10).replaceAll("-", "");
}

function writeValue(out: ByteWriter, declared: DataType, value: Value): void {
  const type = baseType(declared);
  if (value === null) {
    out.byte(NULL_TAG);
  } else if (typeof value === "string") {
    writeInteger(out, STRING_TAG, 64, value.length);
    out.byteString(value);
  } else if (typeof value === "object") {
    writeInteger(out, LIST_TAGS[type.kind as keyof typeof LIST_TAGS], 64, value.length);
    for (const [i, item] of value.entries()) writeValue(out, itemType(type, i), item);
  } else if (type.kind === "Float") {
    out.byte(FLOAT_TAG);
    out.bytes(asBytes(Float64Array.of(Number(value))));
  } else {
    writeInteger(out, ...integerForm(type), value);
  }
}

function itemType(list: DataType, position: number): DataType {
  if (list.kind === "Map") return mapEntries(list).element;
  if (list.kind === "Tuple") return list.elements[position];
  return list.kind === "Array" ? list.element : list;
}

function integerForm(type: DataType): [tag: number, bits: number] {
  switch (type.kind) {
    case "Integer": {
      const bits = Math.max(type.bits, 64) as 64 | 128 | 256;
      return [(type.signed ? SIGNED_TAGS : UNSIGNED_TAGS)[bits], bits];
    }
    case "Decimal":
      return [DECIMAL_TAGS[type.bits], type.bits];
    case "DateTime64":
      return [DECIMAL_TAGS[64], 64];
    case "UUID":
      return [UNSIGNED_TAGS[128], 128];
    case "IPv4":
      return [IPV4_TAG, 32];
    case "Date32":
    case "Enum":
    case "Interval":
      return [SIGNED_TAGS[64], 64];
    default:
      return [UNSIGNED_TAGS[64], 64];
  }
}

function writeInteger(out: ByteWriter, tag: number, bits: number, value: number | bigint): void {
  const bytes = new Uint8Array(32);
  writeWide(bytes, 0, bytes.length, BigInt(value));
  out.byte(tag);
  out.bytes(bytes, 0, bits / 8);
}
