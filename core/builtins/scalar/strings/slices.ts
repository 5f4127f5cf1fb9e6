/** Functions that keep a part of each string. They count bytes, not characters. */
import { bytesOf } from "../../../columns/bytes.ts";
import type { StringColumn } from "../../../columns/column.ts";
import { Str } from "../../../columns/types.ts";
import { strideOf } from "../../../kernels/operand.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { stringOperand, wholeOperand } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { checkString, constantString, labelReader, piecesOf } from "./text.ts";

const FROM_THE_START = Float64Array.of(1);
const TO_THE_END = Float64Array.of(Infinity);

/** A position counts from 1, or back from the end if negative. A negative count leaves that many bytes off the end. */
function slice(
  { bytes, offsets }: StringColumn,
  positions: Float64Array,
  counts: Float64Array,
  rows: number,
): StringColumn {
  const [stringStride, positionStride, countStride] = [
    offsets.length - 1,
    positions.length,
    counts.length,
  ].map(strideOf);
  const [starts, sizes] = [new Uint32Array(rows), new Uint32Array(rows)];
  for (let row = 0; row < rows; row++) {
    const first = offsets[row & stringStride];
    const last = offsets[(row & stringStride) + 1];
    const position = positions[row & positionStride];
    const count = counts[row & countStride];
    const start = position > 0 ? first + position - 1 : last + position;
    const end = Math.min(count < 0 ? last + count : start + count, last);
    if (end <= Math.max(start, first)) continue;
    starts[row] = Math.max(start, first);
    sizes[row] = end - starts[row];
  }
  return piecesOf(bytes, starts, sizes);
}

/** `span` turns the numbers that follow the string into positions and counts. */
function bindSlice(
  call: Call,
  span: (...numbers: Float64Array[]) => [positions: Float64Array, counts: Float64Array],
): Binding {
  const read = labelReader(call, 0);
  for (const [i, { type }] of call.args.entries()) {
    if (i > 0 && !isMachineNumber(type)) badArgument(call, i, "a number");
  }
  return {
    type: Str,
    run: ([strings, ...numbers], rows) => slice(read(strings), ...span(...numbers.map(wholeOperand)), rows),
  };
}

export const substring: ScalarFunction = {
  name: "substring",
  aliases: ["substr", "mid", "byteSlice"],
  anyCase: true,
  summary:
    "The bytes from a position (from 1, or from the end if negative), to the end or up to a count. A negative count leaves bytes off the end.",
  examples: [
    ["substring('granary', 2, 3)", "ran"],
    ["substring('granary', -3)", "ary"],
  ],
  arity: [2, 3],
  bind: (call) => bindSlice(call, (positions, counts = TO_THE_END) => [positions, counts]),
};

export const left: ScalarFunction = {
  name: "left",
  anyCase: true,
  summary: "The first bytes of a string, or with a negative count all but the last.",
  examples: [["left('granary', 4)", "gran"]],
  arity: [2, 2],
  bind: (call) => bindSlice(call, (counts) => [FROM_THE_START, counts]),
};

export const right: ScalarFunction = {
  name: "right",
  anyCase: true,
  summary: "The last bytes of a string, or with a negative count all but the first.",
  examples: [["right('granary', 3)", "ary"]],
  arity: [2, 2],
  bind: (call) =>
    bindSlice(call, (counts) => [counts.map((count) => (count < 0 ? 1 - count : -count)), TO_THE_END]),
};

const TRIMS = [
  { name: "trimLeft", alias: "ltrim", atStart: true, atEnd: false, wording: "the start", result: "a--" },
  { name: "trimRight", alias: "rtrim", atStart: false, atEnd: true, wording: "the end", result: "--a" },
  { name: "trimBoth", alias: "trim", atStart: true, atEnd: true, wording: "both ends", result: "a" },
];

export const trims = TRIMS.map(
  ({ name, alias, wording, result, ...ends }): ScalarFunction => ({
    name,
    aliases: [alias],
    summary: `Removes spaces, or any of the given bytes, from ${wording} of a string.`,
    examples: [[`${name}('--a--', '-')`, result]],
    arity: [1, 2],
    bind: (call) => {
      checkString(call, 0);
      const isUnwanted = new Uint8Array(256);
      for (const byte of bytesOf(call.args[1] ? constantString(call, 1) : " ")) isUnwanted[byte] = 1;
      return { type: Str, run: ([strings]) => trim(stringOperand(strings), isUnwanted, ends) };
    },
  }),
);

function trim(
  { bytes, offsets, length }: StringColumn,
  isUnwanted: Uint8Array,
  { atStart, atEnd }: { atStart: boolean; atEnd: boolean },
): StringColumn {
  const [starts, sizes] = [new Uint32Array(length), new Uint32Array(length)];
  for (let row = 0; row < length; row++) {
    let start = offsets[row];
    let end = offsets[row + 1];
    while (atStart && start < end && isUnwanted[bytes[start]]) start++;
    while (atEnd && start < end && isUnwanted[bytes[end - 1]]) end--;
    starts[row] = start;
    sizes[row] = end - start;
  }
  return piecesOf(bytes, starts, sizes);
}
