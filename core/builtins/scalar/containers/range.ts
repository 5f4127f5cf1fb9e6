import { ArrayColumn, type Column, NumberColumn } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { withoutNullMask } from "../../../columns/nulls.ts";
import { offsetsFor, ownersOf } from "../../../columns/offsets.ts";
import { array, baseType, type IntegerType, Null, sameType, UInt8 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import type { NumberArray } from "../../../kernels/element.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { commonType } from "../../cast/common-type.ts";
import { elementOfType } from "../../cast/conversion.ts";
import {
  type Binding,
  badArgument,
  type Call,
  checkFitsInMemory,
  constantResult,
  type ScalarFunction,
} from "../function.ts";
import { nullMasksOf, numberOperand } from "../operands.ts";
import { isMachineInteger, storageOf } from "../operators/numeric.ts";

/** Besides its value, making an element takes its position. */
const POSITION_BYTES = 4;

export const range: ScalarFunction = {
  name: "range",
  summary: "The integers from a start (0 by default) up to but without an end, by a step (1 by default).",
  examples: [
    ["range(3)", "[0,1,2]"],
    ["range(5, 0, -2)", "[5,3,1]"],
  ],
  arity: [1, 3],
  seesNulls: true,
  bind: (call) =>
    call.args.some(({ type }) => sameType(type, Null)) ? constantResult(Null, null) : bindRange(call),
};

function bindRange(call: Call): Binding {
  const types = call.args.map(({ type }, i) => {
    const base = baseType(type);
    return isMachineInteger(base) ? storageOf(base) : badArgument(call, i, "an integer of at most 64 bits");
  });
  const element = commonType(types) as IntegerType;
  const limit = call.context.settings.function_range_max_elements_in_block;
  const run: Binding["run"] = (args, rows) => {
    if (nullMasksOf(args).some((nulls) => nulls.includes(1)))
      fail("BAD_ARGUMENTS", "Function range cannot take NULL");
    const given = args.map(withoutNullMask);
    const [start, end, step = constantColumn(UInt8, 1, rows)] =
      given.length === 1 ? [constantColumn(UInt8, 0, rows), ...given] : given;
    const offsets = offsetsFor(sizesOfRanges(element, [start, end, step], limit));
    checkFitsInMemory(call, offsets[offsets.length - 1] * (POSITION_BYTES + element.bits / 8));
    return fill(element, start, step, offsets);
  };
  return { type: array(element), run };
}

const valueAt = (operand: BigInt64Array, row: number): bigint => operand[row & strideOf(operand.length)];

function sizesOfRanges({ signed }: IntegerType, args: readonly Column[], limit: number): Uint32Array {
  const [starts, ends, steps] = args.map(
    (column) => numberOperand(column, signed ? "i64" : "u64") as BigInt64Array,
  );
  const sizes = new Uint32Array(args[0].length);
  let total = 0;
  for (let row = 0; row < sizes.length; row++) {
    const [start, end, step] = [valueAt(starts, row), valueAt(ends, row), valueAt(steps, row)];
    if (step === 0n) fail("ARGUMENT_OUT_OF_BOUND", "The step of function range cannot be 0");
    const size = Math.max(0, Number((end - start + step - (step > 0n ? 1n : -1n)) / step));
    total += size;
    if (total > limit)
      fail("ARGUMENT_OUT_OF_BOUND", `Function range would make more than ${limit} elements at once`);
    sizes[row] = size;
  }
  return sizes;
}

function fill(type: IntegerType, start: Column, step: Column, offsets: Uint32Array): ArrayColumn {
  const owners = ownersOf(offsets);
  const positions = owners.map((row, at) => at - offsets[row]);
  const element = type.bits === 64 ? "i64" : "i32";
  const repeated = (column: Column): NumberArray => numberOperand(column.take(owners), element);
  const values = calculate(
    "plus",
    calculate("multiply", convertNumbers(positions, element), repeated(step)),
    repeated(start),
  );
  return new ArrayColumn(new NumberColumn(convertNumbers(values, elementOfType(type))), offsets);
}
