/** Gives meaning to the definition of a projection. */

import { describe } from "../../builtins/describe.ts";
import { columnExpr, columnsUsed, type Expr } from "../../builtins/expr.ts";
import type { ColumnDefinition, ProjectionDefinition, TableDefinition } from "../../catalog/definition.ts";
import { signatureOfData } from "../../catalog/signature.ts";
import { baseType, type DataType, innerTypes } from "../../columns/types.ts";
import { fail, withPlace } from "../../errors.ts";
import type { Projection } from "../../mergetree/projections/projection.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import { PART_OFFSET } from "../../mergetree/virtual-columns.ts";
import { tableSettingsOf } from "../../settings/table.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { parseExpression } from "../../sql/parse.ts";
import { printExpression } from "../../sql/print.ts";
import { Analyzer } from "../analyzer.ts";
import { type AnalysisContext, displayName, uniqueNames } from "../context.ts";
import type { AggregatePlan, Grouping, NamedExpr } from "../plan.ts";
import type { RelationColumn } from "../relation.ts";
import { collectAliases, topLevel } from "../scope.ts";
import { type Collectors, newCollectors } from "../select/collectors.ts";
import { keyMembers, walk } from "../syntax.ts";
import { checkRepeatable } from "../table/repeatable.ts";
import { namesUsed } from "../table-schema.ts";
import { storedCall, storedStatesType } from "./calls.ts";
import { parseProjection } from "./query.ts";

/** What a projection is analyzed against. */
interface Owner {
  readonly definition: TableDefinition;
  readonly layout: TableLayout;
  /** Stored, ALIAS and EPHEMERAL. */
  readonly columns: readonly RelationColumn[];
}

/** What it stores, and the expressions without which that would mean something else. */
interface Shape extends Pick<TableLayout, "columns" | "sortingKey" | "rule">, Pick<Projection, "grouping"> {
  readonly deciding: readonly Expr[];
}

const OWN_SETTINGS = ["index_granularity", "index_granularity_bytes"];

export function analyzeProjections(owner: Owner, context: AnalysisContext): Projection[] | undefined {
  const { projections = [] } = owner.definition;
  if (projections.length === 0) return undefined;
  return projections.map((projection) =>
    withPlace(
      () => `in projection ${projection.name}`,
      () => analyzeProjection(projection, owner, context),
    ),
  );
}

function analyzeProjection(given: ProjectionDefinition, owner: Owner, context: AnalysisContext): Projection {
  const query = parseProjection(given.query);
  const nodes = [
    ...query.declared,
    ...query.columns,
    ...query.groupBy,
    ...query.orderBy,
    ...(query.where ? [query.where] : []),
  ];
  const aliases = aliasesIn(nodes, owner.definition);
  for (const node of [...nodes, ...aliases.flatMap(expressionOf)]) checkRowWise(node);

  const collectors = newCollectors([], { ...context, uniqueName: uniqueNames() });
  const analyzer = new Analyzer(
    { columns: visibleColumns(owner), aliases: collectAliases(nodes), outer: topLevel, collectors },
    context,
  );
  const outputs = analyzer.analyzeList(query.columns).map(({ expr }) => expr);
  const where = query.where && analyzer.condition(query.where, "WHERE");
  const keys = analyzer.analyzeList([...query.groupBy.flatMap(keyMembers), ...query.orderBy]);
  const { aggregation } = collectors;
  for (const { expr } of keys) aggregation.forbidIn("a key", expr);
  if (where) aggregation.forbidIn("WHERE", where);

  const isGrouped = aggregation.hasCalls || query.groupBy.length > 0;
  if (isGrouped && query.orderBy.length > 0)
    fail("ILLEGAL_PROJECTION", "A projection that aggregates has no ORDER BY");
  const { deciding, grouping, ...stored } = isGrouped
    ? groupedShape(groupingOf(aggregation, keys, outputs), context)
    : sortedShape(keys, outputs, owner.layout);
  const signature = signatureOf(given, columnsUsed(where ? [...deciding, where] : deciding), aliases, owner);
  const layout = {
    ...stored,
    ...granuleSizes(given, owner.definition),
    prefix: "",
    partitionKey: [],
    primaryKeyLength: stored.sortingKey.length,
    projectionName: given.name,
  };
  return { name: given.name, signature, where, grouping, layout };
}

/** Here `*` stands for the stored columns. */
function visibleColumns({ definition, columns }: Owner): RelationColumn[] {
  const kinds = new Map(definition.columns.map((column) => [column.name, column.default?.kind]));
  return columns
    .filter(({ name }) => kinds.get(name) !== "EPHEMERAL")
    .map((column) => ({ ...column, hidden: kinds.get(column.name) === "ALIAS" }));
}

function expressionOf(column: ColumnDefinition): Expression[] {
  const text = column.default?.expression;
  return text === undefined ? [] : [parseExpression(text)];
}

/** The ALIAS columns that the expressions may reach, through one another too. */
function aliasesIn(nodes: readonly Expression[], { columns }: TableDefinition): ColumnDefinition[] {
  const names = new Set(nodes.flatMap((node) => [...namesUsed(printExpression(node))]));
  const aliases = columns.filter((column) => column.default?.kind === "ALIAS");
  for (const name of names) {
    for (const used of namesUsed(aliases.find((alias) => alias.name === name)?.default?.expression))
      names.add(used);
  }
  return aliases.filter(({ name }) => names.has(name));
}

/** Each row must give the same values, whenever and beside whichever others it is written. */
function checkRowWise(expression: Expression): void {
  checkRepeatable(expression, "A projection");
  walk(expression, (node) => {
    if (node.kind === "identifier" && node.parts[0] === PART_OFFSET) {
      fail("NOT_IMPLEMENTED", `A projection cannot point into its part with ${PART_OFFSET}`);
    }
    if (node.kind === "call" && (node.over || /^(arrayJoin|unnest|grouping)$/i.test(node.name))) {
      fail("ILLEGAL_PROJECTION", `A projection cannot use ${node.name}`);
    }
  });
}

/** It stores the columns that its expressions read, from which a query can compute those and any others. */
function sortedShape(keys: readonly NamedExpr[], outputs: readonly Expr[], table: TableLayout): Shape {
  const sortingKey = keys.map(({ expr }) => expr).filter(({ kind }) => kind !== "constant");
  if (sortingKey.length === 0)
    fail("BAD_ARGUMENTS", "A projection needs an ORDER BY of some column, or an aggregation");
  const used = columnsUsed([...outputs, ...sortingKey]);
  return { columns: table.columns.filter(({ name }) => used.has(name)), sortingKey, deciding: sortingKey };
}

function groupingOf(
  aggregation: Collectors["aggregation"],
  keys: readonly NamedExpr[],
  outputs: readonly Expr[],
): Grouping {
  const groups = aggregation.plan({ kind: "values", fields: [], rows: [] }, { keys }, () => false);
  // This fails for an output that is neither grouped nor aggregated.
  for (const output of outputs) groups.lift(output);
  return groups.having(undefined, false) as AggregatePlan;
}

function groupedShape(given: Grouping, context: AnalysisContext): Shape {
  const keys = given.keys.filter(({ kind }) => kind !== "constant");
  const calls = given.calls.map((call) => storedCall(call, context));
  if (keys.length + calls.length === 0)
    fail("ILLEGAL_PROJECTION", "A projection of constants would store nothing");
  const show = (expr: Expr): string => describe(expr, displayName);
  const fields = [
    ...keys.map((key) => ({ name: show(key), type: key.type })),
    ...calls.map((call) => ({
      name: `${call.aggregation.function}(${call.args.map(show).join(", ")})`,
      type: storedStatesType(call),
    })),
  ];
  const columns = fields.map(({ name, type }, i) => ({
    id: i + 1,
    name: fields.findIndex((other) => other.name === name) < i ? `${name}#${i}` : name,
    type,
  }));
  const states = columns.slice(keys.length).map(({ name }) => name);
  // GROUP BY tells 0 from -0, which a rule would take for one key. Groups that repeat do no harm.
  const hasTwins = keys.some(({ type }) => holdsFloats(type));
  return {
    columns,
    sortingKey: columns.slice(0, keys.length).map(columnExpr),
    rule: hasTwins ? undefined : { kind: "aggregating", states },
    grouping: { keys, calls },
    deciding: [...keys, ...calls.flatMap(({ args }) => args)],
  };
}

function holdsFloats(type: DataType): boolean {
  return baseType(type).kind === "Float" || innerTypes(baseType(type)).some(holdsFloats);
}

function granuleSizes(
  { settings: own }: ProjectionDefinition,
  table: TableDefinition,
): Pick<TableLayout, "granuleRows" | "granuleBytes"> {
  const other = own.find(([name]) => !OWN_SETTINGS.includes(name));
  if (other)
    fail("BAD_ARGUMENTS", `A projection has no setting '${other[0]}', only ${OWN_SETTINGS.join(" and ")}`);
  const settings = tableSettingsOf([...table.settings, ...own]);
  return { granuleRows: settings.index_granularity, granuleBytes: settings.index_granularity_bytes };
}

/** It is made of stored text alone, so that it outlives changes to analysis. */
function signatureOf(
  { name, query }: ProjectionDefinition,
  deciding: ReadonlySet<string>,
  aliases: readonly ColumnDefinition[],
  { definition }: Owner,
): string {
  const read = definition.columns.filter((column) => deciding.has(column.name));
  return signatureOfData([
    name,
    query,
    read.map((column) => [column.id, column.name, column.type]),
    aliases.map((alias) => [alias.name, alias.type, alias.default?.expression]),
  ]);
}
