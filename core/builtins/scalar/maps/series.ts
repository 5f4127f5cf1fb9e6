/** Maps of numbers. These functions also take a map as a tuple of an array of keys and an array of values. */

import {
  ArrayColumn,
  type Column,
  type PlainColumn,
  plain,
  TupleColumn,
  takeFrom,
} from "../../../columns/column.ts";
import { columnOf, defaultColumn, valuesOf } from "../../../columns/convert.ts";
import { ABSENT } from "../../../columns/key-table.ts";
import { offsetsFor } from "../../../columns/offsets.ts";
import {
  array,
  type DataType,
  type IntegerType,
  isInteger,
  isNumber,
  type MapType,
  map,
  sameType,
  tuple,
  withoutAnyLowCardinality,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { sum } from "../../../lists.ts";
import { caster } from "../../cast/cast.ts";
import {
  alignedArrays,
  BIGINT_COST,
  checkElementCount,
  spelledOut,
  takeOrDefault,
} from "../arrays/elements.ts";
import { zipped } from "../arrays/shapes.ts";
import { orderWithinRows } from "../arrays/sorting.ts";
import { rowTotals, subtract, totalType } from "../arrays/totals.ts";
import { elementTypeOf, joinedLists } from "../containers/arrays.ts";
import { type Binding, badArgument, badArguments, type Call, type ScalarFunction } from "../function.ts";
import { fieldsOf } from "../operands.ts";
import { bigintOf, fits, storageOf } from "../operators/numeric.ts";
import { entriesOf, keysAndValues, mapTypeOf, mergeEqualKeys } from "./entries.ts";

/** Gives a result that is a map the form of a tuple of keys and values. */
function asArrayPair({ type, run }: Binding): Binding {
  const { key, value } = type as MapType;
  return {
    type: tuple([array(key), array(value)]),
    run: (args, rows) => {
      const maps = run(args, rows) as ArrayColumn;
      return new TupleColumn(
        keysAndValues(maps).map((field) => new ArrayColumn(field, maps.offsets)),
        rows,
      );
    },
  };
}

function pairTypeOf(call: Call, index: number): MapType {
  const type = withoutAnyLowCardinality(call.args[index].type);
  const [keys, values, ...extra] = type.kind === "Tuple" ? type.elements : [];
  if (keys?.kind === "Array" && values?.kind === "Array" && extra.length === 0)
    return map(keys.element, values.element);
  return badArgument(call, index, "a tuple of an array of keys and an array of values");
}

const SUMMED_KEYS = ["Integer", "Bool", "Enum", "String", "FixedString", "Date", "DateTime", "UUID"];

function bindSum(call: Call, subtracts: boolean): Binding {
  const isMap = call.args[0].type.kind === "Map";
  const types = call.args.map((_, i) => (isMap ? mapTypeOf(call, i) : pairTypeOf(call, i)));
  const [key, total] = [types[0].key, totalType(types[0].value)];
  const isAlike = (type: MapType): boolean =>
    sameType(type.key, key) && isNumber(type.value) && sameType(totalType(type.value), total);
  if (!SUMMED_KEYS.includes(key.kind) || !types.every(isAlike)) badArguments(call);
  const widen = types.map(({ value }) => caster(value, total));
  const termsOf = (column: Column, i: number): ArrayColumn => {
    const maps = isMap ? spelledOut(call, column) : zipped(alignedArrays(call, fieldsOf(column)));
    const [keys, given] = keysAndValues(maps);
    const values = plain(widen[i](given));
    const isNegated = subtracts && i > 0;
    return entriesOf(
      keys,
      isNegated ? subtract(total, plain(defaultColumn(total, values.length)), values) : values,
      maps.offsets,
    );
  };
  const run: Binding["run"] = (args) =>
    mergeEqualKeys(key, joinedLists(args.map(termsOf)), ({ elements, offsets }) =>
      rowTotals(total, elements, offsets),
    );
  const binding = { type: map(key, total), run };
  return isMap ? binding : asArrayPair(binding);
}

export const mapAdd: ScalarFunction = {
  name: "mapAdd",
  summary:
    "Adds up the values of each key over several maps, or tuples of keys and values. The keys come out sorted.",
  examples: [["mapAdd(map('b', 1, 'a', 2), map('b', 10))", "{'a':2,'b':11}"]],
  arity: [2, Infinity],
  bind: (call) => bindSum(call, false),
};

export const mapSubtract: ScalarFunction = {
  name: "mapSubtract",
  summary: "Like `mapAdd`, but the values of every map after the first are subtracted.",
  examples: [["mapSubtract(map('a', 1.5), map('a', 1., 'b', 2.))", "{'a':0.5,'b':-2}"]],
  arity: [2, Infinity],
  bind: (call) => bindSum(call, true),
};

export const mapPopulateSeries: ScalarFunction = {
  name: "mapPopulateSeries",
  summary:
    "Gives a map of integers, or an array of keys and one of values, every key from its least to its greatest, or to a last argument. The new keys get 0.",
  examples: [["mapPopulateSeries(map(3, 30, 1, 10), 4)", "{1:10,2:0,3:30,4:0}"]],
  arity: [1, 3],
  bind: (call) => {
    const isMap = call.args[0].type.kind === "Map";
    const count = isMap ? 1 : 2;
    if (call.args.length < count || call.args.length > count + 1) badArguments(call);
    const type = isMap ? mapTypeOf(call, 0) : map(elementTypeOf(call, 0), elementTypeOf(call, 1));
    if (![type.key, type.value, call.args[count]?.type ?? type.key].every(isInteger)) badArguments(call);
    const run: Binding["run"] = (args) => {
      const maps = isMap ? spelledOut(call, args[0]) : zipped(alignedArrays(call, args.slice(0, 2)));
      return populate(call, type, mergeEqualKeys(type.key, maps, leastOfEach), args[count]);
    };
    return isMap ? { type, run } : asArrayPair({ type, run });
  },
};

const leastOfEach = ({ elements, offsets }: ArrayColumn): PlainColumn =>
  elements.take(takeFrom(orderWithinRows(offsets, elements), offsets.subarray(0, -1)));

function limitsOf(column: Column, key: DataType): bigint[] {
  const limits = valuesOf(column).map(bigintOf);
  const stray = limits.find((limit) => !fits(limit, storageOf(key) as IntegerType));
  return stray === undefined
    ? limits
    : fail("CANNOT_CONVERT_TYPE", `${stray} is not a key of type ${key.name}`);
}

/** The keys of each map are sorted and distinct. */
function populate(call: Call, type: MapType, maps: ArrayColumn, lastKeys?: Column): ArrayColumn {
  const [{ offsets }, [keyColumn, values]] = [maps, keysAndValues(maps)];
  const [keys, limits] = [valuesOf(keyColumn).map(bigintOf), lastKeys && limitsOf(lastKeys, type.key)];
  const sizes = Array.from({ length: maps.length }, (_, row) => {
    if (offsets[row] === offsets[row + 1]) return 0;
    return Math.max(0, Number((limits?.[row] ?? keys[offsets[row + 1] - 1]) - keys[offsets[row]] + 1n));
  });
  const total = sum(sizes);
  checkElementCount(call, total, maps.elements, BIGINT_COST);
  const [series, picks]: [bigint[], Uint32Array] = [[], new Uint32Array(total).fill(ABSENT)];
  for (const [row, size] of sizes.entries()) {
    for (let i = 0, at = offsets[row], key = keys[at]; i < size; i++, key++) {
      if (at < offsets[row + 1] && keys[at] === key) picks[series.length] = at++;
      series.push(key);
    }
  }
  return entriesOf(
    columnOf(type.key, series),
    takeOrDefault(type.value, values, picks),
    offsetsFor(Uint32Array.from(sizes)),
  );
}
