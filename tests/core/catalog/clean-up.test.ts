import { expect, test } from "vitest";
import { latestKey, logKey } from "../../../core/catalog/keys.ts";
import { withTable } from "../../../core/catalog/snapshot.ts";
import { partListOf, withoutParts } from "../../../core/catalog/table-parts.ts";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { DAY, engineInTime, HOUR } from "./support.ts";

const BYTE = new Uint8Array(1);
const ID = "a".repeat(32);

/** Snapshot 1 creates the table, and snapshot 2 gives it a row. */
async function withRow(overrides) {
  const db = await engineInTime(overrides);
  await db.run("CREATE TABLE t (x UInt32) ORDER BY x");
  await db.run("INSERT INTO t VALUES (1)");
  return db;
}

async function maintainDaily(db, days) {
  for (let day = 0; day < days; day++) {
    db.pass(DAY);
    expect((await db.maintain()).failures).toEqual([]);
  }
}

/** An insert that runs `meanwhile` between its upload and its commit. */
async function slowInsert(db, meanwhile) {
  const put = async (key, bytes) => {
    await db.store.put(key, bytes);
    if (key.endsWith("/index")) await meanwhile();
  };
  const writer = await testEngine({ ...db.host, store: wrapStore(db.store, { put }) });
  return writer.run("INSERT INTO t VALUES (2)");
}

test.each(["TRUNCATE TABLE t", "DROP TABLE t", "DROP DATABASE default"])(
  "after %s, data stays for the retention and no longer",
  async (sql) => {
    const db = await withRow();
    await db.run(sql);
    db.pass(DAY - 1);
    await db.maintain();
    expect(await db.storedParts()).toBe(1);
    db.pass(1);
    await db.maintain();
    expect(await db.storedParts()).toBe(0);
    expect(await keysOf(db.store, "default/log/")).toEqual([4, 3].map((n) => logKey("default", n)));
  },
);

test("the retention can be set", async () => {
  const db = await withRow({ retentionSeconds: 0 });
  await db.run("TRUNCATE TABLE t");
  await db.maintain();
  expect(await db.storedParts()).toBe(0);
});

test("a database that is always busy keeps a day of history, and at most three hours more", async () => {
  const db = await withRow();
  for (let hour = 0; hour < 60; hour++) {
    db.pass(HOUR);
    await db.run("CREATE OR REPLACE TABLE u ORDER BY x AS SELECT 1 AS x");
    await db.maintain();
  }
  const [oldest] = await db.newCatalog().history("default");
  const hours = (db.host.clock.now() - oldest.time) / 1000 / HOUR;
  expect(hours).toBeGreaterThanOrEqual(24);
  expect(hours).toBeLessThanOrEqual(27);
  expect(await db.storedParts()).toBe(2 + hours);
});

test("a stale hint is brought up to date", async () => {
  const db = await withRow();
  await db.store.put(latestKey("default"), await db.store.get(logKey("default", 1)));
  await db.maintain();
  expect(await db.store.get(latestKey("default"))).toEqual(await db.store.get(logKey("default", 2)));
});

test("an idle database stops committing", async () => {
  const db = await withRow();
  await maintainDaily(db, 5);
  expect((await db.newCatalog().read("default")).number).toBe(3);
});

test("what lands late in an idle database is swept, and objects that are not ours are left", async () => {
  const db = await withRow();
  await maintainDaily(db, 2);
  const garbage = [
    logKey("default", 1),
    `default/parts/${ID}-3/index`,
    `default/manifests/${ID}-1`,
    `tmp/${ID}/0`,
    `tmp/running/001767225600000-${ID}-0123456789abcdef`,
    `tmp/inserts/${ID}-t3w5e11264sgsf`,
  ];
  const foreign = [
    "default/parts/notes.txt",
    "default/log/x",
    "tmp/mine",
    "tmp/inserts/a.sql",
    "photos/cat.jpg",
  ];
  for (const key of [...garbage, ...foreign]) await db.store.put(key, BYTE);
  await maintainDaily(db, 4);
  const keys = await keysOf(db.store);
  expect(keys.filter((key) => garbage.includes(key))).toEqual([]);
  expect(keys).toEqual(expect.arrayContaining(foreign));
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
});

test("an insert that stalls past the retention is refused", async () => {
  const db = await withRow();
  const inserting = slowInsert(db, async () => {
    await db.run("CREATE TABLE u (x UInt8) ORDER BY x");
    await maintainDaily(db, 1);
  });
  await expect(inserting).rejects.toThrow(/out of the retention; nothing was stored/);
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
  expect(await db.storedParts()).toBe(1);
});

test("a part that was uploaded before the horizon and committed after it is kept for its snapshots", async () => {
  const db = await withRow();
  await slowInsert(db, async () => {
    await db.run("TRUNCATE TABLE t");
    db.pass(DAY / 2);
  });
  await db.run("TRUNCATE TABLE t");
  db.pass(DAY / 2);
  await db.maintain();
  const { horizon } = await db.newCatalog().read("default");
  const [part] = (await db.newCatalog().readAt("default", { number: 4 })).tables[0].parts;
  expect(horizon).toBe(3);
  expect(await keysOf(db.store, "default/parts/")).toEqual(
    ["data.parquet", "index"].map((name) => `default/parts/${part.id}/${name}`),
  );
});

test("a table may be restored from a snapshot only while that is retained", async () => {
  const db = await withRow();
  await db.run("DROP TABLE t");
  const restorer = async () => {
    const catalog = db.newCatalog();
    const [table] = (await catalog.readAt("default", { number: 2 })).tables;
    return () => catalog.commit("default", (snapshot) => withTable(snapshot, table));
  };
  const [inTime, tooLate] = [await restorer(), await restorer()];
  await inTime();
  await maintainDaily(db, 2);
  expect(await db.run("SELECT x FROM t")).toBe("1\n");
  await expect(tooLate()).rejects.toMatchObject({ kind: "ABORTED" });
});

test.each([
  ["detached", (table) => ({ ...withoutParts(table), detachedParts: table.parts })],
  ["frozen", (table) => ({ ...withoutParts(table), frozen: [{ name: "1", ...partListOf(table) }] })],
  ["in a detached table", (table) => ({ ...table, isDetached: true })],
])("parts that are %s are kept", async (_, change) => {
  const db = await withRow();
  await db.newCatalog().commit("default", (snapshot) => withTable(snapshot, change(snapshot.tables[0])));
  await maintainDaily(db, 3);
  expect(await db.storedParts()).toBe(1);
});

test("a sweep that runs out of time goes on where it stopped", async () => {
  const db = await withRow();
  for (let i = 0; i < 2500; i++) await db.store.put(`default/parts/${"0".repeat(32)}-1/${i}`, BYTE);
  db.pass(DAY);
  const reports = [];
  for (let step = 0; step < 4; step++) reports.push(await db.maintain(0));
  expect(reports.map(({ deletedObjects }) => deletedObjects)).toEqual([1000, 1000, 501, 0]);
  expect(await db.storedParts()).toBe(1);
});

test("snapshots are found by number and by time, within the retention", async () => {
  const db = await withRow();
  const start = db.host.clock.now();
  db.pass(DAY);
  await db.run("TRUNCATE TABLE t");
  await db.maintain();
  const catalog = db.newCatalog();
  expect((await catalog.history("default")).map(({ number }) => number)).toEqual([2, 3, 4]);
  expect((await catalog.readAt("default", { time: start + 5 })).number).toBe(2);
  for (const moment of [{ number: 1 }, { number: 5 }, { time: start - 1 }]) {
    await expect(catalog.readAt("default", moment)).rejects.toMatchObject({ kind: "BAD_ARGUMENTS" });
  }
});
