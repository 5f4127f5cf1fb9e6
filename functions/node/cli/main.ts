#!/usr/bin/env node
/** The `granary` command. */
import { QueryError } from "../../../core/errors.ts";
import manifest from "../../../package.json" with { type: "json" };
import { maintain } from "./maintain.ts";
import { query } from "./query.ts";
import { serve } from "./serve.ts";

const HELP = `Granary: ClickHouse SQL over S3, R2 or a folder, with no servers.

Usage:
  granary serve --store STORE [--port 8123]
      Serves ClickHouse's HTTP interface on 127.0.0.1. Port 0 takes any free port.
  granary query SQL (--store STORE | --url ENDPOINT) [--database NAME] [--format NAME]
      Runs one statement. An INSERT that ends in FORMAT reads its data from standard input.
  granary import FILE... --table NAME (--store STORE | --url ENDPOINT) [--database NAME] [OPTION...]
      Loads Parquet, CSV, TSV and JSON files, compressed or not, and creates the table if it is missing.
      After an interruption, the same command goes on where it stopped.
  granary maintain --store STORE [--seconds N]
      Finishes mutations, applies TTL, merges parts and deletes what is past the retention.
  granary --help | --version

STORE is a folder or s3://bucket/prefix.

Options of import:
  --order-by KEY, --partition-by KEY
                       Columns or expressions, for a new table.
  --type COLUMN=TYPE   The type of a new table's column. May be repeated.
  --skip-unknown-columns
                       Leaves out the columns that an existing table lacks.
  --format NAME        Parquet, CSV, TabSeparated (with backslash escapes) or JSON.
  --encoding NAME      Such as windows-1251 or shift_jis.
  --delimiter CHAR     One character, or the word tab.
  --header-line N      The line with the names of the columns, or 0 if there is none.
  --data-lines A-B     The lines that hold data, such as 3-120 or 3-.
  --date-order ORDER   dmy or mdy, for dates such as 03/04/2025.
  --decimal MARK       point or comma, for numbers such as 1.234.
  --null TEXT          A cell that means no value. May be repeated.
  --batch-size MIB     The size of one INSERT: 16 by default, and 4 with --url.
  --label TEXT         Under a new label, a file that is already stored is stored again.

Environment:
  GRANARY_PASSWORD     The password of the user 'default': required by serve when set, and sent to ENDPOINT.
  GRANARY_RETENTION_SECONDS
                       How long old snapshots and deleted data are kept: 86400 by default. A statement
                       that runs longer may be refused.
  GRANARY_MAINTENANCE_SECONDS
                       The pause between serve's steps of maintenance: 60 by default, and 0 for none.
  AWS_*                The usual credentials and region for S3.
  AWS_ENDPOINT_URL_S3  Another S3 service, such as R2 or MinIO.
`;

const commands = new Map([
  ["serve", serve],
  ["query", query],
  ["import", async (args: string[]) => (await import("./import/command.ts")).importCommand(args)],
  ["maintain", maintain],
]);

async function main(args: string[]): Promise<void> {
  const [name, ...rest] = args;
  const command = commands.get(name);
  if (name === "help" || args.includes("--help") || args.includes("-h")) process.stdout.write(HELP);
  else if (name === "--version") console.log(manifest.version);
  else if (command) await command(rest);
  else throw new Error(name ? `There is no command '${name}'. Try granary --help.` : HELP.trimEnd());
}

// A reader such as `head` has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

main(process.argv.slice(2)).catch((thrown) => {
  const message = thrown instanceof QueryError ? thrown.toString() : (thrown as Error).message;
  // Exits outright, since standard input may still be open.
  process.stderr.write(`${message}\n`, () => process.exit(1));
});
