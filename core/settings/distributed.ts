/** Settings of Distributed tables and `cluster()`. */
import { amount, choice, flag, pinned } from "./setting.ts";

export const distributedSettings = {
  skip_unavailable_shards: flag(false),
  distributed_product_mode: choice("deny", "local", "global", "allow"),
  prefer_global_in_and_join: flag(false),
  optimize_skip_unused_shards: flag(false),
  optimize_skip_unused_shards_limit: amount(1000),
  /** 1: fail if the table has a sharding key that the query does not use. 2: also if it has none. */
  force_optimize_skip_unused_shards: amount(0),
  max_distributed_depth: amount(5),
  max_distributed_connections: amount(1024),
  connections_with_failover_max_tries: amount(3),
  /** The seconds for which a replica may stay silent. */
  receive_timeout: amount(300),
  insert_shard_id: amount(0),

  distributed_group_by_no_merge: pinned(amount(0)),
  insert_distributed_one_random_shard: pinned(flag(false)),
  max_skip_unavailable_shards_num: pinned(amount(0)),
  max_skip_unavailable_shards_ratio: pinned(amount(0)),
};
