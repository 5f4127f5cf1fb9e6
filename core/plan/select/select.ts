/** Plans one SELECT, clause by clause. */

import { type ColumnExpr, columnExpr, columnsUsed, type Expr, exprKey } from "../../builtins/expr.ts";
import { holdsStates } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { OrderItem, Select } from "../../sql/ast/query.ts";
import { Analyzer } from "../analyzer.ts";
import { distinct, filter, project } from "../build.ts";
import type { PlanContext } from "../context.ts";
import { withShardExpressions } from "../distributed/subqueries.ts";
import { planCorrelated } from "../join/correlated.ts";
import type { NamedExpr, Plan } from "../plan.ts";
import { type Relation, withColumnsComputed } from "../relation.ts";
import { collectAliases, type Environment } from "../scope.ts";
import { planFrom } from "../sources.ts";
import { runSubqueries } from "../subqueries.ts";
import { expressionsOf, located } from "../syntax.ts";
import { prewhere } from "../table/prewhere.ts";
import type { GroupKeys, Lift } from "./aggregation.ts";
import { type Collectors, newCollectors } from "./collectors.ts";
import { planFill } from "./fill.ts";
import { groupKeysOf, keysAmong } from "./group-keys.ts";
import { planLimit, planLimitBy } from "./limits.ts";
import { checkKey, orderKey } from "./mixed-keys.ts";

export async function planSelect(
  select: Select,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const expressions = expressionsOf(select);
  const aliases = collectAliases(expressions);
  // Subqueries in FROM may use the scalars that WITH declares, so those run first.
  const declared = select.with.flatMap((item) => (item.kind === "expression" ? [item.expression] : []));
  const inner = await runSubqueries(declared, environment, (name) => !environment.tables.has(name), context);
  const from = await planFrom(select.from, inner, context, aliases, select.where);
  const { plan: source, columns } = blanksKeys(select)
    ? withColumnsComputed(from, context, ({ expr }) => expr.kind === "constant")
    : from;
  const isValue = (name: string): boolean =>
    aliases.has(name) || environment.aliases.has(name) || columns.some((column) => column.name === name);
  let plan = source;
  const sharded = await withShardExpressions(select, from, { environment: inner, isValue }, context);
  const outer = await runSubqueries(expressions, sharded, isValue, context, async (query, use, visible) => {
    const correlated = await planCorrelated(query, use, { plan, columns }, visible, context);
    plan = correlated?.plan ?? plan;
    return correlated?.value;
  });
  const collectors = newCollectors(select.windows, context);
  const analyzer = new Analyzer({ columns, aliases, outer, collectors }, context);
  return new SelectPlanner(select, analyzer, collectors, context).plan(plan);
}

/** Whether some rows show a default in place of a key, even of one that is constant in a subquery. */
function blanksKeys({ groupBy, withTotals }: Select): boolean {
  return withTotals || (groupBy !== undefined && groupBy.kind !== "keys" && groupBy.kind !== "all");
}

type OrderKey = Omit<OrderItem, "expression"> & { readonly expr: Expr };

/** Analyzes every clause first, since a call in the last one may still decide how rows are grouped. */
class SelectPlanner {
  readonly #select: Select;
  readonly #analyzer: Analyzer;
  readonly #collectors: Collectors;
  readonly #context: PlanContext;
  readonly #outputs: readonly NamedExpr[];
  readonly #prewhere?: Expr;
  readonly #where?: Expr;
  readonly #having?: Expr;
  readonly #qualify?: Expr;
  readonly #order: readonly OrderKey[];
  readonly #limitKeys: readonly NamedExpr[];
  readonly #groupKeys: GroupKeys;

  constructor(select: Select, analyzer: Analyzer, collectors: Collectors, context: PlanContext) {
    this.#select = select;
    this.#analyzer = analyzer;
    this.#collectors = collectors;
    this.#context = context;
    this.#outputs = analyzer.analyzeList(select.columns);
    if (this.#outputs.length === 0) fail("EMPTY_LIST_OF_COLUMNS_QUERIED", "The query selects no columns");
    this.#prewhere = this.#rowCondition("PREWHERE", select.prewhere);
    this.#where = this.#rowCondition("WHERE", select.where);
    this.#having = select.having && analyzer.condition(select.having, "HAVING");
    if (this.#having) collectors.windows.forbidIn("HAVING", this.#having);
    this.#qualify = select.qualify && analyzer.condition(select.qualify, "QUALIFY");
    this.#order = this.#orderKeys();
    this.#limitKeys = select.limitBy?.by.flatMap((node) => this.#byPositionOrValue(node)) ?? [];
    this.#groupKeys = this.#analyzeGroupBy();
    for (const { expr } of this.#groupKeys.keys) checkKey(expr, "group", context);
  }

  plan(source: Plan): Relation {
    const { rowSteps, windows } = this.#collectors;
    const [early, late] = [this.#prewhere, this.#where];
    const read = early ? prewhere(rowSteps.apply(source, [early]), early, this.#context) : source;
    const rows = late ? filter(rowSteps.apply(read, [late]), late) : read;
    const { plan: groups, lift } = this.#group(rows);
    const later = [...this.#outputs, ...this.#order, ...this.#limitKeys].map(({ expr }) => lift(expr));
    const qualify = this.#qualify && lift(this.#qualify);
    const windowed = windows.apply(rowSteps.apply(groups, windows.inputs, lift), lift);
    return this.#finish(filter(rowSteps.apply(windowed, undefined, lift), qualify), later);
  }

  #group(rows: Plan): { plan: Plan; lift: Lift } {
    const { aggregation, rowSteps, windows } = this.#collectors;
    const { groupBy, withTotals } = this.#select;
    const having = this.#having;
    if (!groupBy && !aggregation.hasCalls) {
      if (withTotals) fail("NOT_IMPLEMENTED", "WITH TOTALS needs GROUP BY or an aggregate function");
      return { plan: filter(rowSteps.apply(rows, having ? [having] : []), having), lift: (expr) => expr };
    }
    for (const arg of aggregation.args) windows.forbidIn("an aggregate function", arg);
    const input = rowSteps.apply(rows, [
      ...this.#groupKeys.keys.map(({ expr }) => expr),
      ...aggregation.args,
    ]);
    const { pending } = rowSteps;
    const groups = aggregation.plan(
      input,
      this.#groupKeys,
      (name) => pending.includes(name) || windows.has(name),
    );
    const tested = columnsUsed(having ? [groups.lift(having)] : []);
    if (pending.some((name) => tested.has(name)))
      fail("ILLEGAL_COLUMN", "HAVING cannot use arrayJoin or an alias of a random value");
    return { plan: groups.having(having, withTotals), lift: groups.lift };
  }

  /** `exprs` are the outputs, the sort keys and the keys of LIMIT BY, which are computed side by side. */
  #finish(input: Plan, exprs: Expr[]): Relation {
    const { limit, limitBy, interpolate } = this.#select;
    const isFilled = this.#order.some(({ fill }) => fill);
    const computed = new Projection(this.#context);
    const next = (name: string): ColumnExpr => computed.add(exprs.shift() as Expr, name);
    const columns = this.#outputs.map(({ name }) => {
      const [expr] = exprs;
      const column = next(name);
      return { name, expr: expr.kind === "constant" && !isFilled ? expr : column };
    });
    const order = this.#order.map((key) => ({ ...key, expr: next("sort key") }));
    const limitKeys = this.#limitKeys.map(({ name }) => next(name));

    let plan: Plan = project(input, computed.outputs);
    if (this.#select.distinct)
      plan = distinct(
        plan,
        columns.map(({ expr }) => expr),
      );
    const unordered = order.find(({ expr }) => holdsStates(expr.type));
    if (unordered) fail("ILLEGAL_COLUMN", `Values of type ${unordered.expr.type.name} have no order`);
    const keys = order.map(({ expr, descending, nullsFirst }) => ({
      expr: orderKey(expr, this.#context),
      descending,
      nullsFirst,
    }));
    if (keys.length > 0) plan = { kind: "sort", input: plan, fields: plan.fields, keys };
    if (limitBy) plan = planLimitBy(plan, limitBy, limitKeys, this.#analyzer);
    if (isFilled) plan = planFill(plan, order, columns, interpolate, this.#analyzer, this.#context);
    if (limit)
      plan = planLimit(
        plan,
        limit,
        limit.withTies ? keys.map(({ expr }) => expr) : undefined,
        this.#analyzer,
      );
    return { plan, columns };
  }

  #rowCondition(clause: string, node: Expression | undefined): Expr | undefined {
    if (!node) return undefined;
    const condition = this.#analyzer.condition(node, clause);
    this.#requireBeforeGrouping(clause, node, condition);
    return condition;
  }

  #requireBeforeGrouping(clause: string, node: Expression, expr: Expr): void {
    located(node, () => {
      this.#collectors.aggregation.forbidIn(clause, expr);
      this.#collectors.windows.forbidIn(clause, expr);
    });
  }

  #analyzeGroupBy(): GroupKeys {
    const { groupBy } = this.#select;
    const { aggregation, windows } = this.#collectors;
    if (!groupBy) return { keys: [] };
    if (groupBy.kind === "all")
      return keysAmong(this.#outputs, (expr) => !!(aggregation.usedBy(expr) ?? windows.usedBy(expr)));
    return groupKeysOf(groupBy, (node) => {
      const keys = this.#byPositionOrValue(node);
      for (const { expr } of keys) this.#requireBeforeGrouping("GROUP BY", node, expr);
      return keys;
    });
  }

  #orderKeys(): OrderKey[] {
    const { orderBy } = this.#select;
    const isAll =
      orderBy.length === 1 &&
      isAllKeyword(orderBy[0].expression) &&
      this.#context.settings.enable_order_by_all;
    return orderBy.flatMap(({ expression, ...item }) => {
      if (item.collation) located(expression, () => fail("NOT_IMPLEMENTED", "COLLATE is not supported"));
      return (isAll ? this.#outputs : this.#byPositionOrValue(expression)).map(({ expr }) => ({
        ...item,
        expr,
      }));
    });
  }

  /** In GROUP BY, ORDER BY and LIMIT BY, a bare integer is a position in the select list. */
  #byPositionOrValue(node: Expression): NamedExpr[] {
    const isPosition = node.kind === "literal" && node.type.kind === "Integer" && node.alias === undefined;
    if (!isPosition || !this.#context.settings.enable_positional_arguments)
      return this.#analyzer.analyzeList([node]);
    const position = Number(node.value);
    const output = position === 0 ? undefined : this.#outputs.at(position > 0 ? position - 1 : position);
    const message = `Position ${position} is not in the select list, which has ${this.#outputs.length} columns`;
    return [output ?? located(node, () => fail("BAD_ARGUMENTS", message))];
  }
}

/** Gathers expressions into one projection, computing equal ones once. */
class Projection {
  readonly outputs: NamedExpr[] = [];
  readonly #columns = new Map<string, ColumnExpr>();
  readonly #context: PlanContext;

  constructor(context: PlanContext) {
    this.#context = context;
  }

  add(expr: Expr, hint: string): ColumnExpr {
    const known = this.#columns.get(exprKey(expr));
    if (known) return known;
    const column = columnExpr({ name: this.#context.uniqueName(hint), type: expr.type });
    this.outputs.push({ name: column.name, expr });
    this.#columns.set(exprKey(expr), column);
    return column;
  }
}

function isAllKeyword(node: Expression): boolean {
  return node.kind === "identifier" && node.parts.join(".").toLowerCase() === "all";
}
