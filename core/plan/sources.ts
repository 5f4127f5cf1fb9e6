/** Plans what stands in FROM. */
import { bindTableFunction } from "../builtins/table/registry.ts";
import { getTable } from "../catalog/snapshot.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail } from "../errors.ts";
import type { Call } from "../sql/ast/expression.ts";
import type { From, TableName, TableSource } from "../sql/ast/query.ts";
import { Analyzer } from "./analyzer.ts";
import type { PlanContext } from "./context.ts";
import type { Plan } from "./plan.ts";
import { planQuery } from "./query.ts";
import { type Relation, relationOf } from "./relation.ts";
import type { Environment } from "./scope.ts";
import { planStoredTable } from "./stored-table.ts";
import { runSubqueries } from "./subqueries.ts";
import { located } from "./syntax.ts";
import { planSystemTable, SYSTEM_DATABASE } from "./system/index.ts";

export async function planFrom(
  from: From | undefined,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  if (!from) return relationOf(await planSystemTable("one", context), context);
  if (from.kind !== "source") return located(from, () => fail("NOT_IMPLEMENTED", "JOIN is not supported"));
  if (from.final) fail("ILLEGAL_FINAL", "This table has no FINAL form");
  if (from.sample) fail("SAMPLING_NOT_SUPPORTED", "This table has no sampling key");
  const { plan, columns } = await planSource(from.source, environment, context);
  const qualifiers = qualifiersOf(from, context);
  return { plan, columns: columns.map((column) => ({ ...column, qualifiers })) };
}

function planSource(
  source: TableSource["source"],
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  if (source.kind === "subquery") return planQuery(source.query, environment, context);
  if (source.kind === "function") return planTableFunction(source.call, environment, context);
  return planTableName(source.table, environment, context);
}

function qualifiersOf({ source, alias }: TableSource, context: PlanContext): string[][] {
  const aliases = alias === undefined ? [] : [[alias]];
  if (source.kind !== "table") return aliases;
  const { database = context.database, name } = source.table;
  return [...aliases, [name], [database, name]];
}

export async function planTableName(
  table: TableName,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const named = table.database === undefined ? environment.tables.get(table.name) : undefined;
  if (named) return named(context);
  const database = table.database ?? context.database;
  if (database === SYSTEM_DATABASE) return relationOf(await planSystemTable(table.name, context), context);
  const snapshot = await context.catalog.read(database);
  return planStoredTable(
    database,
    located(table, () => getTable(snapshot, table.name)),
    context,
  );
}

async function planTableFunction(
  call: Call,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const outer = await runSubqueries(call.args, environment, () => true, context);
  const analyzer = new Analyzer({ columns: [], aliases: new Map(), outer }, context);
  const args = call.args.map((arg) => analyzer.constant(arg, `An argument of ${call.name}`));
  return relationOf(
    located(call, () => tableFunctionPlan(call.name, args, context)),
    context,
  );
}

export function tableFunctionPlan(name: string, args: readonly TypedValue[], context: PlanContext): Plan {
  return { kind: "tableFunction", name, args, fields: bindTableFunction(name, args, context).fields };
}
