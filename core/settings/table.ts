/** The SETTINGS of a MergeTree table. */

import { fail } from "../errors.ts";
import { isQuerySetting } from "./index.ts";
import { amount, choice, flag, limitOrNone, pinned, type Setting, text } from "./setting.ts";

type SettingChange = readonly [name: string, value: string];

/** A bucket has one policy, whose disks and volumes are its storage classes. */
const storagePolicy: Setting<string> = {
  initial: "default",
  parse: (given) =>
    given === "default" ? given : fail("UNKNOWN_POLICY", `Unknown storage policy '${given}'`),
};

const effective = {
  index_granularity: amount(8192),
  index_granularity_bytes: amount(10485760),
  min_index_granularity_bytes: amount(1024),
  allow_nullable_key: flag(false),
  allow_floating_point_partition_key: flag(false),
  allow_dimensions_outside_sorting_key: flag(false),
  allow_experimental_replacing_merge_with_cleanup: flag(false),
  merge_with_ttl_timeout: amount(14400),
  merge_with_recompression_ttl_timeout: amount(14400),
  ttl_only_drop_parts: flag(false),
  non_replicated_deduplication_window: amount(0),
  replicated_deduplication_window: amount(1000),
  /** Holds only where it is given: without a server, nothing promises that merges keep up. */
  parts_to_throw_insert: amount(3000),
  max_parts_in_total: amount(100000),
  max_partitions_to_read: limitOrNone(),
  max_projections: amount(25),
  deduplicate_merge_projection_mode: choice("throw", "drop", "rebuild", "ignore"),
  lightweight_mutation_projection_mode: choice("throw", "drop", "rebuild"),
  /** Granary's own: the rules of a GraphiteMergeTree, as JSON. */
  graphite_rollup: text(""),
  storage_policy: storagePolicy,
  publish_iceberg: flag(false),
  allow_summing_columns_in_partition_or_order_key: pinned(flag(false)),
  default_compression_codec: pinned(text("")),
};

/** These only tune a ClickHouse server's files, threads and replicas. They are accepted and do nothing. */
const inert = {
  enable_mixed_granularity_parts: flag(true),
  use_minimalistic_part_header_in_zookeeper: flag(true),
  min_merge_bytes_to_use_direct_io: amount(10737418240),
  try_fetch_recompressed_part_timeout: amount(7200),
  write_final_mark: flag(true),
  merge_max_block_size: amount(8192),
  min_bytes_for_wide_part: amount(10485760),
  min_rows_for_wide_part: amount(0),
  min_bytes_for_full_part_storage: amount(0),
  min_compress_block_size: amount(0),
  max_compress_block_size: amount(0),
  max_suspicious_broken_parts: amount(100),
  optimize_row_order: flag(false),
  ratio_of_defaults_for_sparse_serialization: amount(0.9375),
  enable_vertical_merge_algorithm: flag(true),
  vertical_merge_algorithm_min_rows_to_activate: amount(131072),
  vertical_merge_algorithm_min_columns_to_activate: amount(11),
  enable_block_number_column: flag(false),
  enable_block_offset_column: flag(false),
  parts_to_delay_insert: amount(1000),
  inactive_parts_to_delay_insert: amount(0),
  inactive_parts_to_throw_insert: amount(0),
  max_avg_part_size_for_too_many_parts: amount(1073741824),
  max_delay_to_insert: amount(1),
  max_parts_to_merge_at_once: amount(100),
  max_bytes_to_merge_at_max_space_in_pool: amount(161061273600),
  max_bytes_to_merge_at_min_space_in_pool: amount(1048576),
  min_age_to_force_merge_seconds: amount(0),
  materialize_projections_on_insert: flag(true),
  materialize_projections_on_merge: flag(false),
  old_parts_lifetime: amount(480),
};

const definitions = new Map<string, Setting<unknown>>(Object.entries({ ...effective, ...inert }));
const READ_ONLY = ["index_granularity", "index_granularity_bytes", "enable_mixed_granularity_parts"];

export type TableSettings = {
  readonly [Name in keyof typeof effective]: (typeof effective)[Name]["initial"];
};

export interface TableSettingInfo {
  readonly name: string;
  /** The default, as ClickHouse shows it. */
  readonly value: string;
  readonly type: string;
  /** ALTER cannot change it. */
  readonly isReadOnly: boolean;
  readonly isInert: boolean;
}

/** The SETTINGS of CREATE TABLE may also hold some for the statement itself. */
export function isForStatement([name]: SettingChange): boolean {
  return !definitions.has(name) && isQuerySetting(name);
}

export function listTableSettings(): TableSettingInfo[] {
  return Array.from(definitions, ([name, { initial }]) => ({
    name,
    value: String(typeof initial === "boolean" ? Number(initial) : initial),
    type: typeNameOf(initial),
    isReadOnly: READ_ONLY.includes(name),
    isInert: Object.hasOwn(inert, name),
  }));
}

export function typeNameOf(initial: unknown): string {
  if (typeof initial !== "number") return typeof initial === "boolean" ? "Bool" : "String";
  if (!Number.isInteger(initial)) return "Float";
  return initial < 0 ? "Int64" : "UInt64";
}

/** Memory, Log and the like take their `own` settings, and those of MergeTree as inert ones. */
export function checkPlainTableSettings(
  changes: readonly SettingChange[],
  own: readonly string[] = [],
): void {
  for (const [name] of changes) {
    if (/^(min|max)_(rows|bytes)_to_keep$/.test(name)) {
      fail("NOT_IMPLEMENTED", `Table setting ${name} is not supported`);
    }
    if (!own.includes(name) && !definitions.has(name)) {
      fail("UNKNOWN_SETTING", `Unknown table setting '${name}'`);
    }
  }
}

export function tableSettingsOf(changes: readonly SettingChange[]): TableSettings {
  const settings: Record<string, unknown> = {};
  for (const [name, { initial }] of Object.entries(effective)) settings[name] = initial;
  for (const [name, given] of changes) {
    const setting = definitions.get(name) ?? fail("UNKNOWN_SETTING", `Unknown table setting '${name}'`);
    settings[name] = setting.parse(given, name);
  }
  return checked(settings as TableSettings);
}

function checked(settings: TableSettings): TableSettings {
  const {
    index_granularity: rows,
    index_granularity_bytes: bytes,
    min_index_granularity_bytes: least,
  } = settings;
  if (!Number.isInteger(rows) || rows < 1) {
    fail("BAD_ARGUMENTS", "index_granularity must be a whole number from 1 up");
  }
  if (bytes > 0 && bytes < least)
    fail("BAD_ARGUMENTS", `index_granularity_bytes must be 0 or at least ${least}`);
  return settings;
}
