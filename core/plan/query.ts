/** Plans a query: a SELECT, or a set operation on two queries. */

import type { Query, Select } from "../sql/ast/query.ts";
import { type PlanContext, withSettings } from "./context.ts";
import { Expansion } from "./expansion.ts";
import { planRecursive } from "./recursive.ts";
import type { Relation } from "./relation.ts";
import { type Environment, withAliasesOf } from "./scope.ts";
import { planSelect } from "./select/select.ts";
import { combine } from "./set-operations.ts";
import { located } from "./syntax.ts";

export async function planQuery(query: Query, outer: Environment, given: PlanContext): Promise<Relation> {
  const context = { ...given, expansion: given.expansion ?? new Expansion(given.settings) };
  context.expansion.addSource();
  if (query.kind === "setOperation") {
    const left = await planQuery(query.left, outer, context);
    const right = await planQuery(query.right, withDeclarationsOf(firstSelect(query), outer), context);
    return located(query, () => combine(query, [left, right], context));
  }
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
    const visible = environment;
    const plan = (context: PlanContext): Promise<Relation> =>
      item.recursive
        ? planRecursive(item.name, item.query, visible, context)
        : planQuery(item.query, visible, context);
    environment = { ...visible, tables: new Map(visible.tables).set(item.name, plan) };
  }
  return environment;
}

function firstSelect(query: Query): Select {
  return query.kind === "select" ? query : firstSelect(query.left);
}
