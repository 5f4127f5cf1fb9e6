/** The order of Dynamic, Variant and JSON values: by the name of the type, and then by the value. */
import {
  ArrayColumn,
  type Column,
  mapEntriesOf,
  NullableColumn,
  type PlainColumn,
  TupleColumn,
} from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { dynamic, holdsSelfDescribing, isMixed } from "../../../columns/dynamic-types.ts";
import { layoutOf } from "../../../columns/layout.ts";
import { array, type DataType, map, nullable, Str, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { allEntries, mapOf } from "../../../formats/dynamic/entries.ts";
import { gathered, membersOf } from "../../../formats/dynamic/mixed.ts";
import type { ScalarFunction } from "../function.ts";

function sortableType(type: DataType): DataType {
  if (!holdsSelfDescribing(type)) return type;
  if (isMixed(type)) return nullable(Str);
  if (type.kind === "JSON") return tuple([sortableType(map(Str, dynamic()))]);
  const layout = layoutOf(type);
  if (layout.kind === "nullable") return nullable(sortableType(layout.inner));
  if (layout.kind === "array") return array(sortableType(layout.element));
  return layout.kind === "tuple" ? tuple(layout.fields.map(sortableType)) : type;
}

function sortable(type: DataType, column: PlainColumn): PlainColumn {
  if (!holdsSelfDescribing(type)) return column;
  if (isMixed(type)) return sortableMixed(column);
  if (type.kind === "JSON")
    return new TupleColumn([sortable(map(Str, dynamic()), mapOf(allEntries(type, column)))], column.length);
  const layout = layoutOf(type);
  if (layout.kind === "nullable" && column.kind === "nullable")
    return new NullableColumn(sortable(layout.inner, column.inner), column.nulls);
  if (layout.kind === "array" && column.kind === "array")
    return new ArrayColumn(sortable(layout.element, column.elements), column.offsets);
  if (layout.kind !== "tuple" || column.kind !== "tuple") return column;
  return new TupleColumn(
    column.fields.map((field, i) => sortable(layout.fields[i], field)),
    column.length,
  );
}

function sortableMixed(mixed: PlainColumn): PlainColumn {
  const pieces = membersOf(mixed).map(({ type, rows, values }) => {
    const keys = valuesOf(sortable(type, values)).map((value) => spell(type.name) + spell(value));
    return { rows, values: new NullableColumn(stringsOf(keys), new Uint8Array(rows.length)) };
  });
  return gathered(nullable(Str), pieces, mixed.length);
}

/** Bytes that sort as values of one type do. Those of no value are the start of another's. */
function spell(value: Value): string {
  if (value === null) return "\x03";
  if (typeof value === "string") return `\x01${value.replaceAll("\0", "\0\xff")}\0\0`;
  if (typeof value === "object") return `\x01${value.map(spell).join("")}\0`;
  if (typeof value === "bigint") return `\x01${(value + (1n << 258n)).toString(32)}`;
  if (Number.isNaN(value)) return "\x02";
  const [bits] = new BigInt64Array(Float64Array.of(Math.abs(value)).buffer);
  return spell(value < 0 ? -bits : bits);
}

/** A column that sorts and compares as the given one should. */
export function inSortableForm(type: DataType, column: Column): Column {
  return holdsSelfDescribing(type) ? mapEntriesOf(column, (entries) => sortable(type, entries)) : column;
}

export const dynamicSortKey: ScalarFunction = {
  name: "dynamicSortKey",
  summary:
    "What ORDER BY sorts a Dynamic, a Variant or a JSON by: the name of a value's type, and then the value.",
  examples: [["dynamicSortKey(CAST(10 AS Dynamic)) < dynamicSortKey(CAST(-1 AS Dynamic))", "0"]],
  arity: [1, 1],
  seesNulls: true,
  bind: ({ args: [{ type }] }) => ({
    type: sortableType(type),
    run: ([column]) => inSortableForm(type, column),
  }),
};
