import { constantExpr } from "../builtins/expr.ts";
import type { ColumnDefinition, TableDefinition } from "../catalog/definition.ts";
import type { Table } from "../catalog/snapshot.ts";
import { tableTotals } from "../catalog/table-parts.ts";
import { Float64 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { virtualColumns } from "../mergetree/virtual-columns.ts";
import type { Settings } from "../settings/index.ts";
import type { TableSource } from "../sql/ast/query.ts";
import type { PlanContext } from "./context.ts";
import { type Relation, type RelationColumn, relationOf } from "./relation.ts";
import { planSample } from "./table/sample.ts";
import { layoutOfTable, samplingKeyOf, withComputedColumns } from "./table-schema.ts";

export type Modifiers = Partial<Pick<TableSource, "final" | "sample">>;

export function refuseModifiers({ final, sample }: Modifiers): void {
  if (final) fail("ILLEGAL_FINAL", "This table has no FINAL form");
  if (sample) fail("SAMPLING_NOT_SUPPORTED", "This table has no sampling key");
}

const SAMPLE_FACTOR = "_sample_factor";

/** A table's stored, ALIAS and virtual columns. */
export function planStoredTable(
  database: string,
  table: Table,
  context: PlanContext,
  modifiers: Modifiers = {},
): Relation {
  const { definition } = table;
  const { settings } = context;
  const layout = layoutOfTable(database, definition, context);
  const { rule } = layout;
  const samplingKey = samplingKeyOf(definition, layout, context);
  refuseModifiers({ final: modifiers.final && !rule, sample: samplingKey ? undefined : modifiers.sample });
  const acrossPartitions = !settings.do_not_merge_across_partitions_select_final;
  const final = rule && (modifiers.final || settings.final) ? { rule, acrossPartitions } : undefined;
  const sample =
    samplingKey &&
    modifiers.sample &&
    planSample(modifiers.sample, samplingKey, tableTotals(table).rows, context);

  const isFree = (name: string): boolean => !definition.columns.some((column) => column.name === name);
  const virtual = virtualColumns(layout).filter(({ name }) => isFree(name));
  const fields = [...layout.columns, ...virtual].map(({ name, type }) => ({ name, type }));
  const title = `${database}.${table.name}`;
  // As in ClickHouse, FINAL and SAMPLE read the table itself.
  const scanned = final || sample ? { ...layout, projections: undefined } : layout;
  const source = relationOf(
    { kind: "table", title, table, layout: scanned, fields, final, filter: sample?.condition },
    context,
  );

  const declared = declaredColumns(definition, source.columns, context);
  const factor = { name: SAMPLE_FACTOR, expr: constantExpr(Float64, sample?.factor ?? 1) };
  const hidden = [...source.columns.slice(layout.columns.length), ...(isFree(SAMPLE_FACTOR) ? [factor] : [])];
  return {
    plan: source.plan,
    columns: [...declared, ...hidden.map((column) => ({ ...column, hidden: true }))],
  };
}

/** The stored and ALIAS columns, in their order, given a source that has the stored ones. */
export function declaredColumns(
  { columns }: TableDefinition,
  source: readonly RelationColumn[],
  context: PlanContext,
): RelationColumn[] {
  const byName = new Map(
    withComputedColumns(columns, source, context).map((column) => [column.name, column]),
  );
  return columns
    .filter((column) => column.default?.kind !== "EPHEMERAL")
    .map((column) => ({
      ...(byName.get(column.name) as RelationColumn),
      hidden: !isShownByAsterisk(column, context.settings),
    }));
}

function isShownByAsterisk(column: ColumnDefinition, settings: Settings): boolean {
  if (column.default?.kind === "ALIAS") return settings.asterisk_include_alias_columns;
  return column.default?.kind !== "MATERIALIZED" || settings.asterisk_include_materialized_columns;
}
