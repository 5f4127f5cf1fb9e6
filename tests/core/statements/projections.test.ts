import { describe, expect, test } from "vitest";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { DAY } from "../catalog/support.ts";
import { given, overtaken } from "./support.ts";

const TABLE = `CREATE TABLE t (k UInt32, g UInt8, user UInt32, v UInt32,
  PROJECTION by_g (SELECT g, count(), sum(v) GROUP BY g), PROJECTION by_user (SELECT * ORDER BY user))
  ENGINE = MergeTree PARTITION BY k % 2 ORDER BY k SETTINGS index_granularity = 128`;
const insert = (rows) =>
  `INSERT INTO t SELECT number, number % 3, number * 7919 % 1000, intHash32(number) FROM numbers(${rows})`;
const ROLLUP = "SELECT g, count(), sum(v) FROM t GROUP BY g ORDER BY g";
const WITHOUT = { settings: { optimize_use_projections: "0" } };
const FORCED = { settings: { force_optimize_projection: "1" } };

const sourcesOf = async (db, sql, request) =>
  Array.from(
    (await db.run(`EXPLAIN ${sql}`, request)).matchAll(/ReadFromMergeTree \((.*)\)/g),
    ([, name]) => name,
  );

async function expectSameAnswer(db, sql = ROLLUP) {
  expect(await db.run(sql, FORCED)).toBe(await db.run(sql, WITHOUT));
}

describe("the planner", () => {
  test("reads under 1% of the bytes for a rollup", async () => {
    const db = await given([TABLE, insert(20_000)]);
    const [projected, plain] = [await db.query(ROLLUP), await db.query(ROLLUP, WITHOUT)];
    expect(projected.bytes).toEqual(plain.bytes);
    expect(projected.progress.readBytes).toBeLessThan(plain.progress.readBytes / 100);
  });

  test("does not fetch the table's own index for a projection that is plainly smaller", async () => {
    const db = await given([TABLE, insert(5000)]);
    const fetched = [];
    const get = (key, ...rest) => fetched.push(key) && db.store.get(key, ...rest);
    await (await given([], { store: wrapStore(db.store, { get }) })).run(ROLLUP);
    const ofParts = fetched.filter((key) => key.includes("/parts/"));
    expect(ofParts.map((key) => key.split("/").length)).toEqual([5, 5, 5, 5]);
  });

  test("takes whichever has least to read, unless a setting names another", async () => {
    const db = await given([TABLE, insert(5000)]);
    expect(await sourcesOf(db, ROLLUP)).toEqual(["by_g"]);
    expect(await sourcesOf(db, "SELECT uniqExact(g), max(g) FROM t")).toEqual(["by_g"]);
    expect(await sourcesOf(db, "SELECT v FROM t WHERE user = 5")).toEqual(["by_user"]);
    expect(await sourcesOf(db, "SELECT v FROM t ORDER BY user LIMIT 3")).toEqual(["by_user"]);
    expect(await sourcesOf(db, "SELECT v FROM t WHERE k = 5")).toEqual(["default.t"]);
    expect(await sourcesOf(db, "SELECT v FROM t ORDER BY k LIMIT 3")).toEqual(["default.t"]);
    expect(await sourcesOf(db, "SELECT user FROM t")).toEqual(["default.t"]);
    expect(await sourcesOf(db, ROLLUP, WITHOUT)).toEqual(["default.t"]);
    const preferring = { settings: { preferred_optimize_projection_name: "by_user" } };
    expect(await sourcesOf(db, ROLLUP, preferring)).toEqual(["by_user"]);
  });

  test("reads the parts that lack the projection beside it, and cuts both into tasks", async () => {
    const db = await given([
      TABLE,
      insert(5000),
      "ALTER TABLE t CLEAR PROJECTION by_g IN PARTITION 0",
      insert(999),
    ]);
    const fanningOut = { settings: { min_bytes_per_task: "1" } };
    expect(await sourcesOf(db, ROLLUP)).toEqual(["by_g", "default.t"]);
    expect((await db.run(`EXPLAIN ${ROLLUP}`, fanningOut)).match(/Gather/g)).toHaveLength(2);
    expect(await db.run(ROLLUP, fanningOut)).toBe(await db.run(ROLLUP, WITHOUT));
  });

  test("prunes by the table's partitions and by the projection's key", async () => {
    const db = await given([TABLE, insert(5000)]);
    const { progress } = await db.query("SELECT v FROM t WHERE user = 5 AND k % 2 = 1");
    expect(progress.readRows).toBe(128);
  });

  test("matches the paths of a JSON column", async () => {
    const db = await given([
      `CREATE TABLE t (k UInt32, d JSON, PROJECTION sorted (SELECT * ORDER BY d.b::String),
         PROJECTION grouped (SELECT sum(d.a::Int64) GROUP BY d.b::String)) ORDER BY k SETTINGS index_granularity = 16`,
      `INSERT INTO t SELECT number, concat('{"a":', toString(number), ',"b":"x', toString(number % 9), '"}') FROM numbers(300)`,
    ]);
    const queries = {
      grouped: "SELECT d.b::String AS b, sum(d.a::Int64) FROM t GROUP BY b ORDER BY b",
      sorted: "SELECT d.a, d FROM t WHERE d.b::String = 'x3' ORDER BY k",
    };
    for (const [name, sql] of Object.entries(queries)) {
      expect(await sourcesOf(db, sql)).toEqual([name]);
      await expectSameAnswer(db, sql);
    }
  });

  test("leaves a projection alone under settings that change its functions", async () => {
    const db = await given([
      "CREATE TABLE t (d DateTime, PROJECTION p (SELECT count() GROUP BY formatDateTime(d, '%M'))) ORDER BY d",
    ]);
    const minutes = { settings: { formatdatetime_parsedatetime_m_is_month_name: "0" } };
    await db.run("INSERT INTO t SELECT 60 FROM numbers(100)", minutes);
    const sql = "SELECT formatDateTime(d, '%M') AS m, count() FROM t GROUP BY m";
    expect(await db.lines(sql, FORCED)).toBe("January 100");
    expect(await db.lines(sql, minutes)).toBe("01 100");
  });
});

describe("a definition", () => {
  test("is laid out by SHOW CREATE, and makes the same table again", async () => {
    const db = await given([TABLE]);
    const statement = await db.run("SHOW CREATE t FORMAT TSVRaw");
    expect(statement).toContain(
      "    PROJECTION by_user\n    (\n        SELECT *\n        ORDER BY user\n    )\n)\nENGINE",
    );
    await db.run("DROP TABLE t");
    await db.run(statement);
    expect(await db.run("SHOW CREATE t FORMAT TSVRaw")).toBe(statement);
  });

  test.each([
    ["SELECT count() GROUP BY rand()", "BAD_ARGUMENTS"],
    ["SELECT count() GROUP BY age", "BAD_ARGUMENTS"],
    ["SELECT count() GROUP BY arrayJoin([k])", "ILLEGAL_PROJECTION"],
    ["SELECT sum(k) OVER () ORDER BY k", "ILLEGAL_PROJECTION"],
    ["SELECT count() WHERE k IN (SELECT 1)", "UNEXPECTED_EXPRESSION"],
    ["SELECT count() GROUP BY toIntervalDay(k)", "DATA_TYPE_CANNOT_BE_USED_IN_TABLES"],
    ["SELECT _part_offset ORDER BY k", "NOT_IMPLEMENTED"],
  ])("cannot be %s", async (query, kind) => {
    const db = await given(["CREATE TABLE t (k UInt32, age Int64 ALIAS toInt64(now()) - k) ORDER BY k"]);
    await db.refuses(`ALTER TABLE t ADD PROJECTION p (${query})`, kind);
  });

  test("that changes under the same name does not read what the old one stored", async () => {
    const db = await given([
      "CREATE TABLE t (k UInt32, x UInt32 ALIAS k % 2, PROJECTION p (SELECT sum(k) GROUP BY x)) ORDER BY k",
      "INSERT INTO t SELECT number FROM numbers(100)",
    ]);
    // The insert has written its projection by the old alias when the ALTER gets in.
    await overtaken(
      db,
      "INSERT INTO t SELECT number FROM numbers(50)",
      "ALTER TABLE t MODIFY COLUMN x UInt32 ALIAS k % 3",
    );
    await expectSameAnswer(db, "SELECT x, sum(k) FROM t GROUP BY x ORDER BY x");
    expect(await db.lines("SELECT parent_rows, rows FROM system.projection_parts")).toBe("100 3");
  });
});

describe("what is stored", () => {
  test("keeps its signature, without which stored projections would go unused", async () => {
    const db = await given([TABLE, insert(1)]);
    const [{ projections }] = (await db.newCatalog().read("default")).tables[0].parts;
    expect(projections.map(({ signature }) => signature)).toEqual(["1wxaezow9irxf", "21yl50z4nrm3v"]);
  });

  test("follows TTL, outlasts clean-up, and goes with its part", async () => {
    const db = await given([TABLE, insert(500), insert(300)]);
    await db.run("ALTER TABLE t MODIFY TTL toDateTime('2026-01-02 00:00:00') + k * 0 DELETE WHERE g = 1");
    for (let day = 0; day < 4; day++) {
      db.pass(2 * DAY);
      expect((await db.maintain()).failures).toEqual([]);
    }
    expect(await db.lines("SELECT g FROM t GROUP BY g ORDER BY g", FORCED)).toBe("0, 2");
    await expectSameAnswer(db);
    const parts = Number(await db.run("SELECT count() FROM system.parts"));
    expect(await db.storedParts()).toBe(3 * parts);
  });

  test("comes back with a frozen partition and a restored table", async () => {
    const db = await given([TABLE, insert(500), "ALTER TABLE t FREEZE WITH NAME 'kept'", "TRUNCATE TABLE t"]);
    db.pass(3 * DAY);
    await db.maintain();
    await db.run("ALTER TABLE t FETCH PARTITION 1 FROM 'shadow/kept', ATTACH PARTITION 1");
    await expectSameAnswer(db);
    await db.run("DROP TABLE t");
    await db.run("UNDROP TABLE t");
    expect(await db.lines("SELECT count(), sum(v) > 0 FROM t", FORCED)).toBe("250 1");
  });

  test("is merged from pieces when memory is short, which are then deleted", async () => {
    const db = await given([TABLE.replace("PARTITION BY k % 2", ""), insert(20_000)], {
      limits: { memoryBytes: 1 << 20 },
      retentionSeconds: 0,
    });
    await db.run("OPTIMIZE TABLE t FINAL");
    const path = await db.lines("SELECT path FROM system.parts");
    const keys = await keysOf(db.store, path);
    expect(keys).toHaveLength(6);
    expect(keys.some((key) => /\/[2-9]\/index$/.test(key))).toBe(true);
    await expectSameAnswer(db, "SELECT user, sum(v) FROM t WHERE user < 3 GROUP BY user ORDER BY user");
  });

  test("is all removed if a projection cannot be written", async () => {
    const db = await given([TABLE]);
    const put = (key, ...rest) =>
      key.endsWith("/1/index") ? Promise.reject(new Error("full")) : db.store.put(key, ...rest);
    const clock = {
      ...db.host.clock,
      sleep: (_, signal) => (signal ? new Promise(() => {}) : Promise.resolve()),
    };
    const failing = await given([], { store: wrapStore(db.store, { put }), clock });
    await expect(failing.run(insert(10))).rejects.toThrow("full");
    expect(await db.storedParts()).toBe(0);
  });

  test("is read by CHECK TABLE", async () => {
    const db = await given([TABLE, insert(1)]);
    const path = await db.lines("SELECT path FROM system.projection_parts WHERE name = 'by_g'");
    await db.store.delete([`${path}data.parquet`]);
    expect(await db.lines("CHECK TABLE t SETTINGS check_query_single_value_result = 1")).toBe("0");
  });
});
