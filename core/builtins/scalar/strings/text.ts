/** What the string functions share: reading arguments, and cutting pieces out of a column. */
import { type Column, StringColumn } from "../../../columns/column.ts";
import { offsetsFor } from "../../../columns/offsets.ts";
import { type DataType, isString, Str } from "../../../columns/types.ts";
import type { ErrorName } from "../../../error-codes.ts";
import { fail } from "../../../errors.ts";
import { joinTexts, type Text } from "../../../formats/text/compose.ts";
import { copyPieces } from "../../../kernels/string-edit.ts";
import { caster } from "../../cast/cast.ts";
import { type Binding, badArgument, type Call, constantArgument } from "../function.ts";
import { stringOperand } from "../operands.ts";
import { ofKind } from "../parameters.ts";

export function checkString(call: Call, index: number): void {
  if (!isString(call.args[index].type)) badArgument(call, index, "a string");
}

/** For functions to which a FixedString's padding would make no sense. ClickHouse's code for that varies. */
export function checkPlainString(
  call: Call,
  index: number,
  refusal: ErrorName = "ILLEGAL_TYPE_OF_ARGUMENT",
): void {
  checkString(call, index);
  if (call.args[index].type.kind === "FixedString") {
    fail(refusal, `Argument ${index + 1} of function ${call.name} must be a String, not a FixedString`);
  }
}

export const PlainText = ofKind<string>("a String", "String");

export function constantString(call: Call, index: number): string {
  checkPlainString(call, index);
  return constantArgument(call, index) as string;
}

/** For functions that also take an Enum, by its label. The reader gives an operand. */
export function labelReader(call: Call, index: number): (column: Column) => StringColumn {
  const { type } = call.args[index];
  if (type.kind !== "Enum") {
    checkString(call, index);
    return stringOperand;
  }
  const toLabel = caster(type, Str);
  return (column) => stringOperand(toLabel(column));
}

/** String i of the result is the `sizes[i]` bytes from `starts[i]`. */
export function piecesOf(bytes: Uint8Array, starts: Uint32Array, sizes: Uint32Array): StringColumn {
  const offsets = offsetsFor(sizes);
  return new StringColumn(copyPieces(bytes, starts, offsets), offsets);
}

/** `arrange` lays out the arguments' text, and any fixed text, in the order of the result. */
export function bindJoinedText(types: readonly DataType[], arrange: (texts: Column[]) => Text[]): Binding {
  // A FixedString keeps its padding, which a cast would drop.
  const printers = types.map((type) => (isString(type) ? (column: Column) => column : caster(type, Str)));
  return {
    type: Str,
    run: (args, rows) => joinTexts(arrange(args.map((column, i) => printers[i](column))), rows),
  };
}
