import { callExpr } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { compileExprs } from "../builtins/evaluate.ts";
import { constantExpr, type Expr, rewriteExpr } from "../builtins/expr.ts";
import type { Block } from "../columns/block.ts";
import type { Column } from "../columns/column.ts";
import { defaultValue } from "../columns/layout.ts";
import { baseType, type Field } from "../columns/types.ts";

export type KeyOf = (block: Block) => Column[];

/** Computes a key, or the expressions of an index, over the given columns. */
export function compileKey(
  key: readonly Expr[],
  { columns }: { readonly columns: readonly Field[] },
  context: FunctionContext,
): KeyOf {
  const settled = key.map((expr) => settledKey(expr, context));
  return compileExprs(settled, columns, context);
}

/**
 * A row must have the same key before it is written and after it is read, but `assumeNotNull` shows the
 * filler under a NULL, which is not stored. So in a key it gives the default, which is the filler that
 * reading puts there.
 */
export function settledKey(key: Expr, context: FunctionContext): Expr {
  return rewriteExpr(key, (expr) => {
    if (expr.kind !== "call" || expr.name !== "assumeNotNull") return undefined;
    const type = baseType(expr.type);
    return callExpr(
      "ifNull",
      [settledKey(expr.args[0], context), constantExpr(type, defaultValue(type))],
      context,
    );
  });
}
