/** Takes a column apart into the levels and values of its leaves, and puts it together again. */
import {
  ArrayColumn,
  type Column,
  DictionaryColumn,
  NullableColumn,
  plain,
  TupleColumn,
  takeFrom,
} from "../columns/column.ts";
import { defaultColumn } from "../columns/convert.ts";
import { Bool } from "../columns/types.ts";
import { malformed } from "../kernels/parquet-decode.ts";
import {
  type Levels,
  levelsToNulls,
  levelsToOffsets,
  nullsToLevels,
  offsetsToLevels,
} from "../kernels/parquet-levels.ts";
import { rowsWhereNot } from "../kernels/select.ts";
import type { Shape } from "./shape.ts";

export interface ShreddedLeaf {
  readonly levels: Levels;
  /** One for each fully defined entry, so never NULL. */
  readonly values: Column;
}

export interface DecodedLeaf {
  /** Left empty where they say nothing that the slots do not: outside any list or nullable group. */
  readonly levels: Levels;
  /** A row for each slot. */
  readonly slots: Column;
}

export function shred(shape: Shape, column: Column): ShreddedLeaf[] {
  const zeros = new Uint8Array(column.length);
  return shredNode(shape, column, { repetitions: zeros, definitions: zeros });
}

function shredNode(shape: Shape, column: Column, around: Levels): ShreddedLeaf[] {
  if (shape.kind === "list") {
    const { elements, offsets } = plain(column) as ArrayColumn;
    return shredNode(shape.element, elements, offsetsToLevels(around, offsets, shape));
  }
  const { nulls, values } = shape.isNullable ? dropNulls(column) : { nulls: undefined, values: column };
  const levels = nulls ? nullsToLevels(around, nulls, shape) : around;
  if (shape.kind === "leaf") return [{ levels, values }];
  const { fields } = plain(values) as TupleColumn;
  return shape.fields.flatMap((field, i) =>
    shredNode(field, fields[i] ?? defaultColumn(Bool, values.length), levels),
  );
}

function dropNulls(column: Column): { nulls: Uint8Array; values: Column } {
  const isEncoded = column.kind === "dictionary";
  const entries = (isEncoded ? column.dictionary : plain(column)) as NullableColumn;
  const nulls = isEncoded ? takeFrom(entries.nulls, column.codes) : entries.nulls;
  const values = isEncoded ? new DictionaryColumn(entries.inner, column.codes) : entries.inner;
  return { nulls, values: nulls.includes(1) ? values.take(rowsWhereNot(nulls)) : values };
}

/** Takes the shape's leaves in order. */
export function assemble(shape: Shape, leaves: readonly DecodedLeaf[]): Column {
  let next = 0;
  const build = (node: Shape): Column => {
    if (node.kind === "leaf") return leaves[next++].slots;
    const { levels } = leaves[next];
    if (node.kind === "list") {
      const offsets = levelsToOffsets(levels, node);
      const elements = plain(build(node.element));
      if (offsets[0] !== 0) malformed("a list continues that never began");
      checkLengths([elements], offsets[offsets.length - 1]);
      return new ArrayColumn(elements, offsets);
    }
    const fields = node.fields.map((field) => plain(build(field)));
    const nulls = node.isNullable ? levelsToNulls(levels, node) : undefined;
    const { length } = nulls ?? fields[0];
    checkLengths(fields, length);
    const tuples = new TupleColumn(fields.slice(0, node.names.length), length);
    return nulls ? new NullableColumn(tuples, nulls) : tuples;
  };
  return build(shape);
}

export function checkLengths(columns: readonly Column[], length: number): void {
  if (columns.some((column) => column.length !== length))
    malformed("the levels of a column contradict each other");
}
