/**
 * Skip indexes. An index cuts a part into *entries* of up to `granularity` granules, and keeps a summary of
 * some expressions for each. An entry is dropped only when its summary shows that no row in it can match.
 */
import type { Expr } from "../../builtins/expr.ts";
import type { Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";

/** Plain data. */
export interface SkipIndex {
  readonly id: number;
  readonly name: string;
  /** As it was declared, for EXPLAIN. */
  readonly description: string;
  readonly exprs: readonly Expr[];
  readonly granularity: number;
  readonly type:
    | { readonly kind: "minmax" }
    /** A limit of 0 is none. */
    | { readonly kind: "set"; readonly limit: number }
    | { readonly kind: "values"; readonly falsePositives: number }
    | TextFilter;
}

export interface TextFilter {
  readonly kind: "text";
  /** Tokens, or n-grams of so many bytes. */
  readonly cut: "tokens" | number;
  readonly bytes: number;
  readonly probes: number;
  readonly seed: number;
}

/** Takes summaries, and gives a byte for each: 0 to drop its entry, 1 to keep it. */
export type SummaryTest = (summaries: Block) => Uint8Array;

export interface SkipMethod {
  /** Takes a column for each expression. Entry i is its rows from `starts[i]` to `starts[i + 1]`. */
  summarize(columns: readonly Column[], starts: Uint32Array): Column[];
  /** Undefined if summaries can say nothing about the filter. */
  compile(filter: Expr): SummaryTest | undefined;
}
