/**
 * How each type is laid out in a column. Fixed-width values have the bytes that ClickHouse gives them,
 * so hashes and binary formats need no conversion. In particular a UUID is a UInt128 whose low half is
 * the first half of its text, which is why UUIDs sort by their second half first.
 */
import type { Element } from "../kernels/element.ts";
import { carrierOf } from "./dynamic-types.ts";
import { type DataType, mapEntries } from "./types.ts";
import type { Value } from "./value.ts";

export type Layout =
  | { readonly kind: "number"; readonly element: Element }
  | { readonly kind: "wide"; readonly width: 16 | 32; readonly signed: boolean }
  | { readonly kind: "string"; readonly fixedLength?: number }
  | { readonly kind: "nullable"; readonly inner: DataType }
  | { readonly kind: "array"; readonly element: DataType }
  | { readonly kind: "tuple"; readonly fields: readonly DataType[] };

export function layoutOf(type: DataType): Layout {
  switch (type.kind) {
    case "Integer":
      return integerLayout(type.bits, type.signed);
    case "Decimal":
    case "Enum":
      return integerLayout(type.bits, true);
    case "Float":
      return { kind: "number", element: `f${type.bits}` };
    case "Bool":
    case "Nothing":
      return integerLayout(8, false);
    case "Date":
      return integerLayout(16, false);
    case "Date32":
      return integerLayout(32, true);
    case "DateTime":
    case "IPv4":
      return integerLayout(32, false);
    case "DateTime64":
    case "Interval":
      return integerLayout(64, true);
    case "UUID":
      return integerLayout(128, false);
    case "String":
    case "AggregateFunction":
      return { kind: "string" };
    case "FixedString":
      return { kind: "string", fixedLength: type.length };
    case "IPv6":
      return { kind: "string", fixedLength: 16 };
    case "Nullable":
      return { kind: "nullable", inner: type.inner };
    case "LowCardinality":
      return layoutOf(type.inner);
    case "Array":
      return { kind: "array", element: type.element };
    case "Map":
      return layoutOf(mapEntries(type));
    case "Tuple":
      return { kind: "tuple", fields: type.elements };
    case "Dynamic":
    case "Variant":
    case "JSON":
      return layoutOf(carrierOf(type));
  }
}

function integerLayout(bits: 8 | 16 | 32 | 64 | 128 | 256, signed: boolean): Layout {
  if (bits === 128 || bits === 256) return { kind: "wide", width: bits === 128 ? 16 : 32, signed };
  return { kind: "number", element: `${signed ? "i" : "u"}${bits}` };
}

/** Whether values of the type are bigints. */
export function isBig(type: DataType): boolean {
  const layout = layoutOf(type);
  return layout.kind === "wide" || (layout.kind === "number" && ["i64", "u64"].includes(layout.element));
}

/** What a column holds where nothing was given. */
export function defaultValue(type: DataType): Value {
  if (type.kind === "Enum") return type.entries[0].value;
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "number":
    case "wide":
      return isBig(type) ? 0n : 0;
    case "string":
      return "\0".repeat(layout.fixedLength ?? 0);
    case "nullable":
      return null;
    case "array":
      return [];
    case "tuple":
      return layout.fields.map(defaultValue);
  }
}
