/** Generators of types, and of values and columns of a type. */
import * as fc from "fast-check";
import { ConstColumn, DictionaryColumn } from "../../core/columns/column.ts";
import { columnOf } from "../../core/columns/convert.ts";
import { isBig, layoutOf } from "../../core/columns/layout.ts";
import * as t from "../../core/columns/types.ts";

export const scalarTypes = [
  ...[t.UInt8, t.UInt16, t.UInt32, t.UInt64, t.UInt128, t.UInt256],
  ...[t.Int8, t.Int16, t.Int32, t.Int64, t.Int128, t.Int256],
  ...[t.Float32, t.Float64, t.Bool, t.Str, t.fixedString(3), t.UUID, t.IPv4, t.IPv6],
  ...[t.decimal(9, 2), t.decimal(18, 4), t.decimal(38, 10), t.decimal(76, 20)],
  ...[t.Date16, t.Date32, t.dateTime(), t.dateTime("Asia/Tokyo"), t.dateTime64(3), t.dateTime64(9, "UTC")],
  t.enumeration(8, [
    { label: "low", value: -3 },
    { label: "it's", value: 7 },
  ]),
];

const scalarType = fc.constantFrom(...scalarTypes);

export const anyType = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    { weight: 4, arbitrary: scalarType },
    { weight: 2, arbitrary: scalarType.map(t.nullable) },
    fc.constantFrom(t.lowCardinality(t.Str), t.lowCardinality(t.nullable(t.Str))),
    tie("type").map(t.array),
    fc.array(tie("type"), { minLength: 1, maxLength: 3 }).map((elements) => t.tuple(elements)),
    fc.tuple(fc.constantFrom(t.Str, t.Int32), tie("type")).map(([key, value]) => t.map(key, value)),
  ),
})).type;

const byteString = (limits) =>
  fc.uint8Array(limits).map((bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

function integerBounds(type, layout) {
  if (type.kind === "Bool") return [0n, 1n];
  if (type.kind === "Date32") return [-25567n, 120529n];
  if (type.kind === "Decimal")
    return [1n - 10n ** BigInt(type.precision), 10n ** BigInt(type.precision) - 1n];
  if (type.kind === "DateTime64")
    return [-2208988800n, 9000000000n].map((s) => s * 10n ** BigInt(type.scale));
  const bits = BigInt(layout.kind === "wide" ? layout.width * 8 : layout.element.slice(1));
  const signed = layout.signed ?? layout.element.startsWith("i");
  return signed ? [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] : [0n, 2n ** bits - 1n];
}

export function valueOfType(type) {
  if (type.kind === "Enum") return fc.constantFrom(...type.entries.map(({ value }) => value));
  if (type.kind === "Float") return type.bits === 32 ? fc.float() : fc.double();
  const layout = layoutOf(type);
  switch (layout.kind) {
    case "string":
      return byteString({ minLength: layout.fixedLength ?? 0, maxLength: layout.fixedLength ?? 40 });
    case "nullable":
      return fc.option(valueOfType(layout.inner), { freq: 3 });
    case "array":
      return fc.array(valueOfType(layout.element), { maxLength: 4 });
    case "tuple":
      return fc.tuple(...layout.fields.map(valueOfType));
    default: {
      const [min, max] = integerBounds(type, layout);
      return fc.bigInt({ min, max }).map((value) => (isBig(type) ? value : Number(value)));
    }
  }
}

/** `{ column, values }` with `rows` rows, in any of the three encodings. */
export function columnOfType(type, rows) {
  const exactly = (arbitrary) => fc.array(arbitrary, { minLength: rows, maxLength: rows });
  const value = valueOfType(type);
  return fc.oneof(
    exactly(value).map((values) => ({ values, column: columnOf(type, values) })),
    value.map((one) => ({
      values: Array(rows).fill(one),
      column: new ConstColumn(columnOf(type, [one]), rows),
    })),
    fc.array(value, { minLength: 1, maxLength: 5 }).chain((entries) =>
      exactly(fc.nat(entries.length - 1)).map((codes) => ({
        values: codes.map((code) => entries[code]),
        column: new DictionaryColumn(columnOf(type, entries), new Uint32Array(codes)),
      })),
    ),
  );
}

/** `{ type, column, values }` */
export const anyColumn = fc
  .tuple(anyType, fc.integer({ min: 1, max: 40 }))
  .chain(([type, rows]) => columnOfType(type, rows).map((made) => ({ type, ...made })));
