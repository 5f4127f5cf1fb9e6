/** Plans a query: a SELECT, or several joined by UNION. */

import { castExpr } from "../builtins/call.ts";
import { commonType } from "../builtins/cast/common-type.ts";
import { columnExpr } from "../builtins/expr.ts";
import { fail } from "../errors.ts";
import type { Query, Select, SetOperation } from "../sql/ast/query.ts";
import { type PlanContext, withSettings } from "./context.ts";
import { type Plan, project } from "./plan.ts";
import type { Relation } from "./relation.ts";
import { type Environment, withAliasesOf } from "./scope.ts";
import { planSelect } from "./select.ts";
import { located } from "./syntax.ts";

export async function planQuery(query: Query, outer: Environment, context: PlanContext): Promise<Relation> {
  if (query.kind === "setOperation") return planSetOperation(query, outer, context);
  const { plan, columns } = await planSelect(
    query,
    withDeclarationsOf(query, outer),
    withSettings(context, query.settings),
  );
  if (query.settings.length === 0) return { plan, columns };
  return { columns, plan: { kind: "settings", input: plan, fields: plan.fields, changes: query.settings } };
}

/** Adds what the WITH clause declares. Each named subquery sees only those before it. */
function withDeclarationsOf(select: Select, outer: Environment): Environment {
  let environment = withAliasesOf(select, outer);
  for (const item of select.with) {
    if (item.kind !== "query") continue;
    if (item.recursive) located(select, () => fail("NOT_IMPLEMENTED", "WITH RECURSIVE is not supported"));
    const visible = environment;
    const tables = new Map(visible.tables).set(item.name, (context) =>
      planQuery(item.query, visible, context),
    );
    environment = { ...visible, tables };
  }
  return environment;
}

async function planSetOperation(
  query: SetOperation,
  outer: Environment,
  context: PlanContext,
): Promise<Relation> {
  const left = await planQuery(query.left, outer, context);
  const right = await planQuery(query.right, withDeclarationsOf(firstSelect(query), outer), context);
  return located(query, () => {
    if (query.operator !== "UNION") fail("NOT_IMPLEMENTED", `${query.operator} is not supported`);
    if (!query.quantifier) fail("EXPECTED_ALL_OR_DISTINCT", "Write UNION ALL or UNION DISTINCT");
    return union([left, right], query.quantifier === "DISTINCT", context);
  });
}

function union(branches: readonly Relation[], distinct: boolean, context: PlanContext): Relation {
  const [first] = branches;
  if (branches.some(({ columns }) => columns.length !== first.columns.length)) {
    fail("UNION_ALL_RESULT_STRUCTURES_MISMATCH", "The sides of a UNION have different numbers of columns");
  }
  const fields = first.columns.map(({ name }, i) => ({
    name: context.uniqueName(name),
    type: commonType(branches.map(({ columns }) => columns[i].expr.type)),
  }));
  const inputs = branches.map(({ plan, columns }) =>
    project(
      plan,
      fields.map(({ name, type }, i) => ({ name, expr: castExpr(columns[i].expr, type, context) })),
    ),
  );
  const all: Plan = { kind: "union", fields, inputs };
  const keys = fields.map(columnExpr);
  return {
    plan: distinct ? { kind: "distinct", input: all, fields, keys } : all,
    columns: first.columns.map(({ name }, i) => ({ name, expr: keys[i] })),
  };
}

export function firstSelect(query: Query): Select {
  return query.kind === "select" ? query : firstSelect(query.left);
}
