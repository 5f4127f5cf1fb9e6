/**
 * Makes a table's stored definition from what CREATE TABLE declares. ALTER uses the same pieces, and then
 * `checkDefinition` on the result.
 */

import { checkedType } from "../builtins/aggregate/checked-type.ts";
import { checkVariants } from "../builtins/cast/dynamic.ts";
import type {
  ColumnDefinition,
  ConstraintDefinition,
  IndexDefinition,
  ProjectionDefinition,
  TableDefinition,
} from "../catalog/definition.ts";
import { engineOf, isMergeTree } from "../catalog/engines.ts";
import {
  array,
  baseType,
  type DataType,
  type Field,
  innerTypes,
  isNullable,
  isString,
} from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { printProjection, projectionQueryOf } from "../plan/projections/query.ts";
import { located } from "../plan/syntax.ts";
import { defineCodec } from "../plan/table/codecs.ts";
import { withGraphiteRules } from "../plan/table/graphite-rule.ts";
import { asColumns, defaultExpr, fieldOf, inDependencyOrder, isStored } from "../plan/table-schema.ts";
import type { Settings } from "../settings/index.ts";
import { checkPlainTableSettings, isForStatement } from "../settings/table.ts";
import type { Expression } from "../sql/ast/expression.ts";
import type {
  ColumnDeclaration,
  ConstraintDeclaration,
  IndexDeclaration,
  ProjectionDeclaration,
  Storage,
  TtlRule,
} from "../sql/ast/table.ts";
import { printLooseCall, printTtl } from "../sql/clauses.ts";
import { parseType, resolveType } from "../sql/data-type.ts";
import { parseExpression } from "../sql/parse.ts";
import { printExpression } from "../sql/print.ts";
import { checkStorage } from "./check-storage.ts";

export type NewColumn = Omit<ColumnDefinition, "id">;
export type NewIndex = Omit<IndexDefinition, "id">;

/** What stands in the brackets of CREATE TABLE. */
export interface TableElements {
  readonly columns: readonly NewColumn[];
  readonly indexes?: readonly NewIndex[];
  readonly constraints?: readonly ConstraintDefinition[];
  readonly projections?: readonly ProjectionDefinition[];
}

type Draft = Omit<NewColumn, "type"> & { readonly type?: string; readonly from: ColumnDeclaration };

/** The text that a definition keeps of a key, or of any other expression. */
export function defineExpression(node: Expression | undefined): string | undefined {
  return node && printExpression(node);
}

/** `others` are the columns that the table has already. A Nested gives an array for each of its fields. */
export function defineColumns(
  declarations: readonly ColumnDeclaration[],
  context: AnalysisContext,
  others: readonly NewColumn[] = [],
): NewColumn[] {
  const drafts = declarations.flatMap((each) => located(each, () => draftsOf(each, context)));
  const defined = new Map<Draft, NewColumn>();
  for (const draft of inDependencyOrder(drafts)) {
    const known = [...others, ...defined.values()];
    defined.set(draft, finishColumn(draft, known, context));
  }
  return drafts.map((draft) => defined.get(draft) as NewColumn);
}

function draftsOf(from: ColumnDeclaration, context: AnalysisContext): Draft[] {
  const { name, comment, default: given } = from;
  if (!from.type && !given?.expression)
    fail("ILLEGAL_COLUMN", `Column ${name} needs a type or an expression`);
  const type = from.type && checkedType(resolveType(from.type), context);
  const shared = { from, comment, ttl: defineExpression(from.ttl) };
  if (from.type?.name === "Nested" && type?.kind === "Array" && type.element.kind === "Tuple") {
    const { names = [], elements } = type.element;
    return elements.map((element, i) => ({
      ...shared,
      name: `${name}.${names[i]}`,
      type: array(element).name,
    }));
  }
  const expression = defineExpression(given?.expression);
  return [{ ...shared, name, type: type?.name, default: given && { kind: given.kind, expression } }];
}

/** A column without a type takes that of its expression. */
function finishColumn(
  { from, ...draft }: Draft,
  known: readonly NewColumn[],
  context: AnalysisContext,
): NewColumn {
  const inferred = (): DataType =>
    analyzeOver(parseExpression(draft.default?.expression ?? ""), asColumns(known.map(fieldOf)), context)
      .type;
  const type = draft.type ?? inferred().name;
  const codec = located(
    from,
    () => from.codecs && defineCodec(from.codecs, parseType(type), context.settings),
  );
  return { ...draft, type, codec };
}

export function columnsOfFields(fields: readonly Field[]): NewColumn[] {
  return fields.map(({ name, type }) => ({ name, type: type.name }));
}

export function defineIndex({ name, expression, type, granularity = 1 }: IndexDeclaration): NewIndex {
  if (granularity < 1) fail("BAD_ARGUMENTS", `The GRANULARITY of index ${name} must be at least 1`);
  const loose = { ...type, name: type.name.toLowerCase() };
  return { name, expression: printExpression(expression), type: printLooseCall(loose), granularity };
}

export function defineConstraint({ name, kind, expression }: ConstraintDeclaration): ConstraintDefinition {
  return { name, kind, expression: printExpression(expression) };
}

export function defineProjection({ name, query, settings }: ProjectionDeclaration): ProjectionDefinition {
  return { name, query: printProjection(projectionQueryOf(query)), settings };
}

export function defineTtl(rules: readonly TtlRule[]): string | undefined {
  return rules.length > 0 ? printTtl(rules) : undefined;
}

export function defineTable(
  { columns, indexes = [], constraints = [], projections = [] }: TableElements,
  storage: Storage,
  context: AnalysisContext,
): TableDefinition {
  const { name, args } = storage.engine ?? { name: "MergeTree", args: [] };
  const engine = { name, args: args.map((arg) => printExpression(arg)) };
  if (storage.engine) located(storage.engine, () => engineOf({ engine }));
  const noOrder = isMergeTree({ engine }) && context.settings.create_table_empty_primary_key_by_default;
  const definition = {
    engine,
    columns: columns.map((column, i) => ({ ...column, id: i + 1, earlier: undefined })),
    indexes: indexes.map((index, i) => ({ ...index, id: columns.length + i + 1 })),
    nextColumnId: columns.length + indexes.length + 1,
    constraints,
    projections: projections.length > 0 ? projections : undefined,
    partitionBy: defineExpression(storage.partitionBy),
    primaryKey: defineExpression(storage.primaryKey),
    orderBy: defineExpression(storage.orderBy ?? storage.primaryKey) ?? (noOrder ? "tuple()" : undefined),
    sampleBy: defineExpression(storage.sampleBy),
    ttl: defineTtl(storage.ttl),
    settings: storage.settings.filter((change) => !isForStatement(change)),
  };
  // Only here, and not on ALTER, since these engines cannot drop a setting that they were once given.
  const { stores, settings: own } = engineOf(definition);
  if (stores === "plain parts") checkPlainTableSettings(definition.settings, own);
  return withGraphiteRules(definition, context);
}

/** Fails unless the definition as a whole can work. */
export function checkDefinition(
  database: string,
  definition: TableDefinition,
  context: AnalysisContext,
): void {
  const { columns } = definition;
  if (!columns.some(isStored))
    fail("EMPTY_LIST_OF_COLUMNS_PASSED", "A table needs at least one stored column");
  const all = asColumns(columns.map(fieldOf));
  for (const [i, column] of columns.entries()) {
    if (columns.findIndex(({ name }) => name === column.name) < i) {
      fail("ILLEGAL_COLUMN", `Column ${column.name} is declared twice`);
    }
    if (column.codec && !isStored(column)) {
      fail("BAD_ARGUMENTS", `Column ${column.name} is not stored, so it cannot have a CODEC`);
    }
    withPlace(
      () => `in column ${column.name}`,
      () => {
        checkStorable(fieldOf(column).type, context.settings);
        checkVariants(fieldOf(column).type, context.settings);
        defaultExpr(column, all, context);
      },
    );
  }
  for (const { expression } of definition.constraints ?? [])
    analyzeOver(parseExpression(expression), all, context);
  checkStorage(database, definition, context);
}

export function checkStorable(type: DataType, settings: Settings): void {
  const base = baseType(type);
  if (
    base.kind === "Nothing" ||
    base.kind === "Interval" ||
    (base.kind === "Tuple" && (isNullable(type) || !base.elements.length))
  ) {
    fail("DATA_TYPE_CANNOT_BE_USED_IN_TABLES", `Type ${type.name} cannot be stored in a table`);
  }
  if (
    type.kind === "LowCardinality" &&
    !isString(base) &&
    base.kind !== "UUID" &&
    !settings.allow_suspicious_low_cardinality_types
  ) {
    fail(
      "SUSPICIOUS_TYPE_FOR_LOW_CARDINALITY",
      `Type ${type.name} needs the setting allow_suspicious_low_cardinality_types`,
    );
  }
  if (base.kind === "JSON") for (const path of base.typed) checkStorable(path.type, settings);
  for (const inner of innerTypes(base)) checkStorable(inner, settings);
}
