/** Plans a read of a table, whatever its engine. */

import type { Privilege } from "../../access/privileges.ts";
import { constantExpr } from "../../builtins/expr.ts";
import { engineOf } from "../../catalog/engines.ts";
import { getTable, type Snapshot, type Table } from "../../catalog/snapshot.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { lowCardinality, Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { TableName } from "../../sql/ast/query.ts";
import type { PlanContext } from "../context.ts";
import { loadForReading } from "../dictionaries/open.ts";
import { planDictionaryTable } from "../dictionaries/table.ts";
import { planDistributedTable } from "../distributed/table.ts";
import { planFileTable } from "../files/table.ts";
import { snapshotToRead } from "../history.ts";
import type { Relation } from "../relation.ts";
import { type Modifiers, planStoredTable, refuseModifiers } from "../stored-table.ts";
import { located } from "../syntax.ts";
import { planGivenRows } from "./given-rows.ts";
import { planJoinTable } from "./join.ts";
import { planMergeTable } from "./merge.ts";
import { planMaterializedView, planView } from "./view.ts";

export interface FoundTable {
  readonly snapshot: Snapshot;
  readonly table: Table;
}

export async function tableToRead(
  name: TableName,
  context: PlanContext,
  privilege: Privilege = "SELECT",
): Promise<FoundTable> {
  const { database = context.database } = name;
  context.access.demand(privilege, database, name.name);
  const snapshot = await snapshotToRead(database, context);
  return { snapshot, table: located(name, () => getTable(snapshot, name.name)) };
}

export async function planTable(
  found: FoundTable,
  context: PlanContext,
  modifiers?: Modifiers,
): Promise<Relation> {
  context.access.demand("SELECT", found.snapshot.database, found.table.name);
  return planPermittedTable(found, context, modifiers);
}

/** Adds the virtual columns `_database` and `_table`. */
export async function planPermittedTable(
  found: FoundTable,
  context: PlanContext,
  modifiers: Modifiers = {},
): Promise<Relation> {
  const { snapshot, table } = found;
  await loadForReading(found, context);
  const { plan, columns } = await planByEngine(found, entering(table, context), modifiers);
  const labels = Object.entries({ _database: snapshot.database, _table: table.name })
    .filter(([name]) => !columns.some((column) => column.name === name))
    .map(([name, text]) => ({
      name,
      expr: constantExpr(lowCardinality(Str), textToByteString(text)),
      hidden: true,
    }));
  return { plan, columns: [...columns, ...labels] };
}

/** Views and Merge tables name others, which can be replaced by ones that lead back. */
export function entering({ id, name }: Table, context: PlanContext): PlanContext {
  const { enclosingTables = [] } = context;
  if (enclosingTables.includes(id)) fail("TOO_DEEP_RECURSION", `Table ${name} reads from itself`);
  context.expansion?.addSource();
  return { ...context, enclosingTables: [...enclosingTables, id] };
}

function planByEngine(
  found: FoundTable,
  context: PlanContext,
  modifiers: Modifiers,
): Relation | Promise<Relation> {
  const { snapshot, table } = found;
  if (context.inserted?.tableId === table.id) {
    return planGivenRows(snapshot.database, table, context.inserted.blocks, context);
  }
  switch (engineOf(table.definition).family) {
    case "Null":
      refuseModifiers(modifiers);
      return planGivenRows(snapshot.database, table, [], context);
    case "Join":
      refuseModifiers(modifiers);
      return planJoinTable(found, context);
    case "Dictionary":
      refuseModifiers(modifiers);
      return planDictionaryTable(found, context);
    case "View":
      refuseModifiers({ sample: modifiers.sample });
      return planView(found, context);
    case "MaterializedView":
    case "WindowView":
      return planMaterializedView(found, context, modifiers);
    case "S3":
    case "URL":
      refuseModifiers(modifiers);
      return planFileTable(snapshot.database, table, context);
    case "Distributed":
      return planDistributedTable(found, context, modifiers);
    case "Merge":
      return planMergeTable(found, context, modifiers);
    default:
      return planStoredTable(snapshot.database, table, context, modifiers);
  }
}
