/** A whole database at one moment, and the pure changes that lead from one snapshot to the next. */
import { fail } from "../errors.ts";
import type { TableDefinition } from "./definition.ts";
import type { NewPart, Part } from "./part.ts";

export const DEFAULT_DATABASE = "default";

export interface Snapshot {
  readonly database: string;
  /** 0 before the first commit. Numbers go on through DROP DATABASE. */
  readonly number: number;
  readonly committedAt: number;
  /** The ids of the commit that made this snapshot and of those before it, newest first. */
  readonly commits: readonly string[];
  readonly exists: boolean;
  readonly comment?: string;
  readonly tables: readonly Table[];
}

export interface Table {
  /** Tells a table from a later one of the same name. */
  readonly id: string;
  readonly name: string;
  readonly definition: TableDefinition;
  /** Oldest first. */
  readonly parts: readonly Part[];
  readonly nextBlock: number;
}

export function firstSnapshot(database: string): Snapshot {
  return {
    database,
    number: 0,
    committedAt: 0,
    commits: [],
    exists: database === DEFAULT_DATABASE,
    tables: [],
  };
}

export function existing(snapshot: Snapshot): Snapshot {
  return snapshot.exists
    ? snapshot
    : fail("UNKNOWN_DATABASE", `Database ${snapshot.database} does not exist`);
}

export function findTable(snapshot: Snapshot, name: string): Table | undefined {
  return snapshot.tables.find((table) => table.name === name);
}

export function getTable(snapshot: Snapshot, name: string): Table {
  return (
    findTable(existing(snapshot), name) ??
    fail("UNKNOWN_TABLE", `Table ${snapshot.database}.${name} does not exist`)
  );
}

/** The newer state of a table that a statement has been working on. */
export function sameTable(snapshot: Snapshot, { id, name }: Table): Table {
  const table = snapshot.tables.find((each) => each.id === id);
  return (
    table ?? fail("UNKNOWN_TABLE", `Table ${snapshot.database}.${name} was dropped while the statement ran`)
  );
}

export function withoutTable(snapshot: Snapshot, name: string): Snapshot {
  return { ...snapshot, tables: snapshot.tables.filter((table) => table.name !== name) };
}

/** Adds the table, or replaces the one of its name. */
export function withTable(snapshot: Snapshot, table: Table): Snapshot {
  return { ...snapshot, tables: [...withoutTable(snapshot, table.name).tables, table] };
}

export function withInsertedParts(table: Table, parts: readonly NewPart[]): Table {
  const numbered = parts.map((part, i) => {
    const block = table.nextBlock + i;
    return { ...part, minBlock: block, maxBlock: block, level: 0 };
  });
  return { ...table, parts: [...table.parts, ...numbered], nextBlock: table.nextBlock + parts.length };
}

/** Undefined if one of the sources is gone, as it is when another merge got there first. */
export function withMergedPart(table: Table, sources: readonly Part[], merged?: NewPart): Table | undefined {
  const replaced = new Set(sources.map(({ id }) => id));
  const parts = table.parts.filter(({ id }) => !replaced.has(id));
  if (parts.length + replaced.size !== table.parts.length) return undefined;
  if (merged) {
    const level = 1 + sources.reduce((highest, part) => Math.max(highest, part.level), 0);
    parts.push({
      ...merged,
      minBlock: sources[0].minBlock,
      maxBlock: sources[sources.length - 1].maxBlock,
      level,
    });
  }
  return { ...table, parts: parts.sort((a, b) => a.minBlock - b.minBlock) };
}
