/** Between bytes and the numbers or digits that spell them. */
import { asBytes } from "../../../columns/bytes.ts";
import {
  type Column,
  NumberColumn,
  type PlainColumn,
  StringColumn,
  takeFrom,
} from "../../../columns/column.ts";
import { type DataType, isInteger, isString, Str } from "../../../columns/types.ts";
import { checkOffset } from "../../../kernels/select.ts";
import { scalar } from "../declare.ts";
import { type Binding, badArgument, type ScalarFunction } from "../function.ts";
import { evenOffsets, reversedOrder } from "../offsets.ts";
import { numberOperand, operandOf, stretched } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";
import { Text } from "../parameters.ts";
import { interleave } from "../pool.ts";
import { piecesOf } from "./text.ts";

export const hex: ScalarFunction = {
  name: "hex",
  anyCase: true,
  summary:
    "Two hexadecimal digits for each byte: of an integer without its leading zero bytes, and of anything else as it is stored.",
  examples: [
    ["hex(4095)", "0FFF"],
    ["hex('Az')", "417A"],
  ],
  arity: [1, 1],
  bind: (call) => {
    const spell =
      byteSpelling(call.args[0].type) ?? badArgument(call, 0, "a number, a string, a UUID or an address");
    return { type: Str, run: ([column]) => hexDigits(spell(storedBytes(operandOf(column)))) };
  },
};

function storedBytes(column: PlainColumn): StringColumn {
  if (column.kind === "string") return column;
  const bytes = column.kind === "wide" ? column.bytes : asBytes(numberOperand(column));
  return new StringColumn(bytes, evenOffsets(column.length, bytes.length / column.length));
}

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

function hexDigits({ bytes, offsets }: StringColumn): StringColumn {
  checkOffset(2 * bytes.length);
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = DIGITS.charCodeAt(bytes[i] >> 4);
    digits[2 * i + 1] = DIGITS.charCodeAt(bytes[i] & 15);
  }
  return new StringColumn(
    digits,
    offsets.map((offset) => 2 * offset),
  );
}

export const unhex = scalar({
  name: "unhex",
  anyCase: true,
  summary:
    "The bytes that pairs of hexadecimal digits spell. With an odd count, the first digit stands alone.",
  examples: [["unhex('417a')", "Az"]],
  args: [Text],
  returns: Str,
  row: (digits) => {
    // What is not a digit counts as -1, as it does in ClickHouse.
    const digitAt = (i: number): number => (i < 0 ? 0 : DIGITS.indexOf(digits[i].toUpperCase()));
    let bytes = "";
    for (let i = -(digits.length % 2); i < digits.length; i += 2) {
      bytes += String.fromCharCode((16 * digitAt(i) + digitAt(i + 1)) & 0xff);
    }
    return bytes;
  },
});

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
