/** How a query's settings reach the shards. */
import type { TableDefinition } from "../../catalog/definition.ts";
import { fail } from "../../errors.ts";
import type { ShardCall } from "../../formats/shard-call.ts";
import { applyProfile, applySettings, defaultSettings, type Settings } from "../../settings/index.ts";
import { isLimit } from "../../settings/profile.ts";
import type { SettingChange } from "../../sql/ast/expression.ts";

/** Planning has already applied these, so a shard must not apply them again. */
export const REWRITING_SETTINGS = [
  "join_use_nulls",
  "transform_null_in",
  "aggregate_functions_null_for_empty",
] as const;

/** These are about the client's request and its answer, or about this deployment. */
const KEPT_HERE =
  /^(limit|offset|extremes|readonly|queue_max_wait_ms|insert_(shard_id|dedup\w+)|max_(result|request|concurrent|query|parser|ast)_\w+|(additional|input_format|output_format|client|log|(enable_|add_)?http)_\w+)$/;

/** A shard's SQL spells operators as calls and steps as subqueries, so it is deeper than the query was. */
const DEPTH_LIMITS: readonly SettingChange[] = [
  ["max_parser_depth", "1000"],
  ["max_ast_depth", "2000"],
];

export function settingsForShards(settings: Settings): SettingChange[] {
  if (settings.as_of_snapshot > 0)
    fail("BAD_ARGUMENTS", "Each shard numbers its own snapshots, so use as_of_time with a distributed table");
  const changed = Object.entries(settings).filter(
    ([name, value]) => value !== defaultSettings[name as keyof Settings] && !KEPT_HERE.test(name),
  );
  return [...changed.map(([name, value]): SettingChange => [name, String(value)]), ...DEPTH_LIMITS];
}

/** Of the caller's limit and the shard's own, the tighter holds. Any other setting beyond its bounds is refused. */
export function withSettingsOfCall(own: Settings, call: ShardCall | undefined): Settings {
  if (!call) return own;
  const limits = call.settings.filter(([name]) => isLimit(name));
  return applySettings(
    applyProfile(
      own,
      limits.map(([name, value]) => ({ name, value, mode: "WRITABLE" })),
    ),
    call.settings.filter(([name]) => !isLimit(name)),
  );
}

export function skipsUnavailable({ settings: own }: TableDefinition, settings: Settings): boolean {
  const changes = own.filter(([name]) => name === "skip_unavailable_shards");
  return settings.skip_unavailable_shards || applySettings(defaultSettings, changes).skip_unavailable_shards;
}
