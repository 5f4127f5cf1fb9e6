/**
 * The contract between a scalar function and the shared code that calls it (bind.ts, evaluate.ts).
 *
 * Unless a function asks otherwise, it never meets NULL, LowCardinality or a dictionary: argument types
 * arrive without those wrappers, and each column is plain or constant.
 */

import type { Column } from "../../columns/column.ts";
import { constantColumn } from "../../columns/convert.ts";
import type { DataType } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import type { Declaration, FunctionContext } from "../declaration.ts";
import type { Resource } from "../resources.ts";

export interface ScalarFunction extends Declaration {
  /** Checks the arguments' types and prepares the work. Runs once a query, not once a block. */
  bind(call: Call): Binding;
  /** Gets Nullable types and columns as they are, and decides the result's nullability itself. */
  readonly seesNulls?: boolean;
  /** Gets LowCardinality types as they are, and decides that of the result itself. */
  readonly seesLowCardinality?: boolean;
  /**
   * What becomes of a Dynamic or a Variant argument. Unless the function sees NULLs, the default is to call it for
   * each type that the column has.
   */
  readonly mixed?: "as it is" | "by type" | "refused";
  /** Equal arguments can give different results, so calls are not folded or run on dictionaries. */
  readonly volatile?: boolean;
  /** Gives another result in another query, as `now` does, so it cannot be part of a table's key. */
  readonly perQuery?: boolean;
  /** Its result depends on the rows that came before, so one operator must see them all, in order. */
  readonly sequential?: boolean;
  /** Gets one more argument, the last: the names of the others, as a constant array. */
  readonly seesNames?: boolean;
  /** Its first argument is the name of a dictionary. */
  readonly namesDictionary?: boolean;
  /** What must be loaded before it is bound. */
  readonly uses?: readonly Resource<unknown>[];
  /** Runs at kernel speed and never fails, so skipping rows for it would cost more than it saves. */
  readonly cheap?: boolean | ((args: readonly Argument[]) => boolean);
  /**
   * For short-circuit evaluation: a mask of the rows for which the next argument matters, given the
   * earlier ones, or undefined for all rows. In other rows that argument holds arbitrary values.
   */
  needs?(earlier: readonly Column[], argumentCount: number): Uint8Array | undefined;
  /** Makes this a higher-order function: the parameter types of its lambda, given the other arguments. */
  lambdaParameters?(args: readonly DataType[]): readonly DataType[];
}

export interface Argument {
  readonly type: DataType;
  /** Undefined unless the argument is a constant. */
  readonly constant?: Value;
}

export interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
  /** The result type of the lambda, if one was given. */
  readonly lambda?: DataType;
  readonly context: FunctionContext;
}

export interface Binding {
  readonly type: DataType;
  /** Returns `rows` rows in any encoding. */
  run(args: readonly Column[], rows: number, lambda?: RunLambda): Column;
  /** Set when the result is known without looking at any row. */
  readonly constant?: Value;
  /** It works a row at a time, which is slower than finding out which rows repeat. */
  readonly isByRow?: boolean;
  /** It cannot run yet, so a call of constants is not folded. */
  readonly isPending?: boolean;
  /** Takes the place of the function's own. */
  readonly needs?: ScalarFunction["needs"];
  /** Lets a filter on the result use an index. Consulted only when one argument is not constant. */
  readonly monotonic?: Monotonicity;
}

/** `sourceRows` tells, for each row of the parameters, which row of the call it belongs to. */
export type RunLambda = (parameters: readonly Column[], sourceRows: Uint32Array) => Column;

export type Direction = "non-decreasing" | "non-increasing";

/**
 * Which way the result moves as the argument rises: everywhere, or between two values, both included.
 * The bounds are never NULL or NaN. A wrong claim silently loses rows, so when in doubt give undefined.
 */
export type Monotonicity = Direction | ((low: Value, high: Value) => Direction | undefined);

export function constantResult(type: DataType, value: Value): Binding {
  return { type, constant: value, run: (_args, rows) => constantColumn(type, value, rows) };
}

/** `expected` completes "must be", as in "a string". */
export function badArgument(call: Call, index: number, expected: string): never {
  const given = call.args[index].type.name;
  fail(
    "ILLEGAL_TYPE_OF_ARGUMENT",
    `Argument ${index + 1} of function ${call.name} must be ${expected}, not ${given}`,
  );
}

export function badArguments(call: Call): never {
  const types = call.args.map(({ type }) => type.name).join(", ");
  fail("ILLEGAL_TYPE_OF_ARGUMENT", `Function ${call.name} cannot take arguments of types (${types})`);
}

export function constantArgument(call: Call, index: number): Value {
  const { constant } = call.args[index];
  if (constant !== undefined) return constant;
  return fail("ILLEGAL_COLUMN", `Argument ${index + 1} of function ${call.name} must be a constant`);
}

/** For a function that makes much out of little: refuses before the memory is spent. */
export function checkFitsInMemory({ name, context }: Call, bytes: number): void {
  if (bytes <= context.memoryBytes) return;
  fail(
    "MEMORY_LIMIT_EXCEEDED",
    `Function ${name} would make more for one block than the query may hold, ${context.memoryBytes} bytes`,
  );
}
