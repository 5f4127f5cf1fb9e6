import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { inRounds } from "../../support/in-rounds.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { DAY } from "../catalog/support.ts";
import { as, createUser, withUsers } from "./support.ts";

const withPassword = (user, password) => ({ credentials: { user, password } });
const failure = (promise) => promise.then(() => expect.unreachable(), String);

test("a wrong name and a wrong password cost the same and read the same", async () => {
  const { run, hashes } = await withUsers([createUser("u")]);
  const answers = [];
  for (const request of [withPassword("u", "wrong"), withPassword("u", ""), as("nobody"), as("default")]) {
    hashes.count = 0;
    answers.push([await failure(run("SELEKT", request)), hashes.count]);
  }
  expect(answers).toEqual(answers.map(() => [answers[0][0], 1]));
  expect(answers[0][0]).toContain("AUTHENTICATION_FAILED");
});

test("the slow hash is paid once, and a change holds at once on another host", async () => {
  const db = await withUsers([
    createUser("u"),
    "CREATE TABLE t (n UInt8) ORDER BY n",
    "GRANT SELECT ON t TO u",
  ]);
  const other = await testEngine(db.host);
  const ask = (request = as("u")) => other.run("SELECT currentUser(), count() FROM t", request);
  db.hashes.count = 0;
  expect([await ask(), await ask()]).toEqual(["u\t0\n", "u\t0\n"]);
  await db.run("REVOKE SELECT ON t FROM u");
  expect(await failure(ask())).toContain("needs the grant SELECT ON default.t. (ACCESS_DENIED)");
  expect(db.hashes.count).toBe(1);

  await db.run("ALTER USER u IDENTIFIED WITH sha256_password BY {p:String}", { parameters: { p: "nëw" } });
  expect(await failure(ask())).toContain("AUTHENTICATION_FAILED");
  expect(await other.run("SELECT 1", withPassword("u", "nëw"))).toBe("1\n");
  await db.run("DROP USER u");
  expect(await failure(ask(withPassword("u", "nëw")))).toContain("AUTHENTICATION_FAILED");
});

test("no query waits longer for being a user's, and the administrator's never read the users", async () => {
  const db = await withUsers([
    ...[createUser("u"), "CREATE DATABASE a", "GRANT SELECT ON a.* TO u"],
    "CREATE TABLE a.t ORDER BY number AS SELECT * FROM numbers(10)",
  ]);
  const listed = [];
  const list = (options) => listed.push(options.prefix) && db.store.list(options);
  const { store, cost } = inRounds(wrapStore(db.store, { list }));
  const other = await testEngine({ ...db.host, store });
  const warmRounds = async (request) => {
    await other.run("SELECT sum(number) FROM a.t", request);
    cost.rounds = 0;
    await other.run("SELECT sum(number) FROM a.t", request);
    return cost.rounds;
  };
  expect(await warmRounds({})).toBe(2);
  expect(new Set(listed)).toEqual(new Set(["a/log/"]));
  expect(await warmRounds(as("u"))).toBe(2);
});

test("a damaged list of users lets in nobody but the administrator", async () => {
  const db = await withUsers([createUser("u")]);
  await db.run("SELECT 1", as("u"));
  for (const key of await keysOf(db.store, "system-access/")) await db.store.put(key, Buffer.from("rubbish"));
  await db.refuses("SELECT 1", "AUTHENTICATION_FAILED", as("u"));
  await db.refuses(createUser("v"), "CORRUPTED_DATA");
  expect(await db.lines("SELECT 1")).toBe("1");
});

test("the users outlive clean-up, take no database's place, and are stored with a salt each", async () => {
  const db = await withUsers(["CREATE USER u, v IDENTIFIED BY 'open sesame'", "GRANT SELECT ON *.* TO u"]);
  const stored = Buffer.from(await db.store.get("system-access/latest")).toString();
  expect(stored).not.toContain("sesame");
  expect(new Set(stored.match(/"hash":"\w{64}"/g)).size).toBe(2);
  for (let day = 0; day < 4; day++) {
    db.pass(DAY + 1);
    expect((await db.maintain()).failures).toEqual([]);
  }
  expect(await db.lines("SHOW DATABASES", withPassword("u", "open sesame"))).toBe("default, system");
  await db.refuses("CREATE DATABASE `system-access`", "BAD_ARGUMENTS");
  await db.refuses("DROP DATABASE `system-access`", "UNKNOWN_DATABASE");
});

test("a user can come from ClickHouse's hash, expire, have a database, or need no password", async () => {
  const hash = createHash("sha256").update("oldsalt").digest("hex").toUpperCase();
  const db = await withUsers([
    `CREATE USER a IDENTIFIED WITH sha256_hash BY '${hash}' SALT 'salt' VALID UNTIL '2026-01-02' HOST ANY`,
    "CREATE USER 'b@x' NOT IDENTIFIED DEFAULT DATABASE system SETTINGS max_result_rows = 5 MAX 9, final = 1 READONLY",
  ]);
  expect(await db.lines("SELECT user()", withPassword("a", "old"))).toBe("a");
  expect(await db.lines("SELECT currentDatabase()", withPassword("b@x", ""))).toBe("system");
  db.pass(2 * DAY);
  await db.refuses("SELECT 1", "AUTHENTICATION_FAILED", withPassword("a", "old"));

  await db.run("ALTER USER `b@x` RENAME TO b MODIFY SETTING max_result_rows = 7, DROP SETTING final");
  await db.run("ALTER USER b ADD SETTINGS max_threads MIN 1 MAX 2");
  expect((await db.run("SHOW CREATE USER a, b FORMAT TSVRaw")).split("\n")).toEqual([
    "CREATE USER a IDENTIFIED WITH sha256_password VALID UNTIL '2026-01-02 00:00:00'",
    "CREATE USER b IDENTIFIED WITH no_password DEFAULT DATABASE system SETTINGS max_result_rows = 7 MAX 9, max_threads MIN 1 MAX 2",
    "",
  ]);
  expect(await db.lines("SHOW USERS")).toBe("a, b, default");
  expect(await db.lines("SELECT auth_type[1] FROM system.users WHERE name = 'b'")).toBe("no_password");
});

const db = await withUsers([createUser("u")]);

test.each([
  [createUser("u"), "ACCESS_ENTITY_ALREADY_EXISTS"],
  [createUser("default"), "ACCESS_ENTITY_ALREADY_EXISTS"],
  ["CREATE USER OR REPLACE default NOT IDENTIFIED", "ACCESS_ENTITY_ALREADY_EXISTS"],
  ["ALTER USER u RENAME TO default", "ACCESS_ENTITY_ALREADY_EXISTS"],
  ["ALTER USER default NOT IDENTIFIED", "ACCESS_STORAGE_READONLY"],
  ["DROP USER IF EXISTS default", "ACCESS_STORAGE_READONLY"],
  ["DROP USER u, v", "UNKNOWN_USER"],
  ["SHOW CREATE USER v", "UNKNOWN_USER"],
  ["CREATE USER v", "BAD_ARGUMENTS"],
  ["CREATE USER v IDENTIFIED BY ''", "BAD_ARGUMENTS"],
  [createUser("v", "SETTINGS nonsense MAX 1"), "UNKNOWN_SETTING"],
  [createUser("v", "SETTINGS final MAX 1"), "BAD_ARGUMENTS"],
  [createUser("v", "HOST IP '10.0.0.0/8'"), "NOT_IMPLEMENTED"],
  [createUser("v", "SETTINGS PROFILE 'readonly'"), "NOT_IMPLEMENTED"],
])("%s is refused with %s", (sql, kind) => db.refuses(sql, kind));

test.each([
  "CREATE USER v IDENTIFIED BY hunter2",
  'CREATE USER v IDENTIFIED BY "hunter2"',
  "CREATE USER v IDENTIFIED 'hunter2'",
  "CREATE USER v IDENTIFIED WITH 'hunter2'",
  "CREATE USER v IDENTIFIED BY 'hunter2",
  "CREATE USER v IDENTIFIED BY 'it's hunter2'",
  "CREATE USER v IDENTIFIED WITH sha256_hash BY 'hunter2'",
  "ALTER USER u PASSWORD 'hunter2'",
  "ALTER USER u IDENTIFIED BY 'x' 'hunter2'",
  "CREATE USR v IDENTIFIED BY 'hunter2'",
])("neither the error nor the log of %s has the password", async (sql) => {
  expect(await failure(db.run(sql))).not.toContain("hunter2");
  await db.run("SYSTEM FLUSH LOGS");
  expect(await db.run("SELECT * FROM system.query_log")).not.toContain("hunter2");
});
