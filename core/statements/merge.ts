/** A merge from start to commit, for OPTIMIZE and for maintenance. */

import type { TableDefinition } from "../catalog/definition.ts";
import { storesParts } from "../catalog/engines.ts";
import { needs } from "../catalog/mutations.ts";
import type { Part } from "../catalog/part.ts";
import { type Snapshot, type Table, withTable } from "../catalog/snapshot.ts";
import { mergedPart, replaceParts } from "../catalog/table-parts.ts";
import { equalRuns } from "../lists.ts";
import { rulesOf } from "../mergetree/graphite/config.ts";
import { rollupDueAt, rollupRecord } from "../mergetree/graphite/schedule.ts";
import { type MergeOptions, mergeParts } from "../mergetree/merge.ts";
import { dueAt } from "../mergetree/ttl/schedule.ts";
import { layoutOfTable } from "../plan/table-schema.ts";
import { commitParts } from "./commit-parts.ts";
import type { QueryContext } from "./context.ts";
import { layoutForMerge } from "./projections.ts";

export function isMergeable({ definition, areMergesStopped }: Table): boolean {
  return storesParts(definition) && !areMergesStopped;
}

/** Whether a merge of the part alone would have work to do, for TTL or for Graphite's rules. */
export function isDue({ definition }: Table, part: Part, now: number): boolean {
  return (dueAt(definition, part) ?? Infinity) <= now || rollupDueAt(definition, part) <= now;
}

/** How many mutations the part still needs. Only parts for which this is the same can be merged. */
function pendingMutations({ mutations = [] }: Table, part: Part): number {
  return mutations.filter((mutation) => needs(part, mutation)).length;
}

/** Cuts the parts of a partition, oldest first, into the longest runs that may be merged. */
export function mergeableRuns(table: Table, parts: readonly Part[]): Part[][] {
  const pending = parts.map((part) => pendingMutations(table, part));
  return Array.from(equalRuns(pending), ([start, end]) => parts.slice(start, end));
}

/**
 * Takes one part, or neighbours in one partition, oldest first. Resolves to false, having changed nothing,
 * if they cannot be merged or the table has moved on.
 */
export async function mergeAndCommit(
  database: string,
  table: Table,
  sources: readonly Part[],
  context: QueryContext,
  options?: MergeOptions,
): Promise<boolean> {
  const areAlike = (state: Table): boolean =>
    new Set(sources.map((part) => pendingMutations(state, part))).size === 1;
  if (!areAlike(table)) return false;
  const layout = layoutOfTable(database, table.definition, context);
  const merged = await mergeParts(
    layoutForMerge(layout, table.definition, options?.deduplicateBy !== undefined),
    sources,
    context,
    options,
  );
  const rolledUp = rollupRecord(table.definition, context.startedAt);
  const added = merged ? [mergedPart(sources, { ...merged, rolledUp })] : [];
  let isCommitted = false;
  const change = async (snapshot: Snapshot): Promise<Snapshot> => {
    const current = snapshot.tables.find(({ id }) => id === table.id);
    const applies =
      current && areAlike(current) && meaningOf(current.definition) === meaningOf(table.definition);
    const changed = applies ? await replaceParts(database, current, sources, added, context) : undefined;
    isCommitted = changed !== undefined;
    return changed ? withTable(snapshot, changed) : snapshot;
  };
  await commitParts(database, added, change, context);
  return isCommitted;
}

/** What decides the rows that come out of a merge. */
function meaningOf({ engine, orderBy, ttl, columns, settings }: TableDefinition): string {
  return JSON.stringify([
    engine,
    orderBy,
    ttl,
    rulesOf({ settings }),
    columns.map((each) => [each.id, each.type, each.default, each.ttl]),
  ]);
}
