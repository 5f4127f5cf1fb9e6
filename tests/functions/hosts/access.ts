/** Users, grants and limits over HTTP. tests/core/access has the exhaustive checks. */
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { errorCodes } from "../../../core/error-codes.ts";
import { encodeTask } from "../../../core/fanout/task.ts";
import { defaultSettings } from "../../../core/settings/index.ts";

export const env = { GRANARY_LIMITS: "max_request_bytes = '100G'" };

const LIMITS = `max_query_size = 2000, max_request_bytes = 100000, max_parser_depth = 20, max_ast_depth = 30,
  max_ast_elements = 200, max_expanded_ast_elements = 5000, max_memory_usage = 4000000, max_result_rows = 100,
  max_result_bytes = 1000, max_rows_to_read = 150000, max_bytes_to_read = 500000, max_tasks_per_query = 2,
  max_execution_time = 100`;

export default function access({ name, run, send }) {
  const [db, reader, limited, single] = ["guarded", "reader", "limited", "single"].map(
    (each) => `${each}_${name}`,
  );
  const ask = (user, body, search = {}, headers = {}) =>
    send({ user, password: "secret", database: db, ...search }, { method: "POST", body, headers });

  async function expectRefusal(asked, kind) {
    const response = await asked;
    expect(await response.text()).toContain(`(${kind})`);
    expect(response.headers.get("X-ClickHouse-Exception-Code")).toBe(String(errorCodes[kind]));
    return response.status;
  }

  beforeAll(async () => {
    await run(`CREATE DATABASE ${db}`);
    const statements = [
      "CREATE TABLE open ORDER BY n AS SELECT number AS n, cityHash64(number) AS h FROM numbers(100000)",
      "CREATE TABLE closed (n UInt64) ENGINE = Join(ANY, LEFT, n)",
      "CREATE VIEW window AS SELECT * FROM closed",
      `CREATE USER ${reader} IDENTIFIED BY 'secret'`,
      `CREATE USER ${limited} IDENTIFIED BY 'secret' SETTINGS ${LIMITS}`,
      `CREATE USER ${single} IDENTIFIED BY 'secret' SETTINGS max_concurrent_queries_for_user = 1, readonly = 1`,
      `GRANT SELECT, INSERT ON open, SELECT ON window TO ${reader}, ${limited}, ${single}`,
    ];
    for (const sql of statements) await run(sql, { database: db });
  }, 120_000);

  test("knows a user by Basic, Bearer, header and URL credentials", async () => {
    const ways = (password) => [
      [{}, { Authorization: `Basic ${btoa(`${reader}:${password}`)}` }],
      [{ user: reader }, { Authorization: `Bearer ${password}` }],
      [{}, { "X-ClickHouse-User": reader, "X-ClickHouse-Key": password }],
      [{ user: reader, password }, {}],
    ];
    const whoAmI = ([search, headers]) => send({ ...search, query: "SELECT currentUser()" }, { headers });
    for (const way of ways("secret")) expect(await (await whoAmI(way)).text()).toBe(`${reader}\n`);
    for (const way of [ways("wrong")[0], [{ user: "nobody", password: "secret" }]])
      expect(await expectRefusal(whoAmI(way), "AUTHENTICATION_FAILED")).toBe(403);
  });

  test.each([
    "SELECT * FROM closed",
    "SELECT * FROM window",
    "SELECT 1 IN closed",
    "SELECT joinGet('closed', 'n', 1)",
    "SELECT * FROM s3('s3://granary/data/default/latest')",
    "SELECT * FROM url('http://127.0.0.1/a.csv')",
    "SELECT * FROM system.users",
    "DESCRIBE closed",
    "EXPLAIN SELECT * FROM closed",
    "INSERT INTO closed VALUES (1)",
    "DELETE FROM open WHERE 1",
    "CREATE TABLE mine AS open",
    "DROP TABLE open",
    "CREATE USER friend NOT IDENTIFIED",
    "GRANT SELECT ON closed TO CURRENT_USER",
  ])("denies %s", async (sql) => {
    expect(await expectRefusal(ask(reader, sql), "ACCESS_DENIED")).toBe(403);
  });

  test("lists only what is granted, and heeds a revoke and a drop at once", async () => {
    expect(await (await ask(reader, "SHOW TABLES")).text()).toBe("open\nwindow\n");
    await run(`REVOKE SELECT ON ${db}.open FROM ${reader}`);
    await expectRefusal(ask(reader, "SELECT count() FROM open"), "ACCESS_DENIED");
    await run(`DROP USER ${reader}`);
    await expectRefusal(ask(reader, "SELECT 1"), "AUTHENTICATION_FAILED");
  });

  test("takes no scan task from outside", async () => {
    const plan = { kind: "values", fields: [], rows: [] };
    const body = encodeTask({ plan, settings: defaultSettings, scratch: "tmp/x/", maxReplyBytes: 1e6 });
    const { url, status } = await send({}, { method: "POST", body });
    expect(status).toBe(401);
    await expectRefusal(ask(limited, body.slice(0, 1000)), "SYNTAX_ERROR");
    for (const path of ["/scan", "/task", "/2015-03-31/functions/scan/invocations"])
      expect((await fetch(new URL(path, url), { method: "POST", body })).status).toBe(404);
  });

  const doubled = Array.from({ length: 20 }, (_, i) => `a${i} + a${i} AS a${i + 1}`);

  test.each([
    ["max_query_size", `SELECT '${"x".repeat(2000)}'`, "SYNTAX_ERROR"],
    ["max_request_bytes", `INSERT INTO open FORMAT CSV\n${"1,2\n".repeat(30000)}`, "QUERY_IS_TOO_LARGE"],
    ["max_parser_depth", `SELECT ${"(".repeat(30)}1${")".repeat(30)}`, "TOO_DEEP_RECURSION"],
    ["max_ast_depth", `SELECT 1${" + 1".repeat(40)}`, "TOO_DEEP_AST"],
    ["max_ast_elements", `SELECT 1${", 1".repeat(200)}`, "TOO_BIG_AST"],
    ["max_expanded_ast_elements", `SELECT 1 AS a0, ${doubled}`, "TOO_BIG_AST"],
    ["max_execution_time", "SELECT sleep(0.2) SETTINGS max_execution_time = 0.05", "TIMEOUT_EXCEEDED"],
    [
      "max_memory_usage",
      "SELECT length(groupArray(repeat('x', 50 + n % 2))) FROM open",
      "MEMORY_LIMIT_EXCEEDED",
    ],
    ["max_result_rows", "SELECT n FROM open LIMIT 101", "TOO_MANY_ROWS_OR_BYTES"],
    ["max_result_bytes", "SELECT repeat('x', 1000)", "TOO_MANY_ROWS_OR_BYTES"],
    ["max_rows_to_read", "SELECT sum(a.n) FROM open AS a JOIN open AS b USING n", "TOO_MANY_ROWS"],
    ["max_bytes_to_read", "SELECT sum(h) FROM open", "TOO_MANY_BYTES"],
  ])("holds a user to %s", async (setting, sql, kind) => {
    await expectRefusal(ask(limited, sql), kind);
    await expectRefusal(ask(limited, "SELECT 1", { [setting]: 0 }), "SETTING_CONSTRAINT_VIOLATION");
  });

  test("counts a body once it is decompressed, and stores none of one that is too long", async () => {
    const [query, body] = ["INSERT INTO open FORMAT CSV", gzipSync("1,2\n".repeat(30000))];
    await expectRefusal(ask(limited, body, { query }, { "Content-Encoding": "gzip" }), "QUERY_IS_TOO_LARGE");
    expect((await run(`SELECT count() FROM ${db}.open`)).text).toBe("100000\n");
  });

  test("sends no more tasks than max_tasks_per_query", async () => {
    const { summary } = await run(`SELECT sum(h) FROM ${db}.open UNION ALL SELECT sum(n) FROM ${db}.open`, {
      min_bytes_per_task: 1,
      max_tasks_per_query: 2,
    });
    expect(summary.remote_tasks).toBe("2");
  });

  test("holds even the administrator to GRANARY_LIMITS, and a user to readonly", async () => {
    await expect(run("SELECT 1", { max_request_bytes: 0 })).rejects.toThrow("SETTING_CONSTRAINT_VIOLATION");
    await expectRefusal(ask(single, "INSERT INTO open VALUES (1, 2)"), "READONLY");
    await expectRefusal(ask(single, "SELECT 1 SETTINGS readonly = 0"), "READONLY");
  });

  test("refuses one query too many", async () => {
    const endless = "SELECT sleep(0.1), space(1000000) FROM system.numbers SETTINGS max_block_size = 1";
    const running = await ask(single, endless, { max_execution_time: 60 });
    expect(running.status).toBe(200);
    const busy = (asked) => expectRefusal(asked, "TOO_MANY_SIMULTANEOUS_QUERIES");
    await busy(ask(single, "SELECT 1"));
    await busy(ask(limited, "SELECT 1", { max_concurrent_queries_for_all_users: 1 }));
    // A Lambda process runs one query at a time.
    if (name !== "lambda")
      await busy(ask(limited, "SELECT 1", { max_concurrent_queries: 1, queue_max_wait_ms: 0 }));
    await running.body.cancel();
  });
}
