/**
 * Query plans. They are plain data, so any piece of one can be sent to a scan task.
 *
 * A node's `fields` describe its output. Sources use their tables' column names, and a projection right
 * above them gives each column a name that is unique in the query.
 */

import type { Expr } from "../builtins/expr.ts";
import type { Table } from "../catalog/snapshot.ts";
import type { Block, Blocks } from "../columns/block.ts";
import type { BlockList } from "../columns/block-list.ts";
import type { Field } from "../columns/types.ts";
import type { TypedValue, Value } from "../columns/value.ts";
import type { FileIndex, Section } from "../files/file-index.ts";
import type { FileRead, FileScan } from "../files/source.ts";
import type { Final } from "../mergetree/final.ts";
import type { CheckedRange } from "../mergetree/part-files.ts";
import type { IndexStep, PartRead, Scan } from "../mergetree/select.ts";
import type { TableLayout } from "../mergetree/table.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import type { FileInfo } from "../store/sources.ts";
import type { RemotePlan, ShardSourcePlan } from "./distributed/plan.ts";

export type Plan =
  | TablePlan
  | ReadPlan
  | FilesPlan
  | FileReadPlan
  | ValuesPlan
  | BlocksPlan
  | PiecesPlan
  | StreamPlan
  | TableFunctionPlan
  | ProjectPlan
  | ExpandPlan
  | FilterPlan
  | UnnestPlan
  | JoinPlan
  | AggregatePlan
  | TotalsPlan
  | WindowPlan
  | DistinctPlan
  | SortPlan
  | LateReadPlan
  | FillPlan
  | LimitPlan
  | LimitByPlan
  | TailPlan
  | TallyPlan
  | UnionPlan
  | SettingsPlan
  | GatherPlan
  | WritePlan
  | ShardSourcePlan
  | RemotePlan;

export interface Node<K extends string> {
  readonly kind: K;
  /** Its number in the query's profile, if one is being taken. */
  readonly operator?: number;
  readonly fields: readonly Field[];
}

export interface Unary<K extends string> extends Node<K> {
  readonly input: Plan;
}

/** A stored table before pruning, which turns it into a read. */
export interface TablePlan extends Node<"table"> {
  readonly title: string;
  readonly table: Table;
  readonly layout: TableLayout;
  /** Runs before the merge of FINAL. */
  readonly filter?: Expr;
  readonly first?: FirstRows;
  readonly final?: Final;
}

export interface ReadPlan extends Node<"read"> {
  readonly title: string;
  readonly scan: Scan;
  readonly reads: readonly PartRead[];
  readonly steps: readonly IndexStep[];
  readonly first?: FirstRows;
  /** With it, the scan may have more columns after the fields. */
  readonly final?: Final;
}

/** External files before pruning, which turns them into a read. */
export interface FilesPlan extends Node<"files">, FileScan {
  readonly title: string;
  readonly files: readonly FileInfo[];
  readonly indexed?: { readonly index: FileIndex; readonly sections: readonly Section[] };
}

export interface FileReadPlan extends Node<"fileRead">, FileScan {
  readonly title: string;
  readonly reads: readonly FileRead[];
  /** How many files each way of pruning left, for EXPLAIN. */
  readonly steps: readonly { readonly name: string; readonly kept: number; readonly of: number }[];
}

/** Only this many rows from one end of each part are needed, in no particular order. */
export interface FirstRows {
  readonly count: number;
  readonly fromEnd: boolean;
}

export interface ValuesPlan extends Node<"values"> {
  readonly rows: readonly (readonly Value[])[];
}

/** Rows computed while planning. A task gets them in binary, beside its plan. */
export interface BlocksPlan extends Node<"blocks"> {
  readonly blocks: readonly Block[];
}

/** Rows as tasks pass them to one another. */
export interface PiecesPlan extends Node<"pieces"> {
  readonly pieces: readonly Piece[];
}

export type Piece = BlockList | StoredPiece;

/** A block list in a temporary object. */
export interface StoredPiece extends CheckedRange {
  readonly key: string;
}

/** A subplan that has already begun to run. It can be read once, and only where it is. */
export interface StreamPlan extends Node<"stream"> {
  readonly blocks: Blocks;
  /** It is a table and no subplan, so its rows count as read. */
  readonly isSource?: boolean;
}

export interface TableFunctionPlan extends Node<"tableFunction"> {
  readonly name: string;
  readonly args: readonly TypedValue[];
}

export interface ProjectPlan extends Unary<"project"> {
  readonly exprs: readonly Expr[];
}

/** Puts out each row once for each of several projections. */
export interface ExpandPlan extends Unary<"expand"> {
  readonly projections: readonly (readonly Expr[])[];
}

export interface FilterPlan extends Unary<"filter"> {
  readonly condition: Expr;
}

/** A row for each position in arrays of equal length. Its fields are among the input's and `elements`. */
export interface UnnestPlan extends Unary<"unnest"> {
  readonly arrays: readonly Expr[];
  readonly elements: readonly Field[];
  readonly keepsEmpty: boolean;
}

/**
 * `input` is the left side, and the fields are among both sides'. A side without a match gives its types'
 * defaults. Only ALL goes with RIGHT and FULL.
 */
export interface JoinPlan extends Unary<"join"> {
  readonly right: Plan;
  readonly side: "INNER" | "LEFT" | "RIGHT" | "FULL";
  readonly strictness: "ALL" | "ANY" | "SEMI" | "ANTI" | "ASOF";
  /** Both halves of a key have one type, and NULL equals NULL. */
  readonly keys: readonly JoinKey[];
  /** A right row for which this is not true matches nothing. */
  readonly matchable?: Expr;
  /** What else a pair of rows must satisfy. */
  readonly condition?: Expr;
  /** `looksBack` picks the latest right time before the left one, and otherwise the earliest after it. */
  readonly asof?: JoinKey & { readonly looksBack: boolean; readonly orEqual: boolean };
  /** Each shard joins its rows with its own right side. */
  readonly isOnShards?: boolean;
}

export interface JoinKey {
  readonly left: Expr;
  readonly right: Expr;
}

export interface Grouping {
  readonly keys: readonly Expr[];
  readonly calls: readonly AggregateExpr[];
}

/**
 * Puts out the keys, then a column for each call, and takes states in that same shape. Among partial
 * states a key may come more than once.
 */
export interface AggregatePlan extends Unary<"aggregate">, Grouping {
  readonly takes: "rows" | "states";
  readonly gives: "results" | "states" | "partial states";
}

export interface AggregateExpr {
  readonly name: string;
  readonly parameters: readonly TypedValue[];
  readonly args: readonly Expr[];
}

/** Turns states into results, applies HAVING, and merges the `counted` groups into the totals row. */
export interface TotalsPlan extends Unary<"totals"> {
  readonly calls: readonly AggregateExpr[];
  readonly having: Expr;
  readonly counted: Expr;
}

/** Adds a column for each call to an input that is sorted by `partitionBy`, then `orderBy`. */
export interface WindowPlan extends Unary<"window"> {
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortExpr[];
  readonly calls: readonly (AggregateExpr & { readonly frame: Frame })[];
}

/** Offsets from the current row: negative for PRECEDING, and infinite for UNBOUNDED. */
export interface Frame {
  readonly unit: "ROWS" | "RANGE";
  readonly start: number;
  readonly end: number;
}

/** Keeps the first row for each value of the keys. A partial one may let some repeats through. */
export interface DistinctPlan extends Unary<"distinct"> {
  readonly keys: readonly Expr[];
  readonly isPartial?: boolean;
}

export interface SortPlan extends Unary<"sort"> {
  readonly keys: readonly SortExpr[];
  /** Only this many of the first rows are wanted. */
  readonly limit?: number;
}

/** A top N in two reads. The input gives the part and offset of each winner, and `whole` the rows. */
export interface LateReadPlan extends Unary<"lateRead"> {
  readonly whole: Plan;
}

export interface SortExpr {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Columns are given by name. `prefix` has the sort keys in front of the filled ones. */
export interface FillPlan extends Unary<"fill"> {
  readonly prefix: readonly string[];
  readonly keys: readonly FilledKey[];
  /** Computed from the row before. */
  readonly interpolate: readonly NamedExpr[];
}

/** A bound is NULL when it was not given. The expressions are over the key's own column. */
export interface FilledKey {
  readonly name: string;
  readonly descending: boolean;
  readonly from: Value;
  readonly to: Value;
  readonly next: Expr;
  readonly staleAt?: Expr;
}

interface Slice {
  readonly offset: number;
  readonly count: number;
}

export interface LimitPlan extends Unary<"limit">, Slice {
  /** Rows that equal the last one in these are kept too. */
  readonly ties?: readonly Expr[];
}

export interface LimitByPlan extends Unary<"limitBy">, Slice {
  readonly keys: readonly Expr[];
}

/** A limit that counts from the end. */
export interface TailPlan extends Unary<"tail">, Slice {}

/** Counts the rows that pass, for the `rows_before_limit_at_least` of JSON formats. */
export interface TallyPlan extends Unary<"tally"> {
  /** Every row has to be counted, so the LIMIT saves no work. */
  readonly isExact: boolean;
}

/** Its inputs have its very fields. */
export interface UnionPlan extends Node<"union"> {
  readonly inputs: readonly Plan[];
}

/** Runs a subquery under its own SETTINGS. */
export interface SettingsPlan extends Unary<"settings"> {
  readonly changes: readonly SettingChange[];
}

/** Runs its input as scan tasks, each on a share of the read or the merge at the bottom, and joins their outputs. */
export interface GatherPlan extends Unary<"gather"> {
  readonly tasks: number;
}

/** Makes one part of its rows, and gives a row with its description. It commits nothing. */
export interface WritePlan extends Unary<"write"> {
  readonly layout: TableLayout;
  readonly partition: readonly Value[];
  readonly id: string;
}

export interface NamedExpr {
  readonly name: string;
  readonly expr: Expr;
}
