/**
 * The rights that each statement needs for the objects that it names.
 *
 * Invariant: every kind of statement and of ALTER has an entry, or this does not compile. What a statement
 * reads through a query is demanded as the query is planned, and a listing leaves out what the user may not see.
 */
import type { Scope } from "../../access/grants.ts";
import type { Privilege } from "../../access/privileges.ts";
import { findTable, type Snapshot } from "../../catalog/snapshot.ts";
import { withRightsOf } from "../../catalog/users.ts";
import { innerTableOf } from "../../catalog/views.ts";
import { SYSTEM_DATABASE } from "../../plan/system/index.ts";
import type { AlterCommand } from "../../sql/ast/alter.ts";
import type { TableName } from "../../sql/ast/query.ts";
import type { Exists, Statement } from "../../sql/ast/statement.ts";
import type { QueryContext } from "../context.ts";

type Named = Pick<TableName, "database" | "name">;

interface Need {
  readonly privilege: Privilege;
  readonly database?: string;
  readonly table?: Named;
  /** The statement goes through a materialized view to the table that holds its rows. */
  readonly reachesRows?: boolean;
}

type Needs<Node, Rest extends unknown[] = []> = (node: Node, ...rest: Rest) => readonly Need[];

type ByKind<Node extends { kind: string }, Rest extends unknown[] = []> = {
  readonly [Each in Node as Each["kind"]]: Needs<Each, Rest>;
};

const on = (table: Named, ...privileges: Privilege[]): Need[] =>
  privileges.map((privilege) => ({ privilege, table }));
const onRows = (table: Named, ...privileges: Privilege[]): Need[] =>
  privileges.map((privilege) => ({ privilege, table, reachesRows: true }));
const globally = (privilege: Privilege): Need[] => [{ privilege }];

const nothing = (): Need[] => [];
/** The statement's own code demands its rights, or filters its rows by them. */
const demandedLater = nothing;

const toSee = (target: Exists["target"], privilege: Privilege): Need[] =>
  "table" in target
    ? on(target.table, privilege)
    : [{ privilege: "SHOW DATABASES", database: target.database }];

const toDrop = (isDictionary?: boolean): Privilege => (isDictionary ? "DROP DICTIONARY" : "DROP TABLE");

const STATEMENTS: ByKind<Statement> = {
  select: demandedLater,
  explain: demandedLater,
  describe: demandedLater,
  showNames: demandedLater,
  showColumns: demandedLater,
  killMutation: demandedLater,
  exists: ({ target }) => toSee(target, "SHOW TABLES"),
  showCreate: ({ target }) => toSee(target, "SHOW COLUMNS"),
  insert: ({ table, into }) => (into ? demandedLater() : onRows(table, "INSERT")),
  createDatabase: ({ name }) => [{ privilege: "CREATE DATABASE", database: name }],
  dropDatabase: ({ name }) => [{ privilege: "DROP DATABASE", database: name }],
  createTable: ({ table, onConflict, like, from }) => [
    ...on(table, "CREATE TABLE"),
    ...(onConflict === "replace" ? on(table, "DROP TABLE") : []),
    ...(from && !from.empty ? on(table, "INSERT") : []),
    ...(like ? onRows(like, "SHOW COLUMNS") : []),
  ],
  createView: ({ table, onConflict, to }) => [
    ...on(table, "CREATE VIEW"),
    ...(onConflict === "replace" ? on(table, "DROP VIEW") : []),
    ...(to ? onRows(to, "SELECT", "INSERT") : []),
  ],
  createDictionary: ({ table, onConflict }) => [
    ...on(table, "CREATE DICTIONARY"),
    ...(onConflict === "replace" ? on(table, "DROP DICTIONARY") : []),
  ],
  reloadDictionaries: () => globally("SYSTEM RELOAD DICTIONARY"),
  createFunction: ({ onConflict }) => [
    ...globally("CREATE FUNCTION"),
    ...(onConflict === "replace" ? globally("DROP FUNCTION") : []),
  ],
  dropFunction: () => globally("DROP FUNCTION"),
  dropTable: ({ tables, onlyViews, isDictionary }) =>
    tables.flatMap((table) => on(table, onlyViews ? "DROP VIEW" : toDrop(isDictionary))),
  truncate: ({ table }) => on(table, "TRUNCATE"),
  optimize: ({ table }) => onRows(table, "OPTIMIZE"),
  check: ({ table }) => onRows(table, "CHECK"),
  alter: ({ table, commands }) => commands.flatMap((command) => needsOfCommand(command, table)),
  rename: ({ pairs, swaps }) =>
    pairs.flatMap(({ from, to }) => [...toMove(from, to), ...(swaps ? toMove(to, from) : [])]),
  detach: ({ table, isDictionary }) => on(table, toDrop(isDictionary)),
  attach: ({ table }) => on(table, "CREATE TABLE"),
  undrop: ({ table }) => on(table, "UNDROP TABLE"),
  restore: ({ table }) => on(table, "DROP TABLE", "UNDROP TABLE"),
  switchMerges: ({ table }) => (table ? onRows(table, "SYSTEM MERGES") : globally("SYSTEM MERGES")),
  unfreeze: () => globally("SYSTEM UNFREEZE"),
  flushLogs: () => globally("SYSTEM FLUSH LOGS"),
  nothing,
  use: nothing,
  set: nothing,
  createUser: ({ onConflict }) => [
    ...globally("CREATE USER"),
    ...(onConflict === "replace" ? globally("DROP USER") : []),
  ],
  alterUser: () => globally("ALTER USER"),
  dropUser: () => globally("DROP USER"),
  showUsers: () => globally("SHOW USERS"),
  showGrants: demandedLater,
  showCreateUser: demandedLater,
  grant: demandedLater,
  revoke: demandedLater,
};

const toMove = (from: Named, to: Named): Need[] => [
  ...on(from, "SELECT", "DROP TABLE"),
  ...on(to, "CREATE TABLE", "INSERT"),
];

const altering =
  (privilege: Privilege) =>
  (_: unknown, table: Named): Need[] =>
    onRows(table, privilege);

const COMMANDS: ByKind<AlterCommand, [table: Named]> = {
  addColumn: altering("ALTER ADD COLUMN"),
  modifyColumn: ({ column: { at, name, comment, ...rest }, place }, table) =>
    on(table, Object.values(rest).some(Boolean) || place ? "ALTER MODIFY COLUMN" : "ALTER COMMENT COLUMN"),
  removeProperty: altering("ALTER MODIFY COLUMN"),
  dropColumn: altering("ALTER DROP COLUMN"),
  renameColumn: altering("ALTER RENAME COLUMN"),
  addIndex: altering("ALTER ADD INDEX"),
  dropIndex: altering("ALTER DROP INDEX"),
  addConstraint: altering("ALTER ADD CONSTRAINT"),
  dropConstraint: altering("ALTER DROP CONSTRAINT"),
  modifyTtl: altering("ALTER TTL"),
  modifySampleBy: altering("ALTER SAMPLE BY"),
  modifyOrderBy: altering("ALTER ORDER BY"),
  modifySettings: altering("ALTER SETTINGS"),
  resetSettings: altering("ALTER SETTINGS"),
  modifyComment: (_, table) => on(table, "ALTER MODIFY COMMENT"),
  modifyQuery: (_, table) => on(table, "ALTER VIEW MODIFY QUERY"),
  dropParts: altering("ALTER DELETE"),
  detachParts: altering("ALTER DELETE"),
  dropDetached: altering("ALTER DELETE"),
  attachParts: altering("INSERT"),
  copyParts: ({ from, replaces }, table) => [
    ...onRows(from, "SELECT"),
    ...onRows(table, "INSERT"),
    ...(replaces ? onRows(table, "ALTER DELETE") : []),
  ],
  moveToTable: ({ to }, table) => [...onRows(table, "SELECT", "ALTER DELETE"), ...onRows(to, "INSERT")],
  moveToStorage: altering("ALTER MOVE PARTITION"),
  freeze: altering("ALTER FREEZE PARTITION"),
  unfreeze: altering("ALTER FREEZE PARTITION"),
  fetchParts: altering("ALTER FETCH PARTITION"),
  delete: altering("ALTER DELETE"),
  update: altering("ALTER UPDATE"),
  clearColumn: altering("ALTER CLEAR COLUMN"),
  materializeColumn: altering("ALTER MATERIALIZE COLUMN"),
  clearIndex: altering("ALTER CLEAR INDEX"),
  materializeIndex: altering("ALTER MATERIALIZE INDEX"),
  addProjection: altering("ALTER ADD PROJECTION"),
  dropProjection: altering("ALTER DROP PROJECTION"),
  clearProjection: altering("ALTER CLEAR PROJECTION"),
  materializeProjection: altering("ALTER MATERIALIZE PROJECTION"),
  materializeTtl: altering("ALTER MATERIALIZE TTL"),
  rewriteParts: altering("ALTER REWRITE PARTS"),
};

function needsOfCommand(command: AlterCommand, table: Named): readonly Need[] {
  return (COMMANDS[command.kind] as Needs<AlterCommand, [Named]>)(command, table);
}

export function authorize(statement: Statement, context: QueryContext): Promise<void> {
  return demandAll((STATEMENTS[statement.kind] as Needs<Statement>)(statement), context);
}

export function authorizeCommands(
  commands: readonly AlterCommand[],
  table: Named,
  context: QueryContext,
): Promise<void> {
  return demandAll(
    commands.flatMap((command) => needsOfCommand(command, table)),
    context,
  );
}

async function demandAll(needs: readonly Need[], context: QueryContext): Promise<void> {
  if (context.access.isAdministrator) return;
  const scopeOf = ({ database, table }: Need): Scope =>
    table ? [table.database ?? context.database, table.name] : database === undefined ? [] : [database];
  // Anyone may see what the system tables are. Their rows are filtered, and nobody can change them.
  const guarded = needs.filter(
    (need) => scopeOf(need)[0] !== SYSTEM_DATABASE || !need.privilege.startsWith("SHOW"),
  );
  for (const need of guarded) context.access.demand(need.privilege, ...scopeOf(need));
  for (const { privilege, table, reachesRows } of guarded) {
    if (!table || !reachesRows) continue;
    const snapshot = await context.catalog.read(table.database ?? context.database);
    await demandOfDefiners(privilege, snapshot, table.name, context);
  }
}

/** A right to a materialized view reaches its target only as far as the view's definer has that right there. */
export async function demandOfDefiners(
  privilege: Privilege,
  snapshot: Snapshot,
  name: string,
  context: QueryContext,
): Promise<void> {
  const seen = new Set<unknown>();
  for (let table = findTable(snapshot, name); table && !seen.has(table); ) {
    seen.add(table);
    const { target, definer } = table.definition.view ?? {};
    if (target === undefined || innerTableOf(snapshot, table)) return;
    (await withRightsOf(definer, context)).access.demand(privilege, snapshot.database, target);
    table = findTable(snapshot, target);
  }
}
