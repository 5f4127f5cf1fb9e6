import { afterEach, describe, expect, test } from "vitest";
import { oneChunk } from "../../../core/formats/chunk-reader.ts";
import { blockFrames, closingFrame, openingFrame } from "../../../core/formats/granary-blocks.ts";
import { encodeCall } from "../../../core/formats/shard-call.ts";
import { keysOf } from "../../support/wrap-store.ts";
import { cutAt, down, PASSWORD, testCluster } from "./support.ts";

const { front, a, c, faults, calls, called, onShards } = await testCluster();
const createLocal =
  "CREATE TABLE hits (id UInt32, site String) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 100";
const createTags = "CREATE TABLE tags (id UInt32, tag String) ENGINE = Memory";
await onShards(createLocal, createTags);
await front.run(createTags);
await front.run("CREATE TABLE d ENGINE = Distributed(three, default, hits, id)");
await front.run("CREATE TABLE all_tags AS tags ENGINE = Distributed(three, currentDatabase(), tags, id)");
await front.run("INSERT INTO d SELECT number, 'site' || toString(number % 5) FROM numbers(4000)");
await front.run("INSERT INTO all_tags VALUES (0, 'on a'), (1, 'on b'), (3, 'on c')");
await front.run("INSERT INTO tags VALUES (7, 'here'), (8, 'here')");

afterEach(() => {
  for (const name of Object.keys(faults)) delete faults[name];
});

/** The bytes that the first shard answers with. */
async function replyBytes(sql) {
  let bytes = 0;
  faults.a = async (pass) => {
    const response = await pass();
    bytes += (await response.clone().arrayBuffer()).byteLength;
    return response;
  };
  await front.run(sql);
  return bytes;
}

describe("what the shards do", () => {
  test.each([
    "SELECT site, avg(cityHash64(id)) FROM d GROUP BY site",
    "SELECT cityHash64(id) AS h FROM d ORDER BY h LIMIT 3",
    "SELECT cityHash64(id) FROM d LIMIT 3",
    "SELECT DISTINCT cityHash64(id) % 3 FROM d",
    "SELECT cityHash64(id) FROM (SELECT * FROM d) WHERE id % 500 = 0",
    "SELECT tag, sum(cityHash64(d.id)) FROM d GLOBAL LEFT JOIN tags USING id GROUP BY tag",
  ])("little comes back for %s", async (sql) => {
    expect(await replyBytes("SELECT cityHash64(id) FROM d")).toBeGreaterThan(8000);
    expect(await replyBytes(sql)).toBeLessThan(500);
  });

  test("their indexes prune, and their counters add up", async () => {
    const { bytes, progress } = await front.query("SELECT site FROM d WHERE id = 2001");
    expect(String(bytes)).toBe("site1\n");
    expect(progress.readRows).toBeGreaterThan(0);
    expect(progress.readRows).toBeLessThanOrEqual(400);
    const limited = JSON.parse(await front.run("SELECT id FROM d ORDER BY site, id LIMIT 1 FORMAT JSON"));
    expect(limited.rows_before_limit_at_least).toBe(4000);
    await front.refuses("SELECT sum(id) FROM d SETTINGS max_rows_to_read = 3000", "TOO_MANY_ROWS");
  });

  test("FINAL, PREWHERE and SAMPLE are theirs", async () => {
    await onShards("CREATE TABLE r (k UInt8, v UInt8) ENGINE = ReplacingMergeTree ORDER BY k SAMPLE BY k");
    await front.run("CREATE TABLE dr ENGINE = Distributed(three, default, r, k)");
    await front.run("INSERT INTO dr VALUES (1, 1), (200, 1)");
    await front.run("INSERT INTO dr VALUES (1, 2)");
    expect(await front.lines("SELECT k, v FROM dr FINAL ORDER BY k")).toBe("1 2, 200 1");
    expect(await front.lines("SELECT k FROM dr FINAL WHERE v = 1")).toBe("200");
    expect(await front.lines("SELECT k FROM dr FINAL PREWHERE v = 1 ORDER BY k")).toBe("1, 200");
    expect(await front.lines("SELECT DISTINCT k, _sample_factor FROM dr SAMPLE 1/2")).toBe("1 2");
  });

  test("they know their numbers", async () => {
    expect(
      await front.lines("SELECT _shard_num, shardCount(), _table, count() FROM d GROUP BY ALL ORDER BY 1"),
    ).toBe("1 3 hits 1000, 2 3 hits 2000, 3 3 hits 1000");
    expect(await front.lines("SELECT shardNum(), min(id) FROM d GROUP BY shardNum() ORDER BY 1")).toBe(
      "1 0, 2 1, 3 3",
    );
    expect(await called(() => front.run("SELECT count() FROM d WHERE _shard_num = 3"))).toBe("c");
  });

  test("the Distributed table's own types and aliases hold", async () => {
    await front.run(
      "CREATE TABLE wide (id Int64, twice ALIAS id * 2) ENGINE = Distributed(three, default, hits)",
    );
    expect(await front.lines("SELECT toTypeName(max(id)), max(twice) FROM wide")).toBe("Int64 7998");
    await front.run("ALTER TABLE wide ADD COLUMN site String, ADD COLUMN absent UInt8");
    expect(await front.lines("SELECT max(site) FROM wide")).toBe("site4");
    await front.refuses("SELECT absent FROM wide", "UNKNOWN_IDENTIFIER");
    expect(await front.run("SHOW CREATE all_tags FORMAT TSVRaw")).toContain(
      "ENGINE = Distributed('three', 'default', 'tags', id)",
    );
  });

  test("their projections and dictionaries serve them", async () => {
    await onShards(
      "CREATE TABLE p (id UInt32, g UInt8, PROJECTION byG (SELECT g, sum(id) GROUP BY g)) ENGINE = MergeTree ORDER BY id",
      "INSERT INTO p SELECT number, number % 2 FROM numbers(1000)",
    );
    const { bytes, progress } = await front.query(
      "SELECT sum(id) FROM cluster(three, p) GROUP BY g ORDER BY g",
    );
    expect(String(bytes)).toBe("748500\n750000\n");
    expect(progress.readRows).toBeLessThan(20);
    const create =
      "CREATE DICTIONARY names (id UInt64, tag String) PRIMARY KEY id SOURCE(CLICKHOUSE(TABLE tags)) LAYOUT(HASHED()) LIFETIME(0)";
    await Promise.all([onShards(create), front.run(create)]);
    expect(await front.lines("SELECT dictGet(names, 'tag', id) FROM d WHERE id IN (0, 3) ORDER BY id")).toBe(
      "on a, on c",
    );
  });

  test("EXPLAIN shows their SQL without calling them", async () => {
    expect(
      await called(async () =>
        expect(await front.run("EXPLAIN SELECT count() FROM d")).toMatch(/ReadFromRemote.*\n.*hits/),
      ),
    ).toBe("");
  });
});

describe("optimize_skip_unused_shards", () => {
  test.each([
    ["id = 4", "a", 1],
    ["id IN (1, 2, 5) AND site != ''", "b1", 3],
    ["id = 3 OR (id = 8 AND site = 'site3')", "a,c", 2],
    ["id GLOBAL IN (SELECT id FROM tags)", "a,c", 2],
    ["id IN (SELECT id FROM tags)", "a,b1,c", 3],
    ["id IN (-1)", "", 0],
    ["id = 4 OR site = 'none'", "a,b1,c", 1],
    ["id != 4", "a,b1,c", 3999],
  ])("%s asks %s", async (condition, shards, count) => {
    const sql = `SELECT count() FROM d WHERE ${condition} SETTINGS optimize_skip_unused_shards = 1`;
    expect(await called(async () => expect(await front.lines(sql)).toBe(String(count)))).toBe(shards);
  });

  test("it is off by default, and can be demanded", async () => {
    expect(await called(() => front.run("SELECT * FROM d WHERE id = 4"))).toBe("a,b1,c");
    const settings = { optimize_skip_unused_shards: "1", force_optimize_skip_unused_shards: "1" };
    await front.refuses("SELECT * FROM d WHERE id > 4", "UNABLE_TO_SKIP_UNUSED_SHARDS", { settings });
  });
});

describe("IN and JOIN", () => {
  const ids = (condition, mode = "deny") =>
    front.lines(
      `SELECT id FROM d WHERE ${condition} ORDER BY id SETTINGS distributed_product_mode = '${mode}'`,
    );

  test("plain ones read each shard's table, and GLOBAL ones ours", async () => {
    expect(await ids("id IN (SELECT id FROM tags)")).toBe("0, 1, 3");
    expect(await front.lines("SELECT id FROM d WHERE (id, 'on b') IN tags")).toBe("1");
    expect(await ids("(id, 'on c') IN all_tags", "local")).toBe("3");
    expect(await ids("id GLOBAL IN (SELECT id FROM tags)")).toBe("7, 8");
    expect(await front.lines("SELECT tag FROM d JOIN tags USING id ORDER BY id")).toBe("on a, on b, on c");
    expect(await front.lines("SELECT id FROM d GLOBAL JOIN tags USING id ORDER BY id")).toBe("7, 8");
    expect(await front.lines("SELECT id FROM (SELECT * FROM d) AS s JOIN tags USING id ORDER BY id")).toBe(
      "7, 8",
    );
    const parameters = { tag: "on b" };
    expect(
      await front.lines("SELECT id FROM d WHERE id IN (SELECT id FROM tags WHERE tag = {tag:String})", {
        parameters,
      }),
    ).toBe("1");
  });

  test("a view keeps the GLOBAL", async () => {
    await front.run("CREATE VIEW joined AS SELECT id FROM d GLOBAL JOIN tags USING id");
    expect(await front.lines("SELECT sum(id) FROM joined")).toBe("15");
  });

  test("distributed_product_mode decides about a Distributed table inside", async () => {
    const condition = "id IN (SELECT id + 4 FROM all_tags UNION ALL SELECT id + 101 FROM all_tags)";
    await expect(ids(condition)).rejects.toMatchObject({ kind: "DISTRIBUTED_IN_JOIN_SUBQUERY_DENIED" });
    await front.refuses("SELECT 1 FROM d JOIN all_tags USING id", "DISTRIBUTED_IN_JOIN_SUBQUERY_DENIED");
    expect(await ids(condition, "global")).toBe("4, 5, 7, 101, 102, 104");
    expect(await ids(condition, "local")).toBe("4, 5, 7, 102");
    await onShards("CREATE TABLE all_tags AS tags ENGINE = Distributed(three, default, tags)");
    expect(await ids(condition, "allow")).toBe("4, 5, 7, 101, 102, 104");
  });

  test("a GLOBAL table is computed once, and goes once to each shard", async () => {
    const sql =
      "SELECT count() FROM d GLOBAL LEFT JOIN (SELECT number AS id, randomString(100) AS s FROM numbers(1000)) AS r USING id WHERE length(s) > 0";
    expect(await called(async () => expect(await front.lines(sql)).toBe("1000"))).toBe("a,b1,c");
    expect(new Set(calls.map(({ body }) => body.toString("hex"))).size).toBe(1);
    expect(calls[0].body.length / 100_000).toBeCloseTo(1, 0);
  });

  test("what would not fit a Lambda's request stays here", async () => {
    const big = "SELECT number AS id, repeat(toString(number % 10), 5000) AS s FROM numbers(1000)";
    calls.length = 0;
    expect(await front.lines(`SELECT sum(length(s)) FROM d GLOBAL JOIN (${big}) AS r USING id`)).toBe(
      "5000000",
    );
    const set = "SELECT 'site' || toString(number) || repeat(' ', 5000 * (number > 1)) FROM numbers(1001)";
    expect(await front.lines(`SELECT count() FROM d WHERE site GLOBAL IN (${set}) AND id < 100`)).toBe("40");
    expect(Math.max(...calls.map(({ body }) => body.length))).toBeLessThan(20_000);
  });

  test("a plain one that the shards cannot reach is refused", async () => {
    await front.refuses(
      "SELECT 1 FROM d GLOBAL FULL JOIN tags USING id WHERE id IN (SELECT id FROM tags)",
      "NOT_IMPLEMENTED",
    );
    await front.refuses(
      "SELECT 1 FROM d WHERE id IN (SELECT id FROM tags WHERE id GLOBAL IN (SELECT id FROM tags))",
      "NOT_IMPLEMENTED",
    );
  });
});

describe("table functions", () => {
  test.each([
    ["cluster(three, default.hits)", 4000],
    ["cluster('three', currentDatabase(), 'hits', id)", 4000],
    ["clusterAllReplicas(three, default, hits)", 6000],
    ["clusterAllReplicas(three)", 4],
    ["cluster(three, numbers(5))", 15],
    ["remote('a.test:80, b1.test:80|b2.test:80', hits)", 3000],
  ])("%s", async (source, count) => {
    expect(await front.lines(`SELECT count() FROM ${source}`)).toBe(String(count));
  });

  test("nothing else is called", async () => {
    const refusals = async () => {
      await front.refuses("SELECT * FROM remote('a.test:81', hits)", "UNACCEPTABLE_URL");
      await front.refuses(
        "SELECT * FROM remote('a.test:80', default.hits, 'user', 'password')",
        "NUMBER_OF_ARGUMENTS_DOESNT_MATCH",
      );
      await front.refuses("SELECT * FROM cluster('http://a.test', hits)", "CLUSTER_DOESNT_EXIST");
      await front.refuses(
        "CREATE TABLE x (id UInt8) ENGINE = Distributed(other, default, hits)",
        "CLUSTER_DOESNT_EXIST",
      );
    };
    expect(await called(refusals)).toBe("");
  });

  test("system.clusters lists the replicas, without their passwords", async () => {
    expect(
      await front.lines(
        "SELECT shard_num, shard_weight, replica_num, host_name, port FROM system.clusters WHERE cluster = 'three'",
      ),
    ).toBe("1 1 1 a.test 80, 2 2 1 b1.test 80, 2 2 2 b2.test 80, 3 1 1 c.test 80");
    expect(await front.run("SELECT * FROM system.clusters")).not.toContain(PASSWORD);
  });
});

describe("rights", () => {
  test("a shard applies the grants and limits of the replica's user", async () => {
    const sql = "SELECT sum(id) FROM cluster(limited, hits)";
    await front.refuses(sql, "AUTHENTICATION_FAILED");
    await a.run("CREATE USER guest IDENTIFIED BY 'guest\\'s own' SETTINGS max_rows_to_read = 500");
    await front.refuses(sql, "ACCESS_DENIED");
    await a.run("GRANT SELECT ON hits TO guest");
    await front.refuses(`${sql} SETTINGS max_rows_to_read = 1000000`, "TOO_MANY_ROWS");
    expect(await front.lines(`${sql} WHERE id < 10 SETTINGS max_rows_to_read = 1000000`)).toBe("12");
    await front.refuses(`${sql} WHERE id IN (SELECT id FROM tags)`, "ACCESS_DENIED");
    await front.refuses("INSERT INTO FUNCTION cluster(limited, hits) VALUES (1, '')", "ACCESS_DENIED");
  });

  test("our own users need REMOTE, or a grant on the table", async () => {
    await front.run("CREATE USER reader IDENTIFIED BY 'pw'");
    await front.run("GRANT SELECT, CREATE TABLE ON d TO reader");
    await front.run("GRANT CREATE TABLE ON copy TO reader");
    const request = { credentials: { user: "reader", password: "pw" } };
    expect(await front.lines("SELECT count() FROM d", request)).toBe("4000");
    expect(await front.lines("SELECT count() FROM system.clusters", request)).toBe("0");
    for (const sql of [
      "SELECT * FROM cluster(three, tags)",
      "SELECT * FROM d WHERE id IN (SELECT id FROM tags)",
      "CREATE TABLE copy AS d",
    ])
      await front.refuses(sql, "ACCESS_DENIED", request);

    // On the shards it would list what the cluster's user may see.
    const listed = "(SELECT total_rows FROM system.tables WHERE name = 'secret')";
    await front.refuses(`SELECT count() FROM d WHERE id IN ${listed}`, "ACCESS_DENIED", request);
    expect(await front.lines(`SELECT count() FROM d WHERE id GLOBAL IN ${listed}`, request)).toBe("0");
  });

  test("a call gets no states from inside a view", async () => {
    await a.run("CREATE VIEW sites AS SELECT uniqExact(site) AS n FROM hits");
    const constants = [
      openingFrame([]),
      ...blockFrames({ rows: 1, columns: [] }, a.host.codecs),
      closingFrame(),
    ];
    const call = { sql: "SELECT n FROM sites", tables: [], settings: [], depth: 1, via: [] };
    expect(await a.lines(oneChunk(encodeCall({ ...call, wants: "rows" }, constants)))).toBe("5");
    await a.refuses(oneChunk(encodeCall({ ...call, wants: "states" }, constants)), "BAD_ARGUMENTS");
    await a.refuses(oneChunk(encodeCall({ ...call, wants: "rows", depth: -5 }, constants)), "SYNTAX_ERROR");
  });
});

describe("Distributed tables over one another", () => {
  test("give states at each level", async () => {
    await a.run("CREATE TABLE tier ENGINE = Distributed(three, default, hits)");
    expect(
      await front.lines(
        "SELECT site, uniqExact(id) FROM cluster(one, tier) WHERE id != 0 GROUP BY site ORDER BY site LIMIT 2",
      ),
    ).toBe("site0 799, site1 800");
  });

  test("end in an error if they form a loop", async () => {
    await onShards("CREATE TABLE ring (id UInt8) ENGINE = Distributed(one, default, ring)");
    await c.refuses("SELECT * FROM ring", "INFINITE_LOOP");
    await c.refuses("INSERT INTO ring VALUES (1)", "INFINITE_LOOP");
    await a.run("CREATE VIEW again AS SELECT 1 AS id");
    await a.run("CREATE OR REPLACE VIEW again AS SELECT * FROM cluster(one, again)");
    await a.refuses("SELECT * FROM again SETTINGS max_distributed_depth = 0", "TOO_LARGE_DISTRIBUTED_DEPTH");
  });
});

describe("failures", () => {
  const wide =
    "SELECT number, cityHash64(number) AS h, sipHash128(number) AS i FROM cluster(three, numbers(100000))";
  const recover = () => {
    for (const { replicas } of front.host.clusters.get("three"))
      for (const { health } of replicas) health.failedAt = undefined;
  };
  afterEach(recover);

  test("a dead replica is passed over, and then tried last", async () => {
    faults.b1 = down;
    const count = async () => expect(await front.lines("SELECT count() FROM d")).toBe("4000");
    expect(await called(count)).toBe("a,b1,b2,c");
    expect(await called(count)).toBe("a,b2,c");
    expect(await front.lines("SELECT host_name FROM system.clusters WHERE errors_count > 0")).toBe("b1.test");
  });

  test.each([
    ["breaks off", cutAt(0.7, false)],
    ["ends early", cutAt(0.999999, true)],
    ["never comes", () => new Promise(() => {})],
    ["is some other server's", () => new Response("Welcome")],
  ])("no row is doubled or lost when a reply %s", async (what, fault) => {
    faults.b1 = fault;
    const settings = { receive_timeout: what === "never comes" ? "1" : "0" };
    const sql =
      "SELECT count(), sum(x) FROM (SELECT rowNumberInAllBlocks() * 0 + id AS x FROM d ARRAY JOIN range(40) AS i)";
    expect(await front.lines(sql, { settings })).toBe(`160000 ${40 * 7998000}`);
  });

  test("a reply too large for memory waits in the bucket", async () => {
    const { bytes, progress } = await front.query(
      `SELECT sum(h + rowNumberInAllBlocks() * 0), count() FROM (${wide}) SETTINGS max_memory_usage = '8M'`,
    );
    expect(String(bytes)).toBe(await front.run(`SELECT sum(h), count() FROM (${wide})`));
    expect(progress.spilledBytes).toBeGreaterThan(0);
    expect(await keysOf(front.store, "tmp/")).toEqual([]);
  });

  test("a dead shard is an error, unless it may be skipped", async () => {
    faults.c = down;
    const failure = await front.run("SELECT count() FROM d").catch((error) => error);
    expect(String(failure)).toMatch(
      /Shard 3 is unavailable. c.test:80: .*ECONNREFUSED.*ALL_CONNECTION_TRIES_FAILED/,
    );
    const settings = { skip_unavailable_shards: "1", connections_with_failover_max_tries: "1" };
    expect(await front.lines("SELECT count() FROM d", { settings })).toBe("3000");
    await front.run(
      "CREATE TABLE lenient AS d ENGINE = Distributed(three, default, hits) SETTINGS skip_unavailable_shards = 1",
    );
    expect(await front.lines("SELECT count() FROM lenient")).toBe("3000");
    faults.a = down;
    expect(await front.lines("SELECT count() FROM cluster(three, hits)", { settings })).toBe("2000");
    await front.refuses("SELECT count() FROM d WHERE _shard_num != 2", "ALL_CONNECTION_TRIES_FAILED", {
      settings,
    });
  });

  test("the query's own failure is never skipped or retried, however late it comes", async () => {
    const sql = `${wide} WHERE NOT throwIf(number = 99999 AND _shard_num = 2) FORMAT Null SETTINGS skip_unavailable_shards = 1`;
    expect(await called(() => front.refuses(sql, "FUNCTION_THROW_IF_VALUE_IS_NON_ZERO"))).not.toContain("b2");
  });
});
