import type { Expr } from "../../builtins/expr.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { printValue } from "../../formats/text/print.ts";

/** An expression as EXPLAIN shows a key. */
export function describe(expr: Expr): string {
  if (expr.kind === "column") return expr.name;
  if (expr.kind === "constant") return byteStringToText(printValue(expr.type, expr.value, "quoted"));
  const args = expr.args.map(describe);
  if (expr.lambda) {
    args.unshift(
      `(${expr.lambda.parameters.map(({ name }) => name).join(", ")}) -> ${describe(expr.lambda.body)}`,
    );
  }
  return `${expr.name}(${args.join(", ")})`;
}
