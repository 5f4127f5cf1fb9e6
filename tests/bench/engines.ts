/** An engine is `{ name, run(sql) }`, which gives ClickHouse's text. One that cannot has `agrees` to judge it by. */
import { FORMAT } from "../conformance/judge.ts";
import { post } from "../support/hosts.ts";

/** A server, timed from the request to the last byte of its answer. */
export function granaryAt(url, settings = {}, name = "Granary") {
  const engine = {
    name,
    async run(sql) {
      const { text, summary } = await post(url, sql, { default_format: FORMAT, ...settings });
      engine.summary = summary;
      return text;
    },
  };
  return engine;
}

/** ClickHouse in this process. `sources` has a table function for each table that it is not to read as a table. */
export function clickHouseOn(clickhouse, name, sources = {}) {
  const redirected = (sql) =>
    sql.replace(/\b(FROM|JOIN) (\w+)/g, (whole, word, table) =>
      sources[table] ? `${word} ${sources[table]} AS ${table}` : whole,
    );
  return { name, run: (sql) => clickhouse.query(redirected(sql), FORMAT) };
}

const DUCKDB_MACROS = {
  "uniqExact(x)": "count(DISTINCT x)",
  "toHour(x)": "hour(x)",
  "toMinute(x)": "minute(x)",
  "toStartOfMinute(x)": "date_trunc('minute', x)",
  "replaceRegexpOne(x, pattern, y)": "regexp_replace(x, pattern, y)",
};

export async function duckDbOn(duckdb, tables) {
  for (const [call, meaning] of Object.entries(DUCKDB_MACROS))
    await duckdb.query(`CREATE MACRO ${call} AS ${meaning}`);
  for (const { name, sorted, structure } of tables) {
    // With a time zone, DuckDB would need an extension.
    const times = [...structure.matchAll(/(\w+) DateTime/g)].map(
      ([, time]) => `${time}::TIMESTAMP AS ${time}`,
    );
    const replaced = times.length > 0 ? `REPLACE (${times})` : "";
    await duckdb.query(`CREATE VIEW ${name} AS SELECT * ${replaced} FROM read_parquet('${sorted}')`);
  }
  const run = (sql) => duckdb.query(sql.replaceAll("length(", "strlen(").replaceAll("\\\\", "\\"));
  return { name: "DuckDB, Parquet", run, agrees: sameCells };
}

function sameCells(rows, text) {
  const ours = text
    .split("\n")
    .slice(2, -1)
    .flatMap((line) => line.split("\t"));
  const theirs = rows.flat().map(String);
  const isClose = (a, b) => Math.abs(a - b) <= 1e-9 * Math.abs(a);
  return (
    ours.length === theirs.length && ours.every((cell, i) => cell === theirs[i] || isClose(cell, theirs[i]))
  );
}
