import type { ColumnDefinition } from "../catalog/definition.ts";
import type { Table } from "../catalog/snapshot.ts";
import { fail } from "../errors.ts";
import { virtualColumns } from "../mergetree/virtual-columns.ts";
import type { Settings } from "../settings/index.ts";
import type { TableSource } from "../sql/ast/query.ts";
import type { PlanContext } from "./context.ts";
import { type Relation, relationOf } from "./relation.ts";
import { defaultExpr, inDependencyOrder, layoutOfTable } from "./table-schema.ts";

export type Modifiers = Partial<Pick<TableSource, "final" | "sample">>;

export function refuseModifiers({ final, sample }: Modifiers): void {
  if (final) fail("ILLEGAL_FINAL", "This table has no FINAL form");
  if (sample) fail("SAMPLING_NOT_SUPPORTED", "This table has no sampling key");
}

/** A table's stored, ALIAS and virtual columns. */
export function planStoredTable(
  database: string,
  table: Table,
  context: PlanContext,
  modifiers: Modifiers = {},
): Relation {
  refuseModifiers(modifiers);
  const layout = layoutOfTable(database, table.definition, context);
  const declared = table.definition.columns;
  const virtual = virtualColumns(layout).filter(
    ({ name }) => !declared.some((column) => column.name === name),
  );
  const fields = [...layout.columns, ...virtual].map(({ name, type }) => ({ name, type }));
  const source = relationOf(
    { kind: "table", title: `${database}.${table.name}`, table, layout, fields },
    context,
  );

  const available = [...source.columns];
  for (const column of inDependencyOrder(declared.filter((each) => each.default?.kind === "ALIAS"))) {
    available.push({ name: column.name, expr: defaultExpr(column, available, context) });
  }
  const byName = new Map(available.map((column) => [column.name, column]));
  const columns = declared.flatMap((column) => {
    const found = byName.get(column.name);
    return found ? { ...found, hidden: !isShownByAsterisk(column, context.settings) } : [];
  });
  const hidden = source.columns.slice(layout.columns.length).map((column) => ({ ...column, hidden: true }));
  return { plan: source.plan, columns: [...columns, ...hidden] };
}

function isShownByAsterisk(column: ColumnDefinition, settings: Settings): boolean {
  if (column.default?.kind === "ALIAS") return settings.asterisk_include_alias_columns;
  return column.default?.kind !== "MATERIALIZED" || settings.asterisk_include_materialized_columns;
}
