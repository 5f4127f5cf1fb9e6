/** Grouping and ordering by Dynamic, Variant and JSON. The number 1 may be there under several types. */
import { callExpr } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { holdsMixed, holdsSelfDescribing } from "../../columns/dynamic-types.ts";
import { fail } from "../../errors.ts";

export function checkKey({ type }: Expr, use: "group" | "order", { settings }: FunctionContext): void {
  const setting = `allow_suspicious_types_in_${use}_by` as const;
  if (!holdsMixed(type) || settings[setting]) return;
  fail(
    "ILLEGAL_COLUMN",
    `To ${use} by a value of type ${type.name}, cast it, pick one type as in json.path.:Int64, or set ${setting}`,
  );
}

/** What to sort by in the place of `expr`. */
export function orderKey(expr: Expr, context: FunctionContext): Expr {
  checkKey(expr, "order", context);
  return holdsSelfDescribing(expr.type) ? callExpr("dynamicSortKey", [expr], context) : expr;
}
