import { setImmediate } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { createApp } from "../../../functions/http/app.ts";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { as, createUser, withUsers } from "./support.ts";

const TABLE = "CREATE TABLE t ORDER BY n AS SELECT number AS n, cityHash64(number) AS h FROM numbers(100000)";
const doubling = (count, step) => Array.from({ length: count }, (_, i) => step(i + 1, i));

describe("a limit refuses with its code", async () => {
  const { run, refuses, lines, query } = await withUsers([TABLE]);

  test.each([
    ["max_query_size", 20, "SELECT 'more than twenty bytes'", "SYNTAX_ERROR"],
    ["max_request_bytes", 40, `INSERT INTO t SELECT 1, 2 WHERE 0 -- ${"x".repeat(9)}`, "QUERY_IS_TOO_LARGE"],
    ["max_parser_depth", 4, "SELECT ((((((1))))))", "TOO_DEEP_RECURSION"],
    ["max_ast_depth", 4, "SELECT 1 + 2 + 3 + 4 + 5", "TOO_DEEP_AST"],
    ["max_ast_elements", 5, "SELECT 1, 2, 3, 4, 5", "TOO_BIG_AST"],
    ["max_expanded_ast_elements", 70, "SELECT 1 AS a, a + a AS b, b + b AS c, c + c", "TOO_BIG_AST"],
    ["max_memory_usage", 1e6, "SELECT groupArray(toString(h)) FROM t", "MEMORY_LIMIT_EXCEEDED"],
    ["max_rows_to_read", 99999, "SELECT sum(n) FROM t", "TOO_MANY_ROWS"],
    ["max_bytes_to_read", 1e5, "SELECT sum(h) FROM t", "TOO_MANY_BYTES"],
    ["max_bytes_to_read", 1e5, "SELECT h FROM t LIMIT 99999", "TOO_MANY_BYTES"],
    ["max_bytes_to_read", 1e5, "SELECT sum(number) FROM numbers(1e6)", "TOO_MANY_BYTES"],
    ["max_bytes_to_read", 1e5, "DELETE FROM t WHERE n = (SELECT sum(h) FROM t)", "TOO_MANY_BYTES"],
    ["max_result_rows", 2, "SELECT * FROM numbers(3)", "TOO_MANY_ROWS_OR_BYTES"],
    ["max_result_bytes", 5, "SELECT * FROM numbers(3)", "TOO_MANY_ROWS_OR_BYTES"],
  ])("%s = %d: %s", async (name, value, sql, kind) => {
    await refuses(sql, kind, { settings: { [name]: String(value) } });
    await run(sql);
  });

  test("a long list of literals is one element", async () => {
    expect(await lines(`SELECT 7 IN (${doubling(999, (i) => i)}) SETTINGS max_ast_elements = 9`)).toBe("1");
  });

  test("aliases, named subqueries and views cannot double without end", async () => {
    const limit = { settings: { max_expanded_ast_elements: "5000" } };
    const union = (name) => `SELECT * FROM ${name} UNION ALL SELECT * FROM ${name}`;
    await refuses(
      `SELECT 1 AS a0, ${doubling(40, (i, j) => `a${j} + a${j} AS a${i}`)}`,
      "TOO_BIG_AST",
      limit,
    );
    const named = doubling(40, (i, j) => `c${i} AS (${union(`c${j}`)})`);
    await refuses(`WITH c0 AS (SELECT 1), ${named} SELECT * FROM c40`, "TOO_BIG_AST", limit);
    await run("CREATE VIEW v0 AS SELECT 1 AS n");
    for (const sql of doubling(6, (i, j) => `CREATE VIEW v${i} AS ${union(`v${j}`)}`)) await run(sql);
    await refuses("SELECT * FROM v6", "TOO_BIG_AST", limit);
    const recursive = "WITH RECURSIVE r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < 200)";
    expect(await lines(`${recursive} SELECT count() FROM r`, limit)).toBe("200");
  });

  test("max_tasks_per_query bounds the tasks of all the scans together", async () => {
    const sql = "SELECT max(h + 1) FROM t UNION ALL SELECT min(h + 1) FROM t";
    const ask = (most) => query(sql, { settings: { min_bytes_per_task: "1", max_tasks_per_query: most } });
    const [free, bounded] = [await ask("0"), await ask("2")];
    expect([free.progress.remoteTasks, bounded.progress.remoteTasks]).toEqual([6, 2]);
    expect(bounded.bytes).toEqual(free.bytes);
  });
});

test("max_bytes_to_read refuses before any page is fetched, and lets a pruned query through", async () => {
  const db = await withUsers([TABLE]);
  const fetched = [];
  const get = (key, range) => fetched.push(key) && db.store.get(key, range);
  const { run } = await testEngine({ ...db.host, store: wrapStore(db.store, { get }) });
  const limit = { settings: { max_bytes_to_read: "200K", min_bytes_per_task: "1" } };
  for (const sql of [
    "SELECT sum(h) FROM t",
    "SELECT h FROM t LIMIT 1000000",
    "SELECT 1 IN (SELECT h FROM t)",
  ])
    await expect(run(sql, limit)).rejects.toThrow("max_bytes_to_read");
  expect(fetched.filter((key) => key.endsWith(".parquet"))).toEqual([]);
  expect(await run("SELECT count() FROM t WHERE n < 9 AND h > 0", limit)).toBe("9\n");
});

test.each([
  ["arrayWithConstant(2000000, 1::UInt64)", "TOO_LARGE_ARRAY_SIZE"],
  ["range(number + 2000)", "MEMORY_LIMIT_EXCEEDED"],
  ["repeat('x', number + 9000)", "MEMORY_LIMIT_EXCEEDED"],
  ["leftPad('x', number + 9000)", "MEMORY_LIMIT_EXCEEDED"],
  ["randomString(9000)", "MEMORY_LIMIT_EXCEEDED"],
])("%s follows the host's memory", async (call, kind) => {
  const { refuses } = await withUsers([], { limits: { memoryBytes: 8 << 20 } });
  await refuses(`SELECT length(${call}) FROM numbers(1000)`, kind);
});

test("a user's max_decompression_ratio holds for a request's body", async () => {
  const { engine } = await withUsers([
    ...[
      "CREATE TABLE sink (s FixedString(200)) ENGINE = Null",
      createUser("u", "SETTINGS max_decompression_ratio = 9"),
    ],
    "GRANT INSERT ON sink TO u",
  ]);
  const search = new URLSearchParams({ ...as("u").credentials, query: "INSERT INTO sink FORMAT RowBinary" });
  const body = Buffer.concat(Array(70).fill(gzipSync(Buffer.alloc(1e6))));
  const init = { method: "POST", body, headers: { "Content-Encoding": "gzip" } };
  const response = await createApp(engine, { password: "other" }).request(`/?${search}`, init);
  expect(await response.text()).toContain("more than 9 times");
});

describe("bounds", async () => {
  const profiles = ["max_result_bytes = 1, max_threads = 4 WRITABLE", "max_result_bytes = 1000 MAX '2K'"];
  const limits = "max_result_rows = 5, max_execution_time MAX 60, max_block_size MIN 10, final = 1 READONLY";
  const { run, refuses, lines } = await withUsers(
    [
      ...[createUser("u", `SETTINGS ${limits}`), createUser("r", "SETTINGS readonly = 1")],
      ...["CREATE VIEW v AS SELECT 1 SETTINGS max_result_rows = 6", "GRANT ALL ON *.* TO u, r"],
    ],
    { limits: { profiles } },
  );

  test.each([
    ...["max_result_rows = 6", "max_result_rows = 0", "max_execution_time = 0", "max_block_size = 9"],
    ...["final = 0", "max_result_bytes = 2001", "max_result_bytes = 0"],
  ])("%s is refused by every route", async (change) => {
    const kind = "SETTING_CONSTRAINT_VIOLATION";
    await refuses("SELECT 1", kind, as("u", Object.fromEntries([change.split(" = ")])));
    const statements = [
      `SELECT 1 SETTINGS ${change}`,
      `SELECT 1 FORMAT CSV SETTINGS ${change}`,
      `SELECT * FROM (SELECT 1 IN (SELECT 1 SETTINGS ${change}))`,
      `(SELECT 1 SETTINGS ${change}) UNION ALL SELECT 2`,
      `CREATE VIEW w AS SELECT 1 SETTINGS ${change}`,
      `INSERT INTO v SETTINGS ${change} VALUES (1)`,
      createUser("w", `SETTINGS ${change}`),
    ];
    for (const sql of statements) await refuses(sql, kind, as("u"));
    await refuses(`SET ${change}`, kind, { ...as("u"), session: { id: "s" } });
  });

  test("hold within a view, and allow whatever is inside them", async () => {
    await refuses("SELECT * FROM v", "SETTING_CONSTRAINT_VIOLATION", as("u"));
    await refuses("SELECT * FROM numbers(6)", "TOO_MANY_ROWS_OR_BYTES", as("u"));
    const values =
      "getSetting('max_execution_time'), getSetting('max_result_bytes'), getSetting('max_threads')";
    expect(await lines(`SELECT ${values}`, as("u"))).toBe("60 1000 4");
    const within = { max_execution_time: "0.5", max_result_bytes: "2000", max_threads: "0", final: "1" };
    expect(await lines(`SELECT ${values}`, as("u", within))).toBe("0.5 2000 0");
  });

  test("are shown by system.settings", async () => {
    const names = "'final', 'max_block_size', 'max_result_rows'";
    const sql = `SELECT min, max, readonly FROM system.settings WHERE name IN (${names}) ORDER BY name`;
    expect(await lines(sql, as("u"))).toBe("\\N \\N 1, 10 \\N 0, \\N 5 0");
  });

  test("of the deployment hold for the administrator too", () =>
    refuses("SELECT 1 SETTINGS max_result_bytes = 0", "SETTING_CONSTRAINT_VIOLATION"));

  test("readonly cannot be left", async () => {
    await refuses("CREATE DATABASE a", "READONLY", as("r"));
    await refuses("CREATE DATABASE a", "READONLY", as("r", { readonly: "0" }));
    await refuses("CREATE DATABASE a", "READONLY", as("r", { readonly: "2" }));
    await refuses("ALTER USER r SETTINGS NONE", "READONLY", as("r"));
    await refuses("CREATE TABLE a ORDER BY n AS SELECT 1 AS n SETTINGS readonly = 0", "READONLY", as("r"));
    expect(await run("SELECT 1 SETTINGS max_threads = 1", as("r"))).toBe("1\n");
  });

  test("a deployment whose limits make no sense answers nothing", async () => {
    const broken = await testEngine({ limits: { profiles: ["max_result_rose = 1"] } });
    await expect(broken.run("SELECT 1")).rejects.toThrow("GRANARY_LIMITS");
  });
});

describe("concurrent queries", () => {
  const BUSY = "TOO_MANY_SIMULTANEOUS_QUERIES";

  /** Starts a query, which runs until the function that this resolves to reads its result. */
  async function held({ engine }, request) {
    const { body } = await engine.query({ input: "SELECT 1", ...request });
    return () => Array.fromAsync(body);
  }

  test("in one process wait for a slot, or are refused", async () => {
    const db = await withUsers([], { limits: { profiles: ["max_concurrent_queries = 1"] } });
    await db.refuses("SELECT throwIf(1)", "FUNCTION_THROW_IF_VALUE_IS_NON_ZERO");
    const finish = await held(db);
    await db.refuses("SELECT 1", BUSY);
    const waiting = db.run("SELECT 2", { settings: { queue_max_wait_ms: "1000" } });
    await setImmediate();
    await finish();
    expect(await waiting).toBe("2\n");

    const client = new AbortController();
    await held(db, { signal: client.signal });
    client.abort();
    await db.run("SELECT 1");
  });

  test("of a user are counted over all hosts", async () => {
    const db = await withUsers(
      ["u", "v"].map((name) => createUser(name, "SETTINGS max_concurrent_queries_for_user = 2")),
    );
    const other = await testEngine(db.host);
    const burst = await Promise.allSettled([db, other, db, other, db].map((each) => held(each, as("u"))));
    expect(burst.flatMap(({ reason }) => reason?.kind ?? [])).toEqual([BUSY, BUSY, BUSY]);
    await db.run("SELECT 1", as("v"));
    await db.refuses("SELECT 1", BUSY, as("v", { max_concurrent_queries_for_all_users: "2" }));
    for (const { value: finish } of burst) await finish?.();
    expect(await keysOf(db.store, "tmp/")).toEqual([]);
  });

  test.each(["max_concurrent_queries", "max_concurrent_queries_for_user"])(
    "a slot of %s lapses if its holder vanishes, and not if it renews it",
    async (name) => {
      const db = await withUsers([]);
      const timers = [];
      const sleep = (_, signal) => (signal ? new Promise((wake) => timers.push(wake)) : Promise.resolve());
      const host = await testEngine({ ...db.host, clock: { ...db.host.clock, sleep } });
      const request = { settings: { [name]: "1" } };
      await held(host, request);
      db.pass(20);
      for (const wake of timers.splice(0)) wake();
      await setImmediate();
      db.pass(20);
      await expect(host.run("SELECT 1", request)).rejects.toMatchObject({ kind: BUSY });
      db.pass(20);
      expect(await host.run("SELECT 1", request)).toBe("1\n");
    },
  );
});
