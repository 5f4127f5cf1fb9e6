import type { Column } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import type { AggregateCall } from "../aggregate/function.ts";
import type { Declaration } from "../declaration.ts";

/** A function that exists only with OVER. Its examples are whole queries. */
export interface WindowFunction extends Declaration {
  bind(call: AggregateCall): BoundWindow;
}

export interface BoundWindow {
  readonly type: DataType;
  run(rows: WindowRows, args: readonly Column[]): Column;
}

/** For each row, a run of rows from `starts[row]` up to, but without, `ends[row]`. */
export interface Spans {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

/** One or more whole partitions, in order. */
export interface WindowRows {
  readonly count: number;
  readonly partition: Spans;
  /** The rows that ORDER BY does not tell apart. */
  readonly peers: Spans;
  /** An empty frame ends where it starts. */
  readonly frame: Spans;
}
