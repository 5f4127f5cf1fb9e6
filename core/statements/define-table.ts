/** Makes a table's stored definition from what CREATE TABLE declares, and checks that it can work. */
import { checkedType } from "../builtins/aggregate/checked-type.ts";
import { exprKey } from "../builtins/expr.ts";
import { scalarFunctions } from "../builtins/scalar/registry.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import {
  array,
  baseType,
  type DataType,
  type Field,
  holdsStates,
  innerTypes,
  isNullable,
  isString,
} from "../columns/types.ts";
import { fail, withPlace } from "../errors.ts";
import { tableSettingsOf } from "../mergetree/table-settings.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { located, walk } from "../plan/syntax.ts";
import {
  asColumns,
  defaultExpr,
  fieldOf,
  inDependencyOrder,
  isStored,
  keyExpressions,
  layoutOfTable,
} from "../plan/table-schema.ts";
import type { Settings } from "../settings/index.ts";
import type { Expression } from "../sql/ast/expression.ts";
import type { ColumnDeclaration, Storage } from "../sql/ast/table.ts";
import { resolveType } from "../sql/data-type.ts";
import { parseExpression } from "../sql/parse.ts";
import { printExpression } from "../sql/print.ts";

type NewColumn = Omit<ColumnDefinition, "id">;
type Draft = Omit<NewColumn, "type"> & { readonly type?: string };

const printed = (node: Expression | undefined): string | undefined => node && printExpression(node);

export function defineColumns(
  declarations: readonly ColumnDeclaration[],
  context: AnalysisContext,
): NewColumn[] {
  const drafts = declarations.flatMap((declaration) =>
    located(declaration, () => draftsOf(declaration, context)),
  );
  const typed = new Map<Draft, NewColumn>();
  // A column without a type takes that of its expression.
  for (const draft of inDependencyOrder(drafts)) {
    const known = asColumns([...typed.values()].map(fieldOf));
    const inferred = (): string =>
      analyzeOver(parseExpression(draft.default?.expression ?? ""), known, context).type.name;
    typed.set(draft, { ...draft, type: draft.type ?? inferred() });
  }
  return drafts.map((draft) => typed.get(draft) as NewColumn);
}

/** A Nested becomes one array for each of its fields. */
function draftsOf(declaration: ColumnDeclaration, context: AnalysisContext): Draft[] {
  const { name, comment, default: given } = declaration;
  if (declaration.ttl || declaration.codecs)
    fail("NOT_IMPLEMENTED", "Column TTL and CODEC are not supported");
  if (!declaration.type && !given?.expression)
    fail("ILLEGAL_COLUMN", `Column ${name} needs a type or an expression`);
  const type = declaration.type && checkedType(resolveType(declaration.type), context);
  if (declaration.type?.name === "Nested" && type?.kind === "Array" && type.element.kind === "Tuple") {
    const { names = [], elements } = type.element;
    return elements.map((element, i) => ({
      name: `${name}.${names[i]}`,
      type: array(element).name,
      comment,
    }));
  }
  return [
    {
      name,
      type: type?.name,
      comment,
      default: given && { kind: given.kind, expression: printed(given.expression) },
    },
  ];
}

export function columnsOfFields(fields: readonly Field[]): NewColumn[] {
  return fields.map(({ name, type }) => ({ name, type: type.name }));
}

export function defineTable(columns: readonly NewColumn[], storage: Storage): TableDefinition {
  const { engine } = storage;
  if (engine && engine.name !== "MergeTree") {
    located(engine, () => fail("UNKNOWN_STORAGE", `Unknown table engine ${engine.name}`));
  }
  if (engine?.args.length) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "Engine MergeTree takes no arguments");
  if (storage.sampleBy || storage.ttl.length > 0)
    fail("NOT_IMPLEMENTED", "SAMPLE BY and TTL are not supported");
  if (!storage.orderBy && !storage.primaryKey) {
    fail(
      "BAD_ARGUMENTS",
      "A MergeTree table needs ORDER BY or PRIMARY KEY. For no order, write ORDER BY tuple()",
    );
  }
  return {
    engine: { name: "MergeTree", args: [] },
    columns: columns.map((column, i) => ({ ...column, id: i + 1 })),
    nextColumnId: columns.length + 1,
    partitionBy: printed(storage.partitionBy),
    primaryKey: printed(storage.primaryKey),
    orderBy: printed(storage.orderBy ?? storage.primaryKey),
    settings: storage.settings,
  };
}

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
    withPlace(
      () => `in column ${column.name}`,
      () => {
        checkStorable(fieldOf(column).type, context.settings);
        defaultExpr(column, all, context);
      },
    );
  }
  checkKeys(database, definition, context);
}

function checkStorable(type: DataType, settings: Settings): void {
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
  for (const inner of innerTypes(base)) checkStorable(inner, settings);
}

function checkKeys(database: string, definition: TableDefinition, context: AnalysisContext): void {
  const { columns, partitionKey, sortingKey } = layoutOfTable(database, definition, context);
  for (const node of [...keyExpressions(definition.partitionBy), ...keyExpressions(definition.orderBy)]) {
    walk(node, checkRepeatable);
  }
  const { allow_nullable_key } = tableSettingsOf(definition.settings);
  const hasNull = (type: DataType): boolean => isNullable(type) || innerTypes(type).some(hasNull);
  for (const key of [...partitionKey, ...sortingKey]) {
    if (key.kind === "constant") fail("ILLEGAL_COLUMN", "A key cannot contain a constant");
    if (holdsStates(key.type))
      fail("DATA_TYPE_CANNOT_BE_USED_IN_KEY", `A key cannot be of type ${key.type.name}`);
    if (hasNull(key.type) && !allow_nullable_key) {
      fail("ILLEGAL_COLUMN", `A key of type ${key.type.name} needs the table setting allow_nullable_key`);
    }
  }
  const primaryKey = keyExpressions(definition.primaryKey).map((node) =>
    analyzeOver(node, asColumns(columns), context),
  );
  if (primaryKey.some((key, i) => i >= sortingKey.length || exprKey(key) !== exprKey(sortingKey[i]))) {
    fail("BAD_ARGUMENTS", "The primary key must be a prefix of the sorting key");
  }
}

function checkRepeatable(node: Expression): void {
  const called = node.kind === "call" ? scalarFunctions.find(node.name) : undefined;
  if (called?.volatile || called?.perQuery)
    fail("BAD_ARGUMENTS", `A key cannot use ${called.name}, whose result changes`);
}
