import { columnsUsed, type Expr, exprKey } from "../../builtins/expr.ts";
import { fail } from "../../errors.ts";
import { extend } from "../build.ts";
import type { NamingContext } from "../context.ts";
import type { Plan } from "../plan.ts";
import type { Lift } from "./aggregation.ts";
import { elementType } from "./array-join.ts";
import { SetAside } from "./set-aside.ts";

/**
 * What a SELECT must do to its rows exactly once: calls of `arrayJoin`, and values that would come out
 * differently a second time. Each is applied just before the first clause that uses it.
 */
export class RowSteps {
  readonly #steps: SetAside<{ readonly expr: Expr; readonly unnests: boolean }>;
  readonly #applied = new Set<string>();

  constructor(context: NamingContext) {
    this.#steps = new SetAside(context);
  }

  addArrayJoin(args: readonly Expr[], name: string): Expr {
    if (args.length !== 1) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "Function arrayJoin takes 1 argument");
    const [expr] = args;
    return this.#steps.add(`elements of ${exprKey(expr)}`, { expr, unnests: true }, name, () =>
      elementType(expr),
    );
  }

  addValue(expr: Expr, name: string): Expr {
    return this.#steps.add(exprKey(expr), { expr, unnests: false }, name, () => expr.type);
  }

  /** The columns of the steps that are yet to be applied. */
  get pending(): string[] {
    return this.#steps.all.map(({ field }) => field.name).filter((name) => !this.#applied.has(name));
  }

  /** Without `users`, applies all that are left. */
  apply(input: Plan, users?: readonly Expr[], lift: Lift = (expr) => expr): Plan {
    const needed = users && columnsUsed(users);
    const pending = this.#steps.all.filter(({ field }) => !this.#applied.has(field.name));
    for (const { item, field } of pending.toReversed()) {
      if (needed?.has(field.name)) for (const name of columnsUsed([item.expr])) needed.add(name);
    }
    const chosen = pending.filter(({ field }) => needed?.has(field.name) ?? true);
    return chosen.reduce((plan, { item, field }): Plan => {
      this.#applied.add(field.name);
      const expr = lift(item.expr);
      if (!item.unnests) return extend(plan, [{ name: field.name, expr }]);
      const fields = [...plan.fields, field];
      return { kind: "unnest", input: plan, fields, arrays: [expr], elements: [field], keepsEmpty: false };
    }, input);
  }
}
