/** Plans what stands in FROM. */

import { checkArity } from "../builtins/declaration.ts";
import { bindTableFunction, tableFunctions } from "../builtins/table/registry.ts";
import { Str } from "../columns/types.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail } from "../errors.ts";
import { kindNamed } from "../files/arguments.ts";
import type { Call, Expression } from "../sql/ast/expression.ts";
import type { From, Join, TableName, TableSource } from "../sql/ast/query.ts";
import { withAdditionalFilter } from "./additional-filters.ts";
import { Analyzer } from "./analyzer.ts";
import type { PlanContext } from "./context.ts";
import { planDictionaryCall } from "./dictionaries/table.ts";
import { shardSideOf } from "./distributed/subqueries.ts";
import { planClusterCall } from "./distributed/table.ts";
import { isClusterCall } from "./distributed/target.ts";
import { planTable, tableToRead } from "./engines/index.ts";
import { checkJoinKind } from "./engines/join.ts";
import { mergedFields, mergeSourceOf, planMerge } from "./engines/merge.ts";
import { planViewCall } from "./engines/view.ts";
import { functionArguments } from "./files/arguments.ts";
import { planFileFunction } from "./files/table-function.ts";
import { planJoin, withTitles } from "./join/join.ts";
import type { JoinPlan, Plan } from "./plan.ts";
import { planQuery } from "./query.ts";
import { type Relation, type RelationColumn, relationOf } from "./relation.ts";
import type { Environment } from "./scope.ts";
import { planArrayJoin } from "./select/array-join.ts";
import { type Modifiers, refuseModifiers } from "./stored-table.ts";
import { runSubqueries } from "./subqueries.ts";
import { located } from "./syntax.ts";
import { planSystemTable, SYSTEM_DATABASE } from "./system/index.ts";
import type { Wanted } from "./system/listing.ts";
import { wantedBy } from "./system/wanted.ts";

type Aliases = ReadonlyMap<string, Expression>;

/** `aliases` are those of the SELECT, which ON and ARRAY JOIN may use. Its `where` spares a source work. */
export async function planFrom(
  from: From | undefined,
  environment: Environment,
  context: PlanContext,
  aliases: Aliases = new Map(),
  where?: Expression,
): Promise<Relation> {
  if (!from) return relationOf(await planSystemTable("one", context), context);
  if (from.kind === "source")
    return planTableSource(from, environment, context, wantedBy(where, aliases, context), where);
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
  const isValue = (name: string): boolean => !environment.tables.has(name);
  const sharded =
    from.kind === "join" && right
      ? await shardSideOf(from, [left, right], { environment, isValue }, context)
      : { environment };
  const outer = await runSubqueries(expressions, sharded.environment, isValue, context);
  const analyzerOver = (columns: readonly RelationColumn[]): Analyzer =>
    new Analyzer({ columns, aliases, outer }, context);
  if (from.kind === "arrayJoin") return planArrayJoin(from, left, analyzerOver(left.columns), context);
  await checkJoinTable(from, environment, context);
  const joined = planJoin(from, [left, sharded.right ?? (right as Relation)], analyzerOver, context);
  return sharded.right ? { ...joined, plan: { ...(joined.plan as JoinPlan), isOnShards: true } } : joined;
}

async function planTableSource(
  from: TableSource,
  environment: Environment,
  context: PlanContext,
  wanted?: Wanted,
  where?: Expression,
): Promise<Relation> {
  const whole = await planSource(from, environment, context, wanted, where);
  const { plan, columns } = await withAdditionalFilter(
    whole,
    filterNamesOf(from, environment, context),
    context,
  );
  const qualifiers = qualifiersOf(from, context);
  return { plan, columns: columns.map(({ name, expr, hidden }) => ({ name, expr, hidden, qualifiers })) };
}

function planSource(
  from: TableSource,
  environment: Environment,
  context: PlanContext,
  wanted?: Wanted,
  where?: Expression,
): Promise<Relation> {
  const { source } = from;
  if (source.kind === "table") return planTableName(source.table, environment, context, from, wanted);
  if (source.kind === "function") return planTableFunction(source.call, environment, context, from, where);
  refuseModifiers(from);
  return planQuery(source.query, environment, context);
}

function qualifiersOf({ source, alias }: TableSource, context: PlanContext): string[][] {
  const aliases = alias === undefined ? [] : [[alias]];
  if (source.kind !== "table") return aliases;
  const { database = context.database, name } = source.table;
  return [...aliases, [name], [database, name]];
}

/** A subquery takes no additional filter, and a bare name stands for a table of the current database. */
function filterNamesOf(from: TableSource, environment: Environment, context: PlanContext): string[][] {
  const { source } = from;
  if (source.kind === "subquery") return [];
  if (source.kind === "function") return qualifiersOf(from, context);
  const { database, name } = source.table;
  if (database === undefined && environment.tables.has(name)) return [];
  const isElsewhere = (database ?? context.database) !== context.database;
  return qualifiersOf(from, context).filter((parts) => !isElsewhere || parts.join(".") !== name);
}

/** A table on the right of IN. */
export async function planSetTable(
  table: TableName,
  environment: Environment,
  context: PlanContext,
): Promise<Relation> {
  const names = filterNamesOf(
    { kind: "source", source: { kind: "table", table }, final: false },
    environment,
    context,
  );
  return withAdditionalFilter(await planTableName(table, environment, context), names, context);
}

/** `modifiers` are absent on the right of IN. */
async function planTableName(
  name: TableName,
  environment: Environment,
  context: PlanContext,
  modifiers?: Modifiers,
  wanted?: Wanted,
): Promise<Relation> {
  if (isInCatalog(name, environment, context)) {
    const found = await tableToRead(name, context);
    if (modifiers && found.table.definition.engine.name === "Set") {
      fail("NOT_IMPLEMENTED", `Table ${name.name} has engine Set, so it can only stand on the right of IN`);
    }
    return planTable(found, context, modifiers);
  }
  refuseModifiers(modifiers ?? {});
  const named = name.database === undefined ? environment.tables.get(name.name) : undefined;
  return named ? named(context) : relationOf(await planSystemTable(name.name, context, wanted), context);
}

export function isInCatalog(
  { database, name }: TableName,
  environment: Environment,
  context: PlanContext,
): boolean {
  if (database === undefined && environment.tables.has(name)) return false;
  return (database ?? context.database) !== SYSTEM_DATABASE;
}

async function checkJoinTable(join: Join, environment: Environment, context: PlanContext): Promise<void> {
  const { source } = join.right;
  if (source.kind !== "table" || !isInCatalog(source.table, environment, context)) return;
  const { table } = await tableToRead(source.table, context);
  if (table.definition.engine.name === "Join") checkJoinKind(join, table, context);
}

async function planTableFunction(
  call: Call,
  environment: Environment,
  context: PlanContext,
  modifiers: Modifiers,
  where?: Expression,
): Promise<Relation> {
  if (call.name.toLowerCase() === "merge") {
    const source = mergeSourceOf(call.args, context);
    return planMerge(source, await mergedFields(source, context), context, modifiers);
  }
  if (isClusterCall(call)) return planClusterCall(call, context, modifiers);
  refuseModifiers(modifiers);
  if (call.name === "dictionary") return planDictionaryCall(call, context);
  const outer = await runSubqueries(call.args, environment, () => true, context);
  if (kindNamed(call.name)) return planFileFunction(functionArguments(call, outer, context), context, where);
  const analyzer = new Analyzer({ columns: [], aliases: new Map(), outer }, context);
  const definition = tableFunctions.find(call.name);
  const view = definition ? undefined : await planViewCall(call, analyzer, context);
  if (view) return view;
  const given = call.args.map((arg, i) =>
    i === 0 && definition?.startsWithName && arg.kind === "identifier" && call.args.length > 1
      ? { type: Str, value: arg.parts.join(".") }
      : analyzer.constant(arg, `An argument of ${call.name}`),
  );
  if (definition) located(call, () => checkArity(definition, given.length));
  const args = (await definition?.complete?.(given, context)) ?? given;
  return relationOf(
    located(call, () => tableFunctionPlan(call.name, args, context)),
    context,
  );
}

function tableFunctionPlan(name: string, args: readonly TypedValue[], context: PlanContext): Plan {
  return { kind: "tableFunction", name, args, fields: bindTableFunction(name, args, context).fields };
}
