/** Plans one SELECT, clause by clause. */
import { exactValue } from "../builtins/cast/cast.ts";
import { columnExpr, type Expr, exprKey } from "../builtins/expr.ts";
import { baseType, isInteger, isNumber, UInt64 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Expression } from "../sql/ast/expression.ts";
import type { Select } from "../sql/ast/query.ts";
import { Aggregation } from "./aggregation.ts";
import { Analyzer } from "./analyzer.ts";
import type { PlanContext } from "./context.ts";
import { filter, limit, type NamedExpr, type Plan, project, type SortExpr } from "./plan.ts";
import type { Relation } from "./relation.ts";
import { collectAliases, type Environment } from "./scope.ts";
import { planFrom } from "./sources.ts";
import { runSubqueries } from "./subqueries.ts";
import { expressionsOf, keyMembers, located } from "./syntax.ts";

export async function planSelect(
  select: Select,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  refuseUnsupported(select);
  const expressions = expressionsOf(select);
  const aliases = collectAliases(expressions);
  // Subqueries in FROM may use the scalars that WITH declares, so those run first.
  const declared = select.with.flatMap((item) => (item.kind === "expression" ? [item.expression] : []));
  const isTable = (name: string): boolean => environment.tables.has(name);
  const inner = await runSubqueries(declared, environment, (name) => !isTable(name), context);
  const { plan, columns } = await planFrom(select.from, inner, context);
  const isValue = (name: string): boolean =>
    aliases.has(name) || environment.aliases.has(name) || columns.some((column) => column.name === name);
  const outer = await runSubqueries(expressions, inner, isValue, context);
  const aggregation = new Aggregation(context);
  const analyzer = new Analyzer({ columns, aliases, outer, aggregation }, context);
  return new SelectPlanner(select, analyzer, aggregation, context).plan(plan);
}

function refuseUnsupported(select: Select): void {
  const used = {
    "WITH TOTALS": select.withTotals,
    "ROLLUP, CUBE or GROUPING SETS":
      select.groupBy && select.groupBy.kind !== "keys" && select.groupBy.kind !== "all",
    QUALIFY: select.qualify,
    "WITH FILL": select.orderBy.some(({ fill }) => fill),
    COLLATE: select.orderBy.some(({ collation }) => collation),
    "LIMIT BY": select.limitBy,
    "WITH TIES": select.limit?.withTies,
  };
  for (const [clause, isUsed] of Object.entries(used)) {
    if (isUsed) located(select, () => fail("NOT_IMPLEMENTED", `${clause} is not supported`));
  }
}

class SelectPlanner {
  readonly #select: Select;
  readonly #analyzer: Analyzer;
  readonly #aggregation: Aggregation;
  readonly #context: PlanContext;
  readonly #outputs: readonly NamedExpr[];

  constructor(select: Select, analyzer: Analyzer, aggregation: Aggregation, context: PlanContext) {
    this.#select = select;
    this.#analyzer = analyzer;
    this.#aggregation = aggregation;
    this.#context = context;
    this.#outputs = analyzer.analyzeList(select.columns);
    if (this.#outputs.length === 0) fail("EMPTY_LIST_OF_COLUMNS_QUERIED", "The query selects no columns");
  }

  plan(source: Plan): Relation {
    const { prewhere, where, having, groupBy } = this.#select;
    const rows = filter(
      filter(source, this.#rowCondition("PREWHERE", prewhere)),
      this.#rowCondition("WHERE", where),
    );
    const groupCondition = this.#condition("HAVING", having);
    const order = this.#order();
    const keys = this.#groupKeys();
    const isGrouped = groupBy !== undefined || this.#aggregation.hasCalls;
    const { plan, lift } = isGrouped
      ? this.#aggregation.plan(rows, keys)
      : { plan: rows, lift: (expr: Expr) => expr };
    return this.#finish(
      filter(plan, groupCondition && lift(groupCondition)),
      this.#outputs.map(({ name, expr }) => ({ name, expr: lift(expr) })),
      order.map((key) => ({ ...key, expr: lift(key.expr) })),
    );
  }

  /** Computes the outputs and the sort keys side by side, then applies DISTINCT, ORDER BY and LIMIT. */
  #finish(input: Plan, outputs: readonly NamedExpr[], order: readonly SortExpr[]): Relation {
    const computed = new Projection(this.#context);
    const columns = outputs.map(({ name, expr }) => ({ name, expr: computed.add(expr, name) }));
    const keys = order.map((key) => ({ ...key, expr: computed.add(key.expr, "sort key") }));
    let plan: Plan = project(input, computed.outputs);
    const { fields } = plan;
    if (this.#select.distinct)
      plan = { kind: "distinct", input: plan, fields, keys: columns.map(({ expr }) => expr) };
    if (keys.length > 0) plan = { kind: "sort", input: plan, fields, keys };
    const { count, offset } = this.#select.limit ?? {};
    if (count || offset) plan = limit(plan, this.#rowCount(offset) ?? 0, this.#rowCount(count) ?? Infinity);
    return { plan, columns };
  }

  #condition(clause: string, node: Expression | undefined): Expr | undefined {
    if (!node) return undefined;
    const { expr } = this.#analyzer.analyze(node);
    located(node, () => checkCondition(clause, expr));
    return expr;
  }

  #rowCondition(clause: string, node: Expression | undefined): Expr | undefined {
    const condition = this.#condition(clause, node);
    if (node && condition) located(node, () => this.#aggregation.forbidIn(clause, condition));
    return condition;
  }

  #groupKeys(): NamedExpr[] {
    const { groupBy } = this.#select;
    if (groupBy?.kind === "all") {
      return this.#outputs.flatMap(({ name, expr }) =>
        this.#aggregation.keysIn(expr).map((key) => ({ name, expr: key })),
      );
    }
    const nodes = groupBy?.kind === "keys" ? groupBy.keys : [];
    // `GROUP BY (a, b)` groups by a and b.
    const members = nodes.flatMap((node) => (node.alias === undefined ? keyMembers(node) : [node]));
    return members.flatMap((node) => {
      const keys = this.#byPositionOrValue(node);
      for (const { expr } of keys) located(node, () => this.#aggregation.forbidIn("GROUP BY", expr));
      return keys;
    });
  }

  #order(): SortExpr[] {
    const { orderBy } = this.#select;
    const isAll =
      orderBy.length === 1 &&
      isAllKeyword(orderBy[0].expression) &&
      this.#context.settings.enable_order_by_all;
    return orderBy.flatMap(({ expression, descending, nullsFirst }) => {
      const keys = isAll ? this.#outputs : this.#byPositionOrValue(expression);
      return keys.map(({ expr }) => ({ expr, descending, nullsFirst }));
    });
  }

  /** In GROUP BY and ORDER BY, a bare integer is a position in the select list. */
  #byPositionOrValue(node: Expression): NamedExpr[] {
    const isPosition = node.kind === "literal" && node.type.kind === "Integer" && node.alias === undefined;
    if (!isPosition || !this.#context.settings.enable_positional_arguments)
      return this.#analyzer.analyzeList([node]);
    const position = Number(node.value);
    const output = position === 0 ? undefined : this.#outputs.at(position > 0 ? position - 1 : position);
    const message = `Position ${position} is not in the select list, which has ${this.#outputs.length} columns`;
    return [output ?? located(node, () => fail("BAD_ARGUMENTS", message))];
  }

  #rowCount(node: Expression | undefined): number | undefined {
    if (!node) return undefined;
    const { expr } = this.#analyzer.analyze(node);
    const isNumeric = expr.kind === "constant" && isNumber(baseType(expr.type));
    const count = isNumeric ? exactValue(expr.value, expr.type, UInt64) : undefined;
    if (typeof count === "bigint") return Number(count);
    return located(node, () =>
      fail("INVALID_LIMIT_EXPRESSION", "LIMIT and OFFSET take a constant whole number from 0 up"),
    );
  }
}

/** Gathers expressions into one projection, computing equal ones once and leaving constants as they are. */
class Projection {
  readonly outputs: NamedExpr[] = [];
  readonly #columns = new Map<string, Expr>();
  readonly #context: PlanContext;

  constructor(context: PlanContext) {
    this.#context = context;
  }

  add(expr: Expr, hint: string): Expr {
    const known = expr.kind === "constant" ? expr : this.#columns.get(exprKey(expr));
    if (known) return known;
    const column = columnExpr({ name: this.#context.uniqueName(hint), type: expr.type });
    this.outputs.push({ name: column.name, expr });
    this.#columns.set(exprKey(expr), column);
    return column;
  }
}

export function checkCondition(clause: string, { type }: Expr): void {
  const base = baseType(type);
  if (isInteger(base) || base.kind === "Float" || base.kind === "Nothing") return;
  fail("ILLEGAL_TYPE_OF_COLUMN_FOR_FILTER", `The condition of ${clause} must be a number, not ${type.name}`);
}

function isAllKeyword(node: Expression): boolean {
  return node.kind === "identifier" && node.parts.join(".").toLowerCase() === "all";
}
