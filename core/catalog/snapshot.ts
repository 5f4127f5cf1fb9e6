/** A whole database at one moment, and the pure changes that lead from one snapshot to the next. */

import { fail } from "../errors.ts";
import type { TableDefinition } from "./definition.ts";
import type { Manifest } from "./manifest.ts";
import type { NewPart, Part } from "./part.ts";
import type { Publication } from "./publications.ts";
import type { User } from "./users.ts";

export const DEFAULT_DATABASE = "default";

export interface Snapshot {
  readonly database: string;
  /** 0 before the first commit. Numbers go on through DROP DATABASE. */
  readonly number: number;
  readonly committedAt: number;
  /** The ids of the commit that made this snapshot and of those before it, newest first. */
  readonly commits: readonly string[];
  /** The oldest snapshot that is retained. See retention.ts for this and the next. */
  readonly horizon: number;
  readonly checkpoints: readonly Checkpoint[];
  /** The number of the last commit that did more than move the horizon. */
  readonly lastChange: number;
  readonly exists: boolean;
  readonly comment?: string;
  readonly tables: readonly Table[];
  /** The latest tables to be dropped, oldest first, each with the last snapshot that has it. */
  readonly dropped?: readonly { readonly name: string; readonly number: number }[];
  readonly publications?: readonly Publication[];
  /** Only database `default` has them. */
  readonly functions?: readonly UserFunction[];
  /** See users.ts. */
  readonly users?: readonly User[];
}

export interface UserFunction {
  readonly name: string;
  /** SQL text. */
  readonly lambda: string;
}

/** A snapshot that is the horizon, or may become it. */
export interface Checkpoint {
  readonly number: number;
  readonly committedAt: number;
  /** The later snapshots that were made by queries with a basis below this one. */
  readonly lateCommits: readonly number[];
}

/** Use it through table-parts.ts, since either field alone holds only some of the parts. */
export interface PartList {
  readonly parts: readonly Part[];
  readonly manifests?: readonly Manifest[];
}

/** Tables of one database may share parts and manifests. */
export interface Table extends PartList {
  /** Tells a table from a later one of the same name. */
  readonly id: string;
  readonly name: string;
  readonly definition: TableDefinition;
  readonly nextBlock: number;
  readonly isDetached?: boolean;
  readonly areMergesStopped?: boolean;
  readonly detachedParts?: readonly Part[];
  readonly frozen?: readonly FrozenParts[];
  /** Oldest first. */
  readonly mutations?: readonly Mutation[];
  /** What identifies the latest inserts, oldest first, so that one that is sent again is recognised. */
  readonly insertIds?: readonly string[];
  /** For the state table of a window view. */
  readonly windowProgress?: WindowProgress;
  /** The in-place index of its external files, with the table's `nextBlock` from before they were listed. */
  readonly fileIndex?: { readonly id: string; readonly nextBlock: number };
}

/** Times are in seconds since the epoch. */
export interface WindowProgress {
  /** How many rounds of upkeep have committed. */
  readonly rounds: number;
  /** Every window that ends by then has fired. */
  readonly closedUntil: number;
  /** The latest time in any row so far. */
  readonly latest: number;
  /** When there is work to do even if no rows come. */
  readonly dueAt: number;
  /** The ids of the parts that are known to have no new rows. */
  readonly settled: readonly string[];
}

/** What FREEZE keeps from clean-up. */
export interface FrozenParts extends PartList {
  readonly name: string;
}

export interface Mutation {
  /** Taken from the table's `nextBlock`. See `Part.dataVersion`. */
  readonly block: number;
  /** SQL text. */
  readonly command: string;
  readonly createdAt: number;
  /** Together with a failure, this means that it was given up. */
  readonly isDone: boolean;
  readonly failure?: string;
  /** Whether any part has been changed. */
  readonly isStarted?: boolean;
  /** Whose rights its subqueries have. Absent for the administrator. */
  readonly user?: string;
  /** The parts that it changes lose their projections. */
  readonly dropsProjections?: boolean;
  /** The number of the snapshot that its subqueries read. */
  readonly snapshot?: number;
  readonly parameters?: readonly (readonly [name: string, value: string])[];
}

export function firstSnapshot(database: string): Snapshot {
  return {
    database,
    number: 0,
    committedAt: 0,
    commits: [],
    horizon: 0,
    checkpoints: [],
    lastChange: 0,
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
  return snapshot.tables.find((table) => table.name === name && !table.isDetached);
}

/** By name. */
export function attachedTables({ tables }: Snapshot): Table[] {
  return tables.filter(({ isDetached }) => !isDetached).sort((a, b) => (a.name < b.name ? -1 : 1));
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
