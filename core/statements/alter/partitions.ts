/** The commands of ALTER for partitions and parts. */
import { type Part, partName } from "../../catalog/part.ts";
import {
  getTable,
  type Snapshot,
  sameTable,
  type Table,
  withInsertedParts,
  withTable,
} from "../../catalog/snapshot.ts";
import { partsOf, replaceParts, withOnlyParts } from "../../catalog/table-parts.ts";
import { storageOf } from "../../catalog/views.ts";
import { fail } from "../../errors.ts";
import { storageClassOf } from "../../plan/table/ttl.ts";
import { layoutOfTable } from "../../plan/table-schema.ts";
import type { PartitionCommand, PartsSpec } from "../../sql/ast/alter.ts";
import type { TableName } from "../../sql/ast/query.ts";
import { type QueryContext, writableDatabase } from "../context.ts";
import { forgettingPartitions } from "../inserts/insert-ids.ts";
import { checkNoMutations } from "../mutations/submit.ts";
import { partitionTest } from "../partition-spec.ts";
import { findFetchSources } from "./fetch-sources.ts";
import { withFrozen, withoutFrozen } from "./freeze.ts";
import type { StoredRows } from "./stored-rows.ts";
import { type Place, Transfer } from "./transfer.ts";

type Of<Kind> = Extract<PartitionCommand, { kind: Kind }>;

export class PartitionChanges {
  readonly #table: Table;
  readonly #rows: StoredRows;
  readonly #context: QueryContext;
  readonly #transfer: Transfer;

  constructor(table: Table, rows: StoredRows, context: QueryContext) {
    this.#table = table;
    this.#rows = rows;
    this.#context = context;
    this.#transfer = new Transfer(context);
  }

  async apply(command: PartitionCommand, snapshot: Snapshot): Promise<Snapshot> {
    const own = { database: snapshot.database, table: sameTable(snapshot, this.#table) };
    if (command.kind === "moveToTable") return this.#moveToTable(command, own, snapshot);
    const table = await this.#changed(command, own, snapshot);
    return table === own.table ? snapshot : withTable(snapshot, table);
  }

  async #changed(
    command: Exclude<PartitionCommand, Of<"moveToTable">>,
    own: Place,
    snapshot: Snapshot,
  ): Promise<Table> {
    const { parts: spec } = command;
    switch (command.kind) {
      case "dropParts":
        return this.#without(own, await this.#live(spec, own));
      case "detachParts": {
        const parts = await this.#live(spec, own);
        return withDetached(await this.#without(own, parts), parts);
      }
      case "dropDetached":
        if (!this.#context.settings.allow_drop_detached) {
          fail("SUPPORT_IS_DISABLED", "DROP DETACHED needs the setting allow_drop_detached");
        }
        return this.#takeDetached(spec, own).table;
      case "attachParts": {
        const { table, parts } = this.#takeDetached(spec, own);
        const converted = table.definition.columns.filter(({ earlier }) => earlier);
        await this.#rows.checkConversions(own.database, withOnlyParts(table, parts), converted);
        return withAttached(table, parts);
      }
      case "copyParts":
        return this.#copy(command, own, snapshot);
      case "moveToStorage":
        return this.#moveToStorage(command, own);
      case "fetchParts":
        return this.#fetch(command, own, snapshot);
      case "freeze":
        return withFrozen(
          own,
          command.name,
          spec.kind === "all" ? undefined : await this.#live(spec, own),
          this.#context,
        );
      case "unfreeze":
        return withoutFrozen(own, command.name, this.#test(spec, own), this.#context);
    }
  }

  async #copy(
    { parts: spec, from, replaces }: Of<"copyParts">,
    own: Place,
    snapshot: Snapshot,
  ): Promise<Table> {
    const source = await this.#otherTable(from, snapshot);
    checkNoMutations(source.table);
    // The tables are compared first, since a partition's value means something only if their keys agree.
    await this.#transfer.take([], source, own);
    const copied = await this.#live(spec, source);
    if (
      replaces &&
      copied.length === 0 &&
      !this.#context.settings.allow_replace_partition_from_empty_source
    ) {
      fail(
        "BAD_ARGUMENTS",
        `Table ${from.name} has no such partition. To replace it with nothing, set allow_replace_partition_from_empty_source`,
      );
    }
    const { table, parts } = await this.#transfer.take(copied, source, own);
    return withAttached(
      replaces ? await this.#without({ ...own, table }, await this.#live(spec, own)) : table,
      parts,
    );
  }

  async #moveToTable(
    { parts: spec, to }: Of<"moveToTable">,
    own: Place,
    snapshot: Snapshot,
  ): Promise<Snapshot> {
    const target = await this.#otherTable(to, snapshot);
    if (target.database !== own.database) {
      fail(
        "NOT_IMPLEMENTED",
        "A move to another database could not be atomic. Use ATTACH PARTITION FROM, then DROP PARTITION",
      );
    }
    if (target.table.id === own.table.id) return snapshot;
    const moved = await this.#live(spec, own);
    const { table, parts } = await this.#transfer.take(moved, own, target);
    return withTable(withTable(snapshot, await this.#without(own, moved)), withAttached(table, parts));
  }

  async #moveToStorage({ parts: spec, to, name }: Of<"moveToStorage">, own: Place): Promise<Table> {
    const wanted = storageClassOf(name) ?? fail("UNKNOWN_DISK", `There is no ${to.toLowerCase()} '${name}'`);
    const parts = (await this.#live(spec, own)).filter(
      ({ storageClass = "standard" }) => storageClass !== wanted,
    );
    if (parts.length === 0) return own.table;
    return this.#replace(own, parts, await this.#transfer.rewrite(parts, own, own, wanted));
  }

  async #fetch({ parts: spec, path }: Of<"fetchParts">, own: Place, snapshot: Snapshot): Promise<Table> {
    for (const source of await findFetchSources(path, own.table, snapshot, this.#context)) {
      const found = source.parts.filter(this.#test(spec, source));
      if (found.length === 0) continue;
      const { table, parts } = await this.#transfer.take(found, source, own);
      return withDetached(table, parts);
    }
    fail("PARTITION_DOESNT_EXIST", `There is nothing of that name to fetch at '${path}'`);
  }

  async #otherTable({ database: given, name }: TableName, own: Snapshot): Promise<Place> {
    const database = writableDatabase(given, this.#context);
    const snapshot = database === own.database ? own : await this.#context.catalog.read(database);
    return { database, table: storageOf(snapshot, getTable(snapshot, name)) };
  }

  #test(spec: PartsSpec, { database, table }: Place): (part: Part) => boolean {
    return partitionTest(spec, layoutOfTable(database, table.definition, this.#context), this.#context);
  }

  async #live(spec: PartsSpec, place: Place): Promise<Part[]> {
    const parts = (await partsOf(place.database, place.table, this.#context)).filter(this.#test(spec, place));
    if (spec.kind === "part" && parts.length === 0)
      fail("NO_SUCH_DATA_PART", `Table ${place.table.name} has no part ${spec.name}`);
    return parts;
  }

  #takeDetached(spec: PartsSpec, own: Place): { table: Table; parts: Part[] } {
    const { detachedParts = [] } = own.table;
    const isChosen = this.#test(spec, own);
    const parts = detachedParts.filter(isChosen).sort((a, b) => a.minBlock - b.minBlock);
    if (spec.kind === "part" && parts.length === 0)
      fail("BAD_DATA_PART_NAME", `No detached part is named ${spec.name}`);
    return { table: { ...own.table, detachedParts: detachedParts.filter((part) => !isChosen(part)) }, parts };
  }

  async #without(place: Place, parts: readonly Part[]): Promise<Table> {
    if (parts.length === 0) return place.table;
    const partitions = new Set(parts.map(({ partitionId }) => partitionId));
    return forgettingPartitions(await this.#replace(place, parts, []), partitions);
  }

  /** The parts were taken from this very table, so they are live. */
  async #replace(
    { database, table }: Place,
    removed: readonly Part[],
    added: readonly Part[],
  ): Promise<Table> {
    return (await replaceParts(database, table, removed, added, this.#context)) as Table;
  }
}

/** They count as new inserts, which no earlier mutation applies to. */
function withAttached(table: Table, parts: readonly Part[]): Table {
  return withInsertedParts(
    table,
    parts.map((part) => ({ ...part, dataVersion: undefined })),
  );
}

function withDetached(table: Table, parts: readonly Part[]): Table {
  const { detachedParts = [] } = table;
  const taken = new Set(detachedParts.map(partName));
  const clash = parts.map(partName).find((name) => taken.has(name));
  if (clash)
    fail("DIRECTORY_ALREADY_EXISTS", `A detached part is already named ${clash}. Attach or drop it first`);
  return { ...table, detachedParts: [...detachedParts, ...parts] };
}
