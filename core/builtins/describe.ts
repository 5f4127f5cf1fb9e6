import { byteStringToText } from "../columns/bytes.ts";
import { printValue } from "../formats/text/print.ts";
import type { Expr } from "./expr.ts";

const LONGEST_CONSTANT = 80;

/** An expression as EXPLAIN shows it. */
export function describe(expr: Expr, columnName = (name: string): string => name): string {
  if (expr.kind === "column") return columnName(expr.name);
  if (expr.kind === "constant") {
    const text = byteStringToText(printValue(expr.type, expr.value, "quoted"));
    return text.length > LONGEST_CONSTANT ? `${text.slice(0, LONGEST_CONSTANT)}...` : text;
  }
  const { name, args, lambda } = expr;
  const shown = args.map((arg) => describe(arg, columnName));
  if (!lambda) return `${name}(${shown.join(", ")})`;
  const parameters = lambda.parameters.map((parameter) => columnName(parameter.name));
  return `${name}((${parameters.join(", ")}) -> ${[describe(lambda.body, columnName), ...shown].join(", ")})`;
}
