import { FORMAT } from "../conformance/judge.ts";
import { post } from "../support/hosts.ts";

/** A server, timed from the request to the last byte of its answer. */
export function granaryAt(url, settings = {}) {
  return {
    name: "Granary",
    run: async (sql) => (await post(url, sql, { default_format: FORMAT, ...settings })).text,
  };
}

/** ClickHouse in this process, reading Parquet files where the query names `table`. */
export function clickHouseOn(clickhouse, name, table, files, structure) {
  const source = `file('${files}', Parquet, '${structure}')`;
  return { name, run: (sql) => clickhouse.query(sql.replace(`FROM ${table}`, `FROM ${source}`), FORMAT) };
}
