/** Rounding to a number of decimal places, which may be negative. The result keeps the argument's type. */
import { type Column, NumberColumn, plain } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { type DataType, type FloatType, Int8, type IntegerType, isNumber } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import { calculate, divideIntegers } from "../../../kernels/arithmetic.ts";
import { compareNumbers, EQUAL, GREATER, LESS, type Relation } from "../../../kernels/compare.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { blend } from "../../../kernels/logic.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { elementOfType, isWide, scaleOf } from "../../cast/conversion.ts";
import type { Traits } from "../declare.ts";
import { type Binding, badArgument, type Call, type Monotonicity, type ScalarFunction } from "../function.ts";
import { numberOperand, wholeOperand } from "../operands.ts";
import { bigintOf, fits, isMachineInteger, powerOfTen, storageOf, zipValues } from "../operators/numeric.ts";

interface Rounding extends Traits {
  /** Rounds a float to an integer. */
  whole(x: number): number;
  /**
   * How far a positive, and a negative, exact number must lie beyond a multiple of `unit` to move away
   * from zero. A whole `unit` means that it never does.
   */
  thresholds(unit: bigint): readonly [positive: bigint, negative: bigint];
  /** Whether an exact number halfway between two multiples goes to the even one instead. */
  readonly tiesToEven?: boolean;
}

const MOST_PLACES = 32767;

function rounding(declaration: Rounding): ScalarFunction {
  return { anyCase: true, ...declaration, arity: [1, 2], bind: (call) => bindRounding(call, declaration) };
}

function bindRounding(call: Call, mode: Rounding): Binding {
  const [{ type }, places = { type: Int8, constant: 0 }] = call.args;
  if (!isNumber(type)) badArgument(call, 0, "a number");
  if (!isMachineInteger(places.type)) badArgument(call, 1, "an integer");
  const fixed = places.constant === undefined ? undefined : checkPlaces(Number(places.constant));
  const monotonic = fixed === undefined ? undefined : monotonicity(mode, type, fixed);
  const run: Binding["run"] =
    type.kind === "Float"
      ? (args) => roundFloats(mode, type, args[0], placesIn(args))
      : exactRounder(mode, type, fixed);
  return { type, run, monotonic };
}

const placesIn = ([values, places]: readonly Column[]): Column =>
  places ?? constantColumn(Int8, 0, values.length);

/** For integers and Decimals. `places` is undefined if it differs from row to row. */
function exactRounder(mode: Rounding, type: DataType, places: number | undefined): Binding["run"] {
  const storage = storageOf(type) as IntegerType;
  const unit = places === undefined ? undefined : unitOf(type, places);
  if (unit === 1n) return ([values]) => values;
  if (unit && !isWide(storage) && !mode.tiesToEven)
    return ([values]) => roundInKernels(mode, storage, values, unit);
  const roundRow = (x: Value, count: Value): bigint =>
    roundExact(mode, bigintOf(x), unit ?? unitOf(type, checkPlaces(Number(count))));
  return (args) => zipValues(type, [args[0], placesIn(args)], roundRow);
}

function checkPlaces(places: number): number {
  if (Math.abs(places) > MOST_PLACES)
    fail("ARGUMENT_OUT_OF_BOUND", `Cannot round to ${places} decimal places`);
  return places;
}

function roundFloats({ whole }: Rounding, type: FloatType, column: Column, counts: Column): NumberColumn {
  const [values, places] = [numberOperand(plain(column), "f64") as Float64Array, wholeOperand(counts)];
  // ClickHouse computes in the argument's own precision, and the last digit shows it.
  const narrow = type.bits === 32 ? Math.fround : (x: number) => x;
  const scales = places.map((count) =>
    narrow(10 ** Math.min(Math.abs(checkPlaces(count)), type.bits === 32 ? 38 : 308)),
  );
  const stride = strideOf(places.length);
  const rounded = new Float64Array(values.length);
  for (let row = 0; row < rounded.length; row++) {
    const [x, scale] = [values[row], scales[row & stride]];
    rounded[row] =
      places[row & stride] < 0 ? whole(narrow(x / scale)) * scale : whole(narrow(x * scale)) / scale;
  }
  return new NumberColumn(convertNumbers(rounded, elementOfType(type)));
}

/** What the stored integers become multiples of, or 0 if the type cannot hold that: then all become 0. */
function unitOf(type: DataType, places: number): bigint {
  const unit = powerOfTen(Math.max(scaleOf(type) - places, 0));
  return fits(unit, storageOf(type) as IntegerType) ? unit : 0n;
}

/** The result may not fit in the type. */
function roundExact({ thresholds, tiesToEven }: Rounding, value: bigint, unit: bigint): bigint {
  if (unit === 0n) return 0n;
  const [up, down] = thresholds(unit);
  const remainder = value % unit;
  if (tiesToEven && (2n * value) % unit === 0n && (value / unit) % 2n === 0n) return value - remainder;
  return value - remainder + (remainder >= up ? unit : 0n) - (remainder <= -down ? unit : 0n);
}

/** Does for a whole column what roundExact does for a value. */
function roundInKernels(
  { thresholds }: Rounding,
  storage: IntegerType,
  column: Column,
  unit: bigint,
): NumberColumn {
  const element = storage.signed ? "i64" : "u64";
  const single = (value: bigint): NumberArray => convertNumbers(BigInt64Array.of(value), element);
  const values = numberOperand(column, element);
  const remainders = divideIntegers({ operation: "modulo", lowest: 0n, orZero: false }, values, single(unit));
  const unitWhere = (relation: Relation, bound: bigint): NumberArray =>
    blend(compareNumbers(relation, remainders, single(bound), values.length), single(unit), single(0n));

  const [up, down] = thresholds(unit);
  const raised = calculate("plus", calculate("minus", values, remainders), unitWhere(GREATER | EQUAL, up));
  const rounded = storage.signed ? calculate("minus", raised, unitWhere(LESS | EQUAL, -down)) : raised;
  return new NumberColumn(convertNumbers(rounded, elementOfType(storage)));
}

function monotonicity(mode: Rounding, type: DataType, places: number): Monotonicity {
  const storage = storageOf(type);
  if (storage.kind === "Float") return "non-decreasing";
  return (...bounds) =>
    bounds.every((bound) => fits(roundExact(mode, bigintOf(bound), unitOf(type, places)), storage))
      ? "non-decreasing"
      : undefined;
}

function halfToEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

const halfway: Rounding["thresholds"] = (unit) => [(unit + 1n) / 2n, (unit + 1n) / 2n];

export const round = rounding({
  name: "round",
  summary:
    "Rounds to the nearest number with the given decimal places. A tie goes to even for floats, and away from zero otherwise.",
  examples: [
    ["round(2.5)", "2"],
    ["round(1250, -2)", "1300"],
  ],
  whole: halfToEven,
  thresholds: halfway,
});

export const roundBankers = rounding({
  name: "roundBankers",
  anyCase: false,
  summary: "Like `round`, but a tie goes to even for every type of number.",
  examples: [["roundBankers(1250, -2)", "1200"]],
  whole: halfToEven,
  thresholds: halfway,
  tiesToEven: true,
});

export const floor = rounding({
  name: "floor",
  summary: "Rounds down to the given decimal places.",
  examples: [["floor(-1.25, 1)", "-1.3"]],
  whole: Math.floor,
  thresholds: (unit) => [unit, 1n],
});

export const ceil = rounding({
  name: "ceil",
  aliases: ["ceiling"],
  summary: "Rounds up to the given decimal places.",
  examples: [["ceil(101, -2)", "200"]],
  whole: Math.ceil,
  thresholds: (unit) => [1n, unit],
});

export const trunc = rounding({
  name: "trunc",
  aliases: ["truncate"],
  summary: "Rounds toward zero to the given decimal places.",
  examples: [["trunc(-1.75, 1)", "-1.7"]],
  whole: Math.trunc,
  thresholds: (unit) => [unit, unit],
});
