/**
 * Orders rows as ORDER BY does.
 *
 * In either direction NaN and then NULL come last, or with `nullsFirst` NULL and then NaN come first,
 * also inside arrays and tuples. The two zeros are equal. Strings compare as bytes.
 */
import { orMasks } from "../kernels/logic.ts";
import { rankRows, type SortTerm, sortableBytes, sortRows } from "../kernels/sort.ts";
import { type ArrayColumn, type Column, plain, StringColumn, takeFrom } from "./column.ts";
import { fixedStrings } from "./fixed-width.ts";

export interface SortKey {
  readonly column: Column;
  readonly descending?: boolean;
  readonly nullsFirst?: boolean;
}

/** The row numbers in sorted order, at most `limit` of them. Equal rows keep their order. */
export function sortOrder(keys: readonly SortKey[], limit = Infinity): Uint32Array {
  const rows = keys[0].column.length;
  return sortRows(rows, termsOfAll(keys), Math.min(rows, limit));
}

/** For each row, how many distinct values sort before it. */
export function ranksOf(key: SortKey): Uint32Array {
  return rankRows(key.column.length, termsOf(key));
}

function* termsOfAll(keys: readonly SortKey[], skipped?: Uint8Array): Generator<SortTerm> {
  for (const key of keys) yield* termsOf(key, skipped);
}

function* termsOf(key: SortKey, skipped?: Uint8Array): Generator<SortTerm> {
  const { column, descending = false, nullsFirst = false } = key;
  const strings = ({ bytes, offsets }: StringColumn): SortTerm => ({ bytes, offsets, descending, skipped });
  switch (column.kind) {
    case "const":
      return;
    case "number":
      return yield { numbers: column.values, descending, nanFirst: nullsFirst, skipped };
    case "string":
      return yield strings(column);
    case "wide":
      return yield strings(integersAsStrings(column.bytes, column.width, column.signed));
    case "array":
      // Descending order reverses the strings, and with them the place of NULL among the elements.
      return yield strings(arraysAsStrings(column, nullsFirst !== descending));
    case "tuple": {
      const fields = column.fields.map((field) => ({ ...key, column: field }));
      return yield* termsOfAll(fields, skipped);
    }
    case "nullable": {
      yield { numbers: column.nulls, descending: nullsFirst, nanFirst: false, skipped };
      const nulls = skipped ? orMasks(skipped, column.nulls) : column.nulls;
      return yield* termsOf({ ...key, column: column.inner }, nulls);
    }
    case "dictionary": {
      if (column.dictionary.length > column.length) return yield* termsOf({ ...key, column: plain(column) });
      const ranks = ranksOf({ ...key, column: column.dictionary });
      return yield { numbers: takeFrom(ranks, column.codes), descending: false, nanFirst: false };
    }
  }
}

/** Strings that sort as the given little-endian integers of `width` bytes do. */
export function integersAsStrings(integers: ArrayBufferView, width: number, signed: boolean): StringColumn {
  return fixedStrings(sortableBytes(integers, width, signed), width);
}

function arraysAsStrings({ elements, offsets }: ArrayColumn, nullsFirst: boolean): StringColumn {
  const bytes = sortableBytes(ranksOf({ column: elements, nullsFirst }), 4, false);
  const ends = offsets.map((offset) => 4 * offset);
  return new StringColumn(bytes, ends);
}
