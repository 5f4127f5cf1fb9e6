/** Settings of planning, reading and writing. For a limit, 0 means none. */
import { amount, choice, flag, limitOrNone, orAuto, pinned, text } from "./setting.ts";

export const querySettings = {
  max_query_size: amount(262144),
  max_parser_depth: amount(256),
  max_ast_depth: amount(1000),
  max_ast_elements: amount(50_000),
  max_expanded_ast_elements: amount(500_000),
  /** Granary's own: the statement and its data, once decompressed. */
  max_request_bytes: amount(0),
  max_execution_time: amount(0),
  max_memory_usage: amount(0),
  max_rows_to_read: amount(0),
  max_bytes_to_read: amount(0),
  max_result_rows: amount(0),
  max_result_bytes: amount(0),
  max_rows_to_group_by: amount(0),
  max_recursive_cte_evaluation_depth: amount(1000),
  max_block_size: amount(65536),
  readonly: amount(0),
  limit: amount(0),
  offset: amount(0),
  /** A map from the names of tables to conditions, such as `{'t': 'x > 1'}`. */
  additional_table_filters: text("{}"),

  /** In one process or isolate. A query waits for its turn for up to `queue_max_wait_ms`. */
  max_concurrent_queries: amount(0),
  queue_max_wait_ms: amount(0),
  /** On all hosts together. */
  max_concurrent_queries_for_user: amount(0),
  max_concurrent_queries_for_all_users: amount(0),
  /** Granary's own. Retries count too. */
  max_tasks_per_query: amount(0),

  /** The most scan tasks under way at once. 0 leaves it to the host, and 1 keeps a scan where it is. */
  max_threads: orAuto(amount(0)),
  /** Granary's own: the least stored bytes for a scan task. 0 leaves it to the host, and 1 forces fan-out. */
  min_bytes_per_task: amount(0),

  /** Past these sizes an operator spills, even if memory is left. DISTINCT follows GROUP BY. */
  max_bytes_before_external_group_by: amount(0),
  max_bytes_before_external_sort: amount(0),
  max_bytes_before_external_join: amount(0),

  log_queries: flag(true),
  log_queries_min_query_duration_ms: amount(0),
  log_comment: text(""),

  query_plan_enable_optimizations: flag(true),
  query_plan_optimize_lazy_materialization: flag(true),
  /** Whether `count`, `min` and `max` may be answered from what the snapshot knows of the parts. */
  optimize_trivial_count_query: flag(true),
  use_primary_key: flag(true),
  use_partition_pruning: flag(true),
  use_skip_indexes: flag(true),
  optimize_use_projections: flag(true),
  force_optimize_projection: flag(false),
  force_optimize_projection_name: text(""),
  preferred_optimize_projection_name: text(""),
  force_primary_key: flag(false),
  force_index_by_date: flag(false),
  /** Names, with commas between them. */
  force_data_skipping_indices: text(""),
  ignore_data_skipping_indices: text(""),
  max_partitions_to_read: limitOrNone(),

  max_partitions_per_insert_block: amount(100),
  insert_deduplicate: flag(true),
  insert_deduplication_token: text(""),
  deduplicate_insert_select: choice("enable_when_possible", "disable", "enable_even_for_bad_queries"),
  materialize_ttl_after_modify: flag(true),
  allow_replace_partition_from_empty_source: flag(false),
  allow_drop_detached: flag(false),
  check_query_single_value_result: flag(false),
  /** Granary's own: read tables as they were in a retained snapshot, or at a time. */
  as_of_snapshot: amount(0),
  as_of_time: text(""),
  insert_null_as_default: flag(true),
  insert_allow_materialized_columns: flag(false),
  allow_suspicious_low_cardinality_types: flag(false),
  allow_suspicious_codecs: flag(false),
  create_table_empty_primary_key_by_default: flag(true),
  optimize_throw_if_noop: flag(false),
  optimize_skip_merged_partitions: flag(false),
  optimize_on_insert: flag(true),
  final: flag(false),
  do_not_merge_across_partitions_select_final: flag(false),

  enable_positional_arguments: flag(true),
  enable_order_by_all: flag(true),
  prefer_column_name_to_alias: flag(false),
  asterisk_include_alias_columns: flag(false),
  asterisk_include_materialized_columns: flag(false),
  empty_result_for_aggregation_by_empty_set: flag(false),
  aggregate_functions_null_for_empty: flag(false),
  extremes: flag(false),
  group_by_use_nulls: flag(false),
  totals_mode: choice(
    "after_having_exclusive",
    "after_having_inclusive",
    "after_having_auto",
    "before_having",
  ),
  join_use_nulls: flag(false),
  join_default_strictness: choice("ALL", "ANY"),
  joined_subquery_requires_alias: flag(true),
  union_default_mode: choice("", "ALL", "DISTINCT"),
  intersect_default_mode: choice("ALL", "DISTINCT", ""),
  except_default_mode: choice("ALL", "DISTINCT", ""),
  count_distinct_implementation: text("uniqExact"),

  enable_analyzer: pinned(flag(true)),
  allow_experimental_analyzer: pinned(flag(true)),
  flatten_nested: pinned(flag(true)),
  data_type_default_nullable: pinned(flag(false)),
  group_by_overflow_mode: pinned(choice("throw", "break", "any")),
  use_with_fill_by_sorting_prefix: pinned(flag(true)),
  any_join_distinct_right_table_keys: pinned(flag(false)),
  force_grouping_standard_compatibility: pinned(flag(true)),
  read_overflow_mode: pinned(choice("throw", "break")),
  result_overflow_mode: pinned(choice("throw", "break")),
  timeout_overflow_mode: pinned(choice("throw", "break")),
  session_timezone: pinned(text("")),
};
