import { describe, expect, test } from "vitest";
import { StoreError } from "../../../core/store/object-store.ts";
import { testEngine } from "../../support/engine.ts";
import { inRounds } from "../../support/in-rounds.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { given, overtaken } from "./support.ts";

const TABLES = [
  "CREATE DATABASE d",
  "CREATE TABLE t ENGINE = MergeTree ORDER BY n AS SELECT number AS n FROM numbers(3)",
  "CREATE TABLE d.t ENGINE = MergeTree ORDER BY n AS SELECT number + 10 AS n FROM numbers(3)",
];
const inSession = (more = {}) => ({ session: { id: "one", ...more } });
const one = inSession();
const THREADS = "SELECT getSetting('max_threads')";
const sessionKeys = (db) => keysOf(db.store, "tmp/sessions/");

describe("a session", () => {
  test("keeps settings, parameters and the database, on every engine, under those of the request", async () => {
    const db = await given(TABLES);
    const other = await testEngine(db.host);
    await db.run("SET max_threads = 3, param_ids = [10, 12], param_table = 't'", one);
    await other.run("USE d", one);
    const sql =
      "SELECT sum(n), getSetting('max_threads') FROM {table:Identifier} WHERE n IN {ids:Array(UInt8)}";
    expect(await db.lines(sql, one)).toBe("22 3");
    const own = { database: "default", settings: { max_threads: "5" }, parameters: { ids: "[2]" } };
    expect(await db.lines(sql, { ...one, ...own })).toBe("2 5");
    expect(await db.lines(THREADS, { session: { id: "two" } })).toBe("0");
    await other.run("SET max_threads = DEFAULT", one);
    expect(await db.lines(THREADS, one)).toBe("0");
  });

  test("stores nothing that is wrong, and is needed for SET and USE", async () => {
    const db = await given([]);
    await db.refuses("SET max_threads = 1, nonsense = 1", "UNKNOWN_SETTING", one);
    await db.refuses("SET nonsense = DEFAULT", "UNKNOWN_SETTING", one);
    await db.refuses("SET max_threads = 'many'", "BAD_ARGUMENTS", one);
    await db.refuses("USE nowhere", "UNKNOWN_DATABASE", one);
    await db.refuses("SET max_threads = 1", "INVALID_SESSION_TIMEOUT", inSession({ timeoutSeconds: 3601 }));
    await db.refuses("SELECT 1", "SESSION_NOT_FOUND", inSession({ mustExist: true }));
    await db.refuses("USE default", "THERE_IS_NO_SESSION");
    expect(await sessionKeys(db)).toEqual([]);
  });

  test("costs no round trip, and no write unless it changes", async () => {
    const db = await given(TABLES);
    const { store, cost } = inRounds(db.store);
    const roundsOf = async (engine, sql, request) => {
      cost.rounds = 0;
      expect((await engine.query(sql, request)).progress.storeWrites).toBe(0);
      return cost.rounds;
    };
    const coldAndWarm = async (sql, request) => {
      const engine = await testEngine({ ...db.host, store });
      return [await roundsOf(engine, sql, request), await roundsOf(engine, sql, request)];
    };
    const sql = "SELECT sum(n) FROM d.t";
    const without = await coldAndWarm(sql);
    expect(await coldAndWarm(sql, one)).toEqual(without);
    await db.run("SET max_threads = 1", one);
    expect(await coldAndWarm(sql, one)).toEqual(without);
    await db.run("USE d", one);
    expect((await coldAndWarm("SELECT sum(n) FROM t", one))[1]).toBe(without[1]);
    expect((await db.query("SET max_threads = 1", one)).progress.storeWrites).toBe(0);
  });

  test("lasts while it is used, ends when idle or closed, and is then cleaned up", async () => {
    const db = await given([]);
    await db.run("SET max_threads = 3", inSession({ timeoutSeconds: 60 }));
    for (let i = 0; i < 5; i++) {
      db.pass(59);
      expect(await db.lines(THREADS, one)).toBe("3");
    }
    db.pass(91);
    expect(await db.lines(THREADS, one)).toBe("0");

    await db.run("SET max_threads = 4", one);
    await db.maintain();
    expect(await db.lines(THREADS, inSession({ closes: true }))).toBe("4");
    await db.refuses("SELECT 1", "SESSION_NOT_FOUND", inSession({ mustExist: true }));
    db.pass(4 * 3600);
    await db.maintain();
    expect(await sessionKeys(db)).toEqual([]);
  });

  test("survives a refused hint and a lost reply, and never loses one of two changes silently", async () => {
    const db = await given([]);
    await db.run("SET max_threads = 1", one);
    const put = () => Promise.reject(new StoreError("One write a second", true));
    const create = async (key, bytes) => (await db.store.create(key, bytes)) && false;
    const unlucky = await testEngine({ ...db.host, store: wrapStore(db.store, { put, create }) });
    await unlucky.run("SET max_threads = 2", one);
    expect(await (await testEngine(db.host)).run(THREADS, one)).toBe("2\n");
    await expect(overtaken(db, "SET max_threads = 3", "SET max_threads = 4", one)).rejects.toMatchObject({
      kind: "SESSION_IS_LOCKED",
    });
    expect(await db.lines(THREADS, one)).toBe("4");
  });

  test("belongs to its user, and stays within that user's limits", async () => {
    const create = "CREATE USER ann IDENTIFIED WITH no_password SETTINGS max_result_rows = 5";
    const db = await given([...TABLES, create]);
    const ann = { ...one, credentials: { user: "ann", password: "" } };
    await db.run("SET max_threads = 3", one);
    expect(await db.lines(THREADS, ann)).toBe("0");
    await db.refuses("SET max_result_rows = 0", "SETTING_CONSTRAINT_VIOLATION", ann);
    await db.refuses("USE d", "ACCESS_DENIED", ann);
    await db.refuses("CREATE TEMPORARY TABLE x (n UInt8)", "ACCESS_DENIED", ann);
    await db.run("SET max_result_rows = DEFAULT, readonly = 2", ann);
    await db.refuses("SELECT * FROM numbers(6)", "TOO_MANY_ROWS_OR_BYTES", ann);
    await db.refuses("SET readonly = DEFAULT", "READONLY", ann);
    await db.run("SET max_result_rows = 4", ann);
    await db.run("ALTER USER ann SETTINGS max_result_rows = 2");
    await db.refuses("SELECT 1", "SETTING_CONSTRAINT_VIOLATION", ann);
    await db.run("DROP USER ann");
    await db.run(create);
    expect(await db.lines("SELECT getSetting('readonly')", ann)).toBe("0");
  });
});

describe("a temporary table", () => {
  test("is made, filled, shown, emptied and dropped", async () => {
    const db = await given(TABLES);
    const lines = (sql) => db.lines(sql, one);
    await lines(
      "CREATE TEMPORARY TABLE x (n UInt8, s LowCardinality(String) DEFAULT concat('#', n), a ALIAS n + 1)",
    );
    await lines("CREATE TEMPORARY TABLE IF NOT EXISTS x (other String)");
    await db.refuses("CREATE TEMPORARY TABLE x (n UInt8)", "TABLE_ALREADY_EXISTS", one);
    await lines("INSERT INTO x (n) VALUES (1)");
    await lines("INSERT INTO x SELECT n + 1, 'next' FROM x");
    await db.refuses("INSERT INTO x FORMAT CSV 3,c\nbad,d", "CANNOT_PARSE_INPUT_ASSERTION_FAILED", one);
    await lines("CREATE TEMPORARY TABLE y AS x");
    expect(await (await testEngine(db.host)).run("SELECT *, a FROM x", one)).toBe("1\t#1\t2\n2\tnext\t3\n");
    expect(await lines("SELECT s FROM t JOIN x USING n WHERE n IN (SELECT n FROM x) ORDER BY n")).toBe(
      "#1, next",
    );
    expect(await lines("SHOW TEMPORARY TABLES")).toBe("x, y");
    expect(await lines("DESCRIBE y")).toMatch(/^n UInt8 .*ALIAS n \+ 1/);
    expect(await lines("SHOW CREATE TEMPORARY TABLE y")).toMatch(
      /^CREATE TEMPORARY TABLE y.*ENGINE = Memory$/,
    );
    await lines("TRUNCATE x");
    expect(await lines("SELECT count() FROM x")).toBe("0");
    await lines("DROP TEMPORARY TABLE IF EXISTS x, t");
    expect([await lines("EXISTS TEMPORARY TABLE x"), await lines("EXISTS TEMPORARY TABLE y")]).toEqual([
      "0",
      "1",
    ]);
    await db.refuses("SELECT * FROM y", "UNKNOWN_TABLE");
  });

  test("hides a stored table from the client's queries alone", async () => {
    const db = await given([
      ...TABLES,
      "CREATE VIEW v AS SELECT * FROM t",
      "CREATE TABLE sink (n UInt64) ENGINE = Memory",
      "CREATE MATERIALIZED VIEW known ENGINE = Memory AS SELECT n FROM sink WHERE n IN t",
    ]);
    await db.run("CREATE TEMPORARY TABLE t AS SELECT toUInt64(7) AS n", one);
    await db.run("INSERT INTO sink SELECT * FROM t", one);
    const sums = ["t", "default.t", "v", "sink", "known"].map((name) => `(SELECT sum(n) FROM ${name})`);
    expect(await db.lines(`SELECT ${sums}`, one)).toBe("7 3 3 7 0");
    for (const sql of [
      "ALTER TABLE t DELETE WHERE 1",
      "DELETE FROM sink WHERE n IN t",
      "RENAME TABLE t TO u",
      "CREATE VIEW w AS SELECT * FROM t",
      "DROP TABLE t, sink",
    ])
      await db.refuses(sql, "NOT_IMPLEMENTED", one);
    await db.run("DROP TABLE t", one);
    expect(await db.lines("SELECT sum(n) FROM t", one)).toBe("3");
  });

  test.each([
    ["CREATE TEMPORARY TABLE x AS SELECT * FROM system.numbers", "MEMORY_LIMIT_EXCEEDED", one],
    ["CREATE TEMPORARY TABLE x (n UInt8) ENGINE = ReplacingMergeTree ORDER BY n", "NOT_IMPLEMENTED", one],
    ["CREATE TEMPORARY TABLE default.x (n UInt8)", "BAD_DATABASE_FOR_TEMPORARY_TABLE", one],
    ["CREATE TEMPORARY TABLE x (n UInt8)", "READONLY", { ...one, readOnly: true }],
    ["CREATE TEMPORARY TABLE x (n UInt8)", "THERE_IS_NO_SESSION", {}],
  ])("refuses %s with %s", async (sql, kind, request) => {
    await (await given([])).refuses(sql, kind, request);
  });
});

test("an additional filter reaches neither a definer's view nor what a materialized view stores", async () => {
  const db = await given([
    ...TABLES,
    "CREATE USER ann IDENTIFIED WITH no_password",
    "CREATE VIEW total DEFINER = default SQL SECURITY DEFINER AS SELECT sum(n) AS s FROM t",
    "CREATE MATERIALIZED VIEW copy ENGINE = Memory AS SELECT n FROM t",
    "GRANT SELECT ON total TO ann",
  ]);
  const settings = { additional_table_filters: "{'t': 'n = 1'}" };
  const credentials = { user: "ann", password: "" };
  expect(await db.lines("SELECT * FROM total", { credentials })).toBe("3");
  await db.refuses("SELECT * FROM total", "ACCESS_DENIED", { credentials, settings });
  await db.run("INSERT INTO t VALUES (5)", { settings });
  expect(await db.lines("SELECT * FROM copy")).toBe("5");
});
