/**
 * GROUP BY.
 *
 * While expressions are analyzed, each aggregate call is set aside and replaced by a column. So an alias
 * means the same in every clause, and whether an expression aggregates shows in the columns that it uses.
 */
import { bindAggregate } from "../builtins/aggregate/bind.ts";
import { columnExpr, columnsUsed, type Expr, exprKey, rewriteExpr } from "../builtins/expr.ts";
import { stringifyData } from "../columns/plain-data.ts";
import type { Field } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { displayName, type PlanContext } from "./context.ts";
import type { AggregateExpr, NamedExpr, Plan } from "./plan.ts";

export class Aggregation {
  readonly #context: PlanContext;
  readonly #calls = new Map<string, { call: AggregateExpr; field: Field }>();
  readonly #resultNames = new Set<string>();

  constructor(context: PlanContext) {
    this.#context = context;
  }

  get hasCalls(): boolean {
    return this.#calls.size > 0;
  }

  /** Returns the column that will hold the call's result. */
  add(call: AggregateExpr, name: string): Expr {
    for (const arg of call.args) this.forbidIn("another aggregate function", arg);
    const key = stringifyData([call.name, call.parameters, call.args.map(exprKey)]);
    const known = this.#calls.get(key);
    if (known) return columnExpr(known.field);
    const { type } = bindAggregate({
      ...call,
      args: call.args.map((arg) => arg.type),
      context: this.#context,
    });
    const field = { name: this.#context.uniqueName(name), type };
    this.#calls.set(key, { call, field });
    this.#resultNames.add(field.name);
    return columnExpr(field);
  }

  /** The name of an aggregate that the expression uses, if any. */
  usedBy(expr: Expr): string | undefined {
    return [...columnsUsed([expr])].find((name) => this.#resultNames.has(name));
  }

  forbidIn(place: string, expr: Expr): void {
    const used = this.usedBy(expr);
    if (used)
      fail("ILLEGAL_AGGREGATION", `Aggregate function ${displayName(used)} is not allowed in ${place}`);
  }

  /** The keys of GROUP BY ALL: the largest pieces of the expression that have no aggregate in them. */
  keysIn(expr: Expr): Expr[] {
    if (expr.kind === "constant") return [];
    if (!this.usedBy(expr)) return [expr];
    return expr.kind === "call" ? expr.args.flatMap((arg) => this.keysIn(arg)) : [];
  }

  /** Call it once every clause is analyzed. `lift` turns an expression into one over the groups. */
  plan(input: Plan, keys: readonly NamedExpr[]): { plan: Plan; lift(expr: Expr): Expr } {
    const unique = [...new Map(keys.map((key) => [exprKey(key.expr), key])).values()];
    const keyFields = unique.map(({ name, expr }) => ({
      name: this.#context.uniqueName(name),
      type: expr.type,
    }));
    const keyColumns = new Map(unique.map(({ expr }, i) => [exprKey(expr), columnExpr(keyFields[i])]));
    const calls = [...this.#calls.values()];
    const plan: Plan = {
      kind: "aggregate",
      stage: "whole",
      input,
      keys: unique.map(({ expr }) => expr),
      calls: calls.map(({ call }) => call),
      fields: [...keyFields, ...calls.map(({ field }) => field)],
    };
    const lift = (expr: Expr): Expr => {
      const lifted = rewriteExpr(expr, (each) =>
        each.kind === "constant" ? each : keyColumns.get(exprKey(each)),
      );
      checkGrouped(lifted, plan.fields);
      return lifted;
    };
    return { plan, lift };
  }
}

function checkGrouped(expr: Expr, available: readonly Field[]): void {
  for (const name of columnsUsed([expr])) {
    if (available.some((field) => field.name === name)) continue;
    fail(
      "NOT_AN_AGGREGATE",
      `Column ${displayName(name)} is neither in GROUP BY nor inside an aggregate function`,
    );
  }
}
