/** What the storage code needs to know about a table and about the query that uses it. */
import type { FunctionContext } from "../builtins/declaration.ts";
import type { Expr } from "../builtins/expr.ts";
import type { Field } from "../columns/types.ts";
import type { PageCodec } from "../parquet/part-compression.ts";
import type { Runtime } from "../runtime.ts";
import type { ByteCache } from "../store/byte-cache.ts";
import type { ObjectStore } from "../store/object-store.ts";

export interface StoredColumn extends Field {
  /** Stays the same when the column is renamed, and is never reused. */
  readonly id: number;
  readonly codec?: PageCodec;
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
}

export interface StorageContext extends Runtime, FunctionContext {
  /** Retries failed requests and bounds how many are under way. */
  readonly store: ObjectStore;
  /** The same bucket, but still usable once the query is cancelled. For removing what it leaves behind. */
  readonly cleaner?: ObjectStore;
  /** Clean-up recognises only parts that are named by this. Absent where no part is committed. */
  readonly newPartId?: (prefix: string) => string;
  /** Outlives the query. Holds only immutable things. */
  readonly cache: ByteCache;
  readonly concurrentRequests: number;
  /** The query's memory budget, from which buffers are sized. */
  readonly memoryBytes: number;
}
