import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import { columnExpr, type Expr, exprKey } from "../../builtins/expr.ts";
import type { Column } from "../../columns/column.ts";

/** An expression that depends on nothing but keys. */
export interface KeyFunction {
  /** The positions of those keys. */
  readonly keys: readonly number[];
  /** Takes a column for each. */
  run(columns: readonly Column[], rows: number): Column;
}

/** Some expressions whose values are known, and ways to find them inside others. */
export class Keys {
  readonly exprs: readonly Expr[];
  readonly context: FunctionContext;
  readonly #positions = new Map<string, number>();

  constructor(exprs: readonly Expr[], context: FunctionContext) {
    this.exprs = exprs;
    this.context = context;
    for (let i = exprs.length - 1; i >= 0; i--) {
      if (exprs[i].kind !== "constant") this.#positions.set(exprKey(exprs[i]), i);
    }
  }

  positionOf(expr: Expr): number | undefined {
    return this.#positions.get(exprKey(expr));
  }

  /** Undefined if the expression uses no key, or a column outside one. */
  functionOf(expr: Expr): KeyFunction | undefined {
    const used = new Set<number>();
    const body = this.#substitute(expr, used);
    if (!body || used.size === 0) return undefined;
    const keys = [...used].sort((a, b) => a - b);
    const fields = keys.map((key) => ({ name: String(key), type: this.exprs[key].type }));
    // Most are never run, and binding a large IN is costly.
    let evaluate: ReturnType<typeof compileExprs> | undefined;
    const run = (columns: readonly Column[], rows: number): Column => {
      evaluate ??= compileExprs([body], fields, this.context);
      return evaluate({ rows, columns })[0];
    };
    return { keys, run };
  }

  #substitute(expr: Expr, used: Set<number>): Expr | undefined {
    if (expr.kind === "constant") return expr;
    const key = this.positionOf(expr);
    if (key !== undefined) {
      used.add(key);
      return columnExpr({ name: String(key), type: expr.type });
    }
    // A lambda's parameter may hide a column of the same name.
    if (expr.kind === "column" || expr.lambda) return undefined;
    const args = expr.args.map((arg) => this.#substitute(arg, used));
    return args.every((arg) => arg !== undefined) ? { ...expr, args } : undefined;
  }
}
