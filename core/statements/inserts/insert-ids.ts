/**
 * The ids by which a table recognises an insert that is sent again. They are checked and added inside the
 * insert's commit, so of two copies that race, one is stored.
 *
 * An id is a letter for its kind, a hash, and, if all the rows went to one partition, a space and that
 * partition's id. Each kind has a window of its own, so that a client's query ids cannot push out tokens.
 */
import type { TableDefinition } from "../../catalog/definition.ts";
import { deduplicatesBlocks, isMergeTree } from "../../catalog/engines.ts";
import type { NewPart } from "../../catalog/part.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { tableSettingsOf } from "../../settings/table.ts";

export const TOKEN = "t";
export const CONTENT = "c";
export const QUERY = "q";

/** A table remembers at most this many of its latest inserts of each kind. */
export const DEDUPLICATION_WINDOW = 1000;

/** 0 if the table stores equal inserts twice. */
export function contentWindowOf(definition: TableDefinition): number {
  if (!isMergeTree(definition)) return 0;
  const settings = tableSettingsOf(definition.settings);
  const window = deduplicatesBlocks(definition)
    ? settings.replicated_deduplication_window
    : settings.non_replicated_deduplication_window;
  return Math.min(window, DEDUPLICATION_WINDOW);
}

export function hasSeen({ insertIds = [] }: Table, ids: readonly string[]): boolean {
  return insertIds.some((known) => ids.includes(known.split(" ")[0]));
}

export function withInsertIds(table: Table, ids: readonly string[], parts: readonly NewPart[]): Table {
  const partitions = [...new Set(parts.map(({ partitionId }) => partitionId))];
  const isTagged = partitions.length === 1 && table.definition.partitionBy !== undefined;
  const add = (known: readonly string[] = [], id: string): string[] => {
    const [kind] = id;
    const window = kind === CONTENT ? contentWindowOf(table.definition) : DEDUPLICATION_WINDOW;
    const all = [...known, isTagged && kind !== QUERY ? `${id} ${partitions[0]}` : id];
    let excess = all.filter((each) => each[0] === kind).length - window;
    return all.filter((each) => each[0] !== kind || excess-- <= 0);
  };
  return { ...table, insertIds: ids.reduce<Table["insertIds"]>(add, table.insertIds) };
}

/**
 * Rows that were dropped can be inserted again. An id without a partition may stand for rows that stay: if
 * it is one of content it goes anyway, while a token, which the client can change, is kept.
 */
export function forgettingPartitions(table: Table, partitionIds: ReadonlySet<string>): Table {
  const stays = (id: string): boolean => {
    const [, partition = table.definition.partitionBy === undefined ? "all" : undefined] = id.split(" ");
    if (id[0] === QUERY) return true;
    return partition === undefined ? id[0] !== CONTENT : !partitionIds.has(partition);
  };
  return { ...table, insertIds: table.insertIds?.filter(stays) };
}
