/** What the string functions share: reading arguments, and cutting pieces out of a column. */
import { type Column, StringColumn } from "../../../columns/column.ts";
import { isString, Str } from "../../../columns/types.ts";
import { copyPieces } from "../../../kernels/string-edit.ts";
import { caster } from "../../cast/cast.ts";
import { badArgument, type Call, constantArgument } from "../function.ts";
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
