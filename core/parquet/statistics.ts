/** What the footer says about the values of a column chunk. */
import { asBytes } from "../columns/bytes.ts";
import { type Column, NumberColumn, plain } from "../columns/column.ts";
import { concatPlain } from "../columns/concat.ts";
import type { DateTime64Type } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { everyStringIsUtf8, extremeNumbers, extremeStringRows } from "../kernels/parquet-survey.ts";
import type { PhysicalColumn } from "./physical.ts";
import { type Storage, tickFactor } from "./storage.ts";

/** Physical values in their plain encoding, without a length. */
export interface Bounds {
  readonly min: Uint8Array;
  readonly max: Uint8Array;
}

/** In the order that Parquet defines for the type. Undefined where a reader might prune wrongly by them. */
export function boundsOf({ type }: Storage, pieces: readonly PhysicalColumn[]): Bounds | undefined {
  const filled = pieces.filter((piece) => piece.length > 0);
  // Wide integers are little-endian, so readers that know it and readers that do not disagree on their order.
  if (filled.length === 0 || (type.kind === "Integer" && type.bits > 64)) return undefined;
  const extremesOf = (column: PhysicalColumn): PhysicalColumn =>
    column.kind === "number"
      ? new NumberColumn(extremeNumbers(column.values))
      : column.take(extremeStringRows(column.bytes, column.offsets, type.kind === "Decimal"));
  const both = extremesOf(concatPlain(filled.map(extremesOf)) as PhysicalColumn);
  if (both.kind === "string") return { min: both.slice(0, 1).bytes, max: both.slice(1, 2).bytes };
  const { values } = both;
  if (Number.isNaN(values[0])) return undefined;
  // Some readers order -0 before 0, so a bound of zero has to take in both.
  if (values[0] === 0) values[0] = -0;
  if (values[1] === 0) values[1] = 0;
  return { min: asBytes(values.subarray(0, 1)), max: asBytes(values.subarray(1)) };
}

/** Whether other readers can take the values for what the leaf's annotation says they are. */
export function fitsAnnotation(
  { type, physical }: Storage,
  values: Column,
  pieces: readonly PhysicalColumn[],
): boolean {
  if (type.kind === "DateTime64") return fitsTimestamp(type, values);
  if (physical !== "BYTE_ARRAY") return true;
  return pieces.every((piece) => piece.kind === "string" && everyStringIsUtf8(piece.bytes, piece.offsets));
}

/** Nanoseconds wrap around after the year 2262. We can undo that, as long as the bits shifted out are spare. */
function fitsTimestamp(type: DateTime64Type, values: Column): boolean {
  const factor = BigInt(tickFactor(type));
  if (factor === 1n || values.length === 0) return true;
  const extremes = extremeNumbers((plain(values) as NumberColumn).values) as BigInt64Array;
  const fitTimes = (multiplier: bigint): boolean =>
    extremes.every((ticks) => BigInt.asIntN(64, ticks * multiplier) === ticks * multiplier);
  if (!fitTimes(factor & -factor)) {
    fail(
      "VALUE_IS_OUT_OF_RANGE_OF_DATA_TYPE",
      `A value is too far outside the range of ${type.name} to be stored`,
    );
  }
  return fitTimes(factor);
}
