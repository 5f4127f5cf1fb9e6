/** What the string functions share: reading arguments, and cutting pieces out of a column. */
import { type Column, StringColumn } from "../../../columns/column.ts";
import { type DataType, isString, Str } from "../../../columns/types.ts";
import { joinTexts, type Text } from "../../../formats/text/compose.ts";
import { copyPieces } from "../../../kernels/string-edit.ts";
import { caster } from "../../cast/cast.ts";
import { type Binding, badArgument, type Call, constantArgument } from "../function.ts";
import { offsetsFor } from "../offsets.ts";
import { stringOperand } from "../operands.ts";

export function checkString(call: Call, index: number): void {
  if (!isString(call.args[index].type)) badArgument(call, index, "a string");
}

export function constantString(call: Call, index: number): string {
  checkString(call, index);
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
