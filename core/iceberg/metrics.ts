/** A part's bounds as the metrics of a manifest entry. What is not known for certain is left out. */
import type { Part } from "../catalog/part.ts";
import { asBytes, bytesOf } from "../columns/bytes.ts";
import { baseType, type DataType } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { writeWide } from "../columns/wide.ts";
import { HAS_NAN, HAS_NULL, HAS_VALUES, NO_HIGH, NO_LOW } from "../mergetree/bounds.ts";
import type { PublishedColumn } from "./schema.ts";

type Metric = "value_counts" | "null_value_counts" | "nan_value_counts" | "lower_bounds" | "upper_bounds";
type Metrics = Record<Metric, { key: number; value: number | Uint8Array }[]>;

export function metricsOf(part: Part, columns: readonly PublishedColumn[]): Metrics {
  const metrics: Metrics = {
    ...{ value_counts: [], null_value_counts: [], nan_value_counts: [] },
    ...{ lower_bounds: [], upper_bounds: [] },
  };
  const held = new Map(part.columns.map((column) => [column[0], column]));
  for (const { id: key, type: declared } of columns) {
    const [, , flags, low = null, high = null] = held.get(key) ?? [];
    if (flags === undefined) continue;
    const type = baseType(declared);
    const add = (metric: Metric, value: number | Uint8Array | undefined): void => {
      if (value !== undefined) metrics[metric].push({ key, value });
    };
    add("value_counts", part.rows);
    if (!(flags & HAS_NULL)) add("null_value_counts", 0);
    if (flags & HAS_NAN || !(flags & HAS_VALUES)) continue;
    if (type.kind === "Float") add("nan_value_counts", 0);
    // For Iceberg, -0 is below 0.
    if (!(flags & NO_LOW)) add("lower_bounds", boundBytes(type, low === 0 ? -0 : low));
    if (!(flags & NO_HIGH)) add("upper_bounds", boundBytes(type, high === 0 ? 0 : high));
  }
  return metrics;
}

/** Iceberg's binary form of a single value. */
function boundBytes(type: DataType, value: Value): Uint8Array | undefined {
  const int = (): Uint8Array => asBytes(Int32Array.of(value as number));
  const long = (factor: bigint): Uint8Array =>
    asBytes(BigInt64Array.of(BigInt(value as number | bigint) * factor));
  switch (type.kind) {
    case "Bool":
      return Uint8Array.of(value as number);
    case "Integer":
      return type.bits === 64 ? long(1n) : int();
    case "Date":
    case "Date32":
      return int();
    case "Float":
      return asBytes((type.bits === 32 ? Float32Array : Float64Array).of(value as number));
    case "DateTime":
      return long(1_000_000n);
    case "DateTime64":
      return long(10n ** BigInt(6 - type.scale));
    case "Decimal":
      return shortestBigEndian(BigInt(value as number | bigint));
    case "String":
      // A bound may be cut in the middle of a character, and readers decode it.
      return /[\x80-\xff]/.test(value as string) ? undefined : bytesOf(value as string);
    default:
      return undefined;
  }
}

function shortestBigEndian(units: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(8 * length, units) !== units) length++;
  const bytes = new Uint8Array(16);
  writeWide(bytes, 0, 16, units);
  return bytes.slice(0, length).reverse();
}
