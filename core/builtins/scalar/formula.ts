/** Defines a function as an expression over other functions, which then decide its type and its errors. */
import { callExpr } from "../call.ts";
import { compileExprs } from "../evaluate.ts";
import { columnExpr, type Expr } from "../expr.ts";
import type { Binding, Call } from "./function.ts";

export type Apply = (name: string, ...args: Expr[]) => Expr;

export function bindFormula({ args, context }: Call, build: (args: Expr[], apply: Apply) => Expr): Binding {
  const input = args.map(({ type }, i) => ({ name: `${i}`, type }));
  const formula = build(input.map(columnExpr), (name, ...operands) => callExpr(name, operands, context));
  const evaluate = compileExprs([formula], input, context);
  return { type: formula.type, run: (columns, rows) => evaluate({ rows, columns })[0] };
}
