/** What a Distributed table, `cluster()` or `remote()` stands for. */

import { tableFunctions } from "../../builtins/table/registry.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { addressOf, type Replica, type Shard } from "../../clusters.ts";
import { fail } from "../../errors.ts";
import type { Route } from "../../formats/shard-call.ts";
import type { Call, Expression } from "../../sql/ast/expression.ts";
import type { TableSource } from "../../sql/ast/query.ts";
import { parseExpression } from "../../sql/parse.ts";
import type { PlanContext } from "../context.ts";
import { nameArgument } from "../engines/merge.ts";

export const clusterFunctions = [
  { name: "cluster", summary: "The rows of a table on every shard of a configured cluster." },
  { name: "clusterAllReplicas", summary: "Like cluster, with each replica as a shard of its own." },
  { name: "remote", summary: "Like cluster, over configured replicas that are given by host and port." },
  {
    name: "remoteSecure",
    summary: "The same as remote. A replica's configured URL says whether to use TLS.",
  },
];

/** Whatever `max_distributed_depth` says, since the calls multiply at each level. */
const GREATEST_DEPTH = 8;

export interface Target {
  readonly shards: readonly Shard[];
  /** What is read on each shard: a table, or a table function that reads nothing stored. */
  readonly source: Exclude<TableSource["source"], { kind: "subquery" }>;
  readonly key?: Expression;
}

export function isClusterCall({ name }: Call): boolean {
  return clusterFunctions.some((each) => each.name === name);
}

export function targetOfTable({ engine }: Pick<TableDefinition, "engine">, context: PlanContext): Target {
  const [cluster, database, table, key] = engine.args.map(parseExpression);
  const name = (node: Expression): string => nameArgument(node, "Distributed", context);
  return {
    shards: clusterNamed(name(cluster), context),
    source: tableSource(table, name(database), name(table)),
    key,
  };
}

/** Takes `(cluster)`, `(cluster, db.table [, key])`, `(cluster, db, table [, key])` and `(cluster, numbers(n))`. */
export function targetOfCall(call: Call, context: PlanContext): Target {
  context.access.demand("REMOTE");
  const name = (node: Expression): string => nameArgument(node, call.name, context);
  const wrongCount = (): never =>
    fail(
      "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      `${call.name} takes a cluster or its addresses, a table, and a sharding key. Users and passwords are configured`,
    );
  const [place = wrongCount(), first, ...rest] = call.args;
  const shards = shardsFor(call.name, name(place), context);
  const sourceOf = (): Target["source"] => {
    if (!first) return tableSource(place, "system", "one");
    if (first.kind === "call" && tableFunctions.find(first.name)) return { kind: "function", call: first };
    const [database, ...parts] = name(first).split(".");
    if (parts.length > 0) return tableSource(first, database, parts.join("."));
    const table = rest.shift();
    return table ? tableSource(first, database, name(table)) : tableSource(first, "", database);
  };
  const source = sourceOf();
  const isSecret = rest.some((node) => node.kind === "literal" && typeof node.value === "string");
  return rest.length > 1 || isSecret ? wrongCount() : { shards, source, key: rest[0] };
}

function tableSource({ at }: Expression, database: string, name: string): Target["source"] {
  return { kind: "table", table: { at, database: database || "default", name } };
}

function shardsFor(called: string, place: string, context: PlanContext): readonly Shard[] {
  if (called === "cluster") return clusterNamed(place, context);
  const groups =
    called === "clusterAllReplicas"
      ? clusterNamed(place, context).flatMap(({ replicas }) => replicas.map((replica) => [replica]))
      : place.split(",").map((shard) => shard.split("|").map((each) => replicaAt(each.trim(), context)));
  return groups.map((replicas, i) => ({ number: i + 1, weight: 1, isInternallyReplicated: false, replicas }));
}

function clusterNamed(name: string, { clusters }: PlanContext): readonly Shard[] {
  return clusters?.get(name) ?? fail("CLUSTER_DOESNT_EXIST", `GRANARY_CLUSTERS has no cluster '${name}'`);
}

function replicaAt(address: string, { clusters }: PlanContext): Replica {
  const configured = [...(clusters?.values() ?? [])].flat().flatMap(({ replicas }) => replicas);
  return (
    configured.find((replica) => addressOf(replica) === address) ??
    fail(
      "UNACCEPTABLE_URL",
      "remote() reaches only the replicas in GRANARY_CLUSTERS, each given as host:port",
    )
  );
}

/** The route of the calls that this statement makes, through `table` if it is one of ours. */
export function routeOnward({ call, settings }: PlanContext, table?: Table): Route {
  const { depth = 0, via = [] } = call ?? {};
  if (table && via.includes(table.id))
    fail("INFINITE_LOOP", `Distributed table ${table.name} leads back to itself`);
  const most = Math.min(settings.max_distributed_depth || Infinity, GREATEST_DEPTH);
  if (depth >= most) {
    fail(
      "TOO_LARGE_DISTRIBUTED_DEPTH",
      `Distributed tables lead to one another more than ${most} deep, perhaps in a circle. See max_distributed_depth`,
    );
  }
  return { depth: depth + 1, via: table ? [...via, table.id] : via };
}
