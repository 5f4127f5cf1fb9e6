/**
 * GROUP BY.
 *
 * While expressions are analyzed, each aggregate call is set aside and replaced by a column. So an alias
 * means the same in every clause, and whether an expression aggregates shows in the columns that it uses.
 */
import { withOrNull } from "../../builtins/aggregate/bind.ts";
import { allOf, callExpr, castExpr, rebuildExpr } from "../../builtins/call.ts";
import { columnExpr, columnsUsed, constantExpr, type Expr, exprKey } from "../../builtins/expr.ts";
import { defaultValue } from "../../columns/layout.ts";
import { canBeNullable, type Field, nullable, UInt8, UInt32, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { bindCall, filter, givingStates } from "../build.ts";
import { displayName, type NamingContext } from "../context.ts";
import type { AggregateExpr, AggregatePlan, NamedExpr, Plan } from "../plan.ts";
import { callKey, SetAside } from "./set-aside.ts";

export interface GroupKeys {
  readonly keys: readonly NamedExpr[];
  /** For ROLLUP, CUBE and GROUPING SETS: the keys of each set. */
  readonly sets?: readonly (readonly Expr[])[];
  /** Whether a set without keys gives a row even when there is no input. */
  readonly alwaysGivesRow?: boolean;
}

/** Turns an expression over the rows into one over the groups. */
export type Lift = (expr: Expr) => Expr;

export class Aggregation {
  readonly #context: NamingContext;
  readonly #calls: SetAside<AggregateExpr>;
  /** The arguments of each call to `grouping`. */
  readonly #groupings: SetAside<readonly Expr[]>;

  constructor(context: NamingContext) {
    this.#context = context;
    this.#calls = new SetAside(context);
    this.#groupings = new SetAside(context);
  }

  get hasCalls(): boolean {
    return this.#calls.all.length + this.#groupings.all.length > 0;
  }

  get args(): Expr[] {
    return this.#calls.all.flatMap(({ item }) => item.args);
  }

  /** Returns the column that will hold the call's result. */
  add(given: AggregateExpr, name: string): Expr {
    for (const arg of given.args) this.forbidIn("another aggregate function", arg);
    const isOrNull = this.#context.settings.aggregate_functions_null_for_empty;
    const call = isOrNull ? { ...given, name: withOrNull(given.name) } : given;
    return this.#calls.add(callKey(call), call, name, () => bindCall(call, this.#context).type);
  }

  addGrouping(args: readonly Expr[], name: string): Expr {
    return this.#groupings.add(args.map(exprKey).join(), args, name, () => UInt64);
  }

  /** The name of an aggregate that the expression uses, if any. */
  usedBy(expr: Expr): string | undefined {
    return this.#calls.usedBy(expr) ?? this.#groupings.usedBy(expr);
  }

  forbidIn(place: string, expr: Expr): void {
    const used = this.usedBy(expr);
    if (used) fail("ILLEGAL_AGGREGATION", `Aggregate function ${used} is not allowed in ${place}`);
  }

  /** Call it once every clause is analyzed. `isLater` tells the columns that are computed after grouping. */
  plan(input: Plan, { keys, sets, alwaysGivesRow }: GroupKeys, isLater: (name: string) => boolean): Groups {
    const unique = [...new Map(keys.map((key) => [exprKey(key.expr), key])).values()];
    const keyFields = unique.map(({ name, expr }) => ({
      name: this.#context.uniqueName(name),
      type: expr.type,
    }));
    const byKeys: AggregatePlan = {
      kind: "aggregate",
      takes: "rows",
      gives: "results",
      input,
      keys: unique.map(({ expr }) => expr),
      calls: this.#calls.all.map(({ item }) => item),
      fields: [...keyFields, ...this.#calls.all.map(({ field }) => field)],
    };
    const hasSets = sets !== undefined || this.#groupings.all.length > 0;
    const plan = hasSets ? this.#bySets(byKeys, sets ?? [byKeys.keys], alwaysGivesRow) : byKeys;
    const keyColumns = new Map(byKeys.keys.map((key, i) => [exprKey(key), columnExpr(plan.fields[i])]));
    const lift: Lift = (expr) => {
      const replace = (each: Expr): Expr | undefined =>
        each.kind === "constant" ? each : keyColumns.get(exprKey(each));
      const lifted = rebuildExpr(expr, replace, this.#context);
      checkGrouped(lifted, plan.fields, isLater);
      return lifted;
    };
    return new Groups(plan, lift, hasSets ? plan.keys.at(-1) : undefined, this.#context);
  }

  /** Aggregates once by all the keys, then merges those states once for each set. */
  #bySets(byKeys: AggregatePlan, sets: readonly (readonly Expr[])[], alwaysGivesRow = false): AggregatePlan {
    const context = this.#context;
    const keyCount = byKeys.keys.length;
    const partial = givingStates(byKeys, "partial states", context);
    const states = partial.fields.slice(keyCount);
    const keyFields: Field[] = [
      ...partial.fields.slice(0, keyCount).map(({ name, type }) => ({
        name,
        type: context.settings.group_by_use_nulls && canBeNullable(type) ? nullable(type) : type,
      })),
      ...this.#groupings.all.map(({ field }) => field),
      { name: context.uniqueName("grouping set"), type: UInt32 },
    ];
    const projections = sets.map((set, number) => {
      const isIn = (key: Expr): boolean => set.some((member) => exprKey(member) === exprKey(key));
      const keys = byKeys.keys.map((key, i) => {
        const { type } = keyFields[i];
        return isIn(key)
          ? castExpr(columnExpr(partial.fields[i]), type, context)
          : constantExpr(type, defaultValue(type));
      });
      const masks = this.#groupings.all.map(({ item }) => groupingMask(item, byKeys.keys, isIn));
      return [...keys, ...masks, constantExpr(UInt32, number), ...states.map(columnExpr)];
    });
    const fields = [...keyFields, ...states];
    const inputs: Plan[] = [{ kind: "expand", input: partial, fields, projections }];
    const keyless = projections.filter((_, i) => alwaysGivesRow && sets[i].length === 0);
    if (keyless.length > 0)
      inputs.push({ kind: "expand", input: emptyStates(partial, states), fields, projections: keyless });
    return {
      ...byKeys,
      takes: "states",
      input: inputs.length > 1 ? { kind: "union", fields, inputs } : inputs[0],
      keys: keyFields.map(columnExpr),
      fields: [...keyFields, ...byKeys.fields.slice(keyCount)],
    };
  }
}

/** The outcome of GROUP BY, before HAVING. */
export class Groups {
  readonly lift: Lift;
  readonly #plan: AggregatePlan;
  readonly #setNumber?: Expr;
  readonly #context: NamingContext;

  constructor(plan: AggregatePlan, lift: Lift, setNumber: Expr | undefined, context: NamingContext) {
    this.#plan = plan;
    this.lift = lift;
    this.#setNumber = setNumber;
    this.#context = context;
  }

  having(condition: Expr | undefined, withTotals: boolean): Plan {
    const having = condition && this.lift(condition);
    if (!withTotals) return filter(this.#plan, having);
    const context = this.#context;
    const always = constantExpr(UInt8, 1);
    const counted = [
      context.settings.totals_mode === "before_having" ? always : (having ?? always),
      // Each grouping set covers all the rows, so only one of them may count.
      this.#setNumber ? callExpr("equals", [this.#setNumber, constantExpr(UInt32, 0)], context) : always,
    ];
    const { fields, calls } = this.#plan;
    const input = givingStates(this.#plan, "states", context);
    return {
      kind: "totals",
      input,
      fields,
      calls,
      having: having ?? always,
      counted: allOf(counted, context),
    };
  }
}

/** A bit for each argument, which is 1 where the set leaves that key out. */
function groupingMask(args: readonly Expr[], keys: readonly Expr[], isIn: (key: Expr) => boolean): Expr {
  if (!args.every((arg) => keys.some((key) => exprKey(key) === exprKey(arg)))) {
    fail("BAD_ARGUMENTS", "Each argument of grouping must be a key of GROUP BY");
  }
  return constantExpr(
    UInt64,
    args.reduce((mask, arg) => 2n * mask + (isIn(arg) ? 0n : 1n), 0n),
  );
}

function emptyStates(partial: AggregatePlan, fields: readonly Field[]): Plan {
  return {
    ...partial,
    keys: [],
    takes: "states",
    gives: "states",
    fields,
    input: { kind: "values", fields, rows: [] },
  };
}

function checkGrouped(expr: Expr, available: readonly Field[], isLater: (name: string) => boolean): void {
  for (const name of columnsUsed([expr])) {
    if (isLater(name) || available.some((field) => field.name === name)) continue;
    fail(
      "NOT_AN_AGGREGATE",
      `Column ${displayName(name)} is neither in GROUP BY nor inside an aggregate function`,
    );
  }
}
