import { openDuckDb } from "../peers/engines.ts";
import { clickHouseOn, duckDbOn, granaryAt } from "./engines.ts";
import { compare } from "./measure.ts";
import { KEYED, SCANS } from "./queries.ts";
import { parquetFile } from "./tables.ts";

export async function scans({ url, clickhouse, tables, loaded }) {
  const { withNeedle } = await loaded();
  const files = Object.fromEntries(tables.map((table) => [table.name, parquetFile(table.sorted, table)]));
  const duckdb = await openDuckDb();
  try {
    await compare("Queries on local files, all cores", withNeedle({ ...SCANS, ...KEYED }), [
      granaryAt(url),
      clickHouseOn(clickhouse, "ClickHouse, Parquet", files),
      clickHouseOn(clickhouse, "ClickHouse, MergeTree"),
      await duckDbOn(duckdb, tables),
    ]);
  } finally {
    duckdb.close();
  }
}
