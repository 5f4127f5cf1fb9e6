/**
 * The contract of an aggregate function.
 *
 * An accumulator holds the states of all groups and updates them a block at a time. It hands them out as
 * one ordinary column of `stateType`, which is the only state encoding: scan tasks return it, and
 * merging any split of the rows must give the answer of a single pass.
 */
import type { Column } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import type { Machine } from "../../kernels/machine.ts";
import type { Declaration, FunctionContext } from "../declaration.ts";

export interface AggregateFunction extends Declaration {
  bind(call: AggregateCall): BoundAggregate;
}

export interface AggregateCall {
  readonly name: string;
  /** The constants in the first brackets of `quantile(0.9)(x)`. */
  readonly parameters: readonly TypedValue[];
  readonly args: readonly DataType[];
  readonly context: FunctionContext;
}

export interface BoundAggregate {
  readonly type: DataType;
  readonly stateType: DataType;
  /** The accumulators of one aggregation share a machine, in which they may keep their states. */
  create(machine: Machine): Accumulator;
}

/** Assigns the rows of a block to groups, which are numbered from zero. */
export interface Groups {
  readonly rows: number;
  /** The group of each row. Absent when every row belongs to group 0. */
  readonly ids?: Uint32Array;
  /** How many groups there are so far. It never shrinks. */
  readonly count: number;
}

export interface Accumulator {
  /** The columns may have any encoding. */
  add(groups: Groups, args: readonly Column[]): void;
  merge(groups: Groups, states: Column): void;
  /** One row for each of `count` groups, of which some may never have been given a row. */
  states(count: number): Column;
  results(count: number): Column;
  /** Memory held outside the shared machine. */
  readonly byteSize: number;
}
