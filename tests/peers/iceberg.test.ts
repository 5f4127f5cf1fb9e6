/** ClickHouse's Iceberg reader gets the same rows from a published table as Granary does. */
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { engineInTime, HOUR } from "../core/catalog/support.ts";
import { temporaryFolder } from "../support/hosts.ts";
import { openClickHouse } from "./engines.ts";

/** A type, and a value made from the row number `n`. */
const COLUMNS = [
  ["Int8", "n % 200 - 100"],
  ["UInt16", "n * 3"],
  ["Int32", "-n"],
  ["Float32", "n / 4"],
  ["Float64", "if(n = 7, nan, -n / 7)"],
  ["Bool", "n % 3 = 0"],
  ["Decimal(9, 2)", "n / 4 - 100"],
  ["Decimal(38, 10)", "-n"],
  ["String", "concat('row ', toString(n))"],
  ["LowCardinality(Nullable(String))", "nullIf(concat('é', toString(n % 5)), 'é3')"],
  ["FixedString(2)", "toString(10 + n % 90)"],
  ["Date", "n"],
  ["Date32", "toDate32('1950-01-01') + n"],
  ["DateTime", "1700000000 + intDiv(n, 100)"],
  ["DateTime64(6)", "fromUnixTimestamp64Micro(n * 1001)"],
  ["UUID", "concat('0123abcd-0000-4000-8000-', toString(100000000000 + n))"],
  ["Enum8('a' = 1, 'b' = 5)", "['a', 'b'][n % 2 + 1]"],
  ["Array(Array(Nullable(Int16)))", "[[n % 9, NULL], []]"],
  ["Tuple(a UInt8, b Array(String))", "(n % 4, ['x'])"],
  ["Map(String, Tuple(v Int64))", "map('k', tuple(n))"],
];

// icebergLocal reads only under the working directory.
const folder = temporaryFolder(process.cwd());
const db = await engineInTime({ store: new FolderStore(folder.path) });
const clickhouse = openClickHouse();
afterAll(() => {
  clickhouse.close();
  folder.remove();
});

const insert = (first, count) =>
  db.run(
    `INSERT INTO t SELECT toInt64(number) AS n, ${COLUMNS.map(([, value]) => value)} FROM numbers(${first}, ${count})`,
  );

/** Iceberg has one type for all times, so they are compared in it. */
async function expectSameRows(query = "SELECT * REPLACE (toDateTime64(c13, 6) AS c13) FROM {} ORDER BY ALL") {
  expect((await db.maintain()).failures).toEqual([]);
  const theirs = await clickhouse.query(
    query.replace("{}", `icebergLocal('${join(folder.path, "default/iceberg/t")}')`),
    "TabSeparatedWithNames",
  );
  const ours = await db.run(`${query.replace("{}", "t")} FORMAT TabSeparatedWithNames`);
  expect(theirs.toString()).toBe(ours);
  return ours.split("\n").length - 2;
}

test("an empty table", async () => {
  await db.run(`CREATE TABLE t (n Int64, ${COLUMNS.map(([type], i) => `c${i} ${type}`)})
    PARTITION BY n % 2 ORDER BY n SETTINGS publish_iceberg = 1`);
  expect(await expectSameRows()).toBe(0);
});

test("after inserts", async () => {
  await insert(0, 1000);
  expect(await expectSameRows()).toBe(1000);
  await insert(1000, 500);
  expect(await expectSameRows()).toBe(1500);
});

test.each([
  "n = 1200",
  "c2 < -999",
  "c3 <= 0",
  "c4 >= 0",
  "c6 < -99",
  "c7 <= -1499",
  "c8 = 'row 1001'",
  "c9 IS NULL",
  "c12 < '1950-01-03'",
  "c13 >= '2023-11-14 22:13:30'",
  "c14 > '1970-01-01 00:00:01.2'",
])("with bounds that lose no row of %s", async (condition) => {
  expect(await expectSameRows(`SELECT n FROM {} WHERE ${condition} ORDER BY n`)).toBeGreaterThan(0);
});

test("after a merge", async () => {
  await db.run("OPTIMIZE TABLE t FINAL");
  expect(await expectSameRows()).toBe(1500);
});

test("after a column is renamed, with parts from before and after", async () => {
  await db.run("ALTER TABLE t RENAME COLUMN c8 TO label");
  expect(await expectSameRows()).toBe(1500);
  await insert(1500, 10);
  await db.run("ALTER TABLE t RENAME COLUMN c2 TO c8, RENAME COLUMN c17 TO lists");
  expect(await expectSameRows()).toBe(1510);
});

test("after columns are added and dropped, and rows deleted", async () => {
  await db.run("ALTER TABLE t DROP COLUMN c0, ADD COLUMN late Nullable(Int32)");
  expect(await expectSameRows()).toBe(1510);
  await db.run("ALTER TABLE t ADD COLUMN twice Int64 DEFAULT n * 2, MODIFY COLUMN c1 String, REWRITE PARTS");
  await db.run("DELETE FROM t WHERE n % 10 = 0");
  expect(await expectSameRows()).toBe(1359);
});

test("after old snapshots have expired and clean-up has run", async () => {
  await db.run("INSERT INTO t (n) VALUES (-2)");
  await db.maintain();
  await db.run("ALTER TABLE t RENAME COLUMN label TO title");
  for (let day = 0; day < 3; day++) {
    db.pass(25 * HOUR);
    expect(await expectSameRows()).toBe(1360);
  }
});
