import type { Replica, Shard } from "../../clusters.ts";
import { listing } from "./listing.ts";

interface ReplicaRow {
  readonly cluster: string;
  readonly shard: Shard;
  readonly replica: Replica;
}

/** Only those who may call a cluster see where it is. */
export const clusters = listing<ReplicaRow>(
  ({ clusters: configured, access }) =>
    [...((access.has("REMOTE") && configured) || [])].flatMap(([cluster, shards]) =>
      shards.flatMap((shard) => shard.replicas.map((replica) => ({ cluster, shard, replica }))),
    ),
  {
    cluster: ["String", ({ cluster }) => cluster],
    shard_num: ["UInt32", ({ shard }) => shard.number],
    shard_name: ["String"],
    shard_weight: ["UInt32", ({ shard }) => shard.weight],
    internal_replication: ["UInt8", ({ shard }) => shard.isInternallyReplicated],
    replica_num: ["UInt32", ({ shard, replica }) => shard.replicas.indexOf(replica) + 1],
    host_name: ["String", ({ replica }) => replica.host],
    host_address: ["String", ({ replica }) => replica.host],
    port: ["UInt16", ({ replica }) => replica.port],
    is_local: ["UInt8"],
    user: ["String", ({ replica }) => replica.user],
    default_database: ["String"],
    errors_count: ["UInt32", ({ replica }) => replica.health.errors],
    slowdowns_count: ["UInt32"],
    estimated_recovery_time: ["UInt32"],
  },
);
