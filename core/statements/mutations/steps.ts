/** Checks the commands of a mutation against its table, and works out what each does to rows. */
import { castExpr } from "../../builtins/call.ts";
import type { Expr } from "../../builtins/expr.ts";
import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { engineOf, isMergeTree } from "../../catalog/engines.ts";
import { holdsColumn, type Part } from "../../catalog/part.ts";
import { quoteString } from "../../columns/quote.ts";
import { baseType, isNumber } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { heldProjection, namesProjection } from "../../mergetree/projections/projection.ts";
import type { TableLayout } from "../../mergetree/table.ts";
import { Analyzer, analyzeOver } from "../../plan/analyzer.ts";
import { columnsIn, columnsNamed, keyColumnsOf, nestOf } from "../../plan/column-roles.ts";
import type { PlanContext } from "../../plan/context.ts";
import { joinEngineOf } from "../../plan/engines/join.ts";
import type { RelationColumn } from "../../plan/relation.ts";
import { collectAliases, topLevel } from "../../plan/scope.ts";
import { runSubqueries } from "../../plan/subqueries.ts";
import { defaultExpr, fieldOf, inDependencyOrder, isStored } from "../../plan/table-schema.ts";
import type { MutationCommand } from "../../sql/ast/alter.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { parseExpression } from "../../sql/parse.ts";
import { printExpression, printName } from "../../sql/print.ts";
import { partitionTest } from "../partition-spec.ts";

/** New values by the name of their column, all computed from the same row. */
export type Assignments = ReadonlyMap<string, Expr>;

/** A step that says no more than `concerns` just has its parts written again. */
export interface Step {
  concerns(part: Part): boolean;
  /** The rows that change. All of them, if absent. */
  readonly where?: Expr;
  readonly deletes?: boolean;
  /** Each sees what those before it assigned. */
  readonly rounds?: readonly Assignments[];
  readonly appliesTtl?: boolean;
  readonly clearedIndex?: string;
  /** Whether the new part has the projection. Undefined leaves that as it was. */
  hasProjection?(name: string): boolean | undefined;
}

export interface Subject {
  readonly name: string;
  readonly definition: TableDefinition;
  readonly layout: TableLayout;
  /** Stored, ALIAS and virtual. */
  readonly columns: readonly RelationColumn[];
  readonly context: PlanContext;
}

type Effect = Partial<Step>;

const NO_EFFECT: Effect = { concerns: () => false };

export async function stepOf(command: MutationCommand, subject: Subject): Promise<Step> {
  checkEngine(command, subject.definition);
  const isInPartition = partitionTest(command.partition, subject.layout, subject.context);
  const effect = await effectOf(command, subject);
  return { ...effect, concerns: (part) => isInPartition(part) && (effect.concerns?.(part) ?? true) };
}

function checkEngine({ kind }: MutationCommand, definition: TableDefinition): void {
  const { family } = engineOf(definition);
  if (isMergeTree(definition) || family === "Memory" || (family === "Join" && kind === "delete")) return;
  fail("NOT_IMPLEMENTED", `Engine ${family} does not support this mutation`);
}

async function effectOf(command: MutationCommand, subject: Subject): Promise<Effect> {
  const { definition } = subject;
  switch (command.kind) {
    case "delete":
      return { where: await condition(doomedRows(command.where, subject), subject), deletes: true };
    case "update":
      return {
        rounds: await updating(command.assignments, subject),
        where: await condition(command.where, subject),
      };
    case "clearColumn":
      return clearing(command.name, command.isOptional, subject);
    case "materializeColumn":
      return materializing(storedColumn(command.name, definition), subject);
    case "clearIndex":
    case "materializeIndex":
      if (!definition.indexes?.some(({ name }) => name === command.name)) {
        // ClickHouse lets MATERIALIZE INDEX name any index.
        if (command.isOptional || command.kind === "materializeIndex") return NO_EFFECT;
        fail("BAD_ARGUMENTS", `The table has no index ${command.name}`);
      }
      return command.kind === "clearIndex" ? { clearedIndex: command.name } : {};
    case "clearProjection":
    case "materializeProjection":
      return projecting(command.name, command.kind === "materializeProjection", subject.layout);
    case "materializeTtl":
      if (!definition.ttl && !definition.columns.some(({ ttl }) => ttl))
        fail("INCORRECT_QUERY", "The table has no TTL");
      return { appliesTtl: true };
    case "rewriteParts":
      return {};
  }
}

async function analyze(node: Expression, { columns, context }: Subject): Promise<Expr> {
  const isColumn = (name: string): boolean => columns.some((column) => column.name === name);
  const outer = await runSubqueries([node], topLevel, isColumn, context);
  return new Analyzer({ columns, aliases: collectAliases([node]), outer }, context).analyze(node).expr;
}

async function condition(node: Expression, subject: Subject): Promise<Expr> {
  const expr = await analyze(node, subject);
  const type = baseType(expr.type);
  if (isNumber(type) || type.kind === "Nothing") return expr;
  fail("BAD_ARGUMENTS", `The condition of a mutation must be a number, not ${expr.type.name}`);
}

/** A Join table may hide rows behind the one that it shows for a key. They go with it, or they would appear. */
function doomedRows(where: Expression, { name, definition }: Subject): Expression {
  if (definition.engine.name !== "Join") return where;
  const { keys, showsAll } = joinEngineOf(definition);
  const list = keys.map((key) => printName(key.name)).join(", ");
  const matching = `SELECT ${list} FROM ${printName(name)} WHERE ${printExpression(where)}`;
  return showsAll ? where : parseExpression(`(${list}) IN (${matching})`);
}

function storedColumn(name: string, { columns }: TableDefinition): ColumnDefinition {
  const column = columns.find((each) => each.name === name && isStored(each));
  return column ?? fail("NO_SUCH_COLUMN_IN_TABLE", `The table stores no column ${name}`);
}

async function updating(
  assignments: Extract<MutationCommand, { kind: "update" }>["assignments"],
  subject: Subject,
): Promise<Assignments[]> {
  const values = new Map<string, Expr>();
  for (const { column: name, value } of assignments) {
    if (values.has(name)) fail("MULTIPLE_ASSIGNMENTS_TO_COLUMN", `Column ${name} is assigned twice`);
    const column = storedColumn(name, subject.definition);
    if (column.default?.kind === "MATERIALIZED")
      fail("CANNOT_UPDATE_COLUMN", `Column ${name} is MATERIALIZED`);
    values.set(name, castExpr(await analyze(value, subject), fieldOf(column).type, subject.context));
  }
  return withDependents(values, subject);
}

function clearing(name: string, isOptional: boolean | undefined, subject: Subject): Effect {
  const { definition, context } = subject;
  const columns = columnsNamed(definition, name).filter(isStored);
  if (columns.length === 0) {
    return isOptional ? NO_EFFECT : fail("NOT_FOUND_COLUMN_IN_BLOCK", `The table stores no column ${name}`);
  }
  if (keyColumnsOf(definition, context).has(name)) {
    fail("ALTER_OF_COLUMN_IS_FORBIDDEN", `Column ${name} is part of a key, so it cannot be cleared`);
  }
  return { rounds: withDependents(defaultsOf(columns, subject), subject) };
}

/** A DEFAULT column keeps the values that were inserted, so it is only stored where it was missing. */
function materializing(column: ColumnDefinition, subject: Subject): Effect {
  if (!column.default) fail("BAD_ARGUMENTS", `Column ${column.name} has no expression to materialize`);
  if (column.default.kind === "DEFAULT") return { concerns: (part) => !holdsColumn(part, column.id) };
  return { rounds: withDependents(defaultsOf([column], subject), subject) };
}

/** As in ClickHouse, the name need not be that of a projection. So CLEAR can free what a dropped one has left. */
function projecting(name: string, isWanted: boolean, { projections }: TableLayout): Effect {
  const projection = projections?.find((each) => each.name === name);
  const isLacking = (part: Part): boolean => projection !== undefined && !heldProjection(part, projection);
  return {
    concerns: (part) => (isWanted ? isLacking(part) : namesProjection(part, name)),
    hasProjection: (other) => (other === name ? isWanted : undefined),
  };
}

function defaultsOf(chosen: readonly ColumnDefinition[], { columns, context }: Subject): Assignments {
  return new Map(chosen.map((column) => [column.name, defaultExpr(column, columns, context)]));
}

/** Follows the assignments with those of the MATERIALIZED columns that are computed from them. */
function withDependents(first: Assignments, subject: Subject): Assignments[] {
  const { definition, context } = subject;
  const rounds = [first];
  const changed = new Set(first.keys());
  const ephemeral = definition.columns.filter((column) => column.default?.kind === "EPHEMERAL");
  for (const column of inDependencyOrder(definition.columns)) {
    const { kind, expression } = column.default ?? {};
    if (first.has(column.name) || (kind !== "MATERIALIZED" && kind !== "ALIAS")) continue;
    const inputs = columnsIn([expression], definition, context);
    if (![...inputs].some((name) => changed.has(name)) || ephemeral.some(({ name }) => inputs.has(name)))
      continue;
    changed.add(column.name);
    if (kind === "MATERIALIZED") rounds.push(defaultsOf([column], subject));
  }
  const key = [...keyColumnsOf(definition, context)].find((name) => changed.has(name));
  if (key) fail("CANNOT_UPDATE_COLUMN", `Column ${key} is part of a key, so its values cannot change`);
  const checks = nestedChecks(changed, subject);
  return checks.size > 0 ? [...rounds, checks] : rounds;
}

/** The arrays of one Nested must keep equal lengths. These assignments change nothing, but fail if they do not. */
function nestedChecks(changed: ReadonlySet<string>, { definition, columns, context }: Subject): Assignments {
  const arrays = definition.columns.filter(
    (each) => isStored(each) && each.type.startsWith("Array(") && nestOf(each.name),
  );
  const checks = new Map<string, Expr>();
  for (const { name } of arrays.filter((each) => changed.has(each.name))) {
    const lengths = arrays
      .filter((each) => nestOf(each.name) === nestOf(name))
      .map((each) => `length(${printName(each.name)})`);
    const message = quoteString(`Array ${name} must stay as long as the others of its Nested`);
    const guard = `throwIf(least(${lengths}) != greatest(${lengths}), ${message})`;
    checks.set(
      name,
      analyzeOver(parseExpression(`arraySlice(${printName(name)}, 1 + ${guard})`), columns, context),
    );
  }
  return checks;
}
