/** What the user may see of the current database. */
import type { ResultColumn, Session } from "./session.ts";

export interface TableInfo {
  readonly name: string;
  readonly engine: string;
  /** Unknown for a view. */
  readonly rows?: number;
  readonly columns: readonly ResultColumn[];
}

export interface Schema {
  readonly databases: readonly string[];
  readonly tables: readonly TableInfo[];
}

export async function loadSchema(session: Session): Promise<Schema> {
  const here = "WHERE database = currentDatabase()";
  const [databases, tables, columns] = await Promise.all([
    session.ask("SELECT name FROM system.databases ORDER BY name"),
    session.ask(`SELECT name, engine, total_rows FROM system.tables ${here} ORDER BY name`),
    session.ask(`SELECT table, name, type FROM system.columns ${here}`),
  ]);
  const columnsOf = new Map(tables.map(([name]) => [name, [] as ResultColumn[]]));
  for (const [table, name, type] of columns) columnsOf.get(table)?.push({ name, type });
  return {
    databases: [...new Set([...databases.flat(), session.database])],
    tables: tables.map(([name, engine, rows]) => ({
      name,
      engine,
      rows: /^\d+$/.test(rows) ? Number(rows) : undefined,
      columns: columnsOf.get(name) ?? [],
    })),
  };
}
