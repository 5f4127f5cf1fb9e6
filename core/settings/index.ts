import { fail } from "../errors.ts";
import { formatSettings } from "./formats.ts";
import { functionSettings } from "./functions.ts";
import { inertSettings } from "./inert.ts";
import { querySettings } from "./query.ts";
import type { Setting } from "./setting.ts";

const definitions = { ...querySettings, ...formatSettings, ...functionSettings };
const byName = new Map<string, Setting<unknown>>(Object.entries(definitions));

export type Settings = { readonly [Name in keyof typeof definitions]: (typeof definitions)[Name]["initial"] };

export const defaultSettings = Object.fromEntries(
  Array.from(byName, ([name, setting]) => [name, setting.initial]),
) as Settings;

export function isQuerySetting(name: string): boolean {
  return byName.has(name) || inertSettings.has(name);
}

/** Takes pairs of a name and its value as text. */
export function applySettings(base: Settings, changes: Iterable<readonly [string, string]>): Settings {
  const settings: Record<string, unknown> = { ...base };
  for (const [name, text] of changes) {
    if (inertSettings.has(name)) continue;
    const setting = byName.get(name) ?? fail("UNKNOWN_SETTING", `Unknown setting '${name}'`);
    settings[name] = setting.parse(text, name);
  }
  return settings as Settings;
}
