/** Calls an ordinary function on a Dynamic or a Variant: once for each type that the column has. NULL gives NULL. */
import { plain } from "../../../columns/column.ts";
import { dynamic, isMixed, variant } from "../../../columns/dynamic-types.ts";
import {
  array,
  baseType,
  canBeNullable,
  type DataType,
  Date16,
  dateTime64,
  decimal,
  Float64,
  Int8,
  Int64,
  isInteger,
  Null,
  nullable,
  Str,
} from "../../../columns/types.ts";
import { QueryError } from "../../../errors.ts";
import { gathered, membersOf, type Scattered } from "../../../formats/dynamic/mixed.ts";
import { caster } from "../../cast/cast.ts";
import { bindFunction } from "../bind.ts";
import { type Binding, badArguments, type Call, constantResult, type ScalarFunction } from "../function.ts";

const MISMATCHES = ["ILLEGAL_TYPE_OF_ARGUMENT", "TYPE_MISMATCH", "CANNOT_CONVERT_TYPE", "NO_COMMON_TYPE"];

/** Undefined if the function is to get its arguments as they are. */
export function bindMixed(definition: ScalarFunction, call: Call): Binding | undefined {
  const position = call.args.findIndex(({ type }) => isMixed(type));
  if (position < 0 || call.lambda) return undefined;
  const { mixed = definition.seesNulls ? "as it is" : "by type" } = definition;
  if (mixed === "refused") badArguments(call);
  if (mixed === "as it is") return undefined;

  const type = resultType(call, position);
  if (baseType(type).kind === "Nothing") return constantResult(Null, null);
  const known = new Map<string, Binding["run"] | undefined>();
  return {
    type,
    run: (columns, length) => {
      const pieces = membersOf(plain(columns[position])).flatMap(
        ({ type: own, rows, values }): Scattered[] => {
          if (!known.has(own.name)) known.set(own.name, runnerFor(call, position, own, type));
          const args = columns.map((column, i) =>
            i === position ? values : rows.length < length ? column.take(rows) : column,
          );
          const result = known.get(own.name)?.(args, rows.length);
          return result ? [{ rows, values: plain(result) }] : [];
        },
      );
      return gathered(type, pieces, length);
    },
  };
}

function runnerFor(
  call: Call,
  position: number,
  own: DataType,
  result: DataType,
): Binding["run"] | undefined {
  const { name, args, context } = call;
  const { dynamic_throw_on_type_mismatch, variant_throw_on_type_mismatch } = context.settings;
  try {
    const binding = bindFunction(name, args.with(position, { type: own }), context);
    const convert = caster(binding.type, result, { accurate: true });
    return (columns, rows) => convert(binding.run(columns, rows));
  } catch (thrown) {
    const throws =
      args[position].type.kind === "Dynamic"
        ? dynamic_throw_on_type_mismatch
        : variant_throw_on_type_mismatch;
    if (throws || !(thrown instanceof QueryError) || !MISMATCHES.includes(thrown.kind)) throw thrown;
    return undefined;
  }
}

/**
 * A Variant's members are all known. For a Dynamic some unlike types stand in: a function that gives the same
 * plain type for all of them, as `equals` and `lower` do, is taken to give that always.
 */
function resultType(call: Call, position: number): DataType {
  const { type } = call.args[position];
  const samples = [
    Str,
    Int64,
    Int8,
    Float64,
    decimal(18, 4),
    Date16,
    dateTime64(9),
    ...[Int64, Float64, Str].map(array),
  ];
  const results = (type.kind === "Variant" ? type.members : samples).flatMap((sample) =>
    resultFor(call, position, sample),
  );
  const [first] = results;
  const isUniform = results.length > 0 && results.every(({ name }) => name === first.name);
  if (type.kind === "Dynamic") {
    const isPlain = isUniform && (isInteger(first) || ["String", "Float", "Nothing"].includes(first.kind));
    return isPlain ? nullable(first) : dynamic();
  }
  if (results.length === 0) badArguments(call);
  if (isUniform && canBeNullable(first)) return nullable(first);
  return results.some(({ kind }) => kind === "Dynamic")
    ? dynamic()
    : variant(results.flatMap((each) => (each.kind === "Variant" ? each.members : each)));
}

/** Every Dynamic takes the sample at once, or the trials would multiply. */
function resultFor({ name, args, context }: Call, position: number, sample: DataType): DataType[] {
  const { type: own } = args[position];
  const tried = args.map((arg, i) =>
    i === position || (own.kind === "Dynamic" && arg.type.kind === "Dynamic") ? { type: sample } : arg,
  );
  try {
    return [baseType(bindFunction(name, tried, context).type)];
  } catch (thrown) {
    if (thrown instanceof QueryError) return [];
    throw thrown;
  }
}
