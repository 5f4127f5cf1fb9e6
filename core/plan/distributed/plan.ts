/**
 * The plan nodes of a distributed query. Planning makes sources, and push-down.ts turns each, with all that the
 * shards can do above it, into a remote.
 */
import type { Expr } from "../../builtins/expr.ts";
import type { ReplicaRequest, Shard } from "../../clusters.ts";
import type { Route } from "../../formats/shard-call.ts";
import type { Node } from "../plan.ts";

/** The placeholder by which a shard's SQL gets the shard's number. */
export const SHARD_PARAMETER = "shard";
/** The field of a source that holds it. No column can have this name. */
export const SHARD_FIELD = "\0shard";

/** What each shard has under some name. Without `table`, it is the right side of a plain JOIN. */
export interface ShardSourcePlan extends Node<"shardSource"> {
  /** As it stands in the shard's FROM. */
  readonly from: string;
  readonly table?: ShardedTable;
  readonly prewhere?: Expr;
}

export interface ShardedTable {
  readonly title: string;
  readonly shards: readonly Shard[];
  /** Over the source's columns, whether or not they are still among its fields. */
  readonly key?: Expr;
  readonly isFinal: boolean;
  readonly skipsUnavailable: boolean;
  /** Where the tables of plain subqueries are looked for. */
  readonly database: string;
  readonly route: Route;
}

export interface RemotePlan
  extends Node<"remote">,
    Pick<ShardedTable, "title" | "shards" | "skipsUnavailable"> {
  readonly request: ReplicaRequest;
  /** What the request holds, for EXPLAIN. */
  readonly sql: string;
  /** The shards count the rows that reach the query's LIMIT. */
  readonly countsRows?: boolean;
}
