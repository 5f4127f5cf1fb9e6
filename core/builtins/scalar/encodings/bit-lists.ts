/** The bits that are set in an integer, from the lowest. */
import { array, type DataType, type IntegerType, Str, UInt64 } from "../../../columns/types.ts";
import { scalar } from "../declare.ts";
import { storageOf, wrapped } from "../operators/numeric.ts";
import { Exact } from "../parameters.ts";

function setBits(value: bigint, type: DataType): number[] {
  const digits = BigInt.asUintN(storageOf(type).bits, value).toString(2);
  return [...digits].reverse().flatMap((digit, position) => (digit === "1" ? [position] : []));
}

/** The sign bit counts as a negative power, so that they add up to the value. */
function powersOf(value: bigint, type: DataType): bigint[] {
  return setBits(value, type).map((position) =>
    wrapped(1n << BigInt(position), storageOf(type) as IntegerType),
  );
}

export const bitPositionsToArray = scalar({
  name: "bitPositionsToArray",
  summary: "The positions, from 0, of the bits that are set in an integer.",
  examples: [["bitPositionsToArray(10)", "[1,3]"]],
  args: [Exact],
  returns: array(UInt64),
  prepare: (call) => (value) => setBits(value, call.args[0].type),
});

export const bitmaskToArray = scalar({
  name: "bitmaskToArray",
  summary: "The powers of two that add up to an integer.",
  examples: [["bitmaskToArray(10)", "[2,8]"]],
  args: [Exact],
  returns: ([type]) => array(type),
  prepare: (call) => (value) => powersOf(value, call.args[0].type),
});

export const bitmaskToList = scalar({
  name: "bitmaskToList",
  summary: "The powers of two that add up to an integer, with commas between them.",
  examples: [["bitmaskToList(10)", "2,8"]],
  args: [Exact],
  returns: Str,
  prepare: (call) => (value) => powersOf(value, call.args[0].type).join(","),
});
