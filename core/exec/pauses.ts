/** Functions run without waiting, so the operator that evaluates a call to `sleep` does the waiting for it. */
import { argumentOf } from "../builtins/call.ts";
import { type CallExpr, type Expr, exprKey, someExpr } from "../builtins/expr.ts";
import { sleepSeconds } from "../builtins/scalar/misc/sleep.ts";
import type { Blocks } from "../columns/block.ts";
import { checkLimits, type ExecContext } from "./context.ts";

export function withPauses(input: Blocks, exprs: readonly Expr[], context: ExecContext): Blocks {
  const calls = new Map<string, CallExpr>();
  const collect = (expr: Expr): boolean => {
    if (expr.kind === "call" && expr.name.startsWith("sleep")) calls.set(exprKey(expr), expr);
    return false;
  };
  for (const expr of exprs) someExpr(expr, collect);
  return calls.size > 0 ? paused(input, [...calls.values()], context) : input;
}

async function* paused(input: Blocks, calls: readonly CallExpr[], context: ExecContext): Blocks {
  for await (const block of input) {
    for (const { name, args } of calls) {
      await context.clock.sleep(1000 * sleepSeconds(name, argumentOf(args[0]), block.rows));
      checkLimits(context);
    }
    yield block;
  }
}
