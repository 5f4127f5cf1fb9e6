/**
 * INSERT into a Distributed table or `cluster()`. Nothing is sent before all the input has been read and checked,
 * and the statement succeeds only once every shard has committed its rows.
 *
 * The shards commit apart, so a failure can leave some with their rows. Sending the insert again completes it:
 * each batch carries a token by which its shard knows it, and an insert that has an id first records its batches
 * in the bucket, so that a second attempt sends those very batches, even if the key is `rand()`.
 */

import type { TableDefinition } from "../../catalog/definition.ts";
import { INSERT_LISTS_PREFIX } from "../../catalog/keys.ts";
import { type Snapshot, sameTable, withTable } from "../../catalog/snapshot.ts";
import { viewsOf } from "../../catalog/views.ts";
import type { Replica, ReplicaRequest, Shard } from "../../clusters.ts";
import { type Block, blockBytes } from "../../columns/block.ts";
import { Digest } from "../../columns/digest.ts";
import { backquote } from "../../columns/quote.ts";
import type { Field } from "../../columns/types.ts";
import { fail, toQueryError } from "../../errors.ts";
import { checkLimits } from "../../exec/context.ts";
import { answerOf, failForOutage, onAnyReplica, widthFor } from "../../exec/shards/replicas.ts";
import type { InputBlock } from "../../formats/format.ts";
import { BLOCKS_FORMAT, closingFrame, openingFrame } from "../../formats/granary-blocks.ts";
import { encodeCall, type Route } from "../../formats/shard-call.ts";
import { groupedBy } from "../../lists.ts";
import { allFinished } from "../../mergetree/part-writer.ts";
import { settingsForShards } from "../../plan/distributed/settings.ts";
import { compileRouter, shardingKeyOf } from "../../plan/distributed/sharding.ts";
import { definitionOnShards } from "../../plan/distributed/table.ts";
import { routeOnward, type Target, targetOfCall, targetOfTable } from "../../plan/distributed/target.ts";
import type { FoundTable } from "../../plan/engines/index.ts";
import { fieldOf, isOrdinary, isStored } from "../../plan/table-schema.ts";
import { randomId } from "../../runtime.ts";
import type { Call } from "../../sql/ast/expression.ts";
import { printTableSource } from "../../sql/print.ts";
import { rowCompleter } from "../complete-rows.ts";
import type { QueryContext } from "../context.ts";
import type { Input } from "../insert.ts";
import { hasSeen, withInsertIds } from "../inserts/insert-ids.ts";
import { type Batch, Batches } from "./batches.ts";

export async function insertIntoDistributed(
  { snapshot, table }: FoundTable,
  input: Input,
  context: QueryContext,
): Promise<void> {
  if (viewsOf(snapshot, table).length > 0)
    fail(
      "NOT_IMPLEMENTED",
      `Views cannot be fed by Distributed table ${table.name}. Create them on the shards`,
    );
  const { definition } = table;
  const insert = new ShardedInsert(
    targetOfTable(definition, context),
    definition,
    routeOnward(context, table),
    context,
  );
  const { blocks, ids: idsOfInput } = await input(definition);
  await insert.take(blocks);
  const ids = idsOfInput();
  if (insert.isEmpty || hasSeen(table, ids)) return insert.discard();
  if (ids.length > 0) {
    await insert.record(table.id, ids[0]);
    // Another attempt may have ended, and removed its list, since the table was read.
    if (hasSeen(sameTable(await context.catalog.refresh(snapshot.database), table), ids))
      return insert.discard();
  }
  await insert.send(ids[0]);
  const remember = (current: Snapshot): Snapshot => {
    const known = sameTable(current, table);
    return hasSeen(known, ids) ? current : withTable(current, withInsertIds(known, ids, []));
  };
  if (ids.length > 0) await context.catalog.commit(snapshot.database, remember);
  await insert.discard();
}

export async function insertIntoCluster(call: Call, input: Input, context: QueryContext): Promise<void> {
  const target = targetOfCall(call, context);
  if (target.source.kind !== "table") fail("NOT_IMPLEMENTED", `${call.name} can only insert into a table`);
  const definition = await definitionOnShards(target, context);
  const insert = new ShardedInsert(target, definition, routeOnward(context), context);
  const { blocks, ids } = await input(definition);
  await insert.take(blocks);
  const [id] = ids();
  const replicas = target.shards.map((shard) => shard.replicas.map(({ host, port }) => [host, port]));
  if (insert.isEmpty) return;
  if (id !== undefined) await insert.record(String(new Digest([replicas, insert.sql])), id);
  await insert.send(id);
  // No table remembers that it is done, so its batches must stay for another attempt.
  if (id === undefined) await insert.discard();
}

class ShardedInsert {
  readonly sql: string;
  readonly #shards: readonly Shard[];
  readonly #route: Route;
  readonly #context: QueryContext;
  readonly #fields: readonly Field[];
  /** Completes the rows, and gives the columns to send and each row's shard. */
  readonly #prepare: (block: InputBlock) => [Block, Uint32Array];
  readonly #batches: Batches;
  #due: readonly Batch[] = [];
  #listKey?: string;

  constructor(target: Target, definition: TableDefinition, route: Route, context: QueryContext) {
    const stored = definition.columns.filter(isStored);
    const sent = stored.filter(
      (column) => isOrdinary(column) || context.settings.insert_allow_materialized_columns,
    );
    const complete = rowCompleter(definition, context);
    const shardsOf = routerOf(target, definition, context);
    this.#prepare = (given) => {
      const block = complete(given);
      return [
        { rows: block.rows, columns: sent.map((column) => block.columns[stored.indexOf(column)]) },
        shardsOf(block),
      ];
    };
    const table = printTableSource({ kind: "source", source: target.source, final: false });
    this.sql = `INSERT INTO ${table} (${sent.map(({ name }) => backquote(name)).join(", ")}) FORMAT ${BLOCKS_FORMAT}`;
    this.#shards = target.shards;
    this.#route = route;
    this.#context = context;
    this.#fields = sent.map(fieldOf);
    this.#batches = new Batches(target.shards.length, context);
  }

  async take(blocks: AsyncIterable<InputBlock>): Promise<void> {
    const { progress } = this.#context;
    try {
      for await (const given of blocks) {
        checkLimits(this.#context);
        const [block, shards] = this.#prepare(given);
        progress.writtenRows += block.rows;
        progress.writtenBytes += blockBytes(block);
        await this.#batches.add(block, shards);
      }
    } catch (thrown) {
      await this.#batches.discard();
      throw thrown;
    }
    this.#due = this.#batches.finish();
  }

  get isEmpty(): boolean {
    return this.#due.length === 0;
  }

  /** `place` tells apart the tables whose inserts may have one id. */
  async record(place: string, id: string): Promise<void> {
    this.#listKey = `${INSERT_LISTS_PREFIX}${place}-${id}`;
    const columns = this.#fields.map(({ name, type }) => `${backquote(name)} ${type.name}`).join(", ");
    this.#due = await this.#batches.agreeOn(this.#listKey, columns);
  }

  async send(id: string | undefined): Promise<void> {
    const context = this.#context;
    const name = id ?? randomId(context.random);
    const waiting = groupedBy(this.#due, ({ shard }) => shard);
    const work = async (): Promise<void> => {
      for (let own = waiting.shift(); own; own = waiting.shift()) await this.#sendToShard(own, name);
    };
    try {
      await allFinished(Array.from({ length: widthFor(waiting.length, context) }, work));
    } catch (thrown) {
      if (id === undefined) await this.discard();
      const advice =
        id === undefined
          ? "only an insert with a query_id or a token is safe to repeat"
          : "send the insert again";
      throw toQueryError(thrown).at(`other shards may have stored their rows: ${advice}`);
    }
  }

  async discard(): Promise<void> {
    const key = this.#listKey;
    // A list must never name batches that are gone.
    const isUnlisted =
      !key ||
      (await this.#context.cleaner.delete([key]).then(
        () => true,
        () => false,
      ));
    if (isUnlisted) await this.#batches.discard(this.#due);
  }

  async #sendToShard(batches: readonly Batch[], name: string): Promise<void> {
    const context = this.#context;
    const shard = this.#shards[batches[0].shard];
    const copies = shard.isInternallyReplicated
      ? [shard]
      : shard.replicas.map((replica) => ({ ...shard, replicas: [replica] }));
    for (const [i, { key }] of batches.entries()) {
      const request = this.#request(
        await this.#batches.read(key),
        `${name}-${shard.number}-${i}`,
        batches.length === 1,
      );
      const store = async (replica: Replica): Promise<void> => {
        for await (const { length } of answerOf(replica, request, context))
          if (length > 0) fail("NETWORK_ERROR", "The answer is not that of Granary");
      };
      for (const copy of copies) {
        const outcome = await onAnyReplica(copy, store, context);
        if ("outage" in outcome) failForOutage(outcome);
      }
    }
  }

  #request(frames: Uint8Array, name: string, isOnlyBatch: boolean): ReplicaRequest {
    const { settings, codecs } = this.#context;
    // Under a query id, a replicated table also knows the rows by their content, as it would an insert of its own.
    const isNamedById = isOnlyBatch && settings.insert_deduplicate && !settings.insert_deduplication_token;
    const own = settingsForShards(settings);
    own.push(
      ["insert_deduplicate", "1"],
      ["insert_deduplication_token", isNamedById ? "" : `${name}-${codecs.crc32(frames)}`],
    );
    const call = { ...this.#route, sql: this.sql, wants: "statement", tables: [], settings: own } as const;
    const body = encodeCall(call, [openingFrame(this.#fields), frames, closingFrame()]);
    return { body, queryId: isNamedById ? name : undefined };
  }
}

function routerOf(
  target: Target,
  definition: TableDefinition,
  context: QueryContext,
): (block: Block) => Uint32Array {
  const { shards } = target;
  const chosen = context.settings.insert_shard_id || (shards.length === 1 ? 1 : 0);
  if (chosen > shards.length || !Number.isInteger(chosen))
    fail("INVALID_SHARD_ID", `insert_shard_id must be from 1 to ${shards.length}`);
  if (chosen > 0) return ({ rows }) => new Uint32Array(rows).fill(chosen - 1);
  const key =
    shardingKeyOf(target, definition, context) ??
    fail("STORAGE_REQUIRES_PARAMETER", "An insert into more than one shard needs a sharding key");
  return compileRouter(key, shards, definition.columns.filter(isStored).map(fieldOf), context);
}
