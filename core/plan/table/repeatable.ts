/** A key, an index or a TTL must give a row the same value whenever it is computed. */
import type { Expr } from "../../builtins/expr.ts";
import { scalarFunctions } from "../../builtins/scalar/registry.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { walk } from "../syntax.ts";

/** Gives an expression of a table's definition over the table's stored columns. */
export type Analyze = (node: Expression) => Expr;

/** The name of a function in the expression whose result may change, as that of `now` does. */
export function changingFunctionIn(expression: Expression): string | undefined {
  let found: string | undefined;
  walk(expression, (node) => {
    const called = node.kind === "call" ? scalarFunctions.find(node.name) : undefined;
    if (called?.volatile || called?.perQuery) found = called.name;
  });
  return found;
}

export function checkRepeatable(expression: Expression, user: string): void {
  const name = changingFunctionIn(expression);
  if (name) fail("BAD_ARGUMENTS", `${user} cannot use ${name}, whose result changes`);
}
