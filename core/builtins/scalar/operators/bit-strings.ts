/** Strings seen as runs of bits, the highest bit of the first byte first. */
import { type Column, plain, StringColumn } from "../../../columns/column.ts";
import { type DataType, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { bindRows, scalar } from "../declare.ts";
import type { Binding, Call } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { MachineReal, optional, Text, Whole } from "../parameters.ts";

/** `size` bytes from a position in bits. Beyond either end of the text are zeros. */
function bytesFrom(text: string, position: number, size: number): string {
  const [first, skipped] = [position >> 3, position & 7];
  let result = "";
  for (let at = first; at < first + size; at++) {
    result += String.fromCharCode(
      (((text.charCodeAt(at) << 8) | text.charCodeAt(at + 1)) >> (8 - skipped)) & 0xff,
    );
  }
  return result;
}

/** A String grows or shrinks by whole bytes, while a FixedString keeps its length. */
export function bindStringShift(call: Call, leftward: boolean): Binding {
  const [{ type }] = call.args;
  const row = (text: string, count: number): string => {
    if (count < 0) fail("ARGUMENT_OUT_OF_BOUND", `Function ${call.name} cannot shift by a negative count`);
    const isFixed = type.kind === "FixedString";
    if (count >= 8 * text.length) return isFixed ? "\0".repeat(text.length) : "";
    const size = isFixed ? text.length : text.length + Math.ceil((leftward ? count : -count) / 8);
    return bytesFrom(text, 8 * (text.length - size) + (leftward ? count : -count), size);
  };
  return bindRows(call, { args: [Text, Whole], returns: type, row });
}

/** For two FixedStrings of the given type. */
export function bindStringCombination(operation: "bitAnd" | "bitOr" | "bitXor", type: DataType): Binding {
  const run: Binding["run"] = (args) => {
    const [a, b] = args.map((column) => stringOperand(plain(column)));
    return new StringColumn(calculate(operation, a.bytes, b.bytes) as Uint8Array, a.offsets);
  };
  return { type, run };
}

export function flipStrings(column: Column): StringColumn {
  const { bytes, offsets } = stringOperand(column);
  return new StringColumn(
    bytes.map((byte) => ~byte),
    offsets,
  );
}

export const bitSlice = scalar({
  name: "bitSlice",
  summary:
    "The bits of a string from a position, which counts from 1, or from the end if it is negative. A length may follow, and a negative one leaves out that many at the end. The last byte is filled with zeros.",
  examples: [["bin(bitSlice('Z', 4, 4))", "11010000"]],
  args: [Text, MachineReal, optional(MachineReal)],
  returns: Str,
  row: (text, position, length = Infinity) => {
    const [total, offset] = [8 * text.length, Math.trunc(position)];
    const from = offset > 0 ? offset - 1 : total + offset;
    const start = Math.max(from, 0);
    const count = Math.min(total, (length < 0 ? total : from) + Math.trunc(length)) - start;
    if (!(count > 0)) return "";
    const bytes = bytesFrom(text, start, Math.ceil(count / 8));
    return (
      bytes.slice(0, -1) + String.fromCharCode(bytes.charCodeAt(bytes.length - 1) & (0xff << (-count & 7)))
    );
  },
});
