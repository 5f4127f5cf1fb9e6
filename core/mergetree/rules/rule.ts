/**
 * What an engine does to rows with equal sorting keys. Inserts, merges and FINAL all use the same rule.
 *
 * A rule sees a sorted block that is cut into *runs* of equal keys, in which older rows come first. Run i
 * is the rows from `starts[i]` to `starts[i + 1]`.
 */

import type { Expr } from "../../builtins/expr.ts";
import { type Block, takeRows } from "../../columns/block.ts";
import { type NumberColumn, plain } from "../../columns/column.ts";
import type { Field } from "../../columns/types.ts";
import type { GraphiteConfig } from "../graphite/config.ts";

/** Plain data. Columns are given by name. */
export type MergeRule = Replacing | Summing | Aggregating | Collapsing | Graphite;

export interface Replacing {
  readonly kind: "replacing";
  readonly version?: string;
  readonly isDeleted?: string;
}

export interface Summing {
  readonly kind: "summing";
  readonly sums: readonly string[];
  readonly states: readonly string[];
  /** The arrays of each Nested that is summed by key. */
  readonly maps: readonly { readonly keys: readonly string[]; readonly values: readonly string[] }[];
}

export interface Aggregating {
  readonly kind: "aggregating";
  readonly states: readonly string[];
}

export interface Collapsing {
  readonly kind: "collapsing" | "versioned";
  readonly sign: string;
}

/** Its runs are not those of the sorting key. See graphite.ts. */
export interface Graphite extends GraphiteConfig {
  readonly kind: "graphite";
  /** The start of the sorting key, which rolling up leaves as it is. */
  readonly series: readonly Expr[];
}

/**
 * - `partial`: the run goes on, so the result must give the same outcome with whatever follows
 * - `merge`: the result is stored, and may meet other parts later
 * - `final`: there are no other rows, so those that only cancel others go too
 */
export type Stage = "partial" | "merge" | "final";

export type Combine = (block: Block, starts: Uint32Array, stage: Stage) => Block;

export function positionOf(fields: readonly Field[], name: string): number {
  return fields.findIndex((field) => field.name === name);
}

export function numbersIn<T>(block: Block, position: number): T {
  return (plain(block.columns[position]) as NumberColumn).values as T;
}

/** `rows` ascend. */
export function keepRows(block: Block, rows: Uint32Array): Block {
  return rows.length === block.rows ? block : takeRows(block, rows);
}

export function firstOfEachRun(block: Block, starts: Uint32Array): Block {
  return keepRows(block, starts.subarray(0, -1));
}
