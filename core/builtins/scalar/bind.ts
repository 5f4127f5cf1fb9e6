/** Wraps a function's own binding with the handling of NULL, LowCardinality, constants and dictionaries. */

import { type Column, ConstColumn, DictionaryColumn, NullableColumn, plain } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { dictionaryEncode } from "../../columns/dictionary.ts";
import { nullMask, withoutNullMask } from "../../columns/nulls.ts";
import { spread, withDefaultsAt } from "../../columns/spread.ts";
import {
  baseType,
  canBeLowCardinality,
  canBeNullable,
  type DataType,
  isNullable,
  lowCardinality,
  Nothing,
  Null,
  nullable,
  sameType,
  withoutLowCardinality,
} from "../../columns/types.ts";
import { QueryError } from "../../errors.ts";
import { orMasks } from "../../kernels/logic.ts";
import { rowsWhereNot } from "../../kernels/select.ts";
import { checkArity, type FunctionContext } from "../declaration.ts";
import { bindMixed } from "./dynamic/by-type.ts";
import { type Argument, type Binding, type Call, constantResult, type ScalarFunction } from "./function.ts";
import { scalarFunction } from "./registry.ts";

/** The binding takes and returns columns of any encoding. Functions may use it to call one another. */
export function bindFunction(
  name: string,
  args: readonly Argument[],
  context: FunctionContext,
  lambda?: DataType,
): Binding {
  const definition = scalarFunction(name);
  checkArity(definition, args.length);
  const call: Call = { name: definition.name, args, context, lambda };
  const binding = bindMixed(definition, call) ?? bindLowCardinality(definition, call);
  // A lambda's captured columns have the call's rows, so those must stay as they are.
  const perRow = definition.volatile || lambda !== undefined;
  const run: Binding["run"] = perRow
    ? (columns, rows, runLambda) => binding.run(columns.map(withoutDictionary), rows, runLambda)
    : (columns, rows) =>
        runOnDistinctRows(binding, binding.isByRow ? withRepeatsFound(columns) : columns, rows);
  return {
    ...binding,
    run: (columns, rows, runLambda) =>
      rows ? run(columns, rows, runLambda) : defaultColumn(binding.type, 0),
  };
}

function bindLowCardinality(definition: ScalarFunction, call: Call): Binding {
  if (definition.seesLowCardinality) return bindNulls(definition, call);
  const args = call.args.map((arg) => ({ ...arg, type: withoutLowCardinality(arg.type) }));
  const binding = bindNulls(definition, { ...call, args });
  const varying = call.args.filter((arg) => arg.constant === undefined || arg.type.kind === "LowCardinality");
  const carries = varying.length === 1 && varying[0].type.kind === "LowCardinality" && !definition.volatile;
  return carries && canBeLowCardinality(binding.type)
    ? { ...binding, type: lowCardinality(binding.type) }
    : binding;
}

function bindNulls(definition: ScalarFunction, call: Call): Binding {
  // The elements of an empty array have no type, and a lambda over them never runs.
  if (!definition.seesNulls && call.args.some(({ type }) => type.kind === "Nothing"))
    return constantResult(Nothing, 0);
  if (definition.seesNulls || !call.args.some(({ type }) => isNullable(type))) return definition.bind(call);
  if (call.args.some(({ type }) => sameType(type, Null))) return constantResult(Null, null);
  const args = call.args.map(({ type, constant }) => ({
    type: baseType(type),
    constant: constant ?? undefined,
  }));
  const binding = definition.bind({ ...call, args });
  const type = canBeNullable(binding.type) ? nullable(binding.type) : binding.type;
  if (call.args.some(({ constant }) => constant === null) && isNullable(type))
    return constantResult(type, null);
  return {
    type,
    monotonic: binding.monotonic,
    isPending: binding.isPending,
    run: (columns, rows, lambda) => {
      // A result that cannot be NULL would show the filler, so there NULL counts as the default.
      if (!isNullable(type))
        return binding.run(
          columns.map((column, i) => withDefaults(column, args[i].type)),
          rows,
          lambda,
        );
      const inner = columns.map(withoutNullMask);
      const nulls = columns.flatMap((column) => nullMask(column) ?? []).reduce(orMasks, new Uint8Array(rows));
      const result = plain(lambda ? binding.run(inner, rows, lambda) : runAroundNulls(binding, inner, nulls));
      if (result.kind !== "nullable") return new NullableColumn(result, nulls);
      return new NullableColumn(result.inner, orMasks(result.nulls, nulls));
    },
  };
}

function withDefaults(column: Column, type: DataType): Column {
  const [nulls, values] = [nullMask(column), withoutNullMask(column)];
  return nulls ? withDefaultsAt(type, plain(values), nulls) : values;
}

/** The filler under a NULL may make a function fail (a zero divisor, say), so then the NULLs are left out. */
function runAroundNulls(binding: Binding, args: readonly Column[], nulls: Uint8Array): Column {
  return speculate(
    () => binding.run(args, nulls.length),
    () => {
      const present = rowsWhereNot(nulls);
      if (present.length === 0) return defaultColumn(binding.type, nulls.length);
      const chosen = args.map((column) => column.take(present));
      return spread(binding.run(chosen, present.length), present, nulls.length);
    },
  );
}

const LEAST_ROWS_FOR_REPEATS = 1000;
const LARGEST_DISTINCT_SHARE = 0.7;

/** Gives a lone column of strings a dictionary, if many of them repeat. */
function withRepeatsFound(args: readonly Column[]): readonly Column[] {
  const [only, ...others] = args.filter((column) => column.kind !== "const");
  if (others.length > 0 || only?.kind !== "string" || only.length < LEAST_ROWS_FOR_REPEATS) return args;
  const encoded = dictionaryEncode(only, Math.floor(LARGEST_DISTINCT_SHARE * only.length));
  return encoded ? args.map((column) => (column === only ? encoded : column)) : args;
}

/** Runs once for constants, and once for each entry of a lone dictionary. */
function runOnDistinctRows(binding: Binding, args: readonly Column[], rows: number): Column {
  const varying = args.filter((column) => column.kind !== "const");
  const resized = (length: number): Column[] =>
    args.map((column) => (column.kind === "dictionary" ? column.dictionary : column.slice(0, length)));
  if (varying.length === 0) return new ConstColumn(plain(binding.run(resized(1), 1)), rows);

  const onEveryRow = (): Column => binding.run(args.map(withoutDictionary), rows);
  const [only] = varying;
  if (varying.length > 1 || only.kind !== "dictionary" || only.dictionary.length > rows) return onEveryRow();
  const entries = only.dictionary.length;
  // An entry that no row uses any more may make the function fail.
  return speculate(
    () => new DictionaryColumn(plain(binding.run(resized(entries), entries)), only.codes),
    onEveryRow,
  );
}

function withoutDictionary(column: Column): Column {
  return column.kind === "dictionary" ? plain(column) : column;
}

/** Tries a fast way that also computes values nobody asked for. If that fails, the exact way decides. */
function speculate(fast: () => Column, exact: () => Column): Column {
  try {
    return fast();
  } catch (thrown) {
    if (thrown instanceof QueryError) return exact();
    throw thrown;
  }
}
