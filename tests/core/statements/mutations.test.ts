import { expect, test } from "vitest";
import { keysOf } from "../../support/wrap-store.ts";
import { HOUR } from "../catalog/support.ts";
import { given, overtaken, stalled } from "./support.ts";

/** More parts than one commit swaps. */
const PARTS = 120;
const MANY_PARTS = [
  "CREATE TABLE t (k UInt8, v UInt32, at DateTime) PARTITION BY k ORDER BY k",
  `INSERT INTO t SELECT number, 0, 0 FROM numbers(${PARTS}) SETTINGS max_partitions_per_insert_block = 0`,
];
const TWO_PARTS = [
  "CREATE TABLE t (k UInt8, v UInt32) ORDER BY k",
  "INSERT INTO t VALUES (1, 10), (2, 20)",
  "INSERT INTO t VALUES (3, 30)",
];
const STATUS = "SELECT is_done, is_killed, parts_to_do FROM system.mutations";

test("only the parts with a matching row are written again", async () => {
  const db = await given(TWO_PARTS);
  await db.run("ALTER TABLE t UPDATE v = 0 WHERE v = 30");
  await db.run("DELETE FROM t WHERE v = 15");
  expect(await db.storedParts()).toBe(3);
  expect(await db.lines("SELECT v FROM t")).toBe("10, 20, 0");
});

test("maintenance finishes what a dead statement began, once for each part and at the same now()", async () => {
  const db = await given(MANY_PARTS);
  const statement = await stalled(db, "ALTER TABLE t UPDATE v = v + {n:UInt8}, at = now() WHERE 1", 3, {
    parameters: { n: "5" },
  });
  expect(await db.lines(STATUS)).toMatch(/^0 0 \d\d$/);
  await db.run("INSERT INTO t VALUES (200, 0, 0)");
  db.pass(HOUR);
  expect((await db.maintain()).failures).toEqual([]);
  await statement.resume();
  expect(await db.lines("SELECT v, at, count() FROM t GROUP BY ALL ORDER BY v")).toBe(
    `0 1970-01-01 00:00:00 1, 5 2026-01-01 00:00:00 ${PARTS}`,
  );
  expect(await db.lines(STATUS)).toBe("1 0 0");
});

test("a subquery sees the table as it was, even when the mutation is resumed", async () => {
  const db = await given(MANY_PARTS);
  await stalled(db, "ALTER TABLE t UPDATE v = (SELECT max(v) FROM t) + 1 WHERE 1", 3);
  await db.maintain();
  expect(await db.lines("SELECT DISTINCT v FROM t")).toBe("1");
});

test("a mutation that fails on its last row changes nothing, and blocks nothing", async () => {
  const db = await given(MANY_PARTS);
  await db.refuses(`ALTER TABLE t UPDATE v = intDiv(1000, ${PARTS - 1} - k) WHERE 1`, "UNFINISHED");
  expect(await db.lines("SELECT is_done, is_killed, latest_fail_error_code_name FROM system.mutations")).toBe(
    "1 1 ILLEGAL_DIVISION",
  );
  expect(await db.storedParts()).toBe(PARTS);
  await db.run("DELETE FROM t WHERE k > 1");
  expect(await db.lines("SELECT k, v FROM t")).toBe("0 0, 1 0");
});

test("parts that are merged under a mutation get it once", async () => {
  const db = await given(TWO_PARTS);
  const statement = await stalled(db, "UPDATE t SET v = v + 1 WHERE k < 3", 2);
  await db.run("OPTIMIZE TABLE t");
  await statement.resume();
  expect(await db.lines("SELECT v, _part FROM t")).toBe("11 all_1_2_1, 21 all_1_2_1, 30 all_1_2_1");
});

test("a later statement first finishes an earlier mutation", async () => {
  const db = await given(TWO_PARTS);
  await stalled(db, "UPDATE t SET v = v + 1 WHERE 1", 2);
  await db.run("ALTER TABLE t RENAME COLUMN v TO w");
  expect(await db.lines("SELECT w FROM t")).toBe("11, 21, 31");
});

test("two mutations at once both apply", async () => {
  const db = await given(TWO_PARTS);
  await overtaken(db, "UPDATE t SET v = v * 2 WHERE 1", "UPDATE t SET v = v + 1 WHERE 1");
  expect(await db.lines("SELECT v FROM t")).toBe("22, 42, 62");
});

test("KILL MUTATION stops one, and its statement says so", async () => {
  const db = await given(TWO_PARTS);
  const statement = await stalled(db, "DELETE FROM t WHERE k = 1", 2);
  await db.refuses("KILL MUTATION WHERE 1", "READONLY", { readOnly: true });
  expect(await db.lines("KILL MUTATION WHERE table = 't'")).toBe(
    "finished default t mutation_3.txt (DELETE WHERE k = 1)",
  );
  await expect(statement.resume()).rejects.toMatchObject({ kind: "UNFINISHED" });
  expect(await db.lines("SELECT count() FROM t")).toBe("3");
  expect(await keysOf(db.store, "default/parts/")).toHaveLength(4);
});

test("a query's settings do not change what a mutation does", async () => {
  const db = await given([
    "CREATE TABLE t (k UInt8, v UInt8) ENGINE = ReplacingMergeTree ORDER BY k SETTINGS max_partitions_to_read = 1",
    "INSERT INTO t VALUES (1, 1)",
    "INSERT INTO t VALUES (1, 2)",
  ]);
  await db.run("ALTER TABLE t UPDATE v = 9 WHERE v = 1 SETTINGS final = 1, force_primary_key = 1, limit = 1");
  expect(await db.lines("SELECT v FROM t")).toBe("9, 2");
});

test("the arrays of a Nested keep equal lengths", async () => {
  const db = await given([
    "CREATE TABLE t (n Nested(a UInt8, b UInt8)) ORDER BY ()",
    "INSERT INTO t VALUES ([1], [2])",
  ]);
  await db.refuses("ALTER TABLE t UPDATE `n.a` = [] WHERE 1", "UNFINISHED");
  await db.run("ALTER TABLE t UPDATE `n.a` = [3, 4], `n.b` = [5, 6] WHERE 1");
  expect(await db.lines("SELECT * FROM t")).toBe("[3,4] [5,6]");
});
