/** `bloom_filter`, `tokenbf_v1` and `ngrambf_v1`: a Bloom filter for each expression, as a string. */
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import type { LikePiece } from "../../builtins/scalar/strings/like-pattern.ts";
import { asBytes, concatBytes } from "../../columns/bytes.ts";
import { type Column, type PlainColumn, plain, StringColumn } from "../../columns/column.ts";
import { columnOf, stringsOf } from "../../columns/convert.ts";
import { assert } from "../../errors.ts";
import { bloomAdd, bloomHashes, bloomTest, type Items } from "../../kernels/bloom.ts";
import { type Numbering, numberDistinctValues } from "../../kernels/parquet-survey.ts";
import { positions } from "../../lists.ts";
import type { SkipMethod, SummaryTest, TextFilter } from "./method.ts";
import { anyOf, compileNeeds, itemTypeOf } from "./needs.ts";

/** Text gives a hash for nearly every byte, so it is hashed a few rows at a time. */
const TEXT_ROWS_AT_ONCE = 512;
/** A text filter is probed once for each member of an IN. */
const MOST_TEXTS_SOUGHT = 1000;
const MOST_PROBES = 20;

/** Holds whole values, and is sized for the number of them. */
export function valuesMethod(
  exprs: readonly Expr[],
  falsePositives: number,
  context: FunctionContext,
): SkipMethod {
  const probes = Math.max(1, Math.min(MOST_PROBES, Math.round(-Math.log2(falsePositives))));
  const hashesOf = (column: PlainColumn): Uint32Array => bloomHashes(itemsOf(column), "whole", 0);
  const filterOf = (column: PlainColumn): Uint8Array => {
    const hashes = hashesOf(column);
    const { firstRows } = numberDistinctValues(asBytes(hashes), 4, hashes.length) as Numbering;
    return bloomAdd(
      new Uint8Array(8 + Math.ceil((firstRows.length * probes) / Math.LN2 / 8)),
      probes,
      hashes,
    );
  };
  return {
    summarize: (columns, starts) => columns.map((column) => filtersOf(column, starts, filterOf)),
    compile: (filter) =>
      compileNeeds(filter, exprs, context, {
        oneOf: (key, values) =>
          probing(key, probes, hashesOf(columnOf(itemTypeOf(exprs[key].type), values)), "any"),
        like: () => undefined,
      }),
  };
}

/** Holds the tokens or the n-grams of strings. */
export function textMethod(exprs: readonly Expr[], type: TextFilter, context: FunctionContext): SkipMethod {
  const { cut, bytes, probes, seed } = type;
  const filterOf = (column: PlainColumn): Uint8Array => {
    let filter: Uint8Array = new Uint8Array(bytes);
    for (let start = 0; start < column.length; start += TEXT_ROWS_AT_ONCE) {
      const rows = column.slice(start, Math.min(column.length, start + TEXT_ROWS_AT_ONCE));
      filter = bloomAdd(filter, probes, bloomHashes(itemsOf(rows), cut, seed));
    }
    return filter;
  };
  const like = (key: number, pattern: readonly LikePiece[]): SummaryTest | undefined => {
    const hashes = bloomHashes(itemsOf(stringsOf(certainTexts(pattern, cut))), cut, seed);
    return hashes.length > 0 ? probing(key, probes, hashes, "every") : undefined;
  };
  return {
    summarize: (columns, starts) => columns.map((column) => filtersOf(column, starts, filterOf)),
    compile: (filter) =>
      compileNeeds(filter, exprs, context, {
        oneOf: (key, values) =>
          values.length > MOST_TEXTS_SOUGHT
            ? undefined
            : anyOf(values.map((value) => like(key, [{ literal: value as string }]))),
        like,
      }),
  };
}

/** What a match must contain. A token that touches a wildcard may be only a piece of the real one. */
function certainTexts(pattern: readonly LikePiece[], cut: TextFilter["cut"]): string[] {
  return pattern.flatMap((piece, i) => {
    if (typeof piece === "string") return [];
    if (cut !== "tokens") return piece.literal;
    return piece.literal
      .split(/[^0-9A-Za-z\x80-\xff]/)
      .slice(i > 0 ? 1 : 0, i < pattern.length - 1 ? -1 : undefined);
  });
}

function probing(key: number, probes: number, hashes: Uint32Array, needs: "every" | "any"): SummaryTest {
  return ({ columns }) => bloomTest(columns[key] as StringColumn, probes, hashes, needs);
}

function filtersOf(
  column: Column,
  starts: Uint32Array,
  filterOf: (rows: PlainColumn) => Uint8Array,
): StringColumn {
  const filters = positions(1, starts.length).map((i) =>
    filterOf(plain(column.slice(starts[i - 1], starts[i]))),
  );
  const offsets = new Uint32Array(starts.length);
  for (const [i, { length }] of filters.entries()) offsets[i + 1] = offsets[i] + length;
  return new StringColumn(concatBytes(filters), offsets);
}

/** The fillers under NULLs come along, which can only keep more. */
function itemsOf(column: PlainColumn): Items {
  if (column.kind === "nullable") return itemsOf(column.inner);
  if (column.kind === "array") return itemsOf(column.elements);
  assert(column.kind !== "tuple", "a Bloom filter holds no tuples");
  const rows = column.length;
  if (column.kind === "string") return { rows, bytes: column.bytes, offsets: column.offsets };
  return { rows, bytes: column.kind === "wide" ? column.bytes : column.values };
}
