import { expect, test } from "vitest";
import { given, overtaken } from "./support.ts";

const TABLES = ["CREATE TABLE src (x UInt32) ORDER BY x", "CREATE TABLE dst (x UInt32) ORDER BY x"];
const COPY = "CREATE MATERIALIZED VIEW v TO dst AS SELECT x FROM src";

test("an insert and its views are one commit, and a token covers them all", async () => {
  const db = await given([...TABLES, COPY]);
  const before = Number(await db.lines("SELECT max(snapshot) FROM system.snapshots"));
  for (const _ of [1, 2])
    await db.run("INSERT INTO src SETTINGS insert_deduplication_token = 'a' VALUES (1)");
  expect(await db.lines("SELECT max(snapshot) FROM system.snapshots")).toBe(String(before + 1));
  expect(await db.lines("SELECT x FROM dst")).toBe("1");
});

test("a view that fails leaves nothing in any table or in the bucket", async () => {
  const limits = { memoryBytes: 4 << 20 };
  const db = await given(
    [...TABLES, "CREATE MATERIALIZED VIEW v TO dst AS SELECT intDiv(1, 250000 - x) AS x FROM src"],
    { limits },
  );
  await expect(db.run("INSERT INTO src SELECT number FROM numbers(300000)")).rejects.toThrow(
    "in materialized view v",
  );
  expect(await db.storedParts()).toBe(0);
});

test("an insert that is larger than memory streams through a cascade", async () => {
  const db = await given(
    [
      ...TABLES,
      COPY,
      "CREATE MATERIALIZED VIEW sums ENGINE = Memory AS SELECT sum(x) AS s FROM dst",
      "INSERT INTO src SELECT number FROM numbers(500000)",
    ],
    { limits: { memoryBytes: 2 << 20 } },
  );
  expect(await db.lines("SELECT sum(s), count() > 1 FROM sums")).toBe("124999750000 1");
});

test("views may not form a cycle, or reach into another database", async () => {
  const db = await given([...TABLES, COPY, "CREATE DATABASE d", "CREATE TABLE d.t AS dst"]);
  await db.refuses("CREATE MATERIALIZED VIEW back TO src AS SELECT x FROM dst", "INCORRECT_QUERY");
  await db.refuses("ALTER TABLE v MODIFY QUERY SELECT x FROM dst", "INCORRECT_QUERY");
  await db.refuses("CREATE MATERIALIZED VIEW far TO d.t AS SELECT x FROM src", "NOT_IMPLEMENTED");
  await db.refuses("CREATE MATERIALIZED VIEW d.far TO d.t AS SELECT x FROM src", "NOT_IMPLEMENTED");
  await db.run("CREATE VIEW loop AS SELECT 1 AS a");
  await db.run("CREATE OR REPLACE VIEW loop AS SELECT a FROM loop");
  await db.refuses("SELECT * FROM loop", "TOO_DEEP_RECURSION");
});

test("POPULATE does not miss rows that arrive while it runs", async () => {
  const db = await given(TABLES);
  const attempt = overtaken(
    db,
    "CREATE MATERIALIZED VIEW v ENGINE = Memory POPULATE AS SELECT x FROM src",
    "INSERT INTO src VALUES (1)",
  );
  await expect(attempt).rejects.toMatchObject({ kind: "ABORTED" });
  expect(await db.lines("SHOW TABLES")).toBe("dst, src");
});

test("a view takes its inner table along through DROP and UNDROP", async () => {
  const db = await given([
    TABLES[0],
    "CREATE MATERIALIZED VIEW v ENGINE = Memory AS SELECT x FROM src",
    "INSERT INTO src VALUES (1)",
    "DROP VIEW v",
  ]);
  expect(await db.lines("SHOW TABLES")).toBe("src");
  await db.run("UNDROP TABLE v");
  await db.run("INSERT INTO src VALUES (2)");
  expect(await db.lines("SELECT x FROM v")).toBe("1, 2");
});

test("a view means the same from any database, and SHOW CREATE makes it again", async () => {
  const db = await given([
    ...TABLES,
    "CREATE DATABASE d",
    "INSERT INTO src VALUES (1)",
    "CREATE VIEW d.v AS SELECT x FROM src",
  ]);
  await db.run((await db.run("SHOW CREATE d.v FORMAT TSVRaw")).replace("d.v", "d.w"));
  expect(await db.lines("SELECT x FROM w", { database: "d" })).toBe("1");
});

test("an inner table that two views write to goes with the last of them", async () => {
  const db = await given([...TABLES, "CREATE MATERIALIZED VIEW v ORDER BY x AS SELECT x FROM src"]);
  const innerNames = "SELECT name FROM system.tables WHERE name LIKE '.inner%'";
  await db.run(`CREATE MATERIALIZED VIEW w TO "${await db.lines(innerNames)}" AS SELECT x FROM dst`);
  for (const sql of ["INSERT INTO dst VALUES (1)", "DROP VIEW w"]) await db.run(sql);
  expect(await db.lines("SELECT x FROM v")).toBe("1");
  await db.run("DROP VIEW v");
  expect(await db.lines(innerNames)).toBe("");
});
