/** Plans a read of a Distributed table, or of `cluster()` and its relatives. */

import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { type Field, Float64, lowCardinality, Str, UInt32, UInt64 } from "../../columns/types.ts";
import { fail, QueryError } from "../../errors.ts";
import { BLOCKS_FORMAT } from "../../formats/granary-blocks.ts";
import { encodeCall } from "../../formats/shard-call.ts";
import type { Call } from "../../sql/ast/expression.ts";
import { parseType } from "../../sql/data-type.ts";
import { printTableSource } from "../../sql/print.ts";
import type { PlanContext } from "../context.ts";
import type { FoundTable } from "../engines/index.ts";
import { type Relation, relationOf } from "../relation.ts";
import { declaredColumns, type Modifiers } from "../stored-table.ts";
import { fieldOf, isStored } from "../table-schema.ts";
import { type RemotePlan, SHARD_FIELD, type ShardedTable } from "./plan.ts";
import { skipsUnavailable } from "./settings.ts";
import { shardingKeyOf } from "./sharding.ts";
import { routeOnward, type Target, targetOfCall, targetOfTable } from "./target.ts";

export const SHARD_COLUMN = "_shard_num";

/** The shards compute these, or fail if their tables have none. */
const VIRTUAL: readonly Field[] = [
  ...["_database", "_table", "_part", "_partition_id"].map((name) => ({ name, type: lowCardinality(Str) })),
  { name: "_part_offset", type: UInt64 },
  { name: "_sample_factor", type: Float64 },
];

export function planDistributedTable(
  { snapshot, table }: FoundTable,
  context: PlanContext,
  modifiers: Modifiers,
): Relation {
  const { definition } = table;
  const own = {
    title: `${snapshot.database}.${table.name}`,
    route: routeOnward(context, table),
  };
  return planShards(targetOfTable(definition, context), definition, own, modifiers, context);
}

export async function planClusterCall(
  call: Call,
  context: PlanContext,
  modifiers: Modifiers,
): Promise<Relation> {
  const target = targetOfCall(call, context);
  const own = { title: call.name, route: routeOnward(context) };
  return planShards(target, await definitionOnShards(target, context), own, modifiers, context);
}

function planShards(
  target: Target,
  definition: TableDefinition,
  own: Pick<ShardedTable, "title" | "route">,
  { final = false, sample }: Modifiers,
  context: PlanContext,
): Relation {
  const stored = definition.columns.filter(isStored).map(fieldOf);
  const isFree = (name: string): boolean => definition.columns.every((column) => column.name !== name);
  const virtual = VIRTUAL.filter(({ name }) => isFree(name));
  if (isFree(SHARD_COLUMN)) virtual.push({ name: SHARD_FIELD, type: UInt32 });
  const table = {
    ...own,
    shards: target.shards,
    key: shardingKeyOf(target, definition, context),
    isFinal: final || context.settings.final,
    database: context.database,
    skipsUnavailable: skipsUnavailable(definition, context.settings),
  };
  const from = printTableSource({ kind: "source", source: target.source, final, sample });
  const { plan, columns } = relationOf(
    { kind: "shardSource", from, table, fields: [...stored, ...virtual] },
    context,
  );
  const hidden = columns
    .slice(stored.length)
    .map(({ name, expr }) => ({ name: name === SHARD_FIELD ? SHARD_COLUMN : name, expr, hidden: true }));
  return {
    plan,
    columns: [...declaredColumns(definition, columns.slice(0, stored.length), context), ...hidden],
  };
}

/** The columns of the target on the first shard that is available. */
export async function definitionOnShards(target: Target, context: PlanContext): Promise<TableDefinition> {
  const { shards, source } = target;
  const sql = `DESCRIBE TABLE ${printTableSource({ kind: "source", source, final: false })} FORMAT ${BLOCKS_FORMAT}`;
  const body = encodeCall({ ...routeOnward(context), sql, wants: "statement", tables: [], settings: [] });
  const fields = ["name", "type", "kind", "expression"].map((name) => ({ name, type: Str }));
  const question = { kind: "remote", title: "the cluster", fields, sql, skipsUnavailable: false } as const;
  for (const shard of shards) {
    try {
      const columns = await describedColumns({ ...question, shards: [shard], request: { body } }, context);
      return { engine: { name: "Null", args: [] }, columns, nextColumnId: columns.length + 1, settings: [] };
    } catch (thrown) {
      const isOutage = thrown instanceof QueryError && thrown.kind === "ALL_CONNECTION_TRIES_FAILED";
      if (!isOutage || shard === shards.at(-1)) throw thrown;
    }
  }
  return fail("LOGICAL_ERROR", "A cluster has no shards");
}

async function describedColumns(plan: RemotePlan, context: PlanContext): Promise<ColumnDefinition[]> {
  const described: ColumnDefinition[] = [];
  for await (const { rows, columns } of context.run(plan, context.settings)) {
    for (let row = 0; row < rows; row++) {
      const [name, type, kind, expression] = columns.map((column) =>
        byteStringToText(column.get(row) as string),
      );
      // The shard computes its own aliases, with functions and dictionaries that may exist only there.
      const given = kind === "ALIAS" ? { kind: "MATERIALIZED" } : kind && { kind, expression };
      const id = described.length + 1;
      described.push({
        id,
        name,
        type: parseType(type).name,
        default: (given || undefined) as ColumnDefinition["default"],
      });
    }
  }
  return described;
}
