import { expect, test } from "vitest";
import { databaseOfFolder, databasePrefix, latestKey, logKey } from "../../../core/catalog/keys.ts";
import { StoreError } from "../../../core/store/object-store.ts";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { engineInTime } from "./support.ts";

async function withTable() {
  const db = await testEngine();
  await db.run("CREATE TABLE t (x UInt32) ORDER BY x");
  return db;
}

/** An engine on the same bucket whose first attempt to commit goes through `first`. */
function rival({ store }, first) {
  let calls = 0;
  const create = (key, bytes) =>
    key.includes("/log/") && calls++ === 0 ? first(() => store.create(key, bytes)) : store.create(key, bytes);
  return testEngine({ store: wrapStore(store, { create }) });
}

test("writers that race all land, once each", async () => {
  const db = await withTable();
  const writers = await Promise.all(Array.from({ length: 8 }, () => testEngine({ store: db.store })));
  await Promise.all(writers.map((writer, i) => writer.run(`INSERT INTO t VALUES (${i})`)));
  expect(await db.run("SELECT count(), uniqExact(x), uniqExact(_part) FROM t")).toBe("8\t8\t8\n");
});

test("a commit whose reply is lost is not repeated", async () => {
  const db = await withTable();
  const writer = await rival(db, async (create) => {
    await create();
    throw new StoreError("connection reset", true);
  });
  await writer.run("INSERT INTO t VALUES (1)");
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
});

test("when the outcome cannot be learned, the error says so and the parts stay", async () => {
  const db = await withTable();
  let land: () => Promise<boolean>;
  const writer = await rival(db, async (create) => {
    land = create;
    throw new StoreError("timed out", false);
  });
  await expect(writer.run("INSERT INTO t VALUES (1)")).rejects.toMatchObject({ code: 319 });
  await land();
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
});

test("a writer whose request fails on a key that a rival has taken goes on to the next", async () => {
  const db = await withTable();
  const writer = await rival(db, async () => {
    await db.run("INSERT INTO t VALUES (2)");
    throw new StoreError("HTTP 429", false);
  });
  await writer.run("INSERT INTO t VALUES (1)");
  expect(await db.run("SELECT x FROM t ORDER BY x")).toBe("1\n2\n");
});

test.each([true, false])("the outcome is known after many more commits (won: %s)", async (isFirst) => {
  const db = await withTable();
  const writer = await rival(db, async (create) => {
    const early = isFirst && (await create());
    for (let i = 0; i < 40; i++) await db.run(`CREATE OR REPLACE TABLE other (x UInt8) ORDER BY x`);
    return early || create();
  });
  await writer.run("INSERT INTO t VALUES (1)");
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
});

test("a store that ignores conditional writes is refused before anything is committed", async () => {
  const { store: honest } = await withTable();
  const store = wrapStore(honest, { create: (key, bytes) => honest.put(key, bytes).then(() => true) });
  const db = await testEngine({ store });
  await expect(db.run("INSERT INTO t VALUES (1)")).rejects.toThrow(/ignores conditional writes/);
  expect(await db.run("SELECT count() FROM t")).toBe("0\n");
});

test("a cached snapshot is not mistaken for that of a bucket that was emptied and filled again", async () => {
  const db = await engineInTime();
  await db.run("CREATE TABLE a (x UInt8) ORDER BY x");
  await db.store.delete(await keysOf(db.store));
  db.pass(1);
  await (await testEngine(db.host)).run("CREATE TABLE b (x UInt8) ORDER BY x");
  expect(await db.run("SHOW TABLES")).toBe("b\n");
});

test("a writer that stalls until its log key is cleaned up commits again", async () => {
  const db = await withTable();
  const writer = await rival(db, async (create) => {
    for (const x of [2, 3]) await db.run(`INSERT INTO t VALUES (${x})`);
    await db.store.delete([logKey("default", 1), logKey("default", 2)]);
    return create();
  });
  await writer.run("INSERT INTO t VALUES (1)");
  expect(await db.run("SELECT x FROM t ORDER BY x")).toBe("1\n2\n3\n");
});

test("an insert into a table that is replaced meanwhile fails and leaves nothing", async () => {
  const db = await withTable();
  const writer = await rival(db, async (create) => {
    await db.run("CREATE OR REPLACE TABLE t (s String) ORDER BY s");
    return create();
  });
  await expect(writer.run("INSERT INTO t VALUES (1)")).rejects.toMatchObject({ code: 60 });
  expect(await keysOf(db.store, "default/parts/")).toEqual([]);
});

test("of two merges of the same parts, one takes effect", async () => {
  const db = await withTable();
  for (const x of [1, 2]) await db.run(`INSERT INTO t VALUES (${x})`);
  const merger = await rival(db, (create) => db.run("OPTIMIZE TABLE t").then(create));
  await merger.run("OPTIMIZE TABLE t");
  expect(await db.run("SELECT x, _part FROM t")).toBe("1\tall_1_2_1\n2\tall_1_2_1\n");
});

test.each([
  ["stale", (store) => store.get(logKey("default", 1))],
  ["damaged", () => Buffer.from("nonsense")],
])("a %s `latest` is only a hint", async (_what, bytesFrom) => {
  const db = await withTable();
  await db.run("INSERT INTO t VALUES (7)");
  await db.store.put(latestKey("default"), await bytesFrom(db.store));
  expect(await (await testEngine({ store: db.store })).run("SELECT x FROM t")).toBe("7\n");
});

test.each([
  ["UNKNOWN_FORMAT_VERSION", (text) => text.replace("granary 1", "granary 9")],
  ["CHECKSUM_DOESNT_MATCH", (text) => text.replace("UInt32", "UInt16")],
])("a snapshot that cannot be trusted gives %s", async (kind, change) => {
  const { store } = await withTable();
  const key = logKey("default", 1);
  await store.put(key, Buffer.from(change(Buffer.from(await store.get(key)).toString())));
  await store.delete([latestKey("default")]);
  await expect((await testEngine({ store })).run("SELECT x FROM t")).rejects.toMatchObject({ kind });
});

test("log numbers go on through DROP DATABASE", async () => {
  const db = await testEngine();
  for (const verb of ["CREATE", "DROP", "CREATE"]) await db.run(`${verb} DATABASE d`);
  expect(await keysOf(db.store, "d/log/")).toEqual([3, 2, 1].map((number) => logKey("d", number)));
});

test.each(["tmp", "../up", "a/b", "Größe", "a=41", "."])("database %s has a folder of its own", (name) => {
  const prefix = databasePrefix(name);
  expect(prefix).toMatch(/^[a-z0-9_=-]+\/$/);
  expect(prefix).not.toBe("tmp/");
  expect(databaseOfFolder(prefix.slice(0, -1))).toBe(name);
});
