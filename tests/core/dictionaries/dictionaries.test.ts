/** What ClickHouse cannot record for us: lifetimes, processes, tasks, files, memory and rights. */
import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { as, createUser, withUsers } from "../access/support.ts";
import { DAY } from "../catalog/support.ts";
import { code, withBucket } from "../files/support.ts";
import { given } from "../statements/support.ts";

const dictionary = (name, source, lifetime = 0) =>
  `CREATE DICTIONARY ${name} (k UInt64, v String) PRIMARY KEY k SOURCE(${source}) LAYOUT(HASHED()) LIFETIME(${lifetime})`;

const WORDS = ["CREATE TABLE words (k UInt64, v String) ORDER BY k", "INSERT INTO words VALUES (1, 'one')"];
const OF_WORDS = "CLICKHOUSE(TABLE words)";
const EVENTS = [
  "CREATE TABLE events (k UInt64) ORDER BY k SETTINGS index_granularity = 100",
  "INSERT INTO events SELECT number % 3 FROM numbers(3000)",
];
const IN_TASKS = { settings: { min_bytes_per_task: "1" } };
const COUNT_WORDS = "SELECT dictGet('d', 'v', k) AS v, count() FROM events GROUP BY v ORDER BY v";

test("rows are kept for their lifetime, and no longer", async () => {
  const db = await given([
    ...WORDS,
    dictionary("d", OF_WORDS, "MIN 30 MAX 60"),
    dictionary("fixed", OF_WORDS),
  ]);
  const sizes = () => db.lines("SELECT (SELECT count() FROM d), (SELECT count() FROM fixed)");
  expect(await sizes()).toBe("1 1");
  await db.run("INSERT INTO words VALUES (2, 'two')");
  db.pass(59);
  expect(await sizes()).toBe("1 1");
  db.pass(1);
  expect(await sizes()).toBe("2 1");
});

test("a reload reaches every process", async () => {
  const db = await given([...WORDS, dictionary("d", OF_WORDS), "SELECT * FROM d"]);
  const other = await testEngine(db.host);
  await other.run("INSERT INTO words VALUES (2, 'two')");
  await other.run("SYSTEM RELOAD DICTIONARY d");
  expect(await db.lines("SELECT dictGet('d', 'v', 2)")).toBe("two");
});

test("the past is read as it was, and is not kept", async () => {
  const db = await given([...WORDS, dictionary("d", OF_WORDS), "INSERT INTO words VALUES (2, 'two')"]);
  const past = "SELECT dictHas('d', 2) SETTINGS as_of_snapshot = 3";
  expect([await db.lines(past), await db.lines("SELECT dictHas('d', 2)"), await db.lines(past)]).toEqual([
    "0",
    "1",
    "0",
  ]);
});

test("scan tasks use their query's version, which is uploaded once", async () => {
  const db = await given([...WORDS, ...EVENTS, dictionary("d", OF_WORDS), "SELECT * FROM d"]);
  await db.run("INSERT INTO words VALUES (2, 'two')");
  const first = await db.query(COUNT_WORDS, IN_TASKS);
  expect(first.progress.remoteTasks).toBeGreaterThan(1);
  expect(first.bytes.toString()).toBe("\t2000\none\t1000\n");

  const copies = await keysOf(db.store, "tmp/");
  expect(copies).toHaveLength(1);
  await db.store.delete(copies);
  expect((await db.query(COUNT_WORDS, IN_TASKS)).progress.remoteTasks).toBe(first.progress.remoteTasks);
  expect(await keysOf(db.store, "tmp/")).toEqual([]);

  await db.run("SYSTEM RELOAD DICTIONARY d");
  expect(await db.lines(COUNT_WORDS, IN_TASKS)).toBe(" 1000, one 1000, two 1000");
  db.pass(2 * DAY);
  await db.maintain();
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
});

test("a scan goes on where it is when the rows cannot be uploaded", async () => {
  const db = await given([...WORDS, ...EVENTS, dictionary("d", OF_WORDS)]);
  const put = (key, bytes) =>
    key.startsWith("tmp/") ? Promise.reject(new Error("no")) : db.store.put(key, bytes);
  const other = await testEngine({ ...db.host, store: wrapStore(db.store, { put }) });
  expect(await other.run(COUNT_WORDS, IN_TASKS)).toBe("\t2000\none\t1000\n");
});

test("a table is read without loading the dictionary of its defaults", async () => {
  const db = await given([
    ...[...WORDS, dictionary("d", OF_WORDS)],
    "CREATE TABLE t (k UInt64, v DEFAULT dictGet('d', 'v', k), w DEFAULT dictGet('d', 'v', 1)) ORDER BY k",
    "INSERT INTO t (k) VALUES (1)",
    "SYSTEM RELOAD DICTIONARIES",
  ]);
  expect(await db.lines("SELECT * FROM t")).toBe("1 one one");
  expect(await db.lines("SELECT status FROM system.dictionaries")).toBe("NOT_LOADED");
});

test("stored SQL keeps its dictionary, whatever the current database", async () => {
  const db = await given([...WORDS, dictionary("d", OF_WORDS), "CREATE DATABASE `other.one`"]);
  const elsewhere = { database: "other.one" };
  await db.run(dictionary("d", "CLICKHOUSE(QUERY 'SELECT 1, ''uno''')"), elsewhere);
  await db.run("CREATE TABLE default.t (k UInt64, v DEFAULT dictGet(d, 'v', k)) ORDER BY k", elsewhere);
  await db.run("INSERT INTO t (k) VALUES (1)");
  expect(await db.lines("SELECT v, dictGet(d, 'v', k) FROM t")).toBe("uno one");
});

test("dictionaries that need each other fail, and a table may feed the dictionary of its own default", async () => {
  const db = await given([
    dictionary("a", "CLICKHOUSE(TABLE b)"),
    dictionary("b", "CLICKHOUSE(TABLE a)"),
    ...[...WORDS, dictionary("d", OF_WORDS)],
    "ALTER TABLE words ADD COLUMN previous String DEFAULT dictGet('d', 'v', k - 1)",
    "SYSTEM RELOAD DICTIONARIES",
  ]);
  await db.refuses("SELECT dictHas(a, 1), dictHas(b, 1)", "TOO_DEEP_RECURSION");
  await db.run("INSERT INTO words (k, v) VALUES (2, 'two')");
  expect(await db.lines("SELECT previous FROM words ORDER BY k")).toBe(", one");
});

test("a dictionary counts against the query's memory, whether it is loaded or kept", async () => {
  const db = await given([
    dictionary("d", "CLICKHOUSE(QUERY 'SELECT number, repeat(''x'', 1000) FROM numbers(3000)')"),
  ]);
  const tight = { settings: { max_memory_usage: "2000000" } };
  await db.refuses("SELECT dictHas(d, 1)", "MEMORY_LIMIT_EXCEEDED", tight);
  expect(await db.lines("SELECT dictHas(d, 1)")).toBe("1");
  await db.refuses("SELECT dictHas(d, 1)", "MEMORY_LIMIT_EXCEEDED", tight);
});

test("files are read only where that is allowed, and their secrets are not shown", async () => {
  const db = await withBucket();
  db.put("words.csv", "1,one\n2,two\n");
  await db.run(dictionary("d", "S3(URL 's3://b/words.csv')"));
  expect(await db.run("SELECT dictGet(d, 'v', 2)")).toBe("two\n");
  await db.run(dictionary("outside", "S3(URL 's3://c/words.csv' FORMAT CSV)"));
  await expect(db.run("SELECT * FROM outside")).rejects.toEqual(code("UNACCEPTABLE_URL"));

  await db.run(
    dictionary(
      "keyed",
      "CLICKHOUSE(QUERY 'select * from S3 (''s3://b/w'', ''id'', ''hunter2'')' PASSWORD 'hunter2')",
    ),
  );
  await db.run(dictionary("signed", `HTTP(URL '${db.server.url}/b/words.csv?signature=hunter2')`));
  const shown = await db.run("SELECT * FROM system.tables, system.dictionaries WHERE engine = 'Dictionary'");
  expect(shown).toContain("[HIDDEN]");
  expect(shown).not.toContain("hunter");
});

test.each([
  ["CLICKHOUSE(HOST 'elsewhere' TABLE words)", "HASHED()"],
  ["CLICKHOUSE(TABLE words UPDATE_FIELD v)", "HASHED()"],
  ["MYSQL(TABLE words)", "HASHED()"],
  [OF_WORDS, "CACHE(SIZE_IN_CELLS 10)"],
  [OF_WORDS, "DIRECT()"],
])("SOURCE(%s) LAYOUT(%s) is refused", async (source, layout) => {
  const db = await given([]);
  await db.refuses(dictionary("d", source).replace("HASHED()", layout), "NOT_IMPLEMENTED");
});

test("a call needs the grant, and the source is read with its definer's rights", async () => {
  const db = await withUsers([
    ...[...WORDS, dictionary("d", OF_WORDS), createUser("ann")],
    "CREATE TABLE t (k UInt64, v ALIAS dictGet('d', 'v', k)) ORDER BY k",
    "CREATE VIEW invoked AS SELECT dictGet('d', 'v', 1) AS v",
    "GRANT SELECT, INSERT ON t TO ann",
    "GRANT SELECT ON invoked TO ann",
    "GRANT CREATE DICTIONARY, dictGet ON own TO ann",
  ]);
  const ann = as("ann");
  for (const sql of [
    "SELECT dictHas(d, 1)",
    "SELECT * FROM d",
    "SELECT * FROM dictionary(d)",
    "SELECT * FROM invoked",
  ])
    await db.refuses(sql, "ACCESS_DENIED", ann);
  await db.refuses("SELECT dictHas((SELECT 'default.d'), 1) FROM t", "ILLEGAL_TYPE_OF_ARGUMENT", ann);
  await db.refuses("INSERT INTO t VALUES (dictHas('default.d', 1))", "SUPPORT_IS_DISABLED");
  await db.refuses(
    "SELECT k FROM t",
    "ACCESS_DENIED",
    as("ann", { additional_table_filters: "{'t': 'dictHas(d, k)'}" }),
  );

  await db.run(dictionary("own", OF_WORDS), ann);
  await db.refuses("SELECT dictHas(own, 1)", "ACCESS_DENIED", ann);
  expect(await db.lines("SELECT name FROM system.dictionaries", ann)).toBe("own");
  await db.run("GRANT dictGet ON d TO ann");
  expect(await db.lines("SELECT dictGet(d, 'v', 1)", ann)).toBe("one");
});
