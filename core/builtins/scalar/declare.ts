/**
 * Declares a function by what it does to one row. That costs some tens of nanoseconds a row, so
 * functions that big scans lean on implement ScalarFunction over whole columns instead.
 */
import type { Column } from "../../columns/column.ts";
import { columnOf, eachRow, valuesOf } from "../../columns/convert.ts";
import type { DataType } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import {
  type Binding,
  badArgument,
  type Call,
  checkFitsInMemory,
  constantArgument,
  type Monotonicity,
  type ScalarFunction,
} from "./function.ts";
import type { Parameter } from "./parameters.ts";

type Parameters = readonly Parameter<unknown>[];
type Row<P extends Parameters> = (
  ...values: { [I in keyof P]: P[I] extends Parameter<infer T> ? T : never }
) => Value;

export type Signature<P extends Parameters> = {
  readonly args: P;
  readonly returns: DataType | ((types: readonly DataType[], call: Call) => DataType);
  readonly monotonic?: Monotonicity;
} & (
  | { readonly row: Row<P> }
  // For work that depends on the types or on constants, and should be done once.
  | { readonly prepare: (call: Call, result: DataType) => Row<P> }
);

export type Traits = Omit<ScalarFunction, "bind" | "arity">;

export function scalar<const P extends Parameters>(declaration: Traits & Signature<P>): ScalarFunction {
  const least = declaration.args.filter((parameter) => !parameter.optional).length;
  return {
    ...declaration,
    arity: [least, declaration.args.length],
    bind: (call) => bindRows(call, declaration),
  };
}

/** The same for a function whose strings or arrays can be far longer than its arguments. */
export function generating<const P extends Parameters>(
  declaration: Traits & Signature<P> & { readonly row: Row<P> },
): ScalarFunction {
  const bind = (call: Call): Binding => {
    let bytes = 0;
    const row: Row<P> = (...values) => {
      const made = declaration.row(...values) as string | Value[];
      bytes += made.length * (typeof made === "string" ? 1 : Float64Array.BYTES_PER_ELEMENT);
      checkFitsInMemory(call, bytes);
      return made;
    };
    const binding = bindRows(call, { ...declaration, row });
    const run: Binding["run"] = (args, rows) => {
      bytes = 0;
      return binding.run(args, rows);
    };
    return { ...binding, run };
  };
  return { ...scalar(declaration), bind };
}

/** The row-at-a-time binding, for a function that picks among several signatures in its own `bind`. */
export function bindRows<const P extends Parameters>(call: Call, signature: Signature<P>): Binding {
  const types = call.args.map(({ type }) => type);
  const readers = types.map((_, i) => readerOf(call, i, signature.args[i]));
  const type = typeof signature.returns === "function" ? signature.returns(types, call) : signature.returns;
  const row = ("row" in signature ? signature.row : signature.prepare(call, type)) as (
    ...values: unknown[]
  ) => Value;
  const run = (args: readonly Column[], rows: number): Column => {
    const inputs = args.map((column, i) => readers[i](column));
    return columnOf(type, applyToRows(row, inputs, rows));
  };
  return { type, run, monotonic: signature.monotonic, isByRow: true };
}

function readerOf(call: Call, index: number, parameter: Parameter<unknown>): (column: Column) => unknown[] {
  const { type } = call.args[index];
  if (!parameter.accepts(type)) badArgument(call, index, parameter.expected);
  if (parameter.constant) constantArgument(call, index);
  const convert = parameter.converter?.(type);
  if (!convert) return valuesOf;
  return (column) =>
    column.kind === "const"
      ? new Array(column.length).fill(convert(column.get()))
      : valuesOf(column).map((value) => convert(value));
}

function applyToRows(
  row: (...values: unknown[]) => Value,
  inputs: readonly unknown[][],
  rows: number,
): Value[] {
  const [a, b, c] = inputs;
  // Spreading arguments allocates, so the common counts are spelled out.
  if (inputs.length === 1) return eachRow(rows, (i) => row(a[i]));
  if (inputs.length === 2) return eachRow(rows, (i) => row(a[i], b[i]));
  if (inputs.length === 3) return eachRow(rows, (i) => row(a[i], b[i], c[i]));
  return eachRow(rows, (i) => row(...inputs.map((input) => input[i])));
}
