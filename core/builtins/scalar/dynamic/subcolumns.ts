import { byteStringToText, textToByteString } from "../../../columns/bytes.ts";
import { ArrayColumn, type PlainColumn, plain } from "../../../columns/column.ts";
import { constantColumn } from "../../../columns/convert.ts";
import { backquote } from "../../../columns/quote.ts";
import { withDefaultsAt } from "../../../columns/spread.ts";
import {
  array,
  baseType,
  canBeNullable,
  type DataType,
  type JsonType,
  nullable,
  Str,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { elementOf, elementType } from "../../../formats/dynamic/mixed.ts";
import { subcolumnOf, subcolumnType } from "../../../formats/dynamic/subcolumns.ts";
import type { FunctionContext } from "../../declaration.ts";
import { bindFunction } from "../bind.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { nullMaskOf, withNulls } from "../operands.ts";
import { constantString } from "../strings/text.ts";
import { firstPiece, type Piece, stepsIn, subjectOf, unmarked } from "./steps.ts";

export const getSubcolumn: ScalarFunction = {
  name: "getSubcolumn",
  summary:
    "The piece of a value that a dotted name would refer to, such as a path of a JSON or a field of a tuple.",
  examples: [
    [`getSubcolumn('{"a": {"b": 1}}'::JSON, 'a.b')`, "1"],
    ["getSubcolumn([4, 5], 'size0')", "2"],
  ],
  arity: [2, 2],
  seesNulls: true,
  seesLowCardinality: true,
  bind: (call) =>
    bindSteps(call.args[0].type, stepsIn(byteStringToText(constantString(call, 1))), call.context),
};

/** For tupleElement, which gives a JSON's value or object. */
export function bindPathElement({ args: [{ type }, { constant }], context }: Call): Binding | undefined {
  if (subjectOf(type).kind !== "JSON" || typeof constant !== "string") return undefined;
  const name = byteStringToText(constant);
  return bindSteps(type, [unmarked(name).mark ? name : `@${backquote(name)}`], context);
}

function bindSteps(type: DataType, steps: readonly string[], context: FunctionContext): Binding {
  const piece =
    firstPiece(type, steps) ??
    fail("ILLEGAL_COLUMN", `Type ${type.name} has no subcolumn ${steps.join(".")}`);
  const first = piece.function === "getSubcolumn" ? bindInside(type, piece) : bindCall(type, piece, context);
  if (piece.rest.length === 0) return first;
  const rest = bindSteps(first.type, piece.rest, context);
  return { type: rest.type, run: (columns, rows) => rest.run([first.run(columns, rows)], rows) };
}

function bindCall(type: DataType, piece: Piece, context: FunctionContext): Binding {
  const constants = piece.argument === undefined ? [] : [textToByteString(piece.argument)];
  const binding = bindFunction(
    piece.function,
    [{ type }, ...constants.map((constant) => ({ type: Str, constant }))],
    context,
  );
  return {
    type: binding.type,
    run: ([column], rows) =>
      binding.run([column, ...constants.map((each) => constantColumn(Str, each, rows))], rows),
  };
}

/** Reaches through arrays. A NULL counts as an empty object, unless the piece can be NULL itself. */
function bindInside(type: DataType, { selector, member }: Piece): Binding {
  const subject = subjectOf(type);
  const own = selector ? subcolumnType(subject as JsonType, selector) : elementType(member as DataType);
  const wrapped = (around: DataType): DataType => {
    const base = baseType(around);
    return base.kind === "Array" ? array(wrapped(base.element)) : own;
  };
  const pick = (column: PlainColumn): PlainColumn => {
    if (column.kind === "array") return new ArrayColumn(pick(column.elements), column.offsets);
    if (column.kind === "nullable") return pick(withDefaultsAt(subject, column.inner, column.nulls));
    return selector
      ? subcolumnOf(subject as JsonType, column, selector)
      : elementOf(column, member as DataType);
  };
  if (type.kind !== "Nullable" || selector?.takes === "object" || !canBeNullable(own))
    return { type: wrapped(type), run: ([column]) => pick(plain(column)) };
  return { type: nullable(own), run: ([column]) => withNulls(pick(plain(column)), nullMaskOf(column)) };
}
