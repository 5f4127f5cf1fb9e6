/** Between bytes and the numbers or digits that spell them. */

import { type Column, NumberColumn, StringColumn, takeFrom } from "../../../columns/column.ts";
import { bytesOfRows } from "../../../columns/fixed-width.ts";
import { evenOffsets, reversedOrder } from "../../../columns/offsets.ts";
import { type DataType, isInteger, isString, Str } from "../../../columns/types.ts";
import { hexValue, ZERO } from "../../../formats/text/ascii.ts";
import { checkOffset } from "../../../kernels/select.ts";
import { type Binding, badArgument, type ScalarFunction } from "../function.ts";
import { numberOperand, operandOf, stretched } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { interleave } from "../pool.ts";
import { type Editor, editStrings, ofStrings } from "../strings/rows.ts";
import { piecesOf } from "../strings/text.ts";

const RADIXES = [
  // What is not a digit counts as ClickHouse has it: as -1, or as a set bit.
  { name: "hex", bits: 4, digits: "two hexadecimal digits", sample: "0FFF", digitValue: hexValue },
  {
    name: "bin",
    bits: 1,
    digits: "eight binary digits",
    sample: "0000111111111111",
    digitValue: (byte: number) => Number(byte !== ZERO),
  },
];

export const radixCodecs = RADIXES.flatMap(({ name, bits, digits, sample, digitValue }): ScalarFunction[] => [
  {
    name,
    anyCase: true,
    summary: `Writes ${digits} for each byte: of an integer without its leading zero bytes, and of anything else as it is stored.`,
    examples: [[`${name}(4095)`, sample]],
    arity: [1, 1],
    bind: (call) => {
      const spell =
        byteSpelling(call.args[0].type) ?? badArgument(call, 0, "a number, a string, a UUID or an address");
      return { type: Str, run: ([column]) => inDigits(spell(bytesOfRows(operandOf(column))), bits) };
    },
  },
  ofStrings({
    name: `un${name}`,
    anyCase: true,
    summary: `Reads a byte from every ${digits}. The first byte may have fewer.`,
    examples: [[`un${name}(${name}('Az'))`, "Az"]],
    returns: Str,
    run: (strings) => editStrings(strings, digitReader(bits, digitValue)),
  }),
]);

/** How to arrange a type's stored bytes in the order in which they are shown. */
function byteSpelling(type: DataType): ((stored: StringColumn) => StringColumn) | undefined {
  if (isString(type) || ["Float", "Decimal", "IPv6"].includes(type.kind)) return (stored) => stored;
  if (type.kind === "UUID") {
    return ({ bytes, offsets, length }) =>
      new StringColumn(takeFrom(bytes, reversedOrder(evenOffsets(2 * length, 8))), offsets);
  }
  return isInteger(type) || ["Date", "DateTime", "IPv4"].includes(type.kind) ? significantBytes : undefined;
}

function significantBytes({ bytes, offsets }: StringColumn): StringColumn {
  const bigEndian = takeFrom(bytes, reversedOrder(offsets));
  const starts = offsets.slice(0, -1).map((first, row) => {
    let start = first;
    while (start < offsets[row + 1] - 1 && bigEndian[start] === 0) start++;
    return start;
  });
  return piecesOf(
    bigEndian,
    starts,
    starts.map((start, row) => offsets[row + 1] - start),
  );
}

const DIGITS = "0123456789ABCDEF";

/** Each digit holds `bits` bits. */
function inDigits({ bytes, offsets }: StringColumn, bits: number): StringColumn {
  const perByte = 8 / bits;
  checkOffset(perByte * bytes.length);
  const digits = new Uint8Array(perByte * bytes.length);
  for (let i = 0, at = 0; i < bytes.length; i++) {
    for (let shift = 8 - bits; shift >= 0; shift -= bits)
      digits[at++] = DIGITS.charCodeAt((bytes[i] >> shift) & ((1 << bits) - 1));
  }
  return new StringColumn(
    digits,
    offsets.map((offset) => perByte * offset),
  );
}

function digitReader(bits: number, digitValue: (byte: number) => number): Editor {
  return (bytes, start, end, out) => {
    for (let at = start, byte = 0; at < end; at++) {
      byte = ((byte << bits) + digitValue(bytes[at])) & 0xff;
      const endsByte = ((end - at - 1) * bits) % 8 === 0;
      // Spare binary zeros in front of whole bytes make no byte of their own.
      const isSpare = bits === 1 && byte === 0 && at - start < 7 && at < end - 1;
      if (endsByte && !isSpare) out.byte(byte);
    }
  };
}

export const char: ScalarFunction = {
  name: "char",
  anyCase: true,
  summary: "A string with one byte for each number.",
  examples: [["char(72, 105)", "Hi"]],
  arity: [1, Infinity],
  bind: (call) => {
    for (const [i, { type }] of call.args.entries()) {
      if (!isMachineNumber(type)) badArgument(call, i, "a number");
    }
    const toBytes = (column: Column): Column =>
      stretched(new NumberColumn(numberOperand(column, "u8")), column.length);
    const run: Binding["run"] = (args, rows) =>
      new StringColumn(
        numberOperand(interleave(args.map(toBytes), rows)) as Uint8Array,
        evenOffsets(rows, args.length),
      );
    return { type: Str, run };
  },
};
