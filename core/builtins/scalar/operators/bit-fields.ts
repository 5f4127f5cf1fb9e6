/** Counting and testing single bits. */

import { type Column, NumberColumn, plain, WideColumn } from "../../../columns/column.ts";
import { bytesOfRows } from "../../../columns/fixed-width.ts";
import {
  type DataType,
  type IntegerType,
  integer,
  isInteger,
  isString,
  UInt8,
  UInt16,
  UInt64,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { arrayClassOf } from "../../../kernels/element.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { elementOfType } from "../../cast/conversion.ts";
import { type Binding, badArgument, badArguments, type Call, type ScalarFunction } from "../function.ts";
import { wholeOperand } from "../operands.ts";
import { bindWrapping } from "./number-arithmetic.ts";
import { isMachineInteger, storageOf } from "./numeric.ts";

function onesIn(byte: number): number {
  const pairs = byte - ((byte >> 1) & 0x55);
  const nibbles = (pairs & 0x33) + ((pairs >> 2) & 0x33);
  return (nibbles + (nibbles >> 4)) & 0x0f;
}

/** Counts the set bits of each row, or those that differ from another column's. A shorter row ends in zeros. */
function countBits(type: IntegerType, column: Column, other?: Column): NumberColumn {
  const [a, b] = [bytesOfRows(plain(column)), other && bytesOfRows(plain(other))];
  const counts = new Float64Array(column.length);
  for (let row = 0; row < counts.length; row++) {
    const [end, otherEnd] = [a.offsets[row + 1], b?.offsets[row + 1] ?? 0];
    for (let i = a.offsets[row], j = b?.offsets[row] ?? 0; i < end || j < otherEnd; i++, j++) {
      counts[row] += onesIn((i < end ? a.bytes[i] : 0) ^ (b && j < otherEnd ? b.bytes[j] : 0));
    }
  }
  return new NumberColumn(convertNumbers(counts, elementOfType(type)));
}

function countType(type: DataType): IntegerType {
  if (type.kind === "String") return UInt64;
  return type.kind === "FixedString" || storageOf(type).bits === 256 ? UInt16 : UInt8;
}

export const bitCount: ScalarFunction = {
  name: "bitCount",
  summary: "How many bits are set in a number or a string.",
  examples: [["bitCount(toInt8(-2))", "7"]],
  arity: [1, 1],
  bind: (call) => {
    const [{ type: given }] = call.args;
    if (!isInteger(given) && !isString(given) && given.kind !== "Float")
      badArgument(call, 0, "a number or a string");
    const type = countType(given);
    return { type, run: ([column]) => countBits(type, column) };
  },
};

export const bitHammingDistance: ScalarFunction = {
  name: "bitHammingDistance",
  summary: "In how many bits two integers, or two strings, differ. Integers are widened to 64 bits first.",
  examples: [["bitHammingDistance(12, 10)", "2"]],
  arity: [2, 2],
  bind: (call) => {
    const [a, b] = call.args.map(({ type }) => type);
    if (isString(a) && a.name === b.name)
      return { type: countType(a), run: ([x, y]) => countBits(countType(a), x, y) };
    if (!isInteger(a) || !isInteger(b)) badArguments(call);
    const wide = integer(Math.max(64, storageOf(a).bits, storageOf(b).bits) as IntegerType["bits"], false);
    const difference = bindWrapping("bitXor", wide);
    return {
      type: countType(wide),
      run: (args, rows) => countBits(countType(wide), difference.run(args, rows)),
    };
  },
};

function bindTests(call: Call, needsAll: boolean): Binding {
  for (const [i, { type }] of call.args.entries()) {
    if (!isInteger(type)) badArgument(call, i, "an integer");
    if (i > 0 && !isMachineInteger(type))
      fail("NOT_IMPLEMENTED", `Function ${call.name} cannot take a position of type ${type.name}`);
  }
  const { bits } = storageOf(call.args[0].type);
  const run: Binding["run"] = ([values, ...others], rows) => {
    const { bytes, offsets } = bytesOfRows(plain(values));
    const results = new Uint8Array(rows).fill(Number(needsAll));
    for (const positions of others.map(wholeOperand)) {
      for (let row = 0, stride = strideOf(positions.length); row < rows; row++) {
        const position = positions[row & stride];
        if (position < 0 || position >= bits)
          fail("PARAMETER_OUT_OF_BOUND", `A number of ${bits} bits has no bit ${position}`);
        const bit = (bytes[offsets[row] + (position >> 3)] >> (position & 7)) & 1;
        results[row] = needsAll ? results[row] & bit : results[row] | bit;
      }
    }
    return new NumberColumn(results);
  };
  return { type: UInt8, run };
}

const TESTS = [
  { name: "bitTest", wording: "a bit of an integer is set", most: 2, sample: "1", result: "1" },
  {
    name: "bitTestAll",
    wording: "all the given bits of an integer are set",
    most: Infinity,
    sample: "0, 1",
    result: "0",
  },
  {
    name: "bitTestAny",
    wording: "any of the given bits of an integer is set",
    most: Infinity,
    sample: "0, 1",
    result: "1",
  },
];

export const bitTests = TESTS.map(
  ({ name, wording, most, sample, result }): ScalarFunction => ({
    name,
    summary: `Tells whether ${wording}. The lowest bit is 0.`,
    examples: [[`${name}(6, ${sample})`, result]],
    arity: [2, most],
    bind: (call) => bindTests(call, name === "bitTestAll"),
  }),
);

export const byteSwap: ScalarFunction = {
  name: "byteSwap",
  anyCase: true,
  summary: "Reverses the bytes of an integer.",
  examples: [["byteSwap(258)", "513"]],
  arity: [1, 1],
  bind: (call) => {
    if (call.args[0].type.kind === "Float") fail("NOT_IMPLEMENTED", "Function byteSwap does not take floats");
    if (!isInteger(call.args[0].type)) badArgument(call, 0, "an integer");
    const type = storageOf(call.args[0].type) as IntegerType;
    const width = type.bits / 8;
    const run: Binding["run"] = ([column], rows) => {
      const { buffer } = bytesOfRows(plain(column)).bytes.map((_, at, bytes) => bytes[at ^ (width - 1)]);
      if (width === 16 || width === 32) return new WideColumn(new Uint8Array(buffer), width, type.signed);
      return new NumberColumn(new (arrayClassOf(elementOfType(type)))(buffer, 0, rows));
    };
    return { type, run };
  },
};
