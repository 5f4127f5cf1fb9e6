import { describe, expect, test } from "vitest";
import { keysOf } from "../../support/wrap-store.ts";
import { DAY } from "../catalog/support.ts";
import { given, overtaken, stalled } from "./support.ts";

const COLUMNS = "(p UInt8, k UInt8, s String)";
const TABLE = [
  `CREATE TABLE t ${COLUMNS} PARTITION BY p ORDER BY k`,
  "INSERT INTO t VALUES (1, 1, '10'), (2, 2, '20')",
];

async function outliveRetention(db) {
  for (const _ of [1, 2, 3]) {
    db.pass(2 * DAY);
    expect((await db.maintain()).failures).toEqual([]);
  }
}

describe("columns", () => {
  test("ADD, DROP and RENAME write no part, and a name that comes back is a new column", async () => {
    const db = await given([
      ...TABLE,
      "ALTER TABLE t RENAME COLUMN s TO r",
      "ALTER TABLE t DROP COLUMN r, ADD COLUMN r String DEFAULT 'new'",
    ]);
    expect(await db.lines("SELECT r FROM t")).toBe("new, new");
    expect(await db.storedParts()).toBe(2);
  });

  test("RENAME reaches into expressions without being captured by a lambda", async () => {
    const db = await given([
      "CREATE TABLE t (a UInt8, b Array(UInt16) DEFAULT arrayMap(x -> x + a, [10])) ORDER BY ()",
      "ALTER TABLE t RENAME COLUMN a TO x",
      "INSERT INTO t (x) VALUES (1)",
    ]);
    expect(await db.lines("SELECT b FROM t")).toBe("[11]");
  });

  test("a command that fails takes the others with it", async () => {
    const db = await given(TABLE);
    await db.refuses(
      "ALTER TABLE t DROP PARTITION 1, ADD COLUMN z UInt8, DROP COLUMN nope",
      "NOT_FOUND_COLUMN_IN_BLOCK",
    );
    expect(await db.lines("SELECT * FROM t")).toBe("1 1 10, 2 2 20");
  });

  test("a type is not changed if a value does not convert, even one that arrives meanwhile", async () => {
    const db = await given(TABLE);
    const attempt = overtaken(db, "ALTER TABLE t MODIFY COLUMN s UInt8", "INSERT INTO t VALUES (1, 3, 'x')");
    await expect(attempt).rejects.toMatchObject({ kind: "UNFINISHED" });
    expect(await db.lines("SELECT s FROM t ORDER BY k")).toBe("10, 20, x");
  });

  test("a new type reads right before its parts are written again", async () => {
    const db = await given([
      ...TABLE,
      "ALTER TABLE t ADD INDEX i s TYPE bloom_filter",
      "ALTER TABLE t MATERIALIZE INDEX i",
    ]);
    await stalled(db, "ALTER TABLE t MODIFY COLUMN s UInt8", 2);
    expect(await db.lines("SELECT s + 1 FROM t WHERE s = 20")).toBe("21");
  });

  test("a key column that older parts lack keeps its default until they are written again", async () => {
    const db = await given([...TABLE, "ALTER TABLE t ADD COLUMN z UInt8, MODIFY ORDER BY (k, z)"]);
    await db.refuses("ALTER TABLE t MODIFY COLUMN z DEFAULT 9 - k", "ALTER_OF_COLUMN_IS_FORBIDDEN");
    await db.run("ALTER TABLE t REWRITE PARTS");
    await db.run("ALTER TABLE t MODIFY COLUMN z DEFAULT 9 - k");
    expect(await db.lines("SELECT z FROM t")).toBe("0, 0");
  });
});

describe("partitions", () => {
  test("tables with the same ids share parts, and a column that one dropped never shows in the other", async () => {
    const db = await given([
      ...[TABLE[0], "CREATE TABLE u AS t", "ALTER TABLE t ADD COLUMN secret UInt8"],
      ...["INSERT INTO t VALUES (1, 1, 'a', 99)", "ALTER TABLE t DROP COLUMN secret"],
      ...["ALTER TABLE u ATTACH PARTITION 1 FROM t", "ALTER TABLE u ADD COLUMN z UInt8"],
    ]);
    expect(await db.lines("SELECT * FROM u")).toBe("1 1 a 0");
    expect(await db.storedParts()).toBe(1);
  });

  test("parts are written again for another database or other ids", async () => {
    const db = await given([
      ...[
        ...TABLE,
        "CREATE DATABASE d",
        "CREATE TABLE d.t AS t",
        "ALTER TABLE d.t ATTACH PARTITION ALL FROM t",
      ],
      ...[
        "CREATE TABLE u (s String, k UInt8, p UInt8) PARTITION BY p ORDER BY k",
        "ALTER TABLE t MOVE PARTITION 2 TO TABLE u",
      ],
    ]);
    await db.refuses("ALTER TABLE t MOVE PARTITION 1 TO TABLE d.t", "NOT_IMPLEMENTED");
    await db.run("DROP TABLE t");
    await outliveRetention(db);
    expect(await db.lines("SELECT * FROM d.t")).toBe("1 1 10, 2 2 20");
    expect(await db.lines("SELECT * FROM u")).toBe("20 2 2");
  });

  test("a detached part outlives TRUNCATE and a type change, and escapes mutations", async () => {
    const db = await given([
      ...TABLE,
      "ALTER TABLE t DETACH PART '1_1_1_0'",
      "DELETE FROM t WHERE 1",
      "TRUNCATE t",
      "ALTER TABLE t MODIFY COLUMN s UInt8",
    ]);
    await outliveRetention(db);
    await db.run("ALTER TABLE t ATTACH PART '1_1_1_0'");
    expect(await db.lines("SELECT s + 1 FROM t")).toBe("11");
  });

  test("frozen parts outlive their table until they are unfrozen, and FETCH brings them back", async () => {
    const db = await given([...TABLE, "ALTER TABLE t FREEZE WITH NAME 'b'", "DROP TABLE t", TABLE[0]]);
    await outliveRetention(db);
    await db.run("ALTER TABLE t FETCH PARTITION 2 FROM 'shadow/b', ATTACH PARTITION 2");
    expect(await db.lines("SELECT s FROM t")).toBe("20");
    await db.run("SYSTEM UNFREEZE WITH NAME 'b'");
    await outliveRetention(db);
    expect(await db.storedParts()).toBe(1);
  });

  test("UNFREEZE lets go of one partition", async () => {
    const db = await given([
      ...TABLE,
      "ALTER TABLE t FREEZE",
      "ALTER TABLE t UNFREEZE PARTITION 1 WITH NAME '1'",
    ]);
    expect(await db.lines("SELECT partition, is_frozen FROM system.parts")).toBe("1 0, 2 1");
  });

  test("FETCH finds a Replicated table by its path", async () => {
    const create = (name) =>
      `CREATE TABLE ${name} ${COLUMNS} ENGINE = ReplicatedMergeTree('/x/{table}', 'r') PARTITION BY p ORDER BY k`;
    const db = await given([
      create("t"),
      create("u"),
      TABLE[1],
      "ALTER TABLE u FETCH PARTITION 1 FROM '/x/t'",
    ]);
    await db.refuses("ALTER TABLE u FETCH PARTITION 1 FROM '/x/nope'", "PARTITION_DOESNT_EXIST");
    expect(await db.lines("SELECT table, name FROM system.detached_parts")).toBe("u 1_1_1_0");
  });

  test("a part that was moved to another disk stays there through a mutation", async () => {
    const db = await given([
      ...TABLE,
      "ALTER TABLE t MOVE PARTITION 1 TO DISK 'cold'",
      "UPDATE t SET s = 'x' WHERE 1",
    ]);
    expect(await db.lines("SELECT name, disk_name FROM system.parts")).toBe("1_1_1_0 cold, 2_2_2_0 default");
  });
});

test("CHECK TABLE names the part that is damaged", async () => {
  const db = await given(TABLE);
  const path = await db.lines("SELECT path FROM system.parts WHERE partition = '2'");
  const [key] = await keysOf(db.store, path);
  await db.store.put(
    key,
    (await db.store.get(key)).map((byte) => ~byte),
  );
  expect(await db.lines("CHECK TABLE t")).toMatch(/^1_1_1_0 1 , 2_2_2_0 0 .*damaged/);
});

test("maintenance leaves a table alone between STOP MERGES and START MERGES", async () => {
  const db = await given([...TABLE, "SYSTEM STOP MERGES", "INSERT INTO t VALUES (1, 3, '')"]);
  db.pass(DAY);
  expect((await db.maintain()).merges).toBe(0);
  await db.run("SYSTEM START MERGES t");
  expect((await db.maintain()).merges).toBe(1);
});
