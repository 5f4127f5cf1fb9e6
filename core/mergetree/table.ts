/** What the storage code needs to know about a table and about the query that uses it. */

import type { FunctionContext } from "../builtins/declaration.ts";
import type { Expr } from "../builtins/expr.ts";
import type { DataType, Field } from "../columns/types.ts";
import type { Selector } from "../formats/dynamic/subcolumns.ts";
import type { PageCodec } from "../parquet/part-compression.ts";
import type { ScanReport } from "../profile-report.ts";
import type { Runtime } from "../runtime.ts";
import type { ByteCache } from "../store/byte-cache.ts";
import type { ObjectStore, StorageClass } from "../store/object-store.ts";
import type { Projection } from "./projections/projection.ts";
import type { MergeRule } from "./rules/rule.ts";
import type { SkipIndex } from "./skip/method.ts";
import type { Ttl } from "./ttl/rules.ts";

export interface StoredColumn extends Field {
  /** Stays the same when the column is renamed, and is never reused. */
  readonly id: number;
  readonly codec?: PageCodec;
  /** Its DEFAULT or MATERIALIZED expression over other stored columns, for parts that lack it. */
  readonly default?: Expr;
  /** Makes this a piece of the JSON column with that id, which a query reads alone. Its own id is negative. */
  readonly path?: { readonly of: number; readonly selector: Selector };
  /** What it was before its type changed, newest first. */
  readonly earlier?: readonly { readonly id: number; readonly type: DataType }[];
}

/** Plain data. Key expressions refer to stored columns by name. */
export interface TableLayout {
  /** The database's folder in the bucket, with a closing slash. */
  readonly prefix: string;
  readonly columns: readonly StoredColumn[];
  readonly partitionKey: readonly Expr[];
  readonly sortingKey: readonly Expr[];
  /** The primary key is this many leading expressions of the sorting key. */
  readonly primaryKeyLength: number;
  readonly granuleRows: number;
  /** A granule is cut early at about this size. 0 means never. */
  readonly granuleBytes: number;
  readonly rule?: MergeRule;
  readonly indexes?: readonly SkipIndex[];
  readonly ttl?: Ttl;
  readonly projections?: readonly Projection[];
  /** Set if this is the layout of the projection of that name. */
  readonly projectionName?: string;
  readonly maxPartitionsToRead?: number;
  /** For the data of the parts that are written. Their indexes are always standard. */
  readonly storageClass?: StorageClass;
  readonly isForIceberg?: boolean;
}

export interface StorageContext extends Runtime, FunctionContext {
  /** Retries failed requests and bounds how many are under way. */
  readonly store: ObjectStore;
  /** The same bucket, but still usable once the query is cancelled. For removing what it leaves behind. */
  readonly cleaner?: ObjectStore;
  /** Clean-up recognises only parts that are named by this. Absent where no part is committed. */
  readonly newPartId?: (prefix: string) => string;
  /** Present while a profile is being taken. */
  readonly scanReports?: ScanReport[];
  /** Outlives the query. Holds only immutable things. */
  readonly cache: ByteCache;
  readonly concurrentRequests: number;
  /** The query's memory budget, from which buffers are sized. */
  readonly memoryBytes: number;
}
