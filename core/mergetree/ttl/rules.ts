/** A table's TTL, as plain data over its stored columns. */
import type { Expr } from "../../builtins/expr.ts";
import { type Column, type NumberColumn, plain } from "../../columns/column.ts";
import type { Aggregation } from "../../columns/types.ts";
import type { PageCodec } from "../../parquet/part-compression.ts";
import type { StorageClass } from "../../store/object-store.ts";

export interface Ttl {
  /** See schedule.ts. */
  readonly signature: number;
  readonly deletions: readonly Timed[];
  readonly groupings: readonly Grouping[];
  readonly clearings: readonly Clearing[];
  readonly rewrites: readonly Rewrite[];
}

export interface Timed {
  /** A Float64: when the rule comes to hold for a row, in seconds since the epoch. Infinity means never. */
  readonly time: Expr;
}

export interface Grouping extends Timed {
  /** A prefix of the primary key. */
  readonly keys: readonly Expr[];
  readonly calls: readonly TtlAggregate[];
  /** Over the results of the calls, and the columns of a group's first row. */
  readonly set: readonly { readonly column: string; readonly value: Expr }[];
}

export interface TtlAggregate {
  /** Names the result. */
  readonly name: string;
  readonly aggregation: Aggregation;
  readonly args: readonly Expr[];
}

export interface Clearing extends Timed {
  readonly column: string;
  readonly value: Expr;
}

/** Applies to a whole part, once it holds for every row. */
export type Rewrite = Timed &
  (
    | { readonly kind: "recompress"; readonly codec?: PageCodec }
    | { readonly kind: "move"; readonly storageClass: StorageClass }
  );

export function secondsIn(times: Column): Float64Array {
  return (plain(times) as NumberColumn).values as Float64Array;
}

/** 1 for each row whose time has come. */
export function expiredMask(times: Column, now: number): Uint8Array {
  const seconds = secondsIn(times);
  const mask = new Uint8Array(seconds.length);
  for (let row = 0; row < mask.length; row++) mask[row] = Number(seconds[row] <= now);
  return mask;
}
