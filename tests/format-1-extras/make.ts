/**
 * `node tests/format-1-extras/make.ts FOLDER` writes a store like the one beside this file. That one stays as it
 * is: whatever is stored anew gets a folder of its own.
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { engineInTime } from "../core/catalog/support.ts";
import { keysOf } from "../support/wrap-store.ts";

const [folder] = process.argv.slice(2);
if (!folder || existsSync(folder)) throw new Error("Name a folder that does not exist yet");

const db = await engineInTime({ retentionSeconds: 0 });
db.store.url = "s3://bucket/prefix/";

const digest = createHash("sha256").update("secondpepper").digest("hex");
const rules = {
  default: {
    function: "max",
    retention: [
      { age: 0, precision: 60 },
      { age: 86400, precision: 3600 },
    ],
  },
};

for (const sql of [
  `CREATE TABLE sales (
    k UInt8, shop String, price UInt32,
    PROJECTION by_shop (SELECT shop, sum(price), uniq(k) GROUP BY shop),
    PROJECTION by_price (SELECT k, price ORDER BY price)
  ) ORDER BY k SETTINGS index_granularity = 2`,
  "INSERT INTO sales SELECT number, ['a', 'b'][number % 2 + 1], number * 37 % 101 FROM numbers(16)",

  "CREATE TABLE mixed (k UInt8, d Dynamic, v Variant(Array(UInt8), String)) ORDER BY k",
  "INSERT INTO mixed SELECT 1, toInt64(-5), [1, 2]",
  "INSERT INTO mixed SELECT 2, toDecimal32(1.5, 1), 'text'",

  `CREATE TABLE metrics (Path String, Time DateTime, Value Float64, Timestamp UInt32)
    ENGINE = GraphiteMergeTree('own') ORDER BY (Path, Time) SETTINGS graphite_rollup = '${JSON.stringify(rules)}'`,
  "INSERT INTO metrics VALUES ('cpu', '2026-01-01 00:00:00', 1, 1), ('cpu', '2025-12-31 23:58:10', 2, 1), ('cpu', '2025-12-31 23:59:10', 3, 1)",
  "OPTIMIZE TABLE metrics FINAL",

  `CREATE DICTIONARY prices (k UInt64, price UInt32 DEFAULT 7, twice UInt32 EXPRESSION price * 2) PRIMARY KEY k
    SOURCE(CLICKHOUSE(TABLE 'sales')) LAYOUT(HASHED()) LIFETIME(MIN 10 MAX 20)`,
  "CREATE TABLE priced (k UInt64, price UInt32 DEFAULT dictGet(prices, 'price', k)) ENGINE = Memory",

  "CREATE TABLE hits (at DateTime, site String, ms UInt32) ENGINE = Null",
  `CREATE WINDOW VIEW minutes ENGINE = Memory WATERMARK = INTERVAL 5 SECOND ALLOWED_LATENESS = INTERVAL 30 SECOND AS
    SELECT toUInt32(tumbleStart(w)) AS start, site, count() AS n, avg(ms) AS mean
    FROM hits GROUP BY tumble(at, INTERVAL 1 MINUTE) AS w, site`,
  "INSERT INTO hits VALUES (60, 'a', 1), (70, 'a', 3), (130, 'a', 10)",

  "CREATE TABLE shared (k Int64, v String) ORDER BY k SETTINGS publish_iceberg = 1",
  "INSERT INTO shared VALUES (1, 'one')",

  "CREATE USER reader IDENTIFIED BY 'first' VALID UNTIL '2030-01-01' SETTINGS max_result_rows = 5 MAX 10",
  "GRANT SELECT ON default.* TO reader",
  "REVOKE SELECT ON mixed FROM reader",
  `CREATE USER guest IDENTIFIED WITH sha256_hash BY '${digest}' SALT 'pepper'`,
  "CREATE VIEW total DEFINER = reader SQL SECURITY DEFINER AS SELECT count() AS n FROM sales",
  "GRANT SELECT ON total TO guest WITH GRANT OPTION",
]) {
  await db.run(sql, { settings: { log_queries: "0" } });
}
await db.maintain();

const session = { id: "kept" };
for (const sql of [
  // No round has seen this row yet.
  "INSERT INTO hits VALUES (140, 'a', 20)",
  "SET param_word = 'hello', max_block_size = 1234",
  "CREATE TEMPORARY TABLE notes AS SELECT 'note' AS text",
  "SYSTEM FLUSH LOGS",
]) {
  await db.run(sql, { session });
}

const store = new FolderStore(folder);
for (const key of await keysOf(db.store)) await store.put(key, await db.store.get(key));
