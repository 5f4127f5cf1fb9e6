/** Functions that make arrays and maps. */
import { ArrayColumn, type Column, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { emptyColumn } from "../../../columns/convert.ts";
import { holdsMixed } from "../../../columns/dynamic-types.ts";
import { evenOffsets } from "../../../columns/offsets.ts";
import { array as arrayType, type DataType, map as mapType, Nothing } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import type { Settings } from "../../../settings/index.ts";
import { castValue } from "../../cast/cast.ts";
import { type Argument, type Binding, constantResult, type ScalarFunction } from "../function.ts";
import { interleave } from "../pool.ts";
import { commonTypeOf, type Unified, unify } from "../unify.ts";

const unifyElements = (args: readonly Argument[], settings?: Settings): Unified =>
  unify(args, args.length ? commonTypeOf(args, settings) : Nothing);

function elementsOf({ type, convert }: Unified, columns: readonly Column[], rows: number): PlainColumn {
  return columns.length ? interleave(convert(columns), rows) : emptyColumn(type);
}

/** Such a value belongs to any array type that is at least as deep, as in `[[[[1]]], [[]]]`. */
function isEmptyArrays(type: DataType): boolean {
  return type.kind === "Array" && (type.element.kind === "Nothing" || isEmptyArrays(type.element));
}

/** Converts all the constants of one type at once, since there may be very many. */
function bindLiterals(args: readonly Argument[], settings: Settings): Binding {
  const type = arrayType(commonTypeOf(args, settings));
  const byType = new Map(args.map((arg) => [arg.type.name, arg.type]));
  const converted = new Map(
    Array.from(byType, ([name, given]) => {
      const values = args.filter((arg) => arg.type.name === name).map(({ constant }) => constant as Value);
      const cast =
        isEmptyArrays(given) && !holdsMixed(type)
          ? values
          : (castValue(values, arrayType(given), type) as Value[]);
      return [name, cast.values()];
    }),
  );
  return constantResult(
    type,
    args.map((arg) => converted.get(arg.type.name)?.next().value as Value),
  );
}

export const array: ScalarFunction = {
  name: "array",
  summary:
    "Makes an array of its arguments, in the least type that holds them all. It is also written `[a, b]`.",
  examples: [["array(1, -2, NULL)", "[1,-2,NULL]"]],
  arity: [0, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  bind: ({ args, context: { settings } }) => {
    if (args.length > 0 && args.every(({ constant }) => constant !== undefined))
      return bindLiterals(args, settings);
    const elements = unifyElements(args, settings);
    return {
      type: arrayType(elements.type),
      run: (columns, rows) =>
        new ArrayColumn(elementsOf(elements, columns, rows), evenOffsets(rows, args.length)),
    };
  },
};

const evens = <T>(items: readonly T[]): T[] => items.filter((_, i) => i % 2 === 0);
const odds = <T>(items: readonly T[]): T[] => items.filter((_, i) => i % 2 === 1);

export const map: ScalarFunction = {
  name: "map",
  summary: "Makes a map from keys and values given in turn.",
  examples: [["map('a', 1, 'b', 2)", "{'a':1,'b':2}"]],
  arity: [0, Infinity],
  seesNulls: true,
  seesLowCardinality: true,
  bind: ({ args, context: { settings } }) => {
    if (args.length % 2) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "Function map takes a value for each key");
    const [keys, values] = [unifyElements(evens(args)), unifyElements(odds(args), settings)];
    const size = args.length / 2;
    return {
      type: mapType(keys.type, values.type),
      run: (columns, rows) => {
        const fields = [elementsOf(keys, evens(columns), rows), elementsOf(values, odds(columns), rows)];
        return new ArrayColumn(new TupleColumn(fields, rows * size), evenOffsets(rows, size));
      },
    };
  },
};
