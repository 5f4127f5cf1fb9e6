import { fail } from "../errors.ts";
import { distributedSettings } from "./distributed.ts";
import { dynamicSettings } from "./dynamic.ts";
import { formatSettings } from "./formats.ts";
import { functionSettings } from "./functions.ts";
import { httpSettings } from "./http.ts";
import { inertSettings } from "./inert.ts";
import {
  BOUNDS,
  type Bounded,
  type Bounds,
  checkChange,
  isLimit,
  magnitude,
  NO_BOUNDS,
  type ProfileEntry,
} from "./profile.ts";
import { querySettings } from "./query.ts";
import type { Setting } from "./setting.ts";

const definitions = {
  ...querySettings,
  ...dynamicSettings,
  ...formatSettings,
  ...functionSettings,
  ...httpSettings,
  ...distributedSettings,
};
const byName = new Map<string, Setting<unknown>>(Object.entries(definitions));

type Values = { readonly [Name in keyof typeof definitions]: (typeof definitions)[Name]["initial"] };

export type SettingName = keyof Values;

export type Settings = Values & Bounded;

export const defaultSettings: Settings = Object.fromEntries(
  Array.from(byName, ([name, setting]) => [name, setting.initial]),
) as Values;

export function isQuerySetting(name: string): boolean {
  return byName.has(name) || inertSettings.has(name);
}

/** Takes pairs of a name and its value as text. Fails if one is beyond the bounds that `base` carries. */
export function applySettings(base: Settings, changes: Iterable<readonly [string, string]>): Settings {
  const settings: Record<string, unknown> = { ...base };
  for (const [name, text] of changes) {
    if (inertSettings.has(name)) continue;
    const value = settingNamed(name).parse(text, name);
    checkChange(name, settings[name], value, base);
    settings[name] = value;
  }
  return settings as Values;
}

/** Bounds only ever narrow, and a value beyond them becomes the nearest one within. */
export function applyProfile(base: Settings, entries: readonly ProfileEntry[]): Settings {
  if (entries.length === 0) return base;
  const settings: Record<string, unknown> = { ...base };
  const bounds = new Map(base[BOUNDS]);
  for (const entry of entries) {
    const { name } = entry;
    const old = bounds.get(name) ?? NO_BOUNDS;
    if (inertSettings.has(name) || old.isConstant) continue;
    const own = boundsOf(entry);
    const max = Math.min(old.max, own.max);
    const min = Math.min(max, Math.max(old.min, own.min));
    const value = entry.value === undefined ? settings[name] : settingNamed(name).parse(entry.value, name);
    const size = magnitude(name, value);
    const isStillReadOnly = name === "readonly" && base.readonly > 0;
    if (!isStillReadOnly) settings[name] = size > max ? max : size < min ? min : value;
    bounds.set(name, { min, max, isConstant: own.isConstant });
  }
  return { ...(settings as Values), [BOUNDS]: bounds };
}

function boundsOf({ name, value, min, max, mode }: ProfileEntry): Bounds {
  const { parse, initial } = settingNamed(name);
  if (typeof initial !== "number" && (min ?? max) !== undefined)
    fail("BAD_ARGUMENTS", `Setting ${name} is not a number, so it has no MIN or MAX`);
  const ceiling = max ?? (isLimit(name) && mode !== "WRITABLE" ? value : undefined);
  return {
    min: min === undefined ? -Infinity : Number(parse(min, name)),
    max: ceiling === undefined ? Infinity : magnitude(name, parse(ceiling, name)),
    isConstant: mode === "CONST",
  };
}

function settingNamed(name: string): Setting<unknown> {
  return byName.get(name) ?? fail("UNKNOWN_SETTING", `Unknown setting '${name}'`);
}
