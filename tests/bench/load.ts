/** Loads the same Parquet files into sorted parts, in Granary and in ClickHouse's default MergeTree. */
import { readFileSync } from "node:fs";
import { post } from "../support/hosts.ts";
import { milliseconds, printTable, timed } from "./measure.ts";
import { parquetFile, writeFiles } from "./tables.ts";

/** Each engine then merges what it loaded. Gives the figures, and a trace id to look for. */
export async function loadTables({ url, clickhouse, tables }) {
  const ours = async (sql) => (await post(url, sql)).text;
  const theirs = async (sql) => (await clickhouse.query(sql)).toString();
  const figures = [];
  for (const table of tables) {
    await writeFiles(table, clickhouse);
    const data = readFileSync(table.source);
    const loadInto = async (run, insert) => {
      await run(table.create);
      const time = await timed(insert);
      await run(`OPTIMIZE TABLE ${table.name} FINAL`);
      const bytes = await run(
        `SELECT sum(bytes_on_disk) FROM system.parts WHERE active AND table = '${table.name}'`,
      );
      return { time, bytes: Number(bytes) };
    };
    figures.push([
      table.name,
      await loadInto(ours, () => post(url, `INSERT INTO ${table.name} FORMAT Parquet`, { data })),
      await loadInto(theirs, () =>
        theirs(`INSERT INTO ${table.name} SELECT * FROM ${parquetFile(table.source, table)}`),
      ),
    ]);
  }
  const needle = (await ours("SELECT trace_id FROM visits WHERE site_id = 500 LIMIT 1")).trim();
  const withNeedle = (queries) =>
    Object.fromEntries(Object.entries(queries).map(([name, sql]) => [name, sql.replace("NEEDLE", needle)]));
  return { figures, withNeedle };
}

export async function load({ loaded }) {
  const megabytes = ({ bytes }) => `${(bytes / 1e6).toFixed(1)} MB`;
  const rows = (await loaded()).figures.map(([name, ours, theirs]) => [
    name,
    ...[milliseconds(ours.time), milliseconds(theirs.time), (ours.time / theirs.time).toFixed(2)],
    ...[megabytes(ours), megabytes(theirs), (ours.bytes / theirs.bytes).toFixed(2)],
  ]);
  printTable("Loading Parquet: one INSERT, and the bytes stored after merging", [
    ["Table", "Granary", "ClickHouse", "Ratio", "Granary", "ClickHouse", "Ratio"],
    ...rows,
  ]);
}
