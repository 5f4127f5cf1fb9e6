import {
  ArrayColumn,
  type Column,
  type PlainColumn,
  plain,
  type StringColumn,
} from "../../../columns/column.ts";
import { bytesOfRows, fromFixedBytes, widthOf } from "../../../columns/fixed-width.ts";
import {
  type DataType,
  Date16,
  dateTime,
  Float32,
  Float64,
  fixedString,
  integer,
  isString,
  Str,
  UUID,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { checkOffset } from "../../../kernels/select.ts";
import { withoutPadding } from "../../cast/text.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { typeArgument } from "./cast.ts";

function hasFlatBytes(type: DataType): boolean {
  return type.kind === "String" || widthOf(type.kind === "Array" ? type.element : type) > 0;
}

function resized({ bytes, offsets, length }: StringColumn, width: number): Uint8Array {
  checkOffset(length * width);
  const result = new Uint8Array(length * width);
  for (let row = 0; row < length; row++) {
    const size = Math.min(offsets[row + 1] - offsets[row], width);
    for (let i = 0; i < size; i++) result[row * width + i] = bytes[offsets[row] + i];
  }
  return result;
}

function arrayColumn(element: DataType, { bytes, offsets }: StringColumn, width: number): PlainColumn {
  if (offsets.some((offset) => offset % width !== 0)) {
    fail(
      "BAD_ARGUMENTS",
      `To be taken as an array of ${element.name}, a string needs a multiple of ${width} bytes`,
    );
  }
  return new ArrayColumn(
    fromFixedBytes(element, new Uint8Array(bytes)),
    offsets.map((offset) => offset / width),
  );
}

function reinterpreter(call: Call, to: DataType): (rows: StringColumn) => PlainColumn {
  const [{ type: from }] = call.args;
  if (!hasFlatBytes(from) || (from.kind === "Array" && to.kind !== "String")) {
    badArgument(call, 0, "a string or a value of a fixed size");
  }
  if (to.kind === "String") return widthOf(from) === 0 ? (rows) => rows : withoutPadding;
  const width = widthOf(to.kind === "Array" ? to.element : to);
  if (!width || to.kind === "Enum" || (to.kind === "Array" && !isString(from))) {
    fail("ILLEGAL_TYPE_OF_ARGUMENT", `The bytes of a ${from.name} cannot be taken as a ${to.name}`);
  }
  if (to.kind === "Array") return (rows) => arrayColumn(to.element, rows, width);
  return (rows) => fromFixedBytes(to, resized(rows, width));
}

function bindReinterpret(call: Call, type: DataType): Binding {
  const convert = reinterpreter(call, type);
  return { type, run: ([column]): Column => convert(bytesOfRows(plain(column))) };
}

function reinterpretAs(type: DataType, [argument, result]: readonly [string, string]): ScalarFunction {
  const name = `reinterpretAs${type.name}`;
  return {
    name,
    summary: `Takes the bytes of a value, least significant first, as a ${type.name}.`,
    examples: [[`${name}(${argument})`, result]],
    arity: [1, 1],
    bind: (call) => bindReinterpret(call, type),
  };
}

export const reinterpretations: ScalarFunction[] = [
  ...([8, 16, 32, 64, 128, 256] as const).flatMap((bits) =>
    [false, true].map((signed) => reinterpretAs(integer(bits, signed), ["'A'", "65"])),
  ),
  reinterpretAs(Float32, ["0x3fc00000", "1.5"]),
  reinterpretAs(Float64, ["0x3ff8000000000000", "1.5"]),
  reinterpretAs(Date16, ["'A'", "1970-03-07"]),
  reinterpretAs(dateTime(), ["'A'", "1970-01-01 00:01:05"]),
  reinterpretAs(UUID, ["'A'", "00000000-0000-0041-0000-000000000000"]),
  reinterpretAs(Str, ["toUInt32(0x6b6f)", "ok"]),
  {
    name: "reinterpretAsFixedString",
    summary: "All the bytes of a value of a fixed size, least significant first.",
    examples: [["reinterpretAsFixedString(toUInt32(0x6b6f))", "ok\\0\\0"]],
    arity: [1, 1],
    bind: (call) =>
      bindReinterpret(
        call,
        fixedString(widthOf(call.args[0].type) || badArgument(call, 0, "of a fixed size")),
      ),
  },
  {
    name: "reinterpret",
    summary: "Takes the bytes of a value as a value of the named type.",
    examples: [["reinterpret(toInt8(-1), 'UInt8')", "255"]],
    arity: [2, 2],
    bind: (call) => bindReinterpret(call, typeArgument(call, 1)),
  },
];
