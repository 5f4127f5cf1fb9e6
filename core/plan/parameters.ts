import { constantExpr } from "../builtins/expr.ts";
import { byteStringToText, textToByteString } from "../columns/bytes.ts";
import { quoteString } from "../columns/quote.ts";
import { isComposite, isNullable, isNumber } from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import { parseValue } from "../formats/text/parse.ts";
import type { Parameter } from "../sql/ast/expression.ts";
import { resolveType } from "../sql/data-type.ts";
import { unescaped } from "../sql/literals.ts";
import { callName } from "./column-name.ts";
import type { AnalysisContext } from "./context.ts";
import type { NamedExpr } from "./plan.ts";

/** The value of a `{name:Type}` placeholder. It is read as data of that type, never as SQL. */
export function parameterValue({ name, type: written }: Parameter, context: AnalysisContext): NamedExpr {
  const text =
    context.parameters?.get(name) ?? fail("UNKNOWN_QUERY_PARAMETER", `Parameter ${name} has no value`);
  const type = resolveType(written);
  const bytes = isComposite(type) ? textToByteString(text) : unescaped(textToByteString(text));
  const read = (): ReturnType<typeof parseValue> => parseValue(type, bytes);
  const value = text === "\\N" && isNullable(type) ? null : withPlace(() => `in parameter ${name}`, read);
  const literal = isNumber(type) || isComposite(type) ? text : quoteString(byteStringToText(bytes));
  const columnName = type.kind === "String" ? literal : callName("_CAST", [literal, quoteString(type.name)]);
  return { name: columnName, expr: constantExpr(type, value) };
}
