/**
 * The contract of an aggregate function.
 *
 * An accumulator holds the states of all groups and updates them a block at a time. It hands them out as
 * one ordinary column of `stateType`, which is the only state encoding: scan tasks return it, and
 * merging any split of the rows must give the answer of a single pass.
 *
 * States may be stored, so changing a `stateType` or its meaning needs a new state format version.
 *
 * Shared code (bind.ts) sees to it that a function never meets LowCardinality, a NULL argument or an
 * empty block.
 */
import type { Column } from "../../columns/column.ts";
import { layoutOf } from "../../columns/layout.ts";
import { type DataType, isUnsigned } from "../../columns/types.ts";
import type { TypedValue } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import type { Groups } from "../../kernels/groups.ts";
import type { Machine } from "../../kernels/machine.ts";
import type { Declaration, FunctionContext } from "../declaration.ts";

export type { Groups };

export interface AggregateFunction extends Declaration {
  bind(call: AggregateCall): BoundAggregate;
  /** The least and the most parameters. Without it, the function takes none. */
  readonly parameters?: readonly [number, number];
  /** Gives 0, not NULL, when there are only NULLs. */
  readonly counts?: boolean;
  /** Gives one of its first argument's values, so the result keeps any SimpleAggregateFunction in its type. */
  readonly picks?: boolean;
  /** Gets Nullable arguments as they are. */
  readonly seesNulls?: boolean;
}

export interface AggregateCall {
  readonly name: string;
  /** The constants in the first brackets of `quantile(0.9)(x)`. */
  readonly parameters: readonly TypedValue[];
  readonly args: readonly DataType[];
  readonly context: FunctionContext;
}

/** A suffix that makes a function of any other, as `If` makes `sumIf`. */
export interface Combinator {
  readonly suffix: string;
  readonly summary: string;
  readonly examples: Declaration["examples"];
  /** Gets Nullable arguments as they are, and leaves them to the inner function. */
  readonly seesNulls?: boolean;
  /** May follow itself, as in `sumArrayArray`. */
  readonly repeats?: boolean;
  bind(call: AggregateCall, inner: Inner): BoundAggregate;
}

/** The function that a suffix is attached to. */
export interface Inner {
  /** Its own name, never an alias. */
  readonly name: string;
  /** The parameters are the call's unless others are given. */
  bind(args: readonly DataType[], parameters?: readonly TypedValue[]): BoundAggregate;
}

export interface BoundAggregate {
  readonly type: DataType;
  readonly stateType: DataType;
  /** The accumulators of one aggregation share a machine, in which they may keep their states. */
  create(machine: Machine): Accumulator;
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

/** `expected` completes "must be", as in "a number". */
export function badArgument({ name, args }: AggregateCall, index: number, expected: string): never {
  fail(
    "ILLEGAL_TYPE_OF_ARGUMENT",
    `Argument ${index + 1} of aggregate function ${name} must be ${expected}, not ${args[index].name}`,
  );
}

/** Every argument must be an array. */
export function elementTypesOf(call: AggregateCall): DataType[] {
  return call.args.map((type, i) =>
    type.kind === "Array" ? type.element : badArgument(call, i, "an array"),
  );
}

/** A Date, a DateTime, or an unsigned integer of up to 64 bits. */
export function isUnsignedTime(type: DataType): boolean {
  return (
    type.kind === "Date" || type.kind === "DateTime" || (isUnsigned(type) && layoutOf(type).kind === "number")
  );
}
