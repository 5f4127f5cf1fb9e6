/** Aggregates by key, of maps that come as an array of keys and arrays of values. */
import { ArrayColumn, type Column, type PlainColumn, plain, TupleColumn } from "../../../columns/column.ts";
import { columnOf } from "../../../columns/convert.ts";
import { ABSENT, KeyTable } from "../../../columns/key-table.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { keptOffsets } from "../../../columns/offsets.ts";
import { truthMask } from "../../../columns/truth.ts";
import { array, baseType, type DataType, isNumber, isString, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { orMasks } from "../../../kernels/logic.ts";
import { rowRange, rowsWhere } from "../../../kernels/select.ts";
import { exactValue } from "../../cast/exact-value.ts";
import {
  type AggregateCall,
  type AggregateFunction,
  type BoundAggregate,
  elementTypesOf,
} from "../function.ts";
import { skippingNulls } from "../nulls.ts";
import { badParameter } from "../parameters.ts";
import { fieldsOf, selectRows, zipElements } from "../rows.ts";
import { bindKeyed } from "../states/keyed.ts";
import { max, min } from "./picks.ts";
import { sum, sumWithOverflow } from "./sums.ts";

interface Mapping {
  /** The aggregate for values of a type. */
  of(value: DataType): AggregateFunction;
  /** Leaves out the keys for which every result is zero, or NULL where the values can be. */
  readonly dropsZeros?: boolean;
}

/** With a parameter, only the keys in that array count. */
function bindMappedArrays(given: AggregateCall, { of, dropsZeros }: Mapping): BoundAggregate {
  const [first] = given.args;
  const isTupled = given.args.length === 1 && first.kind === "Tuple";
  const call = isTupled ? { ...given, args: first.elements } : given;
  if (call.args.length < 2) {
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `Aggregate function ${call.name} needs an array of keys and one of values`,
    );
  }
  const [key, ...values] = elementTypesOf(call);
  const inner = values.map((value) => bindValues(call, of(baseType(value)), value));
  const wanted = call.parameters.length > 0 ? keyFilter(call, key) : undefined;
  return bindKeyed({
    type: tuple([key, ...inner.map(({ type }) => baseType(type))].map(array)),
    key,
    inner,
    rows: (owners, args) => {
      const all = zipElements(call.name, owners, isTupled ? fieldsOf(args[0]) : args, "BAD_ARGUMENTS");
      const [groups, [keys, ...columns]] = wanted ? selectRows(...all, wanted(all[1][0])) : all;
      return { groups, keys, args: columns.map((column) => [column]) };
    },
    results: (slots) => {
      const { elements, offsets } = dropsZeros ? withoutZeros(slots) : slots;
      const [keys, ...results] = fieldsOf(elements);
      // What lies under the NULL of a key without values is the default.
      return new TupleColumn(
        [keys, ...results.map(withoutNullMask)].map((field) => new ArrayColumn(plain(field), offsets)),
        slots.length,
      );
    },
  });
}

function bindValues(call: AggregateCall, aggregate: AggregateFunction, value: DataType): BoundAggregate {
  const bound = aggregate.bind({ ...call, args: [baseType(value)], parameters: [] });
  return skippingNulls(bound, [value]);
}

function keyFilter(call: AggregateCall, key: DataType): (keys: Column) => Uint32Array {
  const [{ type, value }] = call.parameters;
  if (type.kind !== "Array") badParameter(call, 0, "an array of keys", "ILLEGAL_TYPE_OF_ARGUMENT");
  const isMismatched = isString(baseType(type.element)) && isNumber(baseType(key));
  const listed = isMismatched ? [] : (value as Value[]).map((each) => exactValue(each, type.element, key));
  const members = columnOf(
    key,
    listed.filter((each) => each !== undefined),
  );
  let table: KeyTable | undefined;
  return (keys) => {
    if (members.length === 0 || keys.length === 0) return new Uint32Array(0);
    if (!table) {
      table = new KeyTable([key]);
      table.insert([members]);
    }
    const ids = table.find([keys]);
    return rowRange(0, ids.length).filter((row) => ids[row] !== ABSENT);
  };
}

function withoutZeros({ elements, offsets }: ArrayColumn): ArrayColumn {
  const isSet = (field: PlainColumn): Uint8Array =>
    field.kind === "nullable" ? field.nulls.map((isNull) => 1 - isNull) : truthMask(field);
  const kept = rowsWhere(fieldsOf(elements).slice(1).map(isSet).reduce(orMasks));
  return new ArrayColumn(elements.take(kept), keptOffsets(offsets, kept));
}

/** Decimals keep their type. */
const SUMS: Mapping = { of: ({ kind }) => (kind === "Decimal" ? sumWithOverflow : sum), dropsZeros: true };
const WRAPPING_SUMS: Mapping = { of: () => sumWithOverflow, dropsZeros: true };

function mapped(
  name: string,
  summary: string,
  example: readonly [string, string],
  mapping: Mapping,
): AggregateFunction {
  return {
    name,
    summary,
    examples: [[`SELECT ${name}${example[0]} FROM numbers(3)`, example[1]]],
    arity: [1, Infinity],
    parameters: name.includes("Filtered") ? [1, 1] : undefined,
    bind: (call) => bindMappedArrays(call, mapping),
  };
}

export const mappedArrays = [
  mapped(
    "sumMappedArrays",
    "Sums the values of each key, and gives a tuple of the sorted keys and the sums. Keys whose sums are zero are left out.",
    ["([number % 2, 7], [number, 1])", "([0,1,7],[2,1,3])"],
    SUMS,
  ),
  mapped(
    "minMappedArrays",
    "A tuple of the sorted keys and the least value of each.",
    ["([number % 2], [number])", "([0,1],[0,1])"],
    { of: () => min },
  ),
  mapped(
    "maxMappedArrays",
    "A tuple of the sorted keys and the greatest value of each.",
    ["([number % 2], [number])", "([0,1],[2,1])"],
    { of: () => max },
  ),
  mapped(
    "sumMapWithOverflow",
    "As sumMappedArrays, but the sums keep the values' type and wrap around.",
    ["([1], [100])", "([1],[44])"],
    WRAPPING_SUMS,
  ),
  mapped(
    "sumMapFiltered",
    "As sumMappedArrays, for only the keys in the parameter.",
    ["([1, 5])([number], [10])", "([1],[10])"],
    SUMS,
  ),
  mapped(
    "sumMapFilteredWithOverflow",
    "As sumMapWithOverflow, for only the keys in the parameter.",
    ["([1])([1, 2], [100, 1])", "([1],[44])"],
    WRAPPING_SUMS,
  ),
];
