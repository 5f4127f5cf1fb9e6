/**
 * What a file says about its own values: statistics, page indexes and Bloom filters.
 *
 * Invariant: whatever is doubtful is left out, so that it rules nothing out. That goes for types whose order
 * writers have disagreed on (INT96, binary decimals), old statistics that were ordered as signed when the type
 * is not, ends that are NaN, reversed or outside the type, and anything that does not parse.
 */
import { readBloomFilter, sbbfContains } from "hyparquet/src/bloom.js";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { xxhash64 } from "hyparquet/src/xxhash.js";
import { asBytes, byteStringOf, bytesOf } from "../../columns/bytes.ts";
import { MAX_DATE, MAX_DATE32, MIN_DATE32 } from "../../columns/time/calendar.ts";
import { type DataType, isUnsigned } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import type { ByteRange } from "../../store/object-store.ts";
import type { Storage } from "../storage.ts";
import { ThriftReader } from "../thrift.ts";

/** Of a chunk or a page. The ends leave out NULL and NaN, and a string's may have been cut short. */
export interface Statistics {
  readonly rows: number;
  readonly nulls?: number;
  readonly ends?: readonly [low: Value, high: Value];
}

export interface PageLocation extends ByteRange {
  readonly firstRow: number;
}

/** Fields are named `field_` and their id. hyparquet's typed metadata would round decimals and decode strings. */
type Struct = Readonly<Record<string, unknown>>;

const listOf = <T = Struct>(field: unknown): T[] => (Array.isArray(field) ? field : []);
const countOf = (field: unknown): number | undefined =>
  typeof field === "bigint" && field >= 0n ? Number(field) : undefined;

function parse<T>(bytes: Uint8Array, read: (reader: { view: DataView; offset: number }) => T): T | undefined {
  try {
    // hyparquet allocates lists by their declared lengths.
    new ThriftReader(bytes).skip();
    return read({ view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 });
  } catch {
    return undefined;
  }
}

const structOf = (bytes: Uint8Array): Struct => parse(bytes, deserializeTCompactProtocol) ?? {};

export class FooterStatistics {
  readonly #footer: Struct;

  constructor(footer: Uint8Array) {
    this.#footer = structOf(footer);
  }

  /** False if the leaf's ends are in an order that is newer than this code. */
  hasUsualOrder(leaf: number): boolean {
    const order = listOf(this.#footer.field_7)[leaf];
    return !order || order.field_1 !== undefined;
  }

  of(group: number, leaf: number, storage: Storage): Statistics {
    const { field_1: chunks, field_3: rows } = listOf(this.#footer.field_4)[group];
    const found = ((listOf(chunks)[leaf]?.field_3 as Struct | undefined)?.field_12 ?? {}) as Struct;
    const isSigned = storage.physical !== "BYTE_ARRAY" && !isUnsigned(storage.type);
    const ends =
      endsOf(storage, found.field_6, found.field_5) ??
      (isSigned ? endsOf(storage, found.field_2, found.field_1) : undefined);
    return {
      rows: Number(rows),
      nulls: countOf(found.field_3),
      ends: this.hasUsualOrder(leaf) ? ends : undefined,
    };
  }
}

export function readPageLocations(bytes: Uint8Array, groupRows: number): PageLocation[] | undefined {
  const pages = listOf(structOf(bytes).field_1).map((page) => ({
    offset: Number(page?.field_1),
    length: Number(page?.field_2),
    firstRow: Number(page?.field_3),
  }));
  const isInPlace = ({ offset, length, firstRow }: PageLocation, i: number): boolean =>
    length > 0 &&
    firstRow < groupRows &&
    (i === 0
      ? firstRow === 0 && offset > 0
      : firstRow > pages[i - 1].firstRow && offset > pages[i - 1].offset);
  return pages.length > 0 && pages.every(isInPlace) ? pages : undefined;
}

export function readPageStatistics(
  bytes: Uint8Array,
  pages: readonly PageLocation[],
  groupRows: number,
  storage: Storage,
): Statistics[] | undefined {
  const index = structOf(bytes);
  const [areNull, lows, highs, nulls] = [1, 2, 3, 5].map((id) => listOf<unknown>(index[`field_${id}`]));
  if ([areNull, lows, highs].some(({ length }) => length !== pages.length)) return undefined;
  return pages.map(({ firstRow }, i) => ({
    rows: (pages[i + 1]?.firstRow ?? groupRows) - firstRow,
    nulls: countOf(nulls[i]),
    // Some writers mark a page as NULL when they only lack its ends.
    ends: areNull[i] ? undefined : endsOf(storage, lows[i], highs[i]),
  }));
}

function endsOf(storage: Storage, ...fields: [low: unknown, high: unknown]): Statistics["ends"] {
  const [low, high] = fields.map((field) =>
    field instanceof Uint8Array ? decode(storage, field) : undefined,
  );
  return low !== undefined && high !== undefined && low <= high ? [low, high] : undefined;
}

function decode({ type, physical, size }: Storage, bytes: Uint8Array): number | bigint | string | undefined {
  if (physical === "BYTE_ARRAY") return type.kind === "String" ? byteStringOf(bytes) : undefined;
  if (bytes.length !== size) return undefined;
  if (physical === "BOOLEAN") return bytes[0] & 1;
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  if (physical === "FLOAT") return view.getFloat32(0, true);
  if (physical === "DOUBLE") return view.getFloat64(0, true);
  if (physical !== "INT32" && physical !== "INT64") return undefined;
  const signed = size === 4 ? BigInt(view.getInt32(0, true)) : view.getBigInt64(0, true);
  return asValueOf(type, isUnsigned(type) ? BigInt.asUintN(size * 8, signed) : signed);
}

/** Undefined if reading would wrap it around or refuse it. */
function asValueOf(type: DataType, integer: bigint): number | bigint | undefined {
  if (type.kind === "DateTime64") return integer;
  if (type.kind === "Date") return integer >= 0n && integer <= MAX_DATE ? Number(integer) : undefined;
  if (type.kind === "Date32")
    return integer >= MIN_DATE32 && integer <= MAX_DATE32 ? Number(integer) : undefined;
  if (type.kind !== "Integer" && type.kind !== "Decimal") return undefined;
  if ((isUnsigned(type) ? BigInt.asUintN : BigInt.asIntN)(type.bits, integer) !== integer) return undefined;
  return type.bits <= 32 ? Number(integer) : integer;
}

/** What the leaf's Bloom filter would hold for a value of its type. */
export function bloomHash({ type, physical }: Storage, value: Value): bigint | undefined {
  if (type.kind === "String") return xxhash64(bytesOf(value as string));
  if (physical !== "INT32" && physical !== "INT64") return undefined;
  // Writers differ on how they widen a short integer before hashing it.
  if (type.kind === "Integer" && type.bits < 32) return undefined;
  const bytes = asBytes(BigInt64Array.of(BigInt(value as number | bigint)));
  return xxhash64(bytes.subarray(0, physical === "INT32" ? 4 : 8));
}

/** `bytes` are the filter with its header. */
export function bloomMayHold(bytes: Uint8Array, hashes: readonly bigint[]): boolean {
  const filter = parse(bytes, readBloomFilter);
  return !filter || hashes.some((hash) => sbbfContains(filter.blocks, hash));
}
