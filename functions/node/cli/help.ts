const STORE = `STORE is a folder or s3://bucket/prefix. S3 takes the usual AWS_* variables and profiles, and AWS_ENDPOINT_URL_S3
names another service, such as R2 or MinIO.`;

const CONNECTION = `  --store STORE        Opens the data in this process.
  --url ENDPOINT       Talks to a deployment, with the password in GRANARY_PASSWORD.
  --user NAME          A user other than default. Without GRANARY_PASSWORD, the password is asked for.
  --database NAME      A database other than default.`;

const KEEPING = `  GRANARY_RETENTION_SECONDS    How long old snapshots and deleted data are kept: 86400 by default.
  GRANARY_QUERY_LOG_DAYS       How long system.query_log keeps a query: 30 by default, and 0 stores none.`;

export const HELP = `Granary: ClickHouse SQL over S3, R2 or a folder, with no servers.

Usage:
  granary serve --store STORE [--port 8123]
      Serves ClickHouse's HTTP interface and the console on 127.0.0.1.
  granary query [SQL] (--store STORE | --url ENDPOINT)
      Runs one statement, or without one starts a shell.
  granary import FILE... --table NAME (--store STORE | --url ENDPOINT)
      Loads Parquet, CSV, TSV and JSON files, and creates the table if it is missing.
  granary maintain --store STORE
      Finishes mutations, applies TTL, merges parts and deletes what is past the retention.
  granary doctor --url ENDPOINT
      Checks a deployment: passwords, conditional writes, fan-out and latency.
  granary COMMAND --help | --version

${STORE}`;

export const COMMAND_HELP = {
  serve: `Usage: granary serve --store STORE [--port 8123]

Serves ClickHouse's HTTP interface on 127.0.0.1, with the console at /play. Port 0 takes any free port.

${STORE}

Variables:
  GRANARY_PASSWORD             The password of the user default. Without it, only same-origin requests are accepted.
  GRANARY_LIMITS               Limits for every query, such as "max_execution_time = 60".
  GRANARY_SOURCES              The URL prefixes that s3() and url() may reach, with commas between them.
  GRANARY_CORS_ORIGINS         The origins of other sites that may send queries.
  GRANARY_CLUSTERS             The shards of Distributed tables, as JSON.
  GRANARY_GRAPHITE_RULES       The rules of GraphiteMergeTree tables, as JSON.
  GRANARY_QUERY_LOG_DAYS       How long system.query_log keeps a query.
  GRANARY_MAINTENANCE_SECONDS  The pause between steps of maintenance: 60 by default, and 0 for none.
${KEEPING}

Example:
  granary serve --store ./data &
  curl http://127.0.0.1:8123 -d 'SELECT version()'`,

  query: `Usage: granary query [SQL] (--store STORE | --url ENDPOINT) [OPTION...]

Runs one statement. An INSERT that ends in FORMAT reads its data from standard input.
Without SQL, it starts a shell, or runs standard input as a script if that is not a terminal. The shell keeps its
history in ~/.granary_history, or in the file that GRANARY_HISTORY names.

${CONNECTION}
  --format NAME        PrettyCompact by default on a terminal, and TabSeparated elsewhere.

${STORE}

Examples:
  granary query 'SELECT count() FROM events' --store ./data
  granary query 'INSERT INTO events FORMAT CSV' --url https://granary.example.com < events.csv
  granary query "SELECT * FROM file('events.parquet') LIMIT 3" --store ./data`,

  import: `Usage: granary import FILE... --table NAME (--store STORE | --url ENDPOINT) [OPTION...]

Loads Parquet, CSV, TSV and JSON files, compressed or not, and creates the table if it is missing. After an
interruption, the same command goes on where it stopped.

${CONNECTION}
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

${STORE}

Example:
  granary import logs/*.jsonl.gz --table logs --order-by 'service, time' --store ./data`,

  maintain: `Usage: granary maintain --store STORE [--seconds N]

Finishes mutations, applies TTL, merges parts and deletes what is past the retention, until nothing is left to do.
A deployment and \`granary serve\` do this by themselves. It is safe to run beside them.

  --seconds N          Starts nothing new after this long.

${STORE}

Variables:
${KEEPING}`,

  doctor: `Usage: granary doctor --url ENDPOINT [--database NAME]

Checks that a deployment refuses strangers, keeps every one of several inserts at once, fans scans out and streams
long results, and says how long it takes. The status is 1 if a check fails.

It makes one table of about 2 MB, in the database default unless you name another, and drops it. The password comes
from GRANARY_PASSWORD.

Example:
  GRANARY_PASSWORD=... granary doctor --url https://granary.example.com`,
};
