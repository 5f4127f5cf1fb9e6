import { beforeEach, expect, test } from "vitest";
import { keysOf } from "../../support/wrap-store.ts";
import { down, mute, testCluster } from "./support.ts";

const { front, a, c, faults, calls, called, onShards, eachShard } = await testCluster();
const once = { connections_with_failover_max_tries: "1" };
const ids = () => eachShard("SELECT id FROM t ORDER BY id");

async function distributedBy(key, columns = "id Int32, s String DEFAULT 'none'") {
  await front.run(
    `CREATE OR REPLACE TABLE d (${columns}) ENGINE = Distributed(three, default, t${key && `, ${key}`})`,
  );
}

beforeEach(async () => {
  for (const name of Object.keys(faults)) delete faults[name];
  await onShards(
    "CREATE OR REPLACE TABLE t (id Int32, s String, twice Int64 MATERIALIZED id * 2) ENGINE = MergeTree ORDER BY id",
  );
  await distributedBy("id");
});

test("a row goes to the shard that owns the remainder of its key, by weights 1, 2 and 1", async () => {
  await front.run("INSERT INTO d (id) VALUES (0), (1), (2), (3), (4), (5), (-1), (-4)");
  expect(await ids()).toEqual(["-4, 0, 4", "1, 2, 5", "-1, 3"]);
  expect(await c.lines("SELECT s, twice FROM t WHERE id = 3")).toBe("none 6");
  expect(await keysOf(front.store, "tmp/")).toEqual([]);
});

test("the key must be an integer, and is needed unless the shard is known", async () => {
  for (const key of ["s", "id / 2", "toNullable(id)"])
    await expect(distributedBy(key)).rejects.toMatchObject({ kind: "TYPE_MISMATCH" });
  await front.refuses("ALTER TABLE d DROP COLUMN id", "ALTER_OF_COLUMN_IS_FORBIDDEN");
  await distributedBy("");
  await front.refuses("INSERT INTO d VALUES (1, '')", "STORAGE_REQUIRES_PARAMETER");
  await front.refuses("INSERT INTO d SETTINGS insert_shard_id = 4 VALUES (1, '')", "INVALID_SHARD_ID");
  await front.run("INSERT INTO d SETTINGS insert_shard_id = 3 VALUES (1, '')");
  await front.run("INSERT INTO FUNCTION cluster(one, t) VALUES (2, '')");
  await front.run("INSERT INTO FUNCTION cluster(three, default, t, id + 1) (id) VALUES (4)");
  expect(await ids()).toEqual(["2", "4", "1"]);
});

test("replicas with stores of their own each get the rows", async () => {
  await front.run("INSERT INTO FUNCTION cluster(mirrored, t) VALUES (1, '')");
  expect(await ids()).toEqual(["1", "", "1"]);
});

test("bad input reaches no shard", async () => {
  const sql = "INSERT INTO d SELECT number, toString(throwIf(number = 70000)) FROM numbers(80000)";
  expect(await called(() => front.refuses(sql, "FUNCTION_THROW_IF_VALUE_IS_NON_ZERO"))).toBe("");
});

test("a replica that stores the rows and then falls silent does not double them", async () => {
  faults.b1 = mute;
  expect(await called(() => front.run("INSERT INTO d (id) VALUES (1), (1), (2)"))).toBe("b1,b2");
  await front.run("INSERT INTO d (id) VALUES (1), (1), (2)");
  expect(await ids()).toEqual(["", "1, 1, 1, 1, 2, 2", ""]);
});

test.each([
  ["query id", { queryId: "load", settings: once }],
  ["token", { settings: { ...once, insert_deduplication_token: "load" } }],
])(
  "an insert with a %s is completed by sending it again, even under a random key",
  async (_name, request) => {
    await distributedBy("rand()", "id Int32, s String DEFAULT toString(generateUUIDv4())");
    const sql = "INSERT INTO d (id) SELECT number FROM numbers(300)";
    const totals = "SELECT count(), uniqExact(id) FROM d";
    [faults.a, faults.c] = [mute, down];
    await front.refuses(sql, "ALL_CONNECTION_TRIES_FAILED", {
      ...request,
      settings: { ...request.settings, skip_unavailable_shards: "1" },
    });
    [faults.a, faults.c] = [];
    expect(Number(await front.lines("SELECT count() FROM d"))).toBeLessThan(300);
    await front.run(sql, request);
    expect(await front.lines(totals)).toBe("300 300");
    expect(await called(() => front.run(sql, request))).toBe("");
    expect(await keysOf(front.store, "tmp/")).toEqual([]);
  },
);

test("two attempts at once store the rows once", async () => {
  await distributedBy("rand()");
  const send = () => front.run("INSERT INTO d (id) SELECT number FROM numbers(300)", { queryId: "race" });
  await Promise.allSettled([send(), send(), send()]);
  await send();
  expect(await front.lines("SELECT count(), uniqExact(id) FROM d")).toBe("300 300");
});

test("an attempt that begins before another has ended does not double its rows", async () => {
  await distributedBy("rand()");
  const { promise: gate, resolve: open } = Promise.withResolvers();
  const head = "INSERT INTO d (id) FORMAT TSV\n";
  const rows = Array.from({ length: 60_000 }, (_, i) => `${i}\n`).join("");
  const started = Promise.withResolvers();
  async function* slowly() {
    yield Buffer.from(head + rows);
    started.resolve();
    await gate;
  }
  const late = front.run(slowly(), { queryId: "slow" });
  await started.promise;
  await front.run(head + rows, { queryId: "slow" });
  open();
  await late;
  expect(await front.lines("SELECT count() FROM d")).toBe("60000");
});

test("a large insert goes in requests that a Lambda takes", async () => {
  calls.length = 0;
  await front.run("INSERT INTO d SELECT 0, randomString(1000) FROM numbers(5000)");
  expect(calls.length).toBe(2);
  expect(Math.max(...calls.map(({ body }) => body.length))).toBeLessThan(4.4 * 2 ** 20);
  expect(await a.lines("SELECT count() FROM t")).toBe("5000");
  expect(await keysOf(front.store, "tmp/")).toEqual([]);
});

test("states go to the shards and come back", async () => {
  await onShards(
    "CREATE TABLE s (k UInt8, u AggregateFunction(uniq, UInt64)) ENGINE = AggregatingMergeTree ORDER BY k",
  );
  await front.run("CREATE TABLE ds ENGINE = Distributed(three, default, s, k)");
  await front.run("INSERT INTO ds SELECT number % 7 AS k, uniqState(number) FROM numbers(100) GROUP BY k");
  expect(await front.lines("SELECT uniqMerge(u) FROM ds")).toBe("100");
});

test("so do JSON and Enum values", async () => {
  await onShards(
    "CREATE TABLE j (k UInt8, doc JSON(n UInt8), e Enum('on' = 1, 'off' = 2)) ENGINE = MergeTree ORDER BY k",
  );
  await front.run("CREATE TABLE dj ENGINE = Distributed(three, default, j, k)");
  await front.run(
    `INSERT INTO dj VALUES (0, '{"n": 1, "a": {"b": 5}, "l": [{"x": 1}]}', 'on'), (1, '{"a": {"b": "x"}}', 'off')`,
  );
  expect(await front.lines("SELECT doc, doc.a.b FROM dj WHERE doc.a.b.:Int64 = 5")).toBe(
    '{"a":{"b":5},"l":[{"x":1}],"n":1} 5',
  );
  expect(await front.lines("SELECT sum(doc.n), min(e), uniqExact(doc.a.b::String) FROM dj")).toBe("1 on 2");
});

test.each([
  "CREATE MATERIALIZED VIEW v ENGINE = Memory AS SELECT id FROM d",
  "CREATE MATERIALIZED VIEW v TO d AS SELECT id FROM source",
  "ALTER TABLE d DELETE WHERE 1",
  "OPTIMIZE TABLE d",
])("%s is refused", async (sql) => {
  await front.run("CREATE TABLE IF NOT EXISTS source (id Int32) ENGINE = Null");
  await front.refuses(sql, "NOT_IMPLEMENTED");
});
