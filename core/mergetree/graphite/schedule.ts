/** Tells from a part's record alone when its rows have aged into a coarser precision. */
import type { TableDefinition } from "../../catalog/definition.ts";
import type { Part } from "../../catalog/part.ts";
import { signatureOfData } from "../../catalog/signature.ts";
import { tableSettingsOf } from "../../settings/table.ts";
import { HAS_VALUES } from "../bounds.ts";
import { parseRules, rulesOf } from "./config.ts";

/** Those of each definition that has rules. */
const schedules = new WeakMap<TableDefinition, Schedule>();

interface Schedule {
  readonly signature: string;
  readonly timeColumn?: number;
  /** In milliseconds, as is the pause. */
  readonly ages: readonly number[];
  readonly pause: number;
}

function scheduleOf(definition: TableDefinition): Schedule | undefined {
  const text = rulesOf(definition);
  if (text === undefined || schedules.has(definition)) return schedules.get(definition);
  const { time, patterns } = parseRules(text);
  const schedule = {
    signature: signatureOfData(text),
    timeColumn: definition.columns.find(({ name }) => name === time)?.id,
    ages: patterns.flatMap(({ retentions }) => retentions.map(({ age }) => 1000 * age)),
    pause: 1000 * tableSettingsOf(definition.settings).merge_with_ttl_timeout,
  };
  schedules.set(definition, schedule);
  return schedule;
}

/** What a part remembers of a merge that began at that time. Undefined for a table without rules. */
export function rollupRecord(definition: TableDefinition, at: number): Part["rolledUp"] {
  const schedule = scheduleOf(definition);
  return schedule && { signature: schedule.signature, at };
}

/** In milliseconds since the epoch. Rows age all the time, so a part rests between two rewrites, as under TTL. */
export function rollupDueAt(definition: TableDefinition, { columns, rolledUp, createdAt = 0 }: Part): number {
  const schedule = scheduleOf(definition);
  if (!schedule) return Infinity;
  const [, , flags = 0, low, high] = columns.find(([id]) => id === schedule.timeColumn) ?? [];
  if (!(flags & HAS_VALUES)) return Infinity;
  const doneAt = rolledUp?.signature === schedule.signature ? rolledUp.at : -Infinity;
  const pending = schedule.ages.filter((age) => 1000 * Number(high) + age > doneAt);
  return Math.max(1000 * Number(low) + Math.min(...pending), createdAt + schedule.pause);
}
