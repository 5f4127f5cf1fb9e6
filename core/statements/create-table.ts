import type { TableDefinition } from "../catalog/definition.ts";
import { existing, findTable, type Snapshot, withInsertedParts, withTable } from "../catalog/snapshot.ts";
import { fail } from "../errors.ts";
import type { Plan } from "../plan/plan.ts";
import { fieldOf, isOrdinary } from "../plan/table-schema.ts";
import { randomId } from "../runtime.ts";
import type { CreateTable } from "../sql/ast/statement.ts";
import { commitParts } from "./commit-parts.ts";
import { openTable, type QueryContext, writableDatabase } from "./context.ts";
import {
  checkDefinition,
  columnsOfFields,
  defineColumns,
  defineConstraint,
  defineIndex,
  defineTable,
} from "./define-table.ts";
import { queryRows, uploadRows } from "./insert.ts";
import { planOutput } from "./select.ts";

/** With AS SELECT, the table appears together with its rows or not at all. */
export async function createTable(statement: CreateTable, context: QueryContext): Promise<void> {
  const database = writableDatabase(statement.table.database, context);
  const { name } = statement.table;
  const shouldCreate = (snapshot: Snapshot): boolean => {
    if (!findTable(existing(snapshot), name) || statement.onConflict === "replace") return true;
    return statement.onConflict === "skip"
      ? false
      : fail("TABLE_ALREADY_EXISTS", `Table ${database}.${name} already exists`);
  };
  if (!shouldCreate(await context.catalog.read(database))) return;

  const plan = statement.from && (await planOutput(statement.from.query, context));
  const definition = { ...(await definitionOf(statement, plan, context)), comment: statement.comment };
  checkDefinition(database, definition, context);
  const targets = definition.columns.filter(isOrdinary).map(fieldOf);
  const rows = plan && !statement.from?.empty && queryRows(plan, targets, context);
  const parts = rows ? await uploadRows(database, definition, rows, context) : [];
  const table = withInsertedParts(
    { id: randomId(context.random), name, definition, parts: [], nextBlock: 1 },
    parts,
  );
  await commitParts(
    database,
    parts,
    (snapshot) => (shouldCreate(snapshot) ? withTable(snapshot, table) : snapshot),
    context,
  );
}

async function definitionOf(
  statement: CreateTable,
  query: Plan | undefined,
  context: QueryContext,
): Promise<TableDefinition> {
  const { like, columns, storage, indexes, constraints } = statement;
  if (like) {
    const { definition } = (await openTable(like, context)).table;
    return storage.engine || storage.orderBy ? defineTable(definition, storage, context) : definition;
  }
  const elements = {
    columns: columns.length === 0 && query ? columnsOfFields(query.fields) : defineColumns(columns, context),
    indexes: indexes.map(defineIndex),
    constraints: constraints.map(defineConstraint),
  };
  return defineTable(elements, storage, context);
}
