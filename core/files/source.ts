/** A set of files that is read as a table. */

import type { Expr } from "../builtins/expr.ts";
import type { Field } from "../columns/types.ts";
import type { CompressionMethod } from "../formats/compression.ts";
import type { StorageContext } from "../mergetree/table.ts";
import type { RowRange } from "../parquet/foreign/row-ranges.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import type { StoreUsage } from "../store/metered-store.ts";
import type { Address, FileInfo, Sources } from "../store/sources.ts";

export interface FileContext extends StorageContext {
  readonly sources?: Sources;
  /** Where requests to other buckets are counted. */
  readonly meters?: readonly StoreUsage[];
  readonly signal: AbortSignal;
}

/** Plain data. */
export interface FileSource {
  readonly address: Address;
  readonly format: string;
  /** When absent, each file's name tells. */
  readonly compression?: CompressionMethod;
  /** A file whose path has `name=value` takes that column's value from there. */
  readonly columns: readonly SourceColumn[];
  /** A table's own format settings, which take the place of the query's. */
  readonly settings?: readonly SettingChange[];
  /** Whether the types come from some of the files, so that others may not fit them. */
  readonly isInferred?: boolean;
}

export interface SourceColumn extends Field {
  /** Over the other columns, for a file that lacks this one. */
  readonly default?: Expr;
  readonly isOnlyInPath?: boolean;
}

export interface FileRead {
  readonly file: FileInfo;
  /** Only the row groups that begin within these bytes. */
  readonly share?: readonly [start: number, end: number];
  /** The rows that the in-place index kept. It, and not a listing, then described the file. */
  readonly rows?: readonly RowRange[];
}

/** Plain data. The filter may use columns that are not among the fields. */
export interface FileScan {
  readonly source: FileSource;
  readonly fields: readonly Field[];
  readonly filter?: Expr;
}
