/**
 * Uploads an insert's rows as parts of its table, and of every table that materialized views carry them to.
 *
 * A view's query runs on a batch of the inserted rows at a time, as in ClickHouse. The tables share the
 * memory budget, so an insert of any size streams.
 */

import { engineOf, storesParts } from "../../catalog/engines.ts";
import type { NewPart } from "../../catalog/part.ts";
import type { Snapshot, Table } from "../../catalog/snapshot.ts";
import { withRightsOf } from "../../catalog/users.ts";
import { intakeOf, tablesFedBy, viewsOf } from "../../catalog/views.ts";
import { type Block, blockBytes } from "../../columns/block.ts";
import { fail, QueryError } from "../../errors.ts";
import { checkLimits } from "../../exec/context.ts";
import type { InputBlock } from "../../formats/format.ts";
import { BUFFER_ROWS, bufferBytes, plainBlockBytes } from "../../mergetree/sizes.ts";
import { demandDictionaries, namedInStoredSql } from "../../plan/dictionaries/names.ts";
import { queryOfView } from "../../plan/engines/view.ts";
import { layoutOfTable } from "../../plan/table-schema.ts";
import { demandOfDefiners } from "../access/needs.ts";
import { rowCompleter } from "../complete-rows.ts";
import type { QueryContext } from "../context.ts";
import { planOutput, run } from "../select.ts";
import { newStates } from "../window-views/query.ts";
import { PartSink } from "./part-sink.ts";

export interface Upload {
  readonly table: Table;
  readonly parts: readonly NewPart[];
}

/** The first upload is that of `root`. On failure, nothing is left in the bucket. */
export async function deliver(
  snapshot: Snapshot,
  root: Table,
  input: AsyncIterable<InputBlock>,
  context: QueryContext,
): Promise<Upload[]> {
  const tables = tablesFedBy(snapshot, root);
  const memoryBytes = context.memoryBytes / tables.length;
  const receivers = new Map<Table, Receiver>();
  try {
    for (const table of tables)
      receivers.set(table, new Receiver(snapshot, table, receivers, { ...context, memoryBytes }));
    for await (const block of input) await receivers.get(root)?.add(block);
    for (const receiver of receivers.values()) await receiver.feedViews();
    return await Promise.all(Array.from(receivers.values(), (receiver) => receiver.finish()));
  } catch (thrown) {
    await Promise.all(Array.from(receivers.values(), (receiver) => receiver.abort()));
    throw thrown;
  }
}

/** What a view writes to its `intake`, as input to the columns of the same names. */
export async function* rowsFromView(
  view: Table,
  intake: Table,
  context: QueryContext,
): AsyncIterable<InputBlock> {
  if (view.definition.view?.windows) return yield* newStates(view, intake, context);
  const plan = await planOutput(queryOfView(view.definition), context);
  for await (const block of run(plan, context)) yield { ...block, fields: plan.fields };
}

class Receiver {
  readonly #snapshot: Snapshot;
  readonly #table: Table;
  readonly #others: ReadonlyMap<Table, Receiver>;
  readonly #context: QueryContext;
  readonly #views: readonly Table[];
  readonly #complete: (block: InputBlock) => Block;
  readonly #sink?: PartSink;
  #batch = { blocks: [] as Block[], rows: 0, bytes: 0 };

  constructor(snapshot: Snapshot, table: Table, others: ReadonlyMap<Table, Receiver>, context: QueryContext) {
    const { definition } = table;
    const { family } = engineOf(definition);
    if (!storesParts(definition) && family !== "Null") {
      fail("NOT_IMPLEMENTED", `Table ${table.name} has engine ${family}, which cannot be written to`);
    }
    this.#snapshot = snapshot;
    this.#table = table;
    this.#others = others;
    this.#context = context;
    this.#views = viewsOf(snapshot, table);
    this.#complete = rowCompleter(definition, context);
    if (family !== "Null")
      this.#sink = new PartSink(layoutOfTable(snapshot.database, definition, context), context);
  }

  async add(given: InputBlock): Promise<void> {
    checkLimits(this.#context);
    const block = this.#complete(given);
    this.#context.progress.writtenRows += block.rows;
    this.#context.progress.writtenBytes += blockBytes(block);
    await this.#sink?.write(block);
    if (this.#views.length === 0 || block.rows === 0) return;
    const batch = this.#batch;
    batch.blocks.push(block);
    batch.rows += block.rows;
    batch.bytes += plainBlockBytes(block);
    if (batch.rows >= BUFFER_ROWS || batch.bytes >= bufferBytes(this.#context)) await this.feedViews();
  }

  async feedViews(): Promise<void> {
    const { blocks } = this.#batch;
    if (blocks.length === 0) return;
    this.#batch = { blocks: [], rows: 0, bytes: 0 };
    const context = {
      ...this.#context,
      database: this.#snapshot.database,
      settings: { ...this.#context.settings, as_of_snapshot: 0, as_of_time: "" },
      inserted: { tableId: this.#table.id, blocks },
    };
    for (const view of this.#views) {
      const intake = intakeOf(this.#snapshot, view);
      try {
        await demandOfDefiners("INSERT", this.#snapshot, view.name, context);
        const rights = await withRightsOf(view.definition.view?.definer, context);
        demandDictionaries(namedInStoredSql(view.definition.view), rights);
        for await (const block of rowsFromView(view, intake, rights))
          await this.#others.get(intake)?.add(block);
      } catch (thrown) {
        throw thrown instanceof QueryError
          ? thrown.at(`in ${view.definition.view?.windows ? "window" : "materialized"} view ${view.name}`)
          : thrown;
      }
    }
  }

  async finish(): Promise<Upload> {
    return { table: this.#table, parts: (await this.#sink?.finish()) ?? [] };
  }

  async abort(): Promise<void> {
    await this.#sink?.abort();
  }
}
