/**
 * The rules of a GraphiteMergeTree: ClickHouse's `graphite_rollup` element, written as JSON.
 *
 * A table keeps its rules in a setting, so every host merges it alike, however that host is configured.
 */

import type { TableDefinition } from "../../catalog/definition.ts";
import { fail } from "../../errors.ts";

export const RULES_SETTING = "graphite_rollup";

export interface GraphiteConfig {
  /** The names of the columns. */
  readonly path: string;
  readonly time: string;
  readonly value: string;
  readonly version: string;
  /** The default comes last. */
  readonly patterns: readonly Pattern[];
}

/** It has a function, retentions or both. */
export interface Pattern {
  readonly ruleType: "all" | "plain" | "tagged";
  /** Absent in the default. */
  readonly regexp?: string;
  /** With any parameters, as in `quantile(0.9)`. */
  readonly function?: string;
  /** Oldest first. */
  readonly retentions: readonly Retention[];
}

/** In seconds. */
export interface Retention {
  readonly age: number;
  readonly precision: number;
}

type Element = Readonly<Record<string, unknown>>;

const COLUMNS = { path: "Path", time: "Time", value: "Value", version: "Timestamp" };

/** The text of the table's rules, if it has any. */
export function rulesOf({ settings }: Pick<TableDefinition, "settings">): string | undefined {
  return settings.findLast(([name]) => name === RULES_SETTING)?.[1];
}

/** Takes the rules of one name out of the JSON of several. */
export function rulesNamed(name: string, all: string | undefined): string {
  const named = all ? elementOf(parseJson(all), "The configuration of Graphite") : {};
  if (Object.hasOwn(named, name)) return JSON.stringify(named[name]);
  fail(
    "NO_ELEMENTS_IN_CONFIG",
    `GRANARY_GRAPHITE_RULES has no rules named '${name}', and the table has no setting ${RULES_SETTING}`,
  );
}

export function parseRules(text: string): GraphiteConfig {
  const known = [...Object.keys(COLUMNS).map((role) => `${role}_column_name`), "pattern", "default"];
  const element = elementOf(parseJson(text), "A set of Graphite rules", known);
  const column = (role: keyof typeof COLUMNS): string =>
    textIn(element, `${role}_column_name`) ?? COLUMNS[role];
  const patterns = listIn(element, "pattern").map(patternOf);
  if (patterns.some(({ regexp }) => regexp === undefined)) refuse("A pattern needs a regexp");
  const fallback = element.default === undefined ? [] : [patternOf(element.default)];
  if (fallback.some(({ regexp, ruleType }) => regexp !== undefined || ruleType !== "all")) {
    refuse("The default is for all metrics, so it has no regexp and no rule_type");
  }
  return {
    path: column("path"),
    time: column("time"),
    value: column("value"),
    version: column("version"),
    patterns: [...patterns, ...fallback],
  };
}

function patternOf(given: unknown): Pattern {
  const element = elementOf(given, "A pattern", ["rule_type", "regexp", "function", "retention"]);
  const [ruleType = "all", regexp, aggregate] = ["rule_type", "regexp", "function"].map((name) =>
    textIn(element, name),
  );
  const retentions = retentionsIn(element);
  if (aggregate === undefined && retentions.length === 0)
    fail("NO_ELEMENTS_IN_CONFIG", "A pattern needs a function or a retention");
  const effect = { function: aggregate, retentions };
  if (ruleType === "tag_list")
    return { ruleType: "tagged", regexp: regexp && regexpOfTags(regexp), ...effect };
  if (ruleType === "all" || ruleType === "plain" || ruleType === "tagged")
    return { ruleType, regexp, ...effect };
  return refuse(`rule_type must be all, plain, tagged or tag_list, not '${ruleType}'`);
}

function retentionsIn(pattern: Element): Retention[] {
  const retentions = listIn(pattern, "retention").map((given) => {
    const element = elementOf(given, "A retention", ["age", "precision"]);
    return { age: secondsIn(element, "age", 0), precision: secondsIn(element, "precision", 1) };
  });
  retentions.sort((a, b) => b.age - a.age);
  const grows = ({ age, precision }: Retention, i: number): boolean =>
    i === 0 || (age < retentions[i - 1].age && precision < retentions[i - 1].precision);
  return retentions.every(grows)
    ? retentions
    : refuse("Each retention needs a greater age and precision than the one before");
}

/** `name;a=1;b=2` matches the paths that have that name and those tags, which a path lists in order. */
function regexpOfTags(list: string): string {
  const items = list.split(";").filter((item) => item !== "");
  const name = items[0]?.includes("=") ? undefined : items.shift();
  if (items.length === 0) return `^${name ?? ""}\\?`;
  return `${name === undefined ? "[\\?&]" : `^${name}\\?(.*&)?`}${items.sort().join("&(.*&)?")}(&.*)?$`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    return refuse(`Graphite rules must be JSON: ${(thrown as Error).message}`);
  }
}

function elementOf(given: unknown, what: string, known?: readonly string[]): Element {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    refuse(`${what} must be a JSON object`);
  const stray = known && Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) fail("UNKNOWN_ELEMENT_IN_CONFIG", `${what} has no element '${stray}'`);
  return given as Element;
}

/** One item needs no brackets. */
function listIn(element: Element, name: string): unknown[] {
  return [element[name] ?? []].flat();
}

function textIn(element: Element, name: string): string | undefined {
  const given = element[name];
  return given === undefined || typeof given === "string" ? given : refuse(`${name} must be a string`);
}

function secondsIn(element: Element, name: string, least: number): number {
  const given = element[name];
  const isFit = typeof given === "number" && Number.isInteger(given) && given >= least && given < 2 ** 32;
  return isFit ? given : refuse(`${name} must be a whole number of seconds from ${least} up`);
}

function refuse(message: string): never {
  fail("BAD_ARGUMENTS", message);
}
