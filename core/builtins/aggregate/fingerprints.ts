/**
 * Reduces rows to integers for sketches. Stored states depend on these values. For strings, numbers of up
 * to 64 bits and tuples of those they are ClickHouse's, so that estimates agree with it.
 */
import { type Column, mapEntriesOf, NumberColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { cityHashPairs, cityHashRows } from "../../kernels/city-hash.ts";
import type { NumberArray } from "../../kernels/element.ts";

/** A number is its own fingerprint, so the result is not yet well mixed. */
export function fingerprintsOf(column: Column): NumberArray {
  const entries = mapEntriesOf(column, (values) => new NumberColumn(bitsOf(values)));
  return (plain(entries) as NumberColumn).values;
}

function bitsOf(column: PlainColumn): NumberArray {
  if (column.kind !== "number") return hashPlain(column);
  const { buffer, byteOffset, length } = column.values;
  if (column.element === "f32") return new Uint32Array(buffer, byteOffset, length);
  return column.element === "f64" ? new BigUint64Array(buffer, byteOffset, length) : column.values;
}

/** A well-mixed hash of each row. */
export function hashTogether(columns: readonly Column[], rows: number): BigUint64Array {
  if (columns.length === 0) return new BigUint64Array(rows);
  return columns.map(hashColumn).reduce((earlier, next) => cityHashPairs(next, earlier));
}

function hashColumn(column: Column): BigUint64Array {
  const hashes = mapEntriesOf(column, (entries) => new NumberColumn(hashPlain(entries)));
  return (plain(hashes) as NumberColumn).values as BigUint64Array;
}

function hashPlain(column: PlainColumn): BigUint64Array {
  switch (column.kind) {
    case "number":
      return cityHashRows(column.values, column.values.BYTES_PER_ELEMENT);
    case "wide":
      return cityHashRows(column.bytes, column.width);
    case "string":
      return cityHashRows(column.bytes, 1, column.offsets);
    case "array":
      return cityHashRows(hashPlain(column.elements), 8, column.offsets);
    case "tuple":
      return hashTogether(column.fields, column.length);
    case "nullable": {
      const hashes = hashPlain(column.inner);
      for (let row = 0; row < hashes.length; row++) if (column.nulls[row]) hashes[row] = 0n;
      return hashes;
    }
  }
}
