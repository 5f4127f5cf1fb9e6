/** The commands of ALTER for columns. Parts know a column by its id, so none of these touches one. */
import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { viewsOf } from "../../catalog/views.ts";
import { fail } from "../../errors.ts";
import { columnsIn, columnsNamed, engineArguments } from "../../plan/column-roles.ts";
import type { AnalysisContext } from "../../plan/context.ts";
import type { FoundTable } from "../../plan/engines/index.ts";
import { queryOfView } from "../../plan/engines/view.ts";
import { isStored } from "../../plan/table-schema.ts";
import type { ColumnCommand, ColumnProperty, Placement } from "../../sql/ast/alter.ts";
import type { ColumnDeclaration } from "../../sql/ast/table.ts";
import { parseTypeNode } from "../../sql/parse.ts";
import { nodesOf } from "../../sql/rewrite.ts";
import { defineColumns } from "../define-table.ts";
import { withColumnChanged } from "./change-column.ts";
import { placed } from "./placement.ts";
import { withColumnRenamed } from "./rename-column.ts";

export function alterColumn(
  command: ColumnCommand,
  found: FoundTable,
  context: AnalysisContext,
): TableDefinition {
  const { definition } = found.table;
  const name = "column" in command ? command.column.name : command.name;
  const named = columnsNamed(definition, name);
  if (command.kind === "addColumn") {
    if (named.length === 0) return add(command.column, command.place, definition, context);
    return command.isOptional ? definition : fail("DUPLICATE_COLUMN", `Column ${name} already exists`);
  }
  const [column] = named;
  if (!column || (column.name !== name && command.kind !== "dropColumn")) {
    return command.isOptional
      ? definition
      : fail("NOT_FOUND_COLUMN_IN_BLOCK", `The table has no column ${name}`);
  }
  if (command.kind === "dropColumn" || command.kind === "renameColumn")
    for (const each of named) checkUnusedByViews(each, found);
  switch (command.kind) {
    case "dropColumn":
      return drop(named, definition, context);
    case "renameColumn":
      return withColumnRenamed(column, command.to, definition, context);
    case "removeProperty":
      return withColumnChanged(column, without(command.property, column), definition, context);
    case "modifyColumn":
      return modify(column, command.column, command.place, definition, context);
  }
}

function placeColumns(
  list: readonly ColumnDefinition[],
  items: readonly ColumnDefinition[],
  place?: Placement,
): ColumnDefinition[] {
  return (
    placed(list, items, place) ?? fail("NO_SUCH_COLUMN_IN_TABLE", "AFTER names no other column of the table")
  );
}

function add(
  declaration: ColumnDeclaration,
  place: Placement | undefined,
  definition: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const { columns, nextColumnId } = definition;
  const added = defineColumns([declaration], context, columns).map((column, i) => ({
    ...column,
    id: nextColumnId + i,
  }));
  return {
    ...definition,
    columns: placeColumns(columns, added, place),
    nextColumnId: nextColumnId + added.length,
  };
}

/** Checked at once, since a later command could add a column of the same name, which parts are not sorted by. */
function drop(
  dropped: readonly ColumnDefinition[],
  definition: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const { partitionBy, orderBy, indexes = [] } = definition;
  const columns = definition.columns.filter((column) => !dropped.includes(column));
  if (!columns.some(isStored)) fail("BAD_ARGUMENTS", "The last stored column of a table cannot be dropped");
  const uses = (text: string | undefined, name: string): boolean =>
    columnsIn([text], definition, context).has(name);
  for (const { name } of dropped) {
    const dependent = columns.find((column) => uses(column.default?.expression, name));
    if (dependent)
      fail(
        "ILLEGAL_COLUMN",
        `Column ${name} cannot be dropped, because column ${dependent.name} depends on it`,
      );
    if (
      [partitionBy, orderBy, ...indexes.map(({ expression }) => expression)].some((text) => uses(text, name))
    ) {
      fail("UNKNOWN_IDENTIFIER", `Column ${name} cannot be dropped, because a key or an index uses it`);
    }
    if (engineArguments(definition).some((arg) => uses(arg, name))) {
      fail("ALTER_OF_COLUMN_IS_FORBIDDEN", `Column ${name} cannot be dropped, because the engine uses it`);
    }
  }
  return { ...definition, columns };
}

function modify(
  old: ColumnDefinition,
  declaration: ColumnDeclaration,
  place: Placement | undefined,
  definition: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const type = declaration.type ?? parseTypeNode(old.type);
  const [given] = defineColumns([{ ...declaration, type }], context, definition.columns);
  if (given.name !== old.name) fail("NOT_IMPLEMENTED", `Column ${old.name} cannot become a Nested`);
  const column = {
    ...old,
    type: given.type,
    default: given.default ?? old.default,
    comment: (given.comment ?? old.comment) || undefined,
    codec: given.codec ?? old.codec,
    ttl: given.ttl ?? old.ttl,
  };
  const changed = withColumnChanged(old, column, definition, context);
  if (!place) return changed;
  const [moved, others] = [true, false].map((is) =>
    changed.columns.filter(({ name }) => (name === old.name) === is),
  );
  return { ...changed, columns: placeColumns(others, moved, place) };
}

function without(property: ColumnProperty, column: ColumnDefinition): ColumnDefinition {
  const field =
    property === "COMMENT"
      ? "comment"
      : property === "CODEC"
        ? "codec"
        : property === "TTL"
          ? "ttl"
          : "default";
  const isThere = field === "default" ? column.default?.kind === property : column[field] !== undefined;
  if (!isThere) fail("BAD_ARGUMENTS", `Column ${column.name} has no ${property} to remove`);
  return { ...column, [field]: undefined };
}

function checkUnusedByViews({ name, type }: ColumnDefinition, { snapshot, table }: FoundTable): void {
  // The name of a JSON may have a path after it.
  const isUse = (dotted: string): boolean =>
    dotted.endsWith(`.${name}`) || (type.startsWith("JSON") && dotted.includes(`.${name}.`));
  const user = viewsOf(snapshot, table).find(({ definition }) =>
    nodesOf(queryOfView(definition)).some(
      (node) => node.kind === "identifier" && isUse(`.${node.parts.join(".")}`),
    ),
  );
  if (user) fail("ALTER_OF_COLUMN_IS_FORBIDDEN", `Column ${name} is used by materialized view ${user.name}`);
}
