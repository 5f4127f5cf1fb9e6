/** Functions that keep a part of each string. */

import { bytesOf } from "../../../columns/bytes.ts";
import type { StringColumn } from "../../../columns/column.ts";
import { Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { type Spans, strideOf } from "../../../kernels/operand.ts";
import { isAscii } from "../../../kernels/string-edit.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { stringOperand, wholeOperand } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { constant, Text, Whole } from "../parameters.ts";
import { CODE_POINTS, indexCharacters, UNITS, type Unit } from "./characters.ts";
import { eachString, ofStrings } from "./rows.ts";
import { checkPlainString, checkString, constantString, labelReader, PlainText, piecesOf } from "./text.ts";

const FROM_THE_START = Float64Array.of(1);
const TO_THE_END = Float64Array.of(Infinity);

/**
 * A position counts from 1, or back from the end if negative. A negative count leaves that many off the end.
 * If `clamps`, the count runs from the start of the string even when the position lies before it.
 */
function slice(
  offsets: Uint32Array,
  positions: Float64Array,
  counts: Float64Array,
  rows: number,
  clamps: boolean,
): Spans {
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
    const start = position > 0 ? first + position - 1 : Math.max(last + position, clamps ? first : -Infinity);
    const end = Math.min(count < 0 ? last + count : start + count, last);
    if (end <= Math.max(start, first)) continue;
    starts[row] = Math.max(start, first);
    sizes[row] = end - starts[row];
  }
  return { starts, sizes };
}

/** Turns spans of characters into spans of bytes. */
function inBytes({ starts, sizes }: Spans, firstBytes: Uint32Array): Spans {
  return {
    starts: starts.map((start) => firstBytes[start]),
    sizes: sizes.map((size, row) => firstBytes[starts[row] + size] - firstBytes[starts[row]]),
  };
}

/** `span` turns the numbers that follow the string into positions and counts. */
function bindSlice(
  call: Call,
  unit: Unit,
  span: (...numbers: Float64Array[]) => [positions: Float64Array, counts: Float64Array],
): Binding {
  const read = labelReader(call, 0);
  if (unit === CODE_POINTS) checkPlainString(call, 0);
  for (const [i, { type }] of call.args.entries()) {
    if (i > 0 && !isMachineNumber(type)) badArgument(call, i, "a number");
  }
  return {
    type: Str,
    run: ([column, ...numbers], rows) => {
      const strings = read(column);
      const characters =
        unit === CODE_POINTS && !isAscii(strings.bytes) ? indexCharacters(strings) : undefined;
      const spans = slice(
        (characters ?? strings).offsets,
        ...span(...numbers.map(wholeOperand)),
        rows,
        unit === CODE_POINTS,
      );
      const { starts, sizes } = characters ? inBytes(spans, characters.firstBytes) : spans;
      return piecesOf(strings.bytes, starts, sizes);
    },
  };
}

export const slices = UNITS.flatMap((unit): ScalarFunction[] => {
  const { suffix, noun } = unit;
  return [
    {
      name: `substring${suffix}`,
      aliases: suffix ? [] : ["substr", "mid", "byteSlice"],
      anyCase: !suffix,
      summary: `The ${noun} from a position (from 1, or from the end if negative), to the end or up to a count. A negative count leaves ${noun} off the end.`,
      examples: [
        [`substring${suffix}('granary', 2, 3)`, "ran"],
        [`substring${suffix}('granary', -3)`, "ary"],
      ],
      arity: [2, 3],
      bind: (call) => bindSlice(call, unit, (positions, counts = TO_THE_END) => [positions, counts]),
    },
    {
      name: `left${suffix}`,
      anyCase: !suffix,
      summary: `The first ${noun} of a string, or with a negative count all but the last.`,
      examples: [[`left${suffix}('granary', 4)`, "gran"]],
      arity: [2, 2],
      bind: (call) => bindSlice(call, unit, (counts) => [FROM_THE_START, counts]),
    },
    {
      name: `right${suffix}`,
      anyCase: !suffix,
      summary: `The last ${noun} of a string, or with a negative count all but the first.`,
      examples: [[`right${suffix}('granary', 3)`, "ary"]],
      arity: [2, 2],
      bind: (call) =>
        bindSlice(call, unit, (counts) => [
          counts.map((count) => (count < 0 ? 1 - count : -count)),
          TO_THE_END,
        ]),
    },
  ];
});

export const delimitedSlices = UNITS.map(({ suffix, split }) =>
  scalar({
    name: `substringIndex${suffix}`,
    aliases: suffix ? [] : ["SUBSTRING_INDEX"],
    summary: `What comes before the nth occurrence of a ${suffix ? "code point" : "byte"}, or after the nth from the end if n is negative.`,
    examples: [[`substringIndex${suffix}('a.b.c', '.', -2)`, "b.c"]],
    args: [PlainText, constant(Text), Whole],
    returns: Str,
    prepare: (call) => {
      if (split(constantString(call, 1)).length !== 1) {
        fail("BAD_ARGUMENTS", `The delimiter of function ${call.name} must be exactly one character`);
      }
      return (text, delimiter, count) => {
        const pieces = text.split(delimiter);
        return (count < 0 ? pieces.slice(count) : pieces.slice(0, count)).join(delimiter);
      };
    },
  }),
);

export const basename = ofStrings({
  name: "basename",
  summary: "What follows the last slash or backslash.",
  examples: [["basename('/data/crops.csv')", "crops.csv"]],
  returns: Str,
  refusesFixed: "ILLEGAL_COLUMN",
  run: eachString((path) => path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1)),
});

export const firstLine = ofStrings({
  name: "firstLine",
  summary: "What comes before the first line break.",
  examples: [["firstLine('one\\ntwo')", "one"]],
  returns: Str,
  refusesFixed: "ILLEGAL_COLUMN",
  run: eachString((text) => text.split(/[\r\n]/, 1)[0]),
});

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
