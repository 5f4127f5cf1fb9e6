/**
 * `node tests/format-1/make.ts FOLDER` writes a store like the one beside this file. That one stays as it
 * is: a later format gets a folder of its own.
 */
import { existsSync } from "node:fs";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { testEngine } from "../support/engine.ts";

const [folder] = process.argv.slice(2);
if (!folder || existsSync(folder)) throw new Error("Name a folder that does not exist yet");

const store = new FolderStore(folder);
const db = await testEngine({ store, retentionSeconds: 0, limits: { snapshotBytes: 8000 } });

for (const sql of [
  `CREATE TABLE types (
    id UInt8, i Int64, wide UInt256, f Float64, d Decimal(20, 3), yes Bool, s String, fixed FixedString(2),
    low LowCardinality(String), e Enum8('a' = 1, 'b' = -2), day Date, at DateTime('Europe/Berlin'),
    precise DateTime64(5), u UUID, v4 IPv4, v6 IPv6, n Nullable(Int16) CODEC(NONE),
    list Array(Nullable(String)), pair Tuple(x UInt8, y String), m Map(String, Array(UInt8))
  ) ORDER BY id`,
  `INSERT INTO types VALUES
    (1, -9223372036854775808, '1606938044258990275541962092341162602522202993782792835301376', -0., '-12345678901234567.891',
      true, 'Größe', 'ab', 'x', 'b', '2149-06-06', '2026-07-01 12:00:00', '1999-12-31 23:59:59.12345',
      '01234567-89ab-cdef-0123-456789abcdef', '192.0.2.1', '2001:db8::1', NULL, ['a', NULL], (1, 'y'), {'k': [1, 2]}),
    (2, 7, 0, inf, 0, false, '', 'c', 'x', 'a', '1970-01-01', 0, 0,
      '00000000-0000-0000-0000-000000000000', '0.0.0.0', '::', -3, [], (0, ''), {})`,

  `CREATE TABLE events (
    k UInt32, v UInt32, text String,
    INDEX by_value v TYPE bloom_filter GRANULARITY 1, INDEX by_word text TYPE tokenbf_v1(64, 2, 0) GRANULARITY 1,
    INDEX by_gram text TYPE ngrambf_v1(4, 128, 2, 0) GRANULARITY 1, INDEX by_rest k % 7 TYPE set(10) GRANULARITY 1,
    INDEX by_sum k + v TYPE minmax GRANULARITY 2
  ) PARTITION BY intDiv(k, 16) ORDER BY k SETTINGS index_granularity = 4`,
  "INSERT INTO events SELECT number, number * 37 % 101, concat('event w', toString(number * 37 % 101)) FROM numbers(96)",

  "CREATE TABLE latest (k UInt8, version UInt8, s String) ENGINE = ReplacingMergeTree(version) ORDER BY k",
  "INSERT INTO latest SETTINGS insert_deduplication_token = 'first' VALUES (1, 2, 'new'), (2, 1, 'only')",
  "INSERT INTO latest VALUES (1, 1, 'old')",

  "CREATE TABLE visits (page String, user UInt32, seconds Float64) ENGINE = Null",
  `CREATE TABLE totals (
    page String, n SimpleAggregateFunction(sum, UInt64), users AggregateFunction(uniq, UInt32),
    mean AggregateFunction(avg, Float64), longest AggregateFunction(argMax, UInt32, Float64),
    median AggregateFunction(quantileExact(0.5), Float64)
  ) ENGINE = AggregatingMergeTree ORDER BY page`,
  `CREATE MATERIALIZED VIEW summing TO totals AS
    SELECT page, count() AS n, uniqState(user) AS users, avgState(seconds) AS mean,
      argMaxState(user, seconds) AS longest, quantileExactState(0.5)(seconds) AS median
    FROM visits GROUP BY page`,
  "INSERT INTO visits VALUES ('home', 1, 1), ('home', 2, 8), ('help', 1, 5)",
  "INSERT INTO visits VALUES ('home', 1, 3)",

  "CREATE TABLE altered (k UInt8, before UInt8, gone String) PARTITION BY k ORDER BY k",
  "INSERT INTO altered VALUES (1, 10, 'x'), (2, 20, 'y'), (3, 30, 'z')",
  "ALTER TABLE altered UPDATE before = 21 WHERE k = 2",
  "ALTER TABLE altered RENAME COLUMN before TO after",
  "ALTER TABLE altered DROP COLUMN gone",
  "ALTER TABLE altered MODIFY COLUMN after Int32",
  "ALTER TABLE altered ADD COLUMN added UInt8 DEFAULT k * 2",
  "ALTER TABLE altered DETACH PARTITION 3",

  // The comment is long enough for the snapshots to be compressed.
  `CREATE DATABASE "Other one" COMMENT '${"x".repeat(40_000)}'`,
  "CREATE TABLE `Other one`.expiring (day Date) ORDER BY day TTL day + INTERVAL 1 DAY",
  "INSERT INTO `Other one`.expiring VALUES ('2100-01-01')",
]) {
  await db.run(sql);
}
await db.engine.maintain({ seconds: 60 });
// This leaves a manifest with a part struck out, and a retained snapshot that still has it.
await db.run("ALTER TABLE events DROP PARTITION 5");
