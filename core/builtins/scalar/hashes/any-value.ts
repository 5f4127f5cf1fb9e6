/**
 * Extends a hash of bytes to any number of arguments of any types, as ClickHouse does.
 *
 * The hashes of the arguments are chained from left to right. A tuple stands for its fields, and an array
 * for its length and then its elements. A NULL inside either has a fixed hash.
 */

import { asBytes } from "../../../columns/bytes.ts";
import {
  type ArrayColumn,
  type Column,
  type NullableColumn,
  NumberColumn,
  type PlainColumn,
  plain,
  StringColumn,
  type TupleColumn,
  WideColumn,
} from "../../../columns/column.ts";
import { layoutOf } from "../../../columns/layout.ts";
import { evenOffsets, ownersOf, sizesOf } from "../../../columns/offsets.ts";
import { baseType, type DataType, UInt64 } from "../../../columns/types.ts";
import { convertNumbers, widenNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { hashIntegers } from "../../../kernels/hashes.ts";
import { gather, rowsWhere } from "../../../kernels/select.ts";
import { elementOfType } from "../../cast/conversion.ts";
import type { Traits } from "../declare.ts";
import type { ScalarFunction } from "../function.ts";
import { storageOf } from "../operators/numeric.ts";

/** One word a row, or two for a hash of 128 bits. */
export type Hashes = BigUint64Array;
/** Two words for each row, or for all. */
type Keys = BigUint64Array | undefined;

export interface Hasher {
  /** An integer, or FixedString(16). */
  readonly type: DataType;
  hash(items: ArrayBufferView, width: number, offsets: Uint32Array | undefined, keys: Keys): Hashes;
  /** For a hash that does not take a number as its bytes. */
  hashNumbers?(values: NumberArray, type: DataType): Hashes;
  chain(totals: Hashes, hashes: Hashes, offsets: Uint32Array | undefined, keys: Keys): Hashes;
}

const NOTHING_HASH = [0xe28dbde7fe22e41cn, 0n];
const NULL_HASH = [0xc58ad2da03d9a871n, 0x5715f196cbea7a40n];

export function hashArguments(
  hasher: Hasher,
  types: readonly DataType[],
  columns: readonly Column[],
  rows: number,
  keys?: Keys,
): PlainColumn {
  const walk = new Walk(hasher, rows, keys);
  const hashes = walk.addAll(undefined, types, columns);
  if (walk.words === 2) return new StringColumn(asBytes(hashes), evenOffsets(rows, 16));
  return new NumberColumn(convertNumbers(hashes, elementOfType(hasher.type)));
}

/** Each `add` method takes the hashes so far, if there are any, and returns them with more chained on. */
class Walk {
  readonly words: number;
  readonly #hasher: Hasher;
  readonly #rows: number;
  readonly #keys: Keys;

  constructor(hasher: Hasher, rows: number, keys: Keys) {
    this.words = hasher.type.kind === "FixedString" ? 2 : 1;
    this.#hasher = hasher;
    this.#rows = rows;
    this.#keys = keys;
  }

  addAll(earlier: Hashes | undefined, types: readonly DataType[], columns: readonly Column[]): Hashes {
    let totals = earlier;
    for (const [i, type] of types.entries()) totals = this.#add(totals, type, plain(columns[i]));
    return totals ?? this.#repeated(NOTHING_HASH);
  }

  #add(earlier: Hashes | undefined, type: DataType, column: PlainColumn): Hashes {
    const layout = layoutOf(type);
    if (layout.kind === "tuple") return this.addAll(earlier, layout.fields, (column as TupleColumn).fields);
    if (layout.kind === "array") return this.#addArrays(earlier, layout.element, column as ArrayColumn);
    if (layout.kind === "nullable")
      return this.#addNullables(earlier, layout.inner, column as NullableColumn);
    return this.#chain(earlier, this.#hashScalars(baseType(type), column));
  }

  #hashScalars(type: DataType, column: PlainColumn): Hashes {
    const { kind } = type;
    const [hasher, keys] = [this.#hasher, this.#keys];
    if (kind === "Nothing") return this.#repeated([0n, 0n]);
    if (column instanceof StringColumn) return hasher.hash(column.bytes, 1, column.offsets, keys);
    if (column instanceof WideColumn) return hasher.hash(column.bytes, column.width, undefined, keys);
    const { values } = column as NumberColumn;
    const isBytes = kind === "Decimal" || kind === "DateTime64" || kind === "Interval";
    if (hasher.hashNumbers && !isBytes) return hasher.hashNumbers(values, type);
    return hasher.hash(values, values.BYTES_PER_ELEMENT, undefined, keys);
  }

  #addArrays(earlier: Hashes | undefined, element: DataType, { elements, offsets }: ArrayColumn): Hashes {
    const sizes = hashIntegers(sizesOf(offsets), this.#hasher.type.name === UInt64.name ? 64 : 32);
    const totals = this.#chain(earlier, this.words === 2 ? wordsIn(widenNumbers(sizes, 16)) : sizes);
    if (elements.length === 0) return totals;
    const shared = this.#keys;
    const keys =
      shared && shared.length > 2 ? wordsIn(gather(asBytes(shared), 16, ownersOf(offsets))) : shared;
    const hashes = new Walk(this.#hasher, elements.length, keys).#add(undefined, element, elements);
    return this.#hasher.chain(totals, hashes, offsets, shared);
  }

  #addNullables(earlier: Hashes | undefined, type: DataType, { inner, nulls }: NullableColumn): Hashes {
    const totals = this.#add(earlier, type, inner).slice();
    const fixed = this.#repeated(NULL_HASH);
    const ifNull = this.#chain(earlier, this.#keys ? this.#chain(fixed, this.#repeated([0n, 0n])) : fixed);
    for (const row of rowsWhere(nulls)) {
      for (let at = row * this.words; at < (row + 1) * this.words; at++) totals[at] = ifNull[at];
    }
    return totals;
  }

  #chain(earlier: Hashes | undefined, hashes: Hashes): Hashes {
    return earlier ? this.#hasher.chain(earlier, hashes, undefined, this.#keys) : hashes;
  }

  /** The same hash for every row, cut to the hash's width. */
  #repeated(hash: readonly bigint[]): Hashes {
    if (this.words === 2)
      return wordsIn(gather(asBytes(BigUint64Array.from(hash)), 16, new Uint32Array(this.#rows)));
    return new BigUint64Array(this.#rows).fill(BigInt.asUintN(storageOf(this.#hasher.type).bits, hash[0]));
  }
}

const wordsIn = (bytes: Uint8Array): BigUint64Array =>
  new BigUint64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);

/** Builds a Hasher's `hash` from a function of one row's bytes. */
export function hashingEach(hashOne: (bytes: Uint8Array) => bigint): Hasher["hash"] {
  return (items, width, given) => {
    const bytes = asBytes(items);
    const offsets = given ?? evenOffsets(bytes.length / width, 1);
    return new BigUint64Array(offsets.length - 1).map((_, row) =>
      hashOne(bytes.subarray(offsets[row] * width, offsets[row + 1] * width)),
    );
  };
}

export function anyValueHash(hasher: Hasher, traits: Traits): ScalarFunction {
  return {
    ...traits,
    arity: [0, Infinity],
    bind: ({ args }) => {
      const types = args.map(({ type }) => type);
      return { type: hasher.type, run: (columns, rows) => hashArguments(hasher, types, columns, rows) };
    },
  };
}
