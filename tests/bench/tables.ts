/** The tables of the benchmark, and their rows as Parquet files. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createFlights, flightsFile } from "../../infra/dev/flights.ts";
import { USERS, userRows, VISITS, visitRows } from "./visits.ts";

const ROWS = 5_000_000;

const FLIGHTS = {
  name: "flights",
  structure:
    "date DateTime, delay Int16, distance Int16, origin LowCardinality(String), destination LowCardinality(String)",
  key: "origin, date",
  create: createFlights,
  source: flightsFile,
};

/** `source` is a Parquet file of the rows as they arrive, and `sorted` one in the order of the key. */
export function benchTables(folder) {
  const generated = [
    { ...VISITS, rows: visitRows(ROWS) },
    { ...USERS, rows: userRows },
  ];
  return [...generated, FLIGHTS].map((table) => ({
    create: `CREATE TABLE ${table.name} (${table.structure}${table.indexes ?? ""}) ENGINE = MergeTree ORDER BY (${table.key})`,
    source: join(folder, `${table.name}-${ROWS}.parquet`),
    sorted: join(folder, `${table.name}-${ROWS}-sorted.parquet`),
    ...table,
  }));
}

export const parquetFile = (path, { structure }) => `file('${path}', Parquet, '${structure}')`;

/** The peers get sorted Parquet, so that they can skip row groups and pages as Granary skips granules. */
export async function writeFiles(table, clickhouse) {
  if (existsSync(table.sorted)) return;
  if (table.rows)
    await clickhouse.query(`INSERT INTO FUNCTION ${parquetFile(table.source, table)} ${table.rows}`);
  await clickhouse.query(
    `INSERT INTO FUNCTION ${parquetFile(table.sorted, table)}
    SELECT * FROM ${parquetFile(table.source, table)} ORDER BY ${table.key}`,
  );
}
