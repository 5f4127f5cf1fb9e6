import { parseArgs } from "node:util";
import { writeBody } from "../write-body.ts";
import { connect, connectionOptions } from "./connect.ts";

/** Other statements leave standard input alone, since a caller may hold it open for ever. */
const AWAITS_DATA = /\bINSERT\s+INTO\b.*\b(FORMAT\s+\w+|VALUES)[\s;]*$/is;

export async function query(args: string[]): Promise<void> {
  const options = { ...connectionOptions, format: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw new Error('Give one statement, in quotes: granary query "SELECT 1"');
  const [sql] = positionals;
  const format = values.format ?? (process.stdout.isTTY ? "PrettyCompact" : "TabSeparated");
  const run = await connect(values);
  if (sql === undefined)
    return (await import("./shell/shell.ts")).runShell(run, { database: values.database, format });
  const input = AWAITS_DATA.test(sql) ? { sql: sql.replace(/[\s;]*$/, ""), data: process.stdin } : { sql };
  await writeBody(run({ ...input, database: values.database, format }), process.stdout);
}
