/** Functions on numeric indexed vectors: sparse vectors of fixed-point numbers. */
import type { Column } from "../../../columns/column.ts";
import { columnOf, eachRow, valuesOf } from "../../../columns/convert.ts";
import {
  type DataType,
  Float64,
  map,
  type StatesType,
  Str,
  sameType,
  UInt64,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { statesType } from "../../../sql/state-types.ts";
import { bindAggregation } from "../../aggregate/state-columns.ts";
import { decodeStates, encodeStates } from "../../aggregate/state-format.ts";
import {
  IndexedVector,
  isVectorType,
  VECTOR_AGGREGATE,
  vectorStateType,
} from "../../aggregate/states/indexed-vector.ts";
import { caster } from "../../cast/cast.ts";
import { BIGINT_COST, checkElementCount } from "../arrays/elements.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { mapTypeOf } from "../maps/entries.ts";
import { isMachineInteger, isMachineNumber, storageOf } from "../operators/numeric.ts";

function vectorTypeOf(call: Call, index: number): StatesType {
  const { type } = call.args[index];
  return isVectorType(type) && type.args.every(isMachineNumber)
    ? type
    : badArgument(call, index, "a numeric indexed vector");
}

/** Gives the vector in each row of an argument. A constant is read once. */
function readVectors(call: Call, index: number, column: Column): IndexedVector[] {
  const type = vectorTypeOf(call, index);
  const states = decodeStates(bindAggregation(type, call.context), column);
  const load = (saved: Value): IndexedVector => IndexedVector.load(type.args[1], saved);
  return states.kind === "const"
    ? new Array(states.length).fill(load(states.get()))
    : valuesOf(states).map(load);
}

function writeVectors({ args }: StatesType, vectors: readonly IndexedVector[]): Column {
  const stateType = vectorStateType(args[0]);
  return encodeStates(
    { stateType },
    columnOf(
      stateType,
      vectors.map((vector) => vector.save()),
    ),
  );
}

export const numericIndexedVectorBuild: ScalarFunction = {
  name: "numericIndexedVectorBuild",
  summary:
    "Makes a sparse vector of a map from integers of at most 32 bits to numbers. Floats keep 24 bits after the point.",
  examples: [["numericIndexedVectorToMap(numericIndexedVectorBuild(map(9, 1, 2, 5)))", "{2:5,9:1}"]],
  arity: [1, 1],
  bind: (call) => {
    const { key, value } = mapTypeOf(call, 0);
    if (!isMachineNumber(value)) badArgument(call, 0, "a map whose values are numbers");
    const type = statesType({ function: VECTOR_AGGREGATE, parameters: [], args: [key, value] });
    bindAggregation(type, call.context);
    const build = (entries: Value): IndexedVector => {
      const vector = new IndexedVector(value);
      for (const [index, number] of entries as [number, Value][]) vector.add(index, number);
      return vector;
    };
    return { type, run: ([maps]) => writeVectors(type, valuesOf(maps).map(build)) };
  },
};

const SAMPLE = "numericIndexedVectorBuild(map(1, 6, 2, 3))";

interface Reading {
  readonly summary: string;
  readonly example: string;
  returns(index: DataType, value: DataType): DataType;
  read(vector: IndexedVector, type: StatesType): Value;
}

const READINGS: Readonly<Record<string, Reading>> = {
  ToMap: {
    summary: "The indexes of a vector, in order, with their values.",
    example: "{1:6,2:3}",
    returns: map,
    read: (vector) => vector.entries().map(([index, units]) => [index, vector.numberOf(units)]),
  },
  Cardinality: {
    summary: "Counts the indexes of a vector, those that hold a zero included.",
    example: "2",
    returns: () => UInt64,
    read: (vector) => vector.units.size,
  },
  AllValueSum: {
    summary: "Adds up the values of a vector.",
    example: "9",
    returns: () => Float64,
    read: (vector) => vector.sum(),
  },
  ShortDebugString: {
    summary: "Describes a vector in JSON: its types, its bits, and how many values have each bit set.",
    example:
      '{"vector_type":"BSI","index_type":"char8_t","value_type":"char8_t","integer_bit_num":8,"fraction_bit_num":0,"zero_indexes_info":{"cardinality":0},"non_zero_indexes_info":{"total_cardinality":2,"all_value_sum":9,"number_of_bitmaps":8,"bitmap_info":{"cardinality":{"0":1,"1":2,"2":1,"3":0,"4":0,"5":0,"6":0,"7":0}}}}',
    returns: () => Str,
    read: describe,
  },
};

/** ClickHouse names the types as C++ does. */
const NATIVE_NAMES: Readonly<Record<string, string>> = {
  UInt8: "char8_t",
  UInt16: "unsigned short",
  UInt32: "unsigned int",
  UInt64: "unsigned long",
  Int8: "_BitInt(8)",
  Int16: "short",
  Int32: "int",
  Int64: "long",
  Float32: "float",
  Float64: "double",
};

function describe(vector: IndexedVector, { args }: StatesType): string {
  const [{ integerBits, fractionBits }, values] = [vector.format, [...vector.units.values()]];
  const counts = eachRow(
    integerBits + fractionBits,
    (bit) => values.filter((units) => (units >> BigInt(bit)) & 1n).length,
  );
  return JSON.stringify({
    vector_type: "BSI",
    index_type: NATIVE_NAMES[storageOf(args[0]).name],
    value_type: NATIVE_NAMES[storageOf(args[1]).name],
    integer_bit_num: integerBits,
    fraction_bit_num: fractionBits,
    zero_indexes_info: { cardinality: values.filter((units) => units === 0n).length },
    non_zero_indexes_info: {
      total_cardinality: values.length,
      all_value_sum: vector.sum(),
      number_of_bitmaps: counts.length,
      bitmap_info: { cardinality: { ...counts } },
    },
  });
}

export const vectorReadings = Object.entries(READINGS).map(
  ([suffix, { summary, example, returns, read }]): ScalarFunction => ({
    name: `numericIndexedVector${suffix}`,
    summary,
    examples: [[`numericIndexedVector${suffix}(${SAMPLE})`, example]],
    arity: [1, 1],
    bind: (call) => {
      const given = vectorTypeOf(call, 0);
      const type = returns(given.args[0], given.args[1]);
      return {
        type,
        run: ([column]) =>
          columnOf(
            type,
            readVectors(call, 0, column).map((vector) => read(vector, given)),
          ),
      };
    },
  }),
);

export const numericIndexedVectorGetValue: ScalarFunction = {
  name: "numericIndexedVectorGetValue",
  summary: "The value at an index of a vector, or 0 if it has none.",
  examples: [[`numericIndexedVectorGetValue(${SAMPLE}, 2)`, "3"]],
  arity: [2, 2],
  bind: (call) => {
    const [, type] = vectorTypeOf(call, 0).args;
    if (!isMachineInteger(call.args[1].type)) badArgument(call, 1, "an integer");
    const run: Binding["run"] = ([column, indexes]) => {
      const valueIn = (vector: IndexedVector, row: number): Value =>
        vector.numberOf(vector.units.get(Number(indexes.get(row))) ?? 0n);
      return columnOf(type, readVectors(call, 0, column).map(valueIn));
    };
    return { type, run };
  },
};

/** Takes and gives units, of which `one` make 1. Undefined leaves the index out of the result. */
type Operation = (a: bigint, b: bigint, one: bigint) => bigint | undefined;

/** A zero operand gives a zero, but a result that merely rounds to zero is left out. */
const scaling =
  (operation: (a: bigint, b: bigint, one: bigint) => bigint): Operation =>
  (a, b, one) =>
    a === 0n || b === 0n ? 0n : operation(a, b, one) || undefined;

const testing =
  (test: (a: bigint, b: bigint) => boolean): Operation =>
  (a, b, one) =>
    test(a, b) ? one : undefined;

/** What each does, and its result for the sample and the number 3. */
const OPERATIONS: Readonly<Record<string, readonly [string, string, Operation]>> = {
  Add: ["the sum", "{1:9,2:6}", (a, b) => a + b],
  Subtract: ["the difference", "{1:3,2:0}", (a, b) => a - b],
  Multiply: ["the product", "{1:18,2:9}", scaling((a, b, one) => (a * b) / one)],
  Divide: ["the quotient, or 0 if the divisor is 0", "{1:2,2:1}", scaling((a, b, one) => (a * one) / b)],
  Equal: ["1 if they are equal", "{2:1}", testing((a, b) => a === b)],
  NotEqual: ["1 if they differ", "{1:1}", testing((a, b) => a !== b)],
  Less: ["1 if the first is less", "{}", testing((a, b) => a < b)],
  LessEqual: ["1 unless the first is greater", "{2:1}", testing((a, b) => a <= b)],
  Greater: ["1 if the first is greater", "{1:1}", testing((a, b) => a > b)],
  GreaterEqual: ["1 unless the first is less", "{1:1,2:1}", testing((a, b) => a >= b)],
};

function pointwise(operation: Operation, a: IndexedVector, b: IndexedVector): IndexedVector {
  const fractionBits = Math.max(a.format.fractionBits, b.format.fractionBits);
  const integerBits = Math.min(64 - fractionBits, Math.max(a.format.integerBits, b.format.integerBits));
  const [result, one] = [
    new IndexedVector(a.valueType, { integerBits, fractionBits }),
    1n << BigInt(fractionBits),
  ];
  for (const index of new Set([...a.units.keys(), ...b.units.keys()])) {
    const units = operation(a.unitsAt(index, result.format), b.unitsAt(index, result.format), one);
    if (units !== undefined) result.set(index, units);
  }
  return result;
}

/** A vector with the indexes of `shape`, and the same number at each. */
function filledLike(shape: IndexedVector, number: Value): IndexedVector {
  const filled = new IndexedVector(shape.valueType, shape.format);
  const units = filled.unitsOf(number);
  for (const index of shape.units.keys()) filled.set(index, units);
  return filled;
}

function bindPointwise(call: Call, operation: Operation): Binding {
  const [type, other] = [vectorTypeOf(call, 0), call.args[1].type];
  const castNumbers = isMachineNumber(other) ? caster(other, type.args[1]) : undefined;
  if (!castNumbers && !vectorTypeOf(call, 1).args.every((each, i) => sameType(each, type.args[i]))) {
    badArgument(call, 1, "a vector with the same types of index and value");
  }
  const run: Binding["run"] = (args, rows) => {
    // A constant is copied into the result of every row.
    for (const column of args)
      if (column.kind === "const") checkElementCount(call, rows, column, BIGINT_COST);
    const [first, second] = args;
    const lefts = readVectors(call, 0, first);
    const rights = castNumbers
      ? valuesOf(castNumbers(second)).map((number, row) => filledLike(lefts[row], number))
      : readVectors(call, 1, second);
    return writeVectors(
      type,
      lefts.map((left, row) => pointwise(operation, left, rights[row])),
    );
  };
  return { type, run };
}

export const vectorOperations = Object.entries(OPERATIONS).map(
  ([suffix, [what, example, operation]]): ScalarFunction => ({
    name: `numericIndexedVectorPointwise${suffix}`,
    summary: `Takes a vector and another one or a number, and gives at each index ${what}. An absent value counts as 0.`,
    examples: [[`numericIndexedVectorToMap(numericIndexedVectorPointwise${suffix}(${SAMPLE}, 3))`, example]],
    arity: [2, 2],
    bind: (call) => bindPointwise(call, operation),
  }),
);
