/** The SETTINGS of a MergeTree table. */
import { fail } from "../errors.ts";
import { amount, flag } from "../settings/setting.ts";
import type { SettingChange } from "../sql/ast/expression.ts";

const definitions = {
  index_granularity: amount(8192),
  index_granularity_bytes: amount(10485760),
  min_index_granularity_bytes: amount(1024),
  allow_nullable_key: flag(false),
  allow_floating_point_partition_key: flag(false),
};

/** These only tune a ClickHouse server's files and threads. */
const inert = new Set([
  "min_bytes_for_wide_part",
  "min_rows_for_wide_part",
  "enable_mixed_granularity_parts",
]);

export type TableSettings = {
  readonly [Name in keyof typeof definitions]: (typeof definitions)[Name]["initial"];
};

export function tableSettingsOf(changes: readonly SettingChange[]): TableSettings {
  const given = new Map(changes);
  for (const name of given.keys()) {
    if (!Object.hasOwn(definitions, name) && !inert.has(name))
      fail("UNKNOWN_SETTING", `Unknown table setting '${name}'`);
  }
  const entries = Object.entries(definitions).map(([name, setting]) => {
    const text = given.get(name);
    return [name, text === undefined ? setting.initial : setting.parse(text, name)];
  });
  return checked(Object.fromEntries(entries) as TableSettings);
}

function checked(settings: TableSettings): TableSettings {
  const {
    index_granularity: rows,
    index_granularity_bytes: bytes,
    min_index_granularity_bytes: least,
  } = settings;
  if (!Number.isInteger(rows) || rows < 1)
    fail("BAD_ARGUMENTS", "index_granularity must be a whole number from 1 up");
  if (bytes > 0 && bytes < least)
    fail("BAD_ARGUMENTS", `index_granularity_bytes must be 0 or at least ${least}`);
  return settings;
}
