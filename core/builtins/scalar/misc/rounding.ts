/** Rounding to a number of decimal places, which may be negative. The result keeps the argument's type. */
import { NumberColumn, plain } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { type DataType, type FloatType, Int8, type IntegerType, isNumber } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { strideOf } from "../../../kernels/operand.ts";
import type { Traits } from "../declare.ts";
import { type Binding, badArgument, type Call, type Monotonicity, type ScalarFunction } from "../function.ts";
import { numberOperand, wholeOperand } from "../operands.ts";
import {
  bigintOf,
  boundsOf,
  elementFor,
  fits,
  isMachineInteger,
  powerOfTen,
  scaleOf,
  storageOf,
  zipValues,
} from "../operators/numeric.ts";

interface Rounding extends Traits {
  /** Rounds a float to an integer. */
  whole(x: number): number;
  /** Whether an exact number moves away from zero, given what lies beyond a multiple of `unit`. */
  movesOut(remainder: bigint, unit: bigint): boolean;
}

const MOST_PLACES = 32767;

function rounding(declaration: Rounding): ScalarFunction {
  return { ...declaration, anyCase: true, arity: [1, 2], bind: (call) => bindRounding(call, declaration) };
}

function bindRounding(call: Call, mode: Rounding): Binding {
  const [{ type }, places = { type: Int8, constant: 0 }] = call.args;
  if (!isNumber(type)) badArgument(call, 0, "a number");
  if (!isMachineInteger(places.type)) badArgument(call, 1, "an integer");
  const fixed = places.constant === undefined ? undefined : checkPlaces(Number(places.constant));
  if (type.kind !== "Float" && fixed !== undefined && fixed >= scaleOf(type)) {
    return { type, run: ([column]) => column, monotonic: "non-decreasing" };
  }
  const run: Binding["run"] = ([values, counts], rows) => {
    const given = counts ?? constantColumn(Int8, 0, rows);
    if (type.kind === "Float")
      return roundFloats(
        mode,
        type,
        numberOperand(plain(values), "f64") as Float64Array,
        wholeOperand(given),
      );
    return zipValues(type, [values, given], (x, count) =>
      roundExact(mode, type, bigintOf(x), checkPlaces(Number(count))),
    );
  };
  return { type, run, monotonic: fixed === undefined ? undefined : monotonicity(mode, type, fixed) };
}

function checkPlaces(places: number): number {
  if (Math.abs(places) > MOST_PLACES)
    fail("ARGUMENT_OUT_OF_BOUND", `Cannot round to ${places} decimal places`);
  return places;
}

function roundFloats(
  { whole }: Rounding,
  type: FloatType,
  values: Float64Array,
  places: Float64Array,
): NumberColumn {
  // ClickHouse computes in the argument's own precision, and the last digit shows it.
  const narrow = type.bits === 32 ? Math.fround : (x: number) => x;
  const scales = places.map((count) =>
    narrow(10 ** Math.min(Math.abs(checkPlaces(count)), type.bits === 32 ? 38 : 308)),
  );
  const stride = strideOf(places.length);
  const rounded = values.map((x, row) => {
    const scale = scales[row & stride];
    return places[row & stride] < 0 ? whole(narrow(x / scale)) * scale : whole(narrow(x * scale)) / scale;
  });
  return new NumberColumn(convertNumbers(rounded, elementFor(type)));
}

/** Integers and Decimals. The result may not fit in the type. */
function roundExact({ movesOut }: Rounding, type: DataType, units: bigint, places: number): bigint {
  const unit = powerOfTen(Math.max(scaleOf(type) - places, 0));
  if (unit > boundsOf(storageOf(type) as IntegerType)[1]) return 0n;
  const remainder = units % unit;
  const away = remainder > 0n ? unit : -unit;
  return units - remainder + (remainder !== 0n && movesOut(remainder, unit) ? away : 0n);
}

function monotonicity(mode: Rounding, type: DataType, places: number): Monotonicity {
  const storage = storageOf(type);
  if (storage.kind === "Float") return "non-decreasing";
  return (...bounds) =>
    bounds.every((bound) => fits(roundExact(mode, type, bigintOf(bound), places), storage))
      ? "non-decreasing"
      : undefined;
}

function halfToEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

export const round = rounding({
  name: "round",
  summary:
    "Rounds to the nearest number with the given decimal places. A tie goes to even for floats, and away from zero otherwise.",
  examples: [
    ["round(2.5)", "2"],
    ["round(1250, -2)", "1300"],
  ],
  whole: halfToEven,
  movesOut: (remainder, unit) => 2n * remainder >= unit || -2n * remainder >= unit,
});

export const floor = rounding({
  name: "floor",
  summary: "Rounds down to the given decimal places.",
  examples: [["floor(-1.25, 1)", "-1.3"]],
  whole: Math.floor,
  movesOut: (remainder) => remainder < 0n,
});

export const ceil = rounding({
  name: "ceil",
  aliases: ["ceiling"],
  summary: "Rounds up to the given decimal places.",
  examples: [["ceil(101, -2)", "200"]],
  whole: Math.ceil,
  movesOut: (remainder) => remainder > 0n,
});

export const trunc = rounding({
  name: "trunc",
  aliases: ["truncate"],
  summary: "Rounds toward zero to the given decimal places.",
  examples: [["trunc(-1.75, 1)", "-1.7"]],
  whole: Math.trunc,
  movesOut: () => false,
});
