import type { TableDefinition } from "../catalog/definition.ts";
import { isDistributed, isExternal } from "../catalog/engines.ts";
import type { NewPart } from "../catalog/part.ts";
import {
  existing,
  findTable,
  getTable,
  type Snapshot,
  type Table,
  withInsertedParts,
  withTable,
} from "../catalog/snapshot.ts";
import { checkNameIsFree, withTableDropped } from "../catalog/table-names.ts";
import { quoteString } from "../columns/quote.ts";
import { fail } from "../errors.ts";
import type { InputBlock } from "../formats/format.ts";
import { demandDictionaries, namedInStoredSql } from "../plan/dictionaries/names.ts";
import { joinEngineOf } from "../plan/engines/join.ts";
import { mergedFields, mergeSourceOf } from "../plan/engines/merge.ts";
import type { Plan } from "../plan/plan.ts";
import { fieldOf, isOrdinary } from "../plan/table-schema.ts";
import { randomId } from "../runtime.ts";
import type { CreateTable } from "../sql/ast/statement.ts";
import { checkDimensions } from "./check-storage.ts";
import { commitParts } from "./commit-parts.ts";
import { openStorage, type QueryContext, writableDatabase } from "./context.ts";
import {
  checkDefinition,
  columnsOfFields,
  defineColumns,
  defineConstraint,
  defineIndex,
  defineProjection,
  defineTable,
  type TableElements,
} from "./define-table.ts";
import { withDictionaryEngine } from "./dictionaries/create.ts";
import { checkDistributedTable, defineDistributedTable } from "./distributed/define.ts";
import { defineFileTable } from "./files/define.ts";
import { exportRows, tableTarget } from "./files/export.ts";
import { checkPublishable } from "./iceberg/checks.ts";
import { queryRows } from "./insert.ts";
import { deliver } from "./inserts/deliver.ts";
import { planOutput } from "./select.ts";

type Creation = Pick<CreateTable, "table" | "onConflict" | "mustExist">;

/** With AS SELECT, the table appears together with its rows or not at all. */
export async function createTable(statement: CreateTable, context: QueryContext): Promise<void> {
  const database = writableDatabase(statement.table.database, context);
  const snapshot = await context.catalog.read(database);
  if (!withRoomFor(statement, snapshot)) return;

  const plan = statement.from && (await planOutput(statement.from.query, context, context.environment));
  const definition = await definitionOf(statement, plan, context);
  const empty = newTable(
    statement.table.name,
    { ...definition, comment: statement.comment ?? definition.comment },
    context,
  );
  checkStoredTable(database, empty.definition, context);
  checkDimensions(database, empty.definition, context);
  const targets = definition.columns.filter(isOrdinary).map(fieldOf);
  const rows = plan && !statement.from?.empty && queryRows(plan, targets, context);
  if (rows && isExternal(definition)) await exportRows(tableTarget(definition, context), rows, context);
  const parts = rows && !isExternal(definition) ? await firstParts(snapshot, empty, rows, context) : [];
  const change = (current: Snapshot): Snapshot => {
    const cleared = withRoomFor(statement, current);
    return cleared ? withTable(cleared, withInsertedParts(empty, parts)) : current;
  };
  await commitParts(database, parts, change, context);
}

/** The snapshot without the table that is to be replaced. Undefined if there is nothing to create. */
export function withRoomFor(
  { table: { name }, onConflict, mustExist }: Creation,
  snapshot: Snapshot,
): Snapshot | undefined {
  const old = mustExist ? getTable(snapshot, name) : findTable(existing(snapshot), name);
  if (old && onConflict === "replace") return withTableDropped(snapshot, old);
  if (onConflict === "skip" && snapshot.tables.some((table) => table.name === name)) return undefined;
  checkNameIsFree(snapshot, name);
  return snapshot;
}

export function newTable(name: string, definition: TableDefinition, { random }: QueryContext): Table {
  return { id: randomId(random), name, definition, parts: [], nextBlock: 1 };
}

/** Views on an earlier table of the same name do not get these rows. */
export async function firstParts(
  snapshot: Snapshot,
  table: Table,
  rows: AsyncIterable<InputBlock>,
  context: QueryContext,
): Promise<readonly NewPart[]> {
  const [{ parts }] = await deliver({ ...snapshot, tables: [] }, table, rows, context);
  return parts;
}

/** A definition outlives the statement, so it cannot use the statement's parameters. */
export function checkStoredTable(database: string, definition: TableDefinition, context: QueryContext): void {
  const { name } = definition.engine;
  if (name.endsWith("View")) fail("INCORRECT_QUERY", `A table of engine ${name} is made with CREATE VIEW`);
  checkDefinition(database, definition, { ...context, parameters: undefined });
  checkPublishable(definition, context);
  if (name === "Join") joinEngineOf(definition);
  if (isDistributed(definition)) checkDistributedTable(definition, context);
}

async function definitionOf(
  statement: CreateTable,
  query: Plan | undefined,
  context: QueryContext,
): Promise<TableDefinition> {
  const { like, columns, storage, indexes, constraints, projections } = statement;
  const model = like && (await openStorage(like, context)).table.definition;
  if (model?.dictionary) fail("INCORRECT_QUERY", "A table cannot be created AS a dictionary");
  // The copy's defaults would look up any key for its owner.
  demandDictionaries(namedInStoredSql(model), context);
  if (model && !storage.engine && !storage.orderBy) {
    // The copy leads to the same rows, with the same keys.
    if (isExternal(model) || model.engine.name === "Dictionary")
      for (const use of ["SELECT", "INSERT"] as const)
        context.access.demand(use, like.database ?? context.database, like.name);
    return model;
  }
  const merged = storage.engine?.name === "Merge" ? mergeSourceOf(storage.engine.args, context) : undefined;
  const inferred =
    columns.length === 0 && !model && (query?.fields ?? (merged && (await mergedFields(merged, context))));
  const elements = model
    ? elementsOf(model, storage)
    : {
        columns: inferred ? columnsOfFields(inferred) : defineColumns(columns, context),
        indexes: indexes.map(defineIndex),
        constraints: constraints.map(defineConstraint),
        projections: projections?.map(defineProjection),
      };
  if (isExternal(storage)) return defineFileTable(elements, storage, context);
  if (isDistributed(storage)) return defineDistributedTable(elements, storage, context);
  const definition = defineTable(elements, storage, context);
  if (storage.engine?.name === "Dictionary") return withDictionaryEngine(definition, storage.engine, context);
  if (!merged) return definition;
  return {
    ...definition,
    engine: { name: "Merge", args: [merged.database, merged.pattern].map(quoteString) },
  };
}

/** What another table lends. Indexes, projections and TTL stay behind if the new engine has none. */
function elementsOf(model: TableDefinition, { engine }: CreateTable["storage"]): TableElements {
  if (!engine || engine.name.endsWith("MergeTree")) return model;
  return {
    ...model,
    indexes: [],
    projections: [],
    columns: model.columns.map((column) => ({ ...column, ttl: undefined })),
  };
}
