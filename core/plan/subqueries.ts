/** Runs the subqueries inside expressions, so that analysis and pruning see their results as constants. */

import { type ConstantExpr, constantExpr, type Expr } from "../builtins/expr.ts";
import { plain, TupleColumn } from "../columns/column.ts";
import { valuesOf } from "../columns/convert.ts";
import {
  array,
  canBeNullable,
  type DataType,
  nullable,
  tuple,
  UInt8,
  withoutLowCardinality,
} from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { fail, QueryError } from "../errors.ts";
import type { Call, Expression } from "../sql/ast/expression.ts";
import type { Query } from "../sql/ast/query.ts";
import { distinct, limit, project } from "./build.ts";
import { plainName } from "./column-name.ts";
import type { PlanContext } from "./context.ts";
import { isJoinGet, joinGetRows } from "./engines/join.ts";
import type { Plan } from "./plan.ts";
import { planQuery } from "./query.ts";
import type { Relation } from "./relation.ts";
import type { Environment } from "./scope.ts";
import { planSetTable } from "./sources.ts";
import { walk } from "./syntax.ts";

/** Members of a set are JavaScript values, which take several times the memory of a column. */
const BYTES_PER_MEMBER = 96;

const isExists = (node?: Expression): node is Call =>
  node?.kind === "call" && node.name.toLowerCase() === "exists";
export const isSet = (node: Expression, parent?: Expression): boolean =>
  parent?.kind === "call" && /^(global)?(not)?(null)?in$/i.test(parent.name) && parent.args[1] === node;

/** Given a subquery that names something it does not have, gives its value from the outer query's rows. */
export type Correlate = (
  query: Query,
  use: "exists" | "scalar",
  environment: Environment,
) => Promise<Expr | undefined>;

/** `isValue` tells a column or an alias from a table on the right of IN. */
export async function runSubqueries(
  expressions: readonly Expression[],
  outer: Environment,
  isValue: (name: string) => boolean,
  context: PlanContext,
  correlate?: Correlate,
): Promise<Environment> {
  const subqueries = new Map(outer.subqueries);
  const environment = { ...outer, subqueries };
  const uses: [node: Expression, parent?: Expression][] = [];
  for (const expression of expressions) walk(expression, (node, parent) => uses.push([node, parent]));
  for (const [node, parent] of uses) {
    if (subqueries.has(node)) continue;
    const expr = await evaluate(node, parent, environment, isValue, context).catch(
      async (thrown: unknown) => {
        const subquery = isExists(node) ? node.args[0] : node;
        const isUnknownName = thrown instanceof QueryError && thrown.kind === "UNKNOWN_IDENTIFIER";
        const mayBeCorrelated = isUnknownName && subquery.kind === "subquery" && !isSet(node, parent);
        const value =
          mayBeCorrelated &&
          (await correlate?.(subquery.query, isExists(node) ? "exists" : "scalar", environment));
        return value || Promise.reject(thrown);
      },
    );
    if (!expr) continue;
    const name = nameOf(node) ?? `_subquery_${subqueries.size + 1}`;
    subqueries.set(node, { name, expr });
  }
  return environment;
}

/** That of a table, on the right of IN or in joinGet. */
function nameOf(node: Expression): string | undefined {
  if (node.kind === "identifier") return node.parts.join(".");
  return node.kind === "literal" ? plainName(node) : undefined;
}

async function evaluate(
  node: Expression,
  parent: Expression | undefined,
  environment: Environment,
  isValue: (name: string) => boolean,
  context: PlanContext,
): Promise<Expr | undefined> {
  if (
    node.kind === "identifier" &&
    isSet(node, parent) &&
    !isValue(node.parts[0]) &&
    !isValue(node.parts.join("."))
  ) {
    const [name, database] = node.parts.toReversed();
    return setOf(await planSetTable({ at: node.at, database, name }, environment, context), context);
  }
  if (parent?.kind === "call" && parent.args[0] === node && isJoinGet(parent)) {
    return joinGetRows(parent, context);
  }
  if (isExists(node) && node.args[0]?.kind === "subquery") {
    const { plan } = await planQuery(node.args[0].query, environment, context);
    const rows = await collect(limit(project(plan, []), 0, 1), context);
    return constantExpr(UInt8, rows.length);
  }
  if (node.kind !== "subquery" || isExists(parent)) return undefined;
  const relation = await planQuery(node.query, environment, context);
  return isSet(node, parent) ? setOf(relation, context) : scalarOf(relation, context);
}

async function scalarOf(relation: Relation, context: PlanContext): Promise<Expr> {
  const plan = visibleColumns(relation, context);
  const rows = await collect(limit(plan, 0, 2), context);
  if (rows.length > 1)
    fail("INCORRECT_RESULT_OF_SCALAR_SUBQUERY", "A scalar subquery returned more than one row");
  const type = rowType(plan, relation);
  const mayBeNull = canBeNullable(type) && (type.kind !== "Tuple" || rows.length === 0);
  if (rows.length === 0 && !mayBeNull) {
    fail(
      "INCORRECT_RESULT_OF_SCALAR_SUBQUERY",
      `A scalar subquery returned no rows, and ${type.name} has no NULL`,
    );
  }
  return constantExpr(mayBeNull ? nullable(type) : type, rows[0] ?? null);
}

export function setTypeOf(relation: Relation, context: PlanContext): DataType {
  return array(rowType(visibleColumns(relation, context)));
}

export async function setOf(relation: Relation, context: PlanContext): Promise<ConstantExpr> {
  const plan = distinct(visibleColumns(relation, context));
  const most = Math.floor(context.memoryBytes / (BYTES_PER_MEMBER * plan.fields.length));
  const members = await collect(limit(plan, 0, most + 1), context);
  if (members.length > most) {
    fail(
      "MEMORY_LIMIT_EXCEEDED",
      `The subquery of an IN has more than ${most} distinct rows. A LEFT SEMI JOIN can spill`,
    );
  }
  return constantExpr(array(rowType(plan)), members);
}

function visibleColumns({ plan, columns }: Relation, context: PlanContext): Plan {
  const visible = columns.filter(({ hidden }) => !hidden);
  return project(
    plan,
    visible.map(({ name, expr }) => ({ name: context.uniqueName(name), expr })),
  );
}

function rowType({ fields }: Plan, named?: Relation): DataType {
  const types = fields.map(({ type }) => withoutLowCardinality(type));
  const names = named?.columns.map(({ name }) => name);
  return types.length === 1
    ? types[0]
    : tuple(types, new Set(names).size === types.length ? names : undefined);
}

/** One value a row: a tuple, unless there is just one column. */
async function collect(plan: Plan, context: PlanContext): Promise<Value[]> {
  const values: Value[][] = [];
  for await (const { columns, rows } of context.run(plan, context.settings)) {
    values.push(valuesOf(columns.length === 1 ? columns[0] : new TupleColumn(columns.map(plain), rows)));
  }
  return values.flat();
}
