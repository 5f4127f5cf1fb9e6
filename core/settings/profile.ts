/**
 * The settings that an administrator gives a deployment or a user, and the bounds that come with them.
 *
 * Invariant: the bounds travel inside the settings, and `applySettings` is the only way to change a setting
 * on a user's word. So every route, present or future, meets the same check.
 */
import { fail } from "../errors.ts";

/** One item of `SETTINGS name = value MIN least MAX most CONST`. It is stored. */
export interface ProfileEntry {
  readonly name: string;
  readonly value?: string;
  readonly min?: string;
  readonly max?: string;
  readonly mode?: "CONST" | "WRITABLE";
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly isConstant: boolean;
}

/** A symbol is copied by a spread, and left out of listings and of scan tasks. */
export const BOUNDS = Symbol("bounds");

export interface Bounded {
  readonly [BOUNDS]?: ReadonlyMap<string, Bounds>;
}

export const NO_BOUNDS: Bounds = { min: -Infinity, max: Infinity, isConstant: false };

/** The settings for which 0 means no limit, and whose given value is therefore also their ceiling. */
const LIMIT = /^max_(?!block_size|bytes_before_external)/;

export const isLimit = (name: string): boolean => LIMIT.test(name);

/** What a value is compared with its bounds as. */
export function magnitude(name: string, value: unknown): number {
  const isNone = name === "max_execution_time" ? value === 0 : isLimit(name) && Number(value) < 1;
  return isNone ? Infinity : Number(value);
}

export function checkChange(name: string, old: unknown, value: unknown, { [BOUNDS]: bounds }: Bounded): void {
  if (name === "readonly" && old !== 0 && value === 0) fail("READONLY", "Read-only mode cannot be left");
  const { min, max, isConstant } = bounds?.get(name) ?? NO_BOUNDS;
  const refuse = (reason: string): never => fail("SETTING_CONSTRAINT_VIOLATION", `Setting ${name} ${reason}`);
  if (isConstant && value !== old) refuse("cannot be changed");
  const size = magnitude(name, value);
  if (size > max)
    refuse(size === Infinity ? `cannot be turned off: its most is ${max}` : `cannot be above ${max}`);
  if (size < min) refuse(`cannot be below ${min}`);
}
