import { expect, test } from "vitest";
import { Engine } from "../../../core/engine.ts";
import { wrapRequests } from "../../../core/store/wrap-requests.ts";
import { testEngine } from "../../support/engine.ts";
import { MemoryStore } from "../../support/memory-store.ts";

const DAY = 86_400_000;
const QUIET = { settings: { log_queries: "0" } };

/** Its clock moves only when told, and its deferred work waits in `deferred`. */
async function logged(overrides = {}) {
  const clock = {
    time: 20_000 * DAY,
    now: () => clock.time,
    sleep: (ms) => (ms ? new Promise(() => {}) : Promise.resolve()),
  };
  const [lines, deferred] = [[], []];
  const logger = { print: (line) => lines.push(JSON.parse(line)), later: (work) => deferred.push(work) };
  const bare = new MemoryStore(clock);
  const store = wrapRequests(bare, (request) => request());
  const db = await testEngine({ clock, logger, store, ...overrides });
  const ask = (sql) => db.run(sql, QUIET);
  const objects = () => bare.list({ prefix: "query.log/" });
  return { ...db, clock, lines, deferred, bare, ask, objects, flush: () => ask("SYSTEM FLUSH LOGS") };
}

test("every query gives one line, and a row once the log is flushed", async () => {
  const db = await logged();
  await db.run("CREATE TABLE t (a UInt8) ENGINE = MergeTree ORDER BY a");
  await db.run("INSERT INTO t VALUES (1), (2)");
  await db.run("WITH w AS (SELECT a FROM t) SELECT a FROM w SETTINGS log_comment = 'é'", { queryId: "mine" });
  await db.run("SELECT nothing FROM t").catch(() => {});
  await db.run("SELECT throwIf(a = 2) FROM t").catch(() => {});
  expect(db.lines).toHaveLength(5);
  expect(db.lines[2]).toMatchObject({
    query_id: "mine",
    user: "default",
    result_rows: 2,
    settings: { log_comment: "é" },
  });
  expect(db.lines[1].estimated_cost).toBeGreaterThan(db.lines[2].estimated_cost);
  expect(await db.ask("SELECT count() FROM system.query_log")).toBe("0\n");

  await db.flush();
  expect(
    await db.ask(`SELECT type, query_kind, tables, read_rows, written_rows, exception_code, log_comment,
      ProfileEvents['S3PutObject'] > 0 FROM system.query_log FORMAT CSV`),
  ).toBe(`"QueryFinish","Create","['default.t']",0,0,0,"",1
"QueryFinish","Insert","['default.t']",0,2,0,"",1
"QueryFinish","Select","['default.t']",2,0,0,"é",0
"ExceptionBeforeStart","Select","['default.t']",0,0,47,"",0
"ExceptionWhileProcessing","Select","['default.t']",2,0,395,"",0
`);
  expect(
    await db.ask(`SELECT countIf(normalized_query_hash = normalizedQueryHash(query)), any(event_time_microseconds)
      FROM system.query_log AS a WHERE (SELECT count() FROM system.query_log AS b WHERE b.query_id = a.query_id) = 1`),
  ).toBe("5\t2024-10-04 00:00:00.000000\n");
});

test("a result that its client abandons is logged as cancelled", async () => {
  const db = await logged();
  for await (const _ of (await db.engine.query({ input: "SELECT * FROM system.numbers" })).body) break;
  expect(db.lines).toMatchObject([{ type: "ExceptionWhileProcessing", exception_code: 394 }]);
});

test("no line has a secret, inserted data or a parameter, in its query or in its exception", async () => {
  const db = await logged();
  await db.run("CREATE TABLE t (a UInt8, s String) ENGINE = MergeTree ORDER BY a");
  const statements = [
    "INSERT INTO t VALUES (1, 'hunter2')",
    "INSERT INTO t FORMAT CSV\nhunter2,a",
    "INSERT INTO absent FORMAT CSV\n1,hunter2",
    "INSERT INOT t hunter2",
    "CREATE USER bob IDENTIFIED BY 'hunter2'",
    "CREATE USER bob IDENTIFED hunter2",
    "SELECT * FROM s3('https://127.0.0.1/k, 'id', 'hunter2')",
    "SELECT * FROM url('https://127.0.0.1/k?signature=hunter2')",
    "SELECT {p:UInt8}",
    `SELECT 'hunter2', '${"x".repeat(300_000)}'`,
  ];
  for (const sql of statements) await db.run(sql, { parameters: { p: "hunter2" } }).catch(() => {});
  expect(db.lines).toHaveLength(statements.length + 1);
  expect(JSON.stringify(db.lines)).not.toContain("hunter");
  expect(db.lines[1].query).toBe("INSERT INTO t VALUES");
  expect(db.lines[2].exception).toMatch(/^Code: \d+.*\(at row 1\)/);
});

test("queries that come together are stored in one write, off their own path", async () => {
  const db = await logged();
  for (let i = 0; i < 3; i++) expect((await db.query("SELECT 1")).progress.storeWrites).toBe(0);
  await db.run("SELECT 2 SETTINGS log_queries = 0");
  await db.run("SELECT 3 SETTINGS log_queries_min_query_duration_ms = 10");
  expect([db.deferred.length, await db.objects()]).toEqual([1, []]);
  await db.deferred[0]();
  expect(await db.objects()).toHaveLength(1);
  expect(await db.ask("SELECT query, count() FROM system.query_log GROUP BY query")).toBe("SELECT 1\t3\n");
});

test("with no days to keep, lines are printed and nothing is stored", async () => {
  const db = await logged({ queryLogDays: 0 });
  await db.run("SELECT 1");
  await db.flush();
  expect([db.lines.length, db.deferred, await db.objects()]).toEqual([2, [], []]);
});

test("a batch whose write was not confirmed is written again, and counts once", async () => {
  const db = await logged();
  await db.run("SELECT 1");
  db.store.put = (key, bytes) => db.bare.put(key, bytes).then(() => Promise.reject(new Error("No reply")));
  await db.engine.flushLog();
  expect(db.lines.at(-1)).toEqual({ type: "QueryLogNotStored", exception: "No reply" });
  db.store.put = (key, bytes) => db.bare.put(key, bytes);
  await db.flush();
  expect(await db.objects()).toHaveLength(2);
  expect(await db.ask("SELECT count() FROM system.query_log")).toBe("1\n");
});

async function withBatches(count) {
  const db = await logged();
  for (let i = 0; i < count; i++) {
    db.clock.time += 1000;
    await db.run(`SELECT ${i}`);
    await db.flush();
  }
  return db;
}

const COUNTS = "SELECT count(), uniqExact(query) FROM system.query_log";

test("merges that race, crash or run under a reader lose and double nothing", async () => {
  const db = await withBatches(20);
  const upkeep = (store) => new Engine({ ...db.host, store }).maintain({ seconds: 10 });
  const crashing = { ...db.store, delete: () => Promise.reject(new Error("Crashed")) };
  await Promise.all([upkeep(crashing), upkeep(crashing)]);
  expect(await db.objects()).toHaveLength(22);
  expect(await db.ask(COUNTS)).toBe("20\t20\n");

  let reads = 0;
  db.store.get = async (key) => {
    if (key.startsWith("query.log/") && ++reads === 10) await upkeep(db.bare);
    return db.bare.get(key);
  };
  expect(await db.ask(COUNTS)).toBe("20\t20\n");
  expect(await db.objects()).toHaveLength(1);
});

test("a filter on time spares reads, and old entries expire", async () => {
  const db = await withBatches(5);
  const recent = await db.query(`${COUNTS} WHERE event_date >= today() AND event_time >= now() - 1`, QUIET);
  expect([recent.bytes.toString(), recent.progress.storeReads]).toEqual(["2\t2\n", 2]);
  expect(await db.ask(`${COUNTS} WHERE event_time > now() OR event_time >= query_start_time`)).toBe("5\t5\n");
  await expect(db.ask(`${COUNTS} SETTINGS max_rows_to_read = 4`)).rejects.toThrow("max_rows_to_read");
  db.clock.time += 30 * DAY - 1500;
  expect(await db.ask(COUNTS)).toBe("2\t2\n");
  db.clock.time += 2000;
  await db.engine.maintain({ seconds: 10 });
  expect(await db.objects()).toEqual([]);
});

test("a user sees only their own queries, and a stranger's are printed but not stored", async () => {
  const db = await logged();
  await db.run("CREATE USER bob IDENTIFIED BY 'hunter2'");
  const asBob = (sql, password = "hunter2") => db.run(sql, { credentials: { user: "bob", password } });
  await asBob("SELECT 1");
  await expect(asBob("SYSTEM FLUSH LOGS")).rejects.toThrow(/privileges/);
  await expect(asBob("SELECT 2", "wrong")).rejects.toThrow(/Authentication/);
  expect(db.lines.at(-1)).toMatchObject({ user: "bob", exception_code: 516 });
  await db.flush();
  expect(await asBob("SELECT query FROM system.query_log")).toBe("SELECT 1\nSYSTEM FLUSH LOGS\n");
  expect(await db.ask("SELECT user FROM system.query_log")).toBe("default\nbob\nbob\n");
});
