/**
 * IN and JOIN in a SELECT that reads a distributed table.
 *
 * As in ClickHouse, the subquery of a plain one runs on each shard, over that shard's own tables, so it travels
 * as SQL. It is planned here too, for its types and to hold it to the user's grants. With GLOBAL there is nothing
 * to arrange: the subquery runs here as any other does, and push-down.ts sends its rows along.
 */

import { constantExpr, type Expr } from "../../builtins/expr.ts";
import { isDistributed } from "../../catalog/engines.ts";
import { findTable } from "../../catalog/snapshot.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { UInt32 } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import { printValue } from "../../formats/text/print.ts";
import type { Expression, Parameter } from "../../sql/ast/expression.ts";
import type { From, Join, Select, TableName, TableSource, WithItem } from "../../sql/ast/query.ts";
import { call, nullLiteral, select, star, stringLiteral } from "../../sql/build.ts";
import { printTableSource } from "../../sql/print.ts";
import { nodesOf, rewriteSyntax } from "../../sql/rewrite.ts";
import type { PlanContext } from "../context.ts";
import { snapshotToRead } from "../history.ts";
import { parameterValue } from "../parameters.ts";
import type { Plan } from "../plan.ts";
import { type Relation, relationOf } from "../relation.ts";
import type { Environment } from "../scope.ts";
import { isInCatalog, planFrom, planSetTable } from "../sources.ts";
import { isSet, setOf, setTypeOf } from "../subqueries.ts";
import { expressionsOf, walk } from "../syntax.ts";
import { shardedTableIn } from "./push-down.ts";
import { REWRITING_SETTINGS } from "./settings.ts";
import { SHARD_COLUMN } from "./table.ts";
import { isClusterCall, type Target, targetOfTable } from "./target.ts";

interface Surroundings {
  readonly environment: Environment;
  /** Tells a column or an alias from a table on the right of IN. */
  readonly isValue: (name: string) => boolean;
}

/** Gives their meaning to the plain INs of a SELECT, and to its `shardNum()` and `shardCount()`. */
export async function withShardExpressions(
  query: Select,
  relation: Relation,
  surroundings: Surroundings,
  context: PlanContext,
): Promise<Environment> {
  const { environment } = surroundings;
  if (!query.from || !(await startsOnShards(query.from, relation.plan, environment, context)))
    return environment;
  const subqueries = new Map(environment.subqueries);
  const known: Readonly<Record<string, Expr | undefined>> = {
    "shardNum()": relation.columns.find(({ name, hidden }) => hidden && name === SHARD_COLUMN)?.expr,
    "shardCount()": constantExpr(UInt32, shardedTableIn(relation.plan)?.table?.shards.length ?? 0),
  };
  const expressions = expressionsOf(query);
  for (const expression of expressions) {
    walk(expression, (node) => {
      const name = node.kind === "call" && node.args.length === 0 ? `${node.name}()` : "";
      if (known[name]) subqueries.set(node, { name, expr: known[name] });
    });
  }
  // Any other clause may be computed here, after aggregation for instance.
  const isFilter = (clause: Expression): boolean => clause === query.where || clause === query.prewhere;
  const marked = { ...surroundings, environment: { ...environment, subqueries } };
  return withShardSets(expressions, isFilter, marked, context);
}

/** The right side of a join and the environment of its ON, as the shards are to have them. */
export async function shardSideOf(
  join: Join,
  [left, right]: readonly [Relation, Relation],
  surroundings: Surroundings,
  context: PlanContext,
): Promise<{ right?: Relation; environment: Environment }> {
  if (!(await startsOnShards(join, left.plan, surroundings.environment, context))) return surroundings;
  const environment = await withShardSets(join.on ? [join.on] : [], () => true, surroundings, context);
  const isPlain = !join.isGlobal && join.side !== "PASTE";
  const from = isPlain ? await shardForm(join.right, environment, context) : undefined;
  if (from === undefined) return { environment };
  const fields = right.columns.map(({ name, expr }) => ({ name, type: expr.type }));
  const { plan, columns } = relationOf({ kind: "shardSource", from, fields }, context);
  const named = right.columns.map((column, i) => ({ ...column, expr: columns[i].expr }));
  return { environment, right: { plan, columns: named } };
}

/** Whether the first table of FROM is itself distributed, and not a view or a subquery over one that is. */
async function startsOnShards(
  from: From,
  plan: Plan,
  environment: Environment,
  context: PlanContext,
): Promise<boolean> {
  if (!context.clusters?.size || !shardedTableIn(plan)) return false;
  if (from.kind !== "source") return startsOnShards(from.left, plan, environment, context);
  const { source } = from;
  if (source.kind !== "table") return source.kind === "function" && isClusterCall(source.call);
  return (await targetNamed(source.table, environment, context)) !== undefined;
}

async function targetNamed(
  name: TableName,
  environment: Environment,
  context: PlanContext,
): Promise<Target | undefined> {
  if (!isInCatalog(name, environment, context)) return undefined;
  const table = findTable(await snapshotToRead(name.database ?? context.database, context), name.name);
  return table && isDistributed(table.definition) ? targetOfTable(table.definition, context) : undefined;
}

async function withShardSets(
  clauses: readonly Expression[],
  isOnlyOnShards: (clause: Expression) => boolean,
  { environment, isValue }: Surroundings,
  context: PlanContext,
): Promise<Environment> {
  const subqueries = new Map(environment.subqueries);
  const sets: [node: Expression, clause: Expression][] = [];
  for (const clause of clauses)
    walk(clause, (node, parent) => isSet(node, parent) && !isGlobalIn(parent) && sets.push([node, clause]));
  for (const [node, clause] of sets) {
    const from = sourceOfSet(node, isValue);
    const sql = from && (await shardForm(from, environment, context));
    if (!from || sql === undefined) continue;
    const relation = await (from.source.kind === "table"
      ? planSetTable(from.source.table, environment, context)
      : planFrom(from, environment, context));
    const isEmpty = isOnlyOnShards(clause);
    const here = isEmpty ? constantExpr(setTypeOf(relation, context), []) : await setOf(relation, context);
    const name = node.kind === "identifier" ? node.parts.join(".") : `_subquery_${subqueries.size + 1}`;
    subqueries.set(node, { name, expr: { ...here, onShards: { sql, isEmpty } } });
  }
  return { ...environment, subqueries };
}

const isGlobalIn = (node?: Expression): boolean =>
  node?.kind === "call" && /^global(not)?(null)?in$/i.test(node.name);

function sourceOfSet(node: Expression, isValue: Surroundings["isValue"]): TableSource | undefined {
  if (node.kind === "subquery") return sourceOf({ kind: "subquery", query: node.query });
  if (node.kind !== "identifier" || isValue(node.parts[0]) || isValue(node.parts.join("."))) return undefined;
  const [name, database] = node.parts.toReversed();
  return sourceOf({ kind: "table", table: { at: node.at, database, name } });
}

const sourceOf = (source: TableSource["source"]): TableSource => ({ kind: "source", source, final: false });

/** The source as SQL that stands on its own. Undefined if it is to run here after all. */
async function shardForm(
  given: TableSource,
  environment: Environment,
  context: PlanContext,
): Promise<string | undefined> {
  const { distributed_product_mode: mode, prefer_global_in_and_join: prefersGlobal } = context.settings;
  const whole = selfContained({ ...given, alias: undefined }, environment, context);
  const nodes = nodesOf(whole);
  const declared = nodes.flatMap((node) => (node.kind === "query" ? node.name : []));
  const tables = nodes
    .flatMap((node) => (node.kind === "source" && node.source.kind === "table" ? node.source.table : []))
    .filter(({ database, name }) => database !== undefined || !declared.includes(name));
  const ours = tables.filter(({ database, name }) => database === undefined && environment.tables.has(name));
  if (prefersGlobal || ours.length === tables.length) return undefined;

  const targets = await Promise.all(tables.map((name) => targetNamed(name, environment, context)));
  const spread = new Map(
    tables.flatMap((name, i) => (targets[i] && targets[i].shards.length > 1 ? [[name, targets[i]]] : [])),
  );
  if (spread.size > 0 && mode === "global") return undefined;
  if (spread.size > 0 && mode === "deny") {
    fail(
      "DISTRIBUTED_IN_JOIN_SUBQUERY_DENIED",
      "Each shard would ask all the others. Write GLOBAL IN or GLOBAL JOIN, or set distributed_product_mode",
    );
  }
  if (ours.length > 0 || nodes.some((node) => isGlobalIn(node as Expression) || "isGlobal" in node))
    fail(
      "NOT_IMPLEMENTED",
      "The subquery of a plain IN or JOIN runs on the shards, so it cannot use rows from here. Make it GLOBAL",
    );
  // The shards would run it as the cluster's user, and there its names may lead to anything.
  withPlace(
    () => "for a plain IN or JOIN, which runs on the shards. GLOBAL does not need it",
    () => context.access.demand("REMOTE"),
  );
  return printTableSource(mode === "local" ? withLocalTables(whole, spread) : whole);
}

function withLocalTables(tree: TableSource, targets: ReadonlyMap<TableName, Target>): TableSource {
  return rewriteSyntax(tree, (node) => {
    if (node.kind !== "source" || node.source.kind !== "table") return undefined;
    const target = targets.get(node.source.table);
    return target && { ...node, source: target.source, alias: node.alias ?? node.source.table.name };
  });
}

/** Brings along what it uses of WITH, the values of its parameters, and the settings that shape it. */
function selfContained(given: TableSource, environment: Environment, context: PlanContext): TableSource {
  const at = { line: 1, column: 1 };
  const wrapped = (from: TableSource, clauses: Partial<Select>): TableSource =>
    sourceOf({ kind: "subquery", query: select(at, { columns: [star(at)], from, ...clauses }) });
  const declared = (environment.declarations ?? []).reduceRight(
    (from, item) => (mentions(from, item) ? wrapped(from, { with: [item] }) : from),
    given,
  );
  const settings = REWRITING_SETTINGS.filter((name) => context.settings[name]).map(
    (name) => [name, "1"] as const,
  );
  const whole =
    settings.length > 0 && declared.source.kind === "subquery" ? wrapped(declared, { settings }) : declared;
  return rewriteSyntax(whole, (node) =>
    node.kind === "parameter" ? spelledOut(node, environment, context) : undefined,
  );
}

function mentions(tree: TableSource, item: WithItem): boolean {
  const name = item.kind === "query" ? item.name : item.expression.alias;
  return nodesOf(tree).some((node) => {
    if (node.kind === "source") return node.source.kind === "table" && node.source.table.name === name;
    return node.kind === "identifier" ? node.parts[0] === name : node.kind === "call" && node.name === name;
  });
}

function spelledOut(node: Parameter, { subqueries }: Environment, context: PlanContext): Expression {
  const { at, alias } = node;
  const { expr } = subqueries.get(node) ?? parameterValue(node, context);
  const value = expr.kind === "constant" ? expr.value : null;
  const text = value === null ? nullLiteral(at) : stringLiteral(at, printValue(expr.type, value, "plain"));
  return { ...call(at, "_CAST", [text, stringLiteral(at, textToByteString(expr.type.name))]), alias };
}
