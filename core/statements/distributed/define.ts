/** CREATE TABLE with the engine Distributed. */
import type { TableDefinition } from "../../catalog/definition.ts";
import { quoteString } from "../../columns/quote.ts";
import { fail } from "../../errors.ts";
import { shardingKeyOf } from "../../plan/distributed/sharding.ts";
import { definitionOnShards } from "../../plan/distributed/table.ts";
import { targetOfTable } from "../../plan/distributed/target.ts";
import { nameArgument } from "../../plan/engines/merge.ts";
import type { Storage } from "../../sql/ast/table.ts";
import type { QueryContext } from "../context.ts";
import { defineTable, type TableElements } from "../define-table.ts";

/** The rest tune the queue in which ClickHouse keeps inserts, and there is none here. */
const KNOWN_SETTINGS =
  /^(skip_unavailable_shards|fsync_(after_insert|directories)|bytes_to_(throw|delay)_insert|max_delay_to_insert|flush_on_detach|(background_insert|monitor)_\w+)$/;

/** A table that declares no columns takes those of a shard's table. */
export async function defineDistributedTable(
  elements: TableElements,
  storage: Storage,
  context: QueryContext,
): Promise<TableDefinition> {
  context.access.demand("REMOTE");
  const { engine, settings } = defineTable(elements, storage, context);
  const given = storage.engine?.args ?? [];
  if (given.length < 3)
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "Distributed takes a cluster, a database and a table");
  const names = given.slice(0, 3).map((node) => quoteString(nameArgument(node, "Distributed", context)));
  const own = {
    engine: { ...engine, args: [...names, ...engine.args.slice(3)] },
    settings: [...settings, ...storage.settings.filter(([name]) => name === "skip_unavailable_shards")],
  };
  const { columns } =
    elements.columns.length > 0 ? elements : await definitionOnShards(targetOfTable(own, context), context);
  return { ...defineTable({ ...elements, columns }, storage, context), ...own };
}

/** Its readers and writers need no right to the cluster, so whoever shapes it does. */
export function checkDistributedTable(definition: TableDefinition, context: QueryContext): void {
  context.access.demand("REMOTE");
  shardingKeyOf(targetOfTable(definition, context), definition, context);
  for (const [name] of definition.settings)
    if (!KNOWN_SETTINGS.test(name)) fail("UNKNOWN_SETTING", `Unknown table setting '${name}'`);
}
