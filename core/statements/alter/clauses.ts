/** The commands of ALTER for everything in a definition but its columns. */
import type { TableDefinition } from "../../catalog/definition.ts";
import { fail } from "../../errors.ts";
import { columnsIn } from "../../plan/column-roles.ts";
import type { AnalysisContext } from "../../plan/context.ts";
import { withGraphiteRules } from "../../plan/table/graphite-rule.ts";
import { keyExpressions } from "../../plan/table-schema.ts";
import { listTableSettings } from "../../settings/table.ts";
import type { ClauseCommand } from "../../sql/ast/alter.ts";
import type { Expression, SettingChange } from "../../sql/ast/expression.ts";
import { printExpression } from "../../sql/print.ts";
import {
  defineConstraint,
  defineExpression,
  defineIndex,
  defineProjection,
  defineTtl,
} from "../define-table.ts";
import { placed } from "./placement.ts";

/** `original` is the definition before the statement's first command. */
export function alterClause(
  command: Exclude<ClauseCommand, { kind: "modifyQuery" }>,
  definition: TableDefinition,
  original: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const { indexes = [], constraints = [], projections = [], nextColumnId } = definition;
  const unless = (refuse: () => never): TableDefinition => (command.isOptional ? definition : refuse());
  const taken = (name: string) => unless(() => fail("ILLEGAL_COLUMN", `The name ${name} is taken`));
  const missing = (what: string) => unless(() => fail("BAD_ARGUMENTS", `The table has no ${what}`));
  switch (command.kind) {
    case "addIndex": {
      const index = { ...defineIndex(command.index), id: nextColumnId };
      if (indexes.some(({ name }) => name === index.name)) return taken(index.name);
      const all =
        placed(indexes, [index], command.place) ?? fail("BAD_ARGUMENTS", "AFTER names no index of the table");
      return { ...definition, indexes: all, nextColumnId: nextColumnId + 1 };
    }
    case "dropIndex": {
      const rest = indexes.filter(({ name }) => name !== command.name);
      return rest.length < indexes.length
        ? { ...definition, indexes: rest }
        : missing(`index ${command.name}`);
    }
    case "addProjection": {
      const { name } = command.projection;
      if (projections.some((each) => each.name === name))
        return unless(() => fail("ILLEGAL_PROJECTION", `Projection ${name} already exists`));
      const all =
        placed(projections, [defineProjection(command.projection)], command.place) ??
        fail("BAD_ARGUMENTS", "AFTER names no projection of the table");
      return { ...definition, projections: all };
    }
    case "dropProjection": {
      const rest = projections.filter(({ name }) => name !== command.name);
      return rest.length < projections.length
        ? { ...definition, projections: rest }
        : unless(() => fail("NO_SUCH_PROJECTION_IN_TABLE", `The table has no projection ${command.name}`));
    }
    case "addConstraint":
      if (constraints.some(({ name }) => name === command.constraint.name))
        return taken(command.constraint.name);
      return { ...definition, constraints: [...constraints, defineConstraint(command.constraint)] };
    case "dropConstraint": {
      const rest = constraints.filter(({ name }) => name !== command.name);
      return rest.length < constraints.length
        ? { ...definition, constraints: rest }
        : missing(`constraint ${command.name}`);
    }
    case "modifyTtl":
      return command.rules.length > 0 || definition.ttl
        ? { ...definition, ttl: defineTtl(command.rules) }
        : missing("TTL");
    case "modifySampleBy":
      return command.key || definition.sampleBy
        ? { ...definition, sampleBy: defineExpression(command.key) }
        : missing("SAMPLE BY");
    case "modifyOrderBy":
      return withSortingKey(command.key, definition, original, context);
    case "modifySettings":
      return withSettings(
        definition,
        command.changes.map(([name]) => name),
        command.changes,
      );
    case "resetSettings":
      return withGraphiteRules(withSettings(definition, command.names, []), context);
    case "modifyComment":
      return { ...definition, comment: command.comment || undefined };
  }
}

function withSettings(
  definition: TableDefinition,
  names: readonly string[],
  changes: readonly SettingChange[],
): TableDefinition {
  const known = listTableSettings();
  const isReset = changes.length === 0;
  const settings = new Map(definition.settings);
  for (const name of names) {
    const info =
      known.find((each) => each.name === name) ??
      fail(isReset ? "BAD_ARGUMENTS" : "UNKNOWN_SETTING", `Unknown table setting '${name}'`);
    if (info.isReadOnly)
      fail("READONLY_SETTING", `Setting ${name} can be given only when a table is created`);
    if (isReset) settings.delete(name);
  }
  return { ...definition, settings: [...new Map([...settings, ...changes])] };
}

/**
 * Stored parts must stay sorted. So the key may lose its end, and may gain only expressions that are the
 * same for all their rows: those of columns that this statement adds, without a default.
 */
function withSortingKey(
  key: Expression,
  definition: TableDefinition,
  original: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  const orderBy = printExpression(key);
  const old = keyExpressions(definition.orderBy).map(printExpression);
  const added = keyExpressions(orderBy)
    .map(printExpression)
    .filter((member) => (member === old[0] ? !old.shift() : true));
  for (const name of columnsIn(added, definition, context)) {
    const column = definition.columns.find((each) => each.name === name);
    if (column && column.id >= original.nextColumnId && !column.earlier && !column.default) continue;
    fail(
      "BAD_ARGUMENTS",
      `The sorting key can gain only columns that the same ALTER adds without a default, unlike ${name}`,
    );
  }
  return { ...definition, orderBy, primaryKey: definition.primaryKey ?? definition.orderBy };
}
