/** For the formats that hold a JSON column as a column of its text. */
import type { Block } from "../../columns/block.ts";
import {
  ArrayColumn,
  mapEntriesOf,
  NullableColumn,
  type PlainColumn,
  TupleColumn,
} from "../../columns/column.ts";
import { holdsMixed, holdsSelfDescribing } from "../../columns/dynamic-types.ts";
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType, type Field, isNullable, nullable, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { OutputFormat } from "../format.ts";
import { mapLeaves, replaceBase } from "../infer/settle.ts";
import { printObjects } from "./print.ts";

/** The type with String in the place of each JSON. */
export function textType(type: DataType): DataType {
  if (!holdsSelfDescribing(type)) return type;
  return mapLeaves(type, (leaf) => {
    const base = baseType(leaf);
    if (base.kind === "JSON") return replaceBase(leaf, Str);
    return base.kind === "Tuple" && isNullable(leaf) ? nullable(textType(base)) : leaf;
  });
}

function asText(type: DataType, column: PlainColumn, settings: Settings): PlainColumn {
  if (type.kind === "JSON") return printObjects(type, column, settings);
  if (textType(type).name === type.name) return column;
  const layout = layoutOf(type);
  if (layout.kind === "nullable" && column.kind === "nullable")
    return new NullableColumn(asText(layout.inner, column.inner, settings), column.nulls);
  if (layout.kind === "array" && column.kind === "array")
    return new ArrayColumn(asText(layout.element, column.elements, settings), column.offsets);
  if (layout.kind !== "tuple" || column.kind !== "tuple") return column;
  return new TupleColumn(
    column.fields.map((field, i) => asText(layout.fields[i], field, settings)),
    column.length,
  );
}

export function blockAsText(fields: readonly Field[], { rows, columns }: Block, settings: Settings): Block {
  const convert = (i: number) => (entries: PlainColumn) => asText(fields[i].type, entries, settings);
  return {
    rows,
    columns: columns.map((column, i) =>
      holdsSelfDescribing(fields[i].type) ? mapEntriesOf(column, convert(i)) : column,
    ),
  };
}

/** For a format whose every column has one type. */
export function withJsonAsText(format: OutputFormat): OutputFormat {
  return {
    ...format,
    open(fields, options) {
      const mixed = fields.find(({ type }) => holdsMixed(type));
      if (mixed)
        fail(
          "UNKNOWN_TYPE",
          `${format.name} cannot hold column ${mixed.name} of type ${mixed.type.name}: cast it`,
        );
      const writer = format.open(
        fields.map((field) => ({ ...field, type: textType(field.type) })),
        options,
      );
      return { ...writer, write: (block) => writer.write(blockAsText(fields, block, options.settings)) };
    },
  };
}
