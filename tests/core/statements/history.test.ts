import { expect, test } from "vitest";
import { DAY, HOUR } from "../catalog/support.ts";
import { given, overtaken } from "./support.ts";

/** Snapshot 2 has the row 1, an hour later snapshot 3 adds the row 2, and snapshot 4 changes the columns. */
async function withHistory() {
  const db = await given(["CREATE TABLE t (x UInt8) ORDER BY x", "INSERT INTO t VALUES (1)"]);
  db.pass(HOUR);
  await db.run("INSERT INTO t VALUES (2)");
  await db.run("ALTER TABLE t ADD COLUMN y UInt8");
  return db;
}

test("a query or a subquery reads a table as it was", async () => {
  const db = await withHistory();
  expect(await db.lines("SELECT * FROM t SETTINGS as_of_snapshot = 3")).toBe("1, 2");
  expect(await db.lines("SELECT * FROM t SETTINGS as_of_time = '2026-01-01 00:30:00'")).toBe("1");
  expect(await db.lines("SELECT x FROM t WHERE x NOT IN (SELECT x FROM t SETTINGS as_of_snapshot = 2)")).toBe(
    "2",
  );
  expect(await db.lines("SELECT snapshot, toHour(time) FROM system.snapshots")).toBe("1 0, 2 0, 3 1, 4 1");
  await db.refuses("SELECT * FROM t SETTINGS as_of_snapshot = 9", "BAD_ARGUMENTS");
  await db.refuses("SELECT * FROM t SETTINGS as_of_time = '2020-01-01 00:00:00'", "BAD_ARGUMENTS");
});

test("the past can be copied, but not changed", async () => {
  const db = await withHistory();
  await db.refuses("INSERT INTO t SETTINGS as_of_snapshot = 2 VALUES (3, 3)", "READONLY");
  await db.refuses("DELETE FROM t WHERE 1 SETTINGS as_of_snapshot = 2", "READONLY");
  await db.run("INSERT INTO t SELECT x, 7 FROM t SETTINGS as_of_snapshot = 2");
  expect(await db.lines("SELECT * FROM t")).toBe("1 0, 2 0, 1 7");
});

test("RESTORE brings back rows and columns, can be undone, and lasts past the retention", async () => {
  const db = await withHistory();
  await db.run("RESTORE TABLE t TO TIME '2026-01-01 00:30:00'");
  expect(await db.lines("SELECT * FROM t")).toBe("1");
  await db.run("RESTORE TABLE t TO SNAPSHOT 4");
  for (const _ of [1, 2]) {
    db.pass(2 * DAY);
    await db.maintain();
  }
  expect(await db.lines("SELECT * FROM t")).toBe("1 0, 2 0");
  await db.refuses("RESTORE TABLE t TO SNAPSHOT 2", "BAD_ARGUMENTS");
});

test("an insert that a RESTORE overtakes is refused", async () => {
  const db = await withHistory();
  const attempt = overtaken(db, "INSERT INTO t VALUES (3, 3)", "RESTORE TABLE t TO SNAPSHOT 2");
  await expect(attempt).rejects.toMatchObject({ kind: "UNKNOWN_TABLE" });
});

test("UNDROP works within the retention, if the name is free", async () => {
  const db = await withHistory();
  await db.refuses("UNDROP TABLE t", "TABLE_ALREADY_EXISTS");
  await db.run("DROP TABLE t");
  await db.run("UNDROP TABLE t");
  expect(await db.lines("SELECT x FROM t")).toBe("1, 2");
  await db.run("DROP TABLE t");
  db.pass(2 * DAY);
  await db.maintain();
  await db.refuses("UNDROP TABLE t", "UNKNOWN_TABLE");
});
