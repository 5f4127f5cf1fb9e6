import { describe, expect, test } from "vitest";
import { code, withBucket } from "../files/support.ts";
import { stalled } from "../statements/support.ts";
import { as, createUser, quickHashing, withUsers } from "./support.ts";

const PARTITIONED = "(n UInt8, m UInt8) PARTITION BY n ORDER BY n";
const SCHEMA = [
  ...["CREATE DATABASE a", createUser("u"), createUser("v")],
  ...["t", "s"].flatMap((name) => [
    `CREATE TABLE a.${name} ${PARTITIONED}`,
    `INSERT INTO a.${name} VALUES (1, 2)`,
  ]),
  "CREATE VIEW a.v AS SELECT n FROM a.t",
  "CREATE VIEW a.p AS SELECT n FROM a.t WHERE n = {x:UInt8}",
  "CREATE VIEW a.d SQL SECURITY DEFINER AS SELECT n, currentUser() AS who FROM a.t",
  "CREATE MATERIALIZED VIEW a.mv ORDER BY n AS SELECT n FROM a.s",
  "CREATE TABLE a.j (n UInt8, m UInt8) ENGINE = Join(ANY, LEFT, n)",
  "CREATE DICTIONARY a.dict (n UInt64, m UInt8) PRIMARY KEY n SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0)",
  "CREATE TABLE a.all (n UInt8) ENGINE = Merge(a, '^t$')",
];

/** Each statement with the grants that it needs, on database `a` unless they say otherwise. */
const NEEDS = [
  ["SELECT count() FROM a.t", "SELECT t"],
  ["SELECT * FROM a.t SETTINGS as_of_snapshot = 3", "SELECT t"],
  ["SELECT 1 FROM a.t JOIN a.s USING n", "SELECT t", "SELECT s"],
  ["SELECT (SELECT max(n) FROM a.t)", "SELECT t"],
  ["SELECT n FROM a.s AS s WHERE EXISTS (SELECT 1 FROM a.t AS t WHERE t.n = s.n)", "SELECT t", "SELECT s"],
  ["SELECT (1, 2) IN a.t", "SELECT t"],
  ["SELECT * FROM numbers(assumeNotNull((SELECT count() FROM a.t)))", "SELECT t"],
  ["SELECT * FROM a.v", "SELECT v", "SELECT t"],
  ["SELECT * FROM a.p(x = 1)", "SELECT p", "SELECT t"],
  ["SELECT * FROM a.d", "SELECT d"],
  ["SELECT * FROM a.mv", "SELECT mv"],
  ["SELECT joinGet('a.j', 'm', toUInt8(1))", "SELECT j"],
  ["SELECT * FROM merge(a, '^t$')", "SELECT t"],
  ["SELECT dictGet('a.dict', 'm', 1)", "dictGet dict"],
  ["SELECT * FROM dictionary('a.dict')", "dictGet dict"],
  ["SELECT * FROM a.dict", "SELECT dict"],
  ["SYSTEM RELOAD DICTIONARIES", "SYSTEM RELOAD DICTIONARY *.*"],
  ["SYSTEM FLUSH LOGS", "SYSTEM FLUSH LOGS *.*"],
  ["ALTER TABLE a.j COMMENT COLUMN m 'x'", "ALTER COMMENT COLUMN j"],
  ["EXPLAIN SELECT * FROM a.t", "SELECT t"],
  ["EXPLAIN SYNTAX SELECT * FROM a.t", "SELECT t"],
  ["EXPLAIN ANALYZE SELECT * FROM a.t", "SELECT t"],
  ["DESCRIBE a.t", "SHOW COLUMNS t"],
  ["DESCRIBE (SELECT * FROM a.t)", "SELECT t"],
  ["SHOW CREATE TABLE a.t", "SHOW COLUMNS t"],
  ["SHOW CREATE DATABASE a", "SHOW DATABASES *"],
  ["EXISTS a.t", "SHOW TABLES t"],
  ["CHECK TABLE a.t", "CHECK t"],
  ["OPTIMIZE TABLE a.t", "OPTIMIZE t"],
  ["INSERT INTO a.s VALUES (3, 4)", "INSERT s"],
  ["INSERT INTO a.s SELECT * FROM a.t", "INSERT s", "SELECT t"],
  ["CREATE TABLE a.c AS a.t", "CREATE TABLE c", "SHOW COLUMNS t"],
  [
    "CREATE OR REPLACE TABLE a.c ORDER BY n AS SELECT * FROM a.t",
    "CREATE TABLE c",
    "DROP TABLE c",
    "INSERT c",
    "SELECT t",
  ],
  ["CREATE OR REPLACE VIEW a.c AS SELECT 1", "CREATE VIEW c", "DROP TABLE c"],
  ["DROP VIEW a.c", "DROP VIEW c"],
  ["CREATE VIEW a.c DEFINER = default AS SELECT * FROM a.t", "CREATE VIEW c", "SELECT t", "SET DEFINER *.*"],
  ["RENAME TABLE a.c TO a.e", "SELECT c", "DROP TABLE c", "CREATE TABLE e", "INSERT e"],
  ["DETACH TABLE a.e", "DROP TABLE e"],
  ["ATTACH TABLE a.e", "CREATE TABLE e"],
  ["DROP TABLE a.e", "DROP TABLE e"],
  ["UNDROP TABLE a.e", "UNDROP TABLE e"],
  [
    "CREATE MATERIALIZED VIEW a.c TO a.j AS SELECT * FROM a.t",
    "CREATE VIEW c",
    "SELECT t",
    "SELECT j",
    "INSERT j",
  ],
  ["ALTER TABLE a.mv MODIFY QUERY SELECT n FROM a.s", "ALTER VIEW mv", "SELECT s", "SET DEFINER *.*"],
  ["ALTER TABLE a.s DELETE WHERE n IN (SELECT m FROM a.t)", "ALTER DELETE s", "SELECT t"],
  ["UPDATE a.s SET m = (SELECT max(m) FROM a.t) WHERE 1", "ALTER UPDATE s", "SELECT t"],
  ["ALTER TABLE a.s ATTACH PARTITION 1 FROM a.t", "INSERT s", "SELECT t"],
  ["ALTER TABLE a.s REPLACE PARTITION 1 FROM a.t", "INSERT s", "ALTER DELETE s", "SELECT t"],
  ["ALTER TABLE a.s MOVE PARTITION 1 TO TABLE a.t", "SELECT s", "ALTER DELETE s", "INSERT t"],
  ["ALTER TABLE a.s DROP PARTITION 1", "ALTER DELETE s"],
  ["ALTER TABLE a.s FREEZE", "ALTER FREEZE PARTITION s"],
  [
    "ALTER TABLE a.s ADD COLUMN k UInt8, COMMENT COLUMN m 'x'",
    "ALTER ADD COLUMN s",
    "ALTER COMMENT COLUMN s",
  ],
  ["ALTER TABLE a.s MODIFY COLUMN k UInt16", "ALTER MODIFY COLUMN s"],
  ["CREATE INDEX i ON a.s (m) TYPE minmax", "ALTER ADD INDEX s"],
  ["ALTER TABLE a.s ADD PROJECTION p (SELECT n, m ORDER BY m)", "ALTER ADD PROJECTION s"],
  ["TRUNCATE a.s", "TRUNCATE s"],
  ["RESTORE TABLE a.s TO SNAPSHOT 5", "DROP TABLE s", "UNDROP TABLE s"],
  ["SYSTEM STOP MERGES a.s", "SYSTEM MERGES s"],
  ["SYSTEM START MERGES", "SYSTEM MERGES *.*"],
  ["SYSTEM UNFREEZE WITH NAME 'x'", "SYSTEM UNFREEZE *.*"],
  ["CREATE FUNCTION f AS x -> x", "CREATE FUNCTION *.*"],
  ["DROP FUNCTION f", "DROP FUNCTION *.*"],
  ["CREATE DATABASE b", "CREATE DATABASE b.*"],
  ["DROP DATABASE b", "DROP DATABASE b.*"],
  [createUser("w"), "CREATE USER *.*"],
  ["ALTER USER w NOT IDENTIFIED", "ALTER USER *.*"],
  ["DROP USER w", "DROP USER *.*"],
  ["SHOW USERS", "SHOW USERS *.*"],
  ["SHOW GRANTS FOR v", "SHOW USERS *.*"],
  ["SHOW CREATE USER v", "SHOW USERS *.*"],
  ["SELECT * FROM system.users, system.grants", "SHOW USERS *.*"],
];

function grantOnly(needs) {
  const items = needs.map((need) =>
    need.replace(/ (\S+)$/, (_, on) => ` ON ${on.includes(".") ? "" : "a."}${on}`),
  );
  return `GRANT ${items.join(", ") || "NONE ON *.*"} TO u WITH REPLACE OPTION`;
}

describe("each statement needs these grants and no others", async () => {
  const { run, refuses } = await withUsers(SCHEMA);
  test.each(NEEDS)("%s", async (sql, ...needs) => {
    for (const lacking of needs) {
      await run(grantOnly(needs.filter((need) => need !== lacking)));
      await refuses(sql, "ACCESS_DENIED", as("u"));
    }
    await run(grantOnly(needs));
    await run(sql, as("u"));
  });
});

describe("a user with rights to one table", async () => {
  const { run, lines, refuses } = await withUsers([
    ...SCHEMA,
    ...[
      "CREATE DATABASE hidden",
      "ALTER TABLE a.t DELETE WHERE n = 7",
      "GRANT SELECT ON a.s, SELECT ON a.all TO u",
    ],
    "GRANT INSERT ON a.t, SELECT ON a.d TO v",
  ]);

  test.each([
    ["SHOW DATABASES", "a, system"],
    ["SHOW TABLES FROM a", "all, s"],
    ["SHOW TABLES FROM hidden", ""],
    ["SHOW TABLES FROM missing", ""],
    ["SHOW COLUMNS FROM a.t", ""],
    ["SELECT name FROM system.databases", "a, system"],
    ["SELECT name, dependencies_table FROM system.tables WHERE database != 'system'", "all [], s []"],
    ["SELECT DISTINCT table FROM system.columns WHERE database = 'a'", "all, s"],
    ["SELECT DISTINCT table FROM system.parts", "s"],
    ["SELECT count() FROM system.mutations", "0"],
    ["SELECT DISTINCT database FROM system.snapshots", "a"],
    ["SELECT DISTINCT _table FROM merge(a, '^[st]$')", "s"],
    ["SELECT count() FROM a.all", "0"],
    ["EXISTS system.one", "1"],
  ])("gets from %s only %s", async (sql, expected) => {
    expect(await lines(sql, as("u"))).toBe(expected);
  });

  test.each([
    "SELECT * FROM $",
    "DESCRIBE $",
    "EXISTS $",
    "SELECT * FROM $(x = 1)",
    "DROP TABLE IF EXISTS $",
  ])("cannot tell by %s whether another exists", async (form) => {
    for (const name of ["a.p", "a.missing", "missing.t"])
      await refuses(form.replace("$", name), "ACCESS_DENIED", as("u"));
  });

  test("sees the columns of a table that they may only insert into, and nothing of its rows", async () => {
    expect(await lines("SELECT name FROM system.columns WHERE table = 't'", as("v"))).toBe("n, m");
    expect(await lines("SELECT count() FROM system.parts", as("v"))).toBe("0");
    await refuses("SELECT * FROM merge(a, '^t$')", "ACCESS_DENIED", as("v"));
  });

  test("is still the current user within a definer's view", async () => {
    expect(await lines("SELECT * FROM a.d", as("v"))).toBe("1 v");
    expect(await run("SHOW CREATE VIEW a.d")).toContain("DEFINER = default SQL SECURITY DEFINER");
  });
});

test("a materialized view can do only what its definer still may", async () => {
  const { run, lines, refuses } = await withUsers([
    ...SCHEMA,
    "GRANT ALL ON a.own, SELECT ON a.s, SELECT, INSERT ON a.t TO u",
  ]);
  await run("CREATE MATERIALIZED VIEW a.own TO a.t AS SELECT * FROM a.s", as("u"));
  await run("INSERT INTO a.s VALUES (5, 6)");
  expect(await lines("SELECT count() FROM a.own", as("u"))).toBe("2");
  await refuses("ALTER TABLE a.own DELETE WHERE 1", "ACCESS_DENIED", as("u"));
  await refuses("DROP USER u", "HAVE_DEPENDENT_OBJECTS");

  await run("REVOKE ALL ON a.t FROM u");
  await refuses("SELECT * FROM a.own", "ACCESS_DENIED", as("u"));
  await refuses("INSERT INTO a.own VALUES (7, 8)", "ACCESS_DENIED", as("u"));
  await refuses("INSERT INTO a.s VALUES (7, 8)", "ACCESS_DENIED");
  await run("GRANT INSERT ON a.t TO u");
  await run("REVOKE SELECT ON a.s FROM u");
  await refuses("INSERT INTO a.s VALUES (7, 8)", "ACCESS_DENIED");
});

test("a materialized view's own table gives its creator no rights", async () => {
  const { run, lines, refuses } = await withUsers([...SCHEMA, "CREATE DATABASE b", "GRANT ALL ON b.* TO u"]);
  await run("CREATE TABLE b.t (n UInt8) ENGINE = Null", as("u"));
  const create = (engine) => `CREATE MATERIALIZED VIEW b.v ENGINE = ${engine} AS SELECT n FROM b.t`;
  await refuses(create("S3('s3://b/a.csv')"), "NOT_IMPLEMENTED", as("u"));
  await run(create("Merge('a', '^t$')"), as("u"));
  await expect(lines("SELECT * FROM b.v", as("u"))).rejects.toEqual(code("ACCESS_DENIED"));
});

describe("a dictionary that a table's default has opened", async () => {
  const { run, lines, refuses } = await withUsers([
    ...SCHEMA,
    "CREATE TABLE a.filled (n UInt64, m UInt8 DEFAULT dictGet('a.dict', 'm', n)) ORDER BY n",
    "GRANT SELECT, INSERT ON a.filled, CREATE TABLE ON a.mine TO u",
  ]);
  const call = "dictGet('a.dict', 'm', 1)";

  test("serves that default", async () => {
    await run("INSERT INTO a.filled (n) VALUES (1)", as("u"));
    expect(await lines("SELECT m FROM a.filled", as("u"))).toBe("2");
  });

  test.each([
    [`INSERT INTO a.filled VALUES (1, ${call})`],
    ["CREATE TABLE a.mine AS a.filled"],
    [`CREATE TABLE a.mine AS a.filled ENGINE = Merge('a', toString(${call}))`],
    [
      "INSERT INTO a.filled SELECT * FROM a.filled",
      { additional_table_filters: `{'a.filled':'${call.replaceAll("'", "\\'")}'}` },
    ],
  ])("does not serve %s %j", (sql, settings) => refuses(sql, "ACCESS_DENIED", as("u", settings)));

  test("serves a temporary copy only with the grant", async () => {
    const [sql, request] = ["CREATE TEMPORARY TABLE c AS a.filled", { ...as("v"), session: { id: "s" } }];
    await run("GRANT SHOW COLUMNS ON a.filled, CREATE TEMPORARY TABLE ON *.* TO v");
    await refuses(sql, "ACCESS_DENIED", request);
    await run("GRANT dictGet ON a.dict TO v");
    for (const each of [sql, "INSERT INTO c (n) VALUES (1)"]) await run(each, request);
    expect(await lines("SELECT m FROM c", request)).toBe("2");
  });

  test("cannot be shown through a view's engine", () =>
    refuses(
      "CREATE MATERIALIZED VIEW a.mine ENGINE = Dictionary('a.dict') AS SELECT * FROM a.filled",
      "NOT_IMPLEMENTED",
      as("u"),
    ));
});

test("a dictionary is loaded with its creator's rights, within its reader's ceiling", async () => {
  const { run, lines, refuses } = await withUsers([...SCHEMA, "GRANT ALL ON a.mine TO u"]);
  const source = "SOURCE(CLICKHOUSE(TABLE t)) LAYOUT(FLAT()) LIFETIME(0)";
  await run(`CREATE DICTIONARY a.mine (n UInt64, m UInt8) PRIMARY KEY n ${source}`, as("u"));
  const sql = "SELECT dictGet('a.mine', 'm', 1)";
  await refuses(sql, "ACCESS_DENIED", as("u"));
  await run("GRANT SELECT ON a.t TO u");
  for (const _ of [1, 2]) await refuses(sql, "TOO_MANY_BYTES", as("u", { max_bytes_to_read: "1" }));
  expect(await lines(sql, as("u"))).toBe("2");
  expect(await lines("SELECT name FROM system.dictionaries", as("u"))).toBe("mine");
  await refuses("DROP USER u", "HAVE_DEPENDENT_OBJECTS");
});

test("a mutation keeps its author's rights when maintenance finishes it, and killing it takes the same", async () => {
  const db = await withUsers([
    ...SCHEMA,
    "GRANT ALTER UPDATE ON a.s, SELECT ON a.t TO u",
    "GRANT SELECT ON a.s TO v",
  ]);
  await stalled(db, "UPDATE a.s SET m = (SELECT max(m) + 1 FROM a.t) WHERE 1", 2, as("u"));
  await db.refuses("KILL MUTATION WHERE 1", "ACCESS_DENIED", as("v"));
  await db.run("REVOKE SELECT ON a.t FROM u");
  await db.maintain();
  expect(await db.lines("SELECT latest_fail_error_code_name FROM system.mutations")).toBe("ACCESS_DENIED");
  expect(await db.lines("SELECT m FROM a.s")).toBe("2");
});

describe("external files", () => {
  async function withFiles(grants) {
    const bucket = await withBucket({ host: { codecs: (await quickHashing()).codecs } });
    bucket.put("in/a.csv", "1\n");
    for (const sql of [createUser("u"), `GRANT ${grants} TO u`]) await bucket.run(sql);
    const denied = (sql) => expect(bucket.run(sql, as("u"))).rejects.toEqual(code("ACCESS_DENIED"));
    return { ...bucket, denied };
  }

  test("need the source's grant, except through a table", async () => {
    const { run, denied, server } = await withFiles("CREATE TABLE ON *.*, SHOW COLUMNS ON *.*");
    await run("CREATE TABLE files (n UInt8) ENGINE = S3('s3://b/in/a.csv')");
    await denied("SELECT * FROM s3('s3://b/in/a.csv')");
    await denied(`DESCRIBE url('${server.url}/b/in/a.csv')`);
    await denied("CREATE TABLE mine (n UInt8) ENGINE = S3('s3://b/in/a.csv')");
    await denied("CREATE TABLE mine AS files");
    await run("GRANT SELECT ON files TO u");
    expect(await run("SELECT * FROM files", as("u"))).toBe("1\n");
    await run("GRANT READ ON S3 TO u");
    expect(await run("SELECT * FROM s3('s3://b/in/a.csv')", as("u"))).toBe("1\n");
    await denied("INSERT INTO FUNCTION s3('s3://b/out.csv') SELECT 1");
  });

  test("are no way into a store that shares their bucket", async () => {
    const { run, denied, server, store, put } = await withFiles("SOURCES ON *.*");
    await run("CREATE TABLE secret ORDER BY number AS SELECT * FROM numbers(3)");
    await run("SYSTEM FLUSH LOGS");
    const keys = (await store.list({ prefix: "" })).map(({ key }) => key);
    for (const key of keys) put(`data/${key}`, await store.get(key));
    expect(await run("SELECT count() FROM s3('s3://b/data/**.parquet')")).toBe("3\n");
    expect(await run("SELECT _path FROM s3('s3://b/**', LineAsString)", as("u"))).toBe("b/in/a.csv\n");
    for (const key of keys) await denied(`SELECT * FROM s3('s3://b/data/${key}', LineAsString)`);
    for (const path of ["%6Catest", "x/../latest?a=b", "/latest/", "{latest,x}"])
      await denied(`SELECT * FROM url('${server.url}/b/data/default/${path}', LineAsString)`);
    for (const key of ["system-access/log/0", "other/log/0", "default/latest", "function.data/lemmas/en.txt"])
      await denied(`INSERT INTO FUNCTION s3('s3://b/data/${key}', CSV) SELECT 1`);
  });
});
