/** Plans what stands in FROM. */
import { bindTableFunction } from "../builtins/table/registry.ts";
import { getTable } from "../catalog/snapshot.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail } from "../errors.ts";
import type { Call, Expression } from "../sql/ast/expression.ts";
import type { From, TableName, TableSource } from "../sql/ast/query.ts";
import { Analyzer } from "./analyzer.ts";
import type { PlanContext } from "./context.ts";
import { planJoin, withTitles } from "./join/join.ts";
import type { Plan } from "./plan.ts";
import { planQuery } from "./query.ts";
import { type Relation, type RelationColumn, relationOf } from "./relation.ts";
import type { Environment } from "./scope.ts";
import { planArrayJoin } from "./select/array-join.ts";
import { type Modifiers, planStoredTable, refuseModifiers } from "./stored-table.ts";
import { runSubqueries } from "./subqueries.ts";
import { located } from "./syntax.ts";
import { planSystemTable, SYSTEM_DATABASE } from "./system/index.ts";

type Aliases = ReadonlyMap<string, Expression>;

/** `aliases` are those of the SELECT, which ON and ARRAY JOIN may use. */
export async function planFrom(
  from: From | undefined,
  environment: Environment,
  context: PlanContext,
  aliases: Aliases = new Map(),
): Promise<Relation> {
  if (!from) return relationOf(await planSystemTable("one", context), context);
  const tables = tablesOf(from);
  const isNameless = ({ source, alias }: TableSource): boolean =>
    source.kind !== "table" && alias === undefined;
  const { plan, columns } = await planJoined(from, environment, aliases, context);
  if (tables.length === 1) return { plan, columns };
  const isShared = (column: RelationColumn): boolean =>
    columns.some(
      (other) => other !== column && other.name === column.name && other.qualifiers && !other.hidden,
    );
  const mustBeNamed = context.settings.joined_subquery_requires_alias && tables.some(isNameless);
  if (mustBeNamed && columns.some((column) => column.qualifiers?.length === 0 && isShared(column))) {
    fail(
      "ALIAS_REQUIRED",
      "A subquery or table function in a JOIN needs an alias when it shares column names",
    );
  }
  return { plan, columns: withTitles(columns, tables.length) };
}

function tablesOf(from: From): TableSource[] {
  if (from.kind === "source") return [from];
  return from.kind === "join" ? [...tablesOf(from.left), from.right] : tablesOf(from.left);
}

async function planJoined(
  from: From,
  environment: Environment,
  aliases: Aliases,
  context: PlanContext,
): Promise<Relation> {
  if (from.kind === "source") return planTableSource(from, environment, context);
  const [left, right] = await Promise.all([
    planJoined(from.left, environment, aliases, context),
    from.kind === "join" ? planTableSource(from.right, environment, context) : undefined,
  ]);
  const expressions = from.kind === "join" ? (from.on ? [from.on] : []) : from.arrays;
  const outer = await runSubqueries(
    expressions,
    environment,
    (name) => !environment.tables.has(name),
    context,
  );
  const analyzerOver = (columns: readonly RelationColumn[]): Analyzer =>
    new Analyzer({ columns, aliases, outer }, context);
  if (from.kind === "arrayJoin") return planArrayJoin(from, left, analyzerOver(left.columns), context);
  return planJoin(from, [left, right as Relation], analyzerOver, context);
}

async function planTableSource(
  from: TableSource,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const { source } = from;
  const { plan, columns } =
    source.kind === "table"
      ? await planTableName(source.table, environment, context, from)
      : await planDerivedTable(from, environment, context);
  const qualifiers = qualifiersOf(from, context);
  return { plan, columns: columns.map(({ name, expr, hidden }) => ({ name, expr, hidden, qualifiers })) };
}

function planDerivedTable(
  from: TableSource,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const { source } = from;
  refuseModifiers(from);
  if (source.kind === "function") return planTableFunction(source.call, environment, context);
  return planQuery((source as Extract<typeof source, { kind: "subquery" }>).query, environment, context);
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
  modifiers: Modifiers = {},
): Promise<Relation> {
  const named = table.database === undefined ? environment.tables.get(table.name) : undefined;
  const database = table.database ?? context.database;
  if (named || database === SYSTEM_DATABASE) refuseModifiers(modifiers);
  if (named) return named(context);
  if (database === SYSTEM_DATABASE) return relationOf(await planSystemTable(table.name, context), context);
  const snapshot = await context.catalog.read(database);
  return planStoredTable(
    database,
    located(table, () => getTable(snapshot, table.name)),
    context,
    modifiers,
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
