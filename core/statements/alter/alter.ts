/**
 * ALTER TABLE. All its commands take effect in one commit. Those that change rows, and the rewriting that a
 * new type or TTL calls for, are recorded there as one mutation, which the statement then applies.
 */

import type { TableDefinition } from "../../catalog/definition.ts";
import { engineOf, isMergeTree, storesParts } from "../../catalog/engines.ts";
import { withNewMutation } from "../../catalog/mutations.ts";
import { type Snapshot, sameTable, type Table, withTable } from "../../catalog/snapshot.ts";
import { storageOf } from "../../catalog/views.ts";
import { fail } from "../../errors.ts";
import { ttlSignature } from "../../mergetree/ttl/schedule.ts";
import type { AlterCommand, ColumnCommand, MutationCommand } from "../../sql/ast/alter.ts";
import type { Alter } from "../../sql/ast/statement.ts";
import { openTable, type QueryContext } from "../context.ts";
import { checkStoredTable } from "../create-table.ts";
import { withViewQuery } from "../create-view.ts";
import { checkPartsPublishable } from "../iceberg/checks.ts";
import { mutatorOf } from "../mutations/mutator.ts";
import { checkNoMutations, completeMutation, draftMutation, finishMutations } from "../mutations/submit.ts";
import { projectionRebuilds } from "../projections.ts";
import { alterClause } from "./clauses.ts";
import { alterColumn } from "./columns.ts";
import { PartitionChanges } from "./partitions.ts";
import { StoredRows } from "./stored-rows.ts";

const MUTATIONS: readonly MutationCommand["kind"][] = [
  ...(["delete", "update", "clearColumn", "clearIndex", "rewriteParts"] as const),
  ...(["materializeColumn", "materializeIndex", "materializeTtl"] as const),
  ...(["clearProjection", "materializeProjection"] as const),
];
const COLUMN_COMMANDS: readonly ColumnCommand["kind"][] = [
  "addColumn",
  "modifyColumn",
  "removeProperty",
  "dropColumn",
  "renameColumn",
];
/** These neither change what a mutation means nor take rows out of its reach, so a stuck one does not stop them. */
const INDEPENDENT: readonly AlterCommand["kind"][] = [
  "dropParts",
  "dropDetached",
  "unfreeze",
  "modifyComment",
  "modifySettings",
  "resetSettings",
];

const isMutation = (command: AlterCommand): command is MutationCommand =>
  MUTATIONS.some((kind) => kind === command.kind);
const isAboutColumn = (command: AlterCommand): command is ColumnCommand =>
  COLUMN_COMMANDS.some((kind) => kind === command.kind);
const isAboutRows = (command: AlterCommand): boolean => isMutation(command) || "parts" in command;

export async function alter({ table: name, commands }: Alter, context: QueryContext): Promise<void> {
  const { database, snapshot, table: named } = await openTable(name, context);
  const table = commands.every(isAboutRows) ? storageOf(snapshot, named) : named;
  for (const command of commands) checkEngineAllows(command, table.definition);
  if (!commands.every(({ kind }) => INDEPENDENT.includes(kind)))
    await finishMutations(database, table, context);
  const alteration = new Alteration(table, commands, context);
  await context.catalog.commit(database, (current) => alteration.applyTo(current));
  if (alteration.mutationBlock) await completeMutation(database, table, alteration.mutationBlock, context);
}

/** A mutation's own analysis says which engines take it. */
function checkEngineAllows(command: AlterCommand, definition: TableDefinition): void {
  const { family } = engineOf(definition);
  const isOnlyComment =
    command.kind === "modifyComment" ||
    (command.kind === "modifyColumn" &&
      Object.keys(command.column).every((key) => ["at", "name", "comment"].includes(key)));
  const isAllowed =
    command.kind === "modifyQuery"
      ? family === "MaterializedView"
      : isMergeTree(definition) ||
        isOnlyComment ||
        isMutation(command) ||
        (isAboutColumn(command) && ["Memory", "Null", "Merge", "Distributed"].includes(family));
  if (!isAllowed) fail("NOT_IMPLEMENTED", `Engine ${family} does not support this kind of ALTER`);
}

/** Is applied again whenever the commit loses a race, and remembers the costly work of earlier attempts. */
class Alteration {
  /** That of the mutation which the last attempt recorded. */
  mutationBlock?: number;
  readonly #table: Table;
  readonly #commands: readonly AlterCommand[];
  readonly #context: QueryContext;
  readonly #rows: StoredRows;
  readonly #partitions: PartitionChanges;
  #validatedFor?: string;

  constructor(table: Table, commands: readonly AlterCommand[], context: QueryContext) {
    this.#table = table;
    this.#commands = commands;
    this.#context = context;
    this.#rows = new StoredRows(context);
    this.#partitions = new PartitionChanges(table, this.#rows, context);
  }

  async applyTo(start: Snapshot): Promise<Snapshot> {
    const before = sameTable(start, this.#table);
    if (this.#commands.some((each) => !isMutation(each) && !INDEPENDENT.includes(each.kind)))
      checkNoMutations(before);
    let snapshot = start;
    for (const command of this.#commands) snapshot = await this.#apply(command, snapshot, before.definition);
    const table = sameTable(snapshot, this.#table);
    const implied = this.#commands.every(isAboutRows)
      ? []
      : await this.#settleDefinition(snapshot.database, before, table);
    const mutations = [...implied, ...this.#commands.filter(isMutation)];
    this.mutationBlock = mutations.length > 0 ? table.nextBlock : undefined;
    return mutations.length > 0 ? this.#record(mutations, snapshot, table) : snapshot;
  }

  async #apply(command: AlterCommand, snapshot: Snapshot, original: TableDefinition): Promise<Snapshot> {
    if (isMutation(command)) return snapshot;
    if ("parts" in command) return this.#partitions.apply(command, snapshot);
    const table = sameTable(snapshot, this.#table);
    if (command.kind === "modifyQuery") return withViewQuery(snapshot, table, command.query, this.#context);
    const definition = isAboutColumn(command)
      ? alterColumn(command, { snapshot, table }, this.#context)
      : alterClause(command, table.definition, original, this.#context);
    return definition === table.definition ? snapshot : withTable(snapshot, { ...table, definition });
  }

  /** Checks the new definition against itself and against the stored rows. Gives the mutations that it calls for. */
  async #settleDefinition(database: string, before: Table, table: Table): Promise<MutationCommand[]> {
    const { definition } = table;
    if (definition === before.definition || definition.view) return [];
    const { settings } = this.#context;
    // Types that the table has already were allowed when they came.
    const bringsTypes = this.#commands.some((command) => "column" in command && command.column.type);
    const lenient = { ...settings, allow_suspicious_low_cardinality_types: true };
    checkStoredTable(database, definition, { ...this.#context, settings: bringsTypes ? settings : lenient });
    if (!storesParts(definition)) return [];
    if (!this.#commands.some(({ kind }) => kind === "rewriteParts"))
      await checkPartsPublishable(database, before, table, this.#context);
    const rebuilds = projectionRebuilds(database, before.definition, definition, this.#context);
    await this.#rows.checkKeysStay(database, table, before.definition);
    const converted = definition.columns.filter(
      ({ id, earlier }) => earlier && id >= before.definition.nextColumnId,
    );
    await this.#rows.checkConversions(database, table, converted);
    const givesTtl = this.#commands.some(
      (each) => each.kind === "modifyTtl" || ("column" in each && each.column.ttl),
    );
    if (givesTtl && settings.materialize_ttl_after_modify && ttlSignature(definition) !== undefined) {
      return [{ kind: "materializeTtl" }, ...rebuilds];
    }
    return converted.length > 0 ? [{ kind: "rewriteParts" }, ...rebuilds] : rebuilds;
  }

  async #record(commands: readonly MutationCommand[], snapshot: Snapshot, table: Table): Promise<Snapshot> {
    const draft = draftMutation(commands, table, this.#context);
    const subject = JSON.stringify([draft.command, table.definition]);
    if (this.#validatedFor !== subject) await mutatorOf(snapshot.database, table, draft, this.#context);
    this.#validatedFor = subject;
    return withTable(snapshot, withNewMutation(table, { ...draft, snapshot: snapshot.number }));
  }
}
