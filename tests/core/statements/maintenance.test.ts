import { expect, test, vi } from "vitest";
import { chooseMerges } from "../../../core/statements/maintenance/choose-merges.ts";
import { StoreError } from "../../../core/store/object-store.ts";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { engineInTime, HOUR } from "../catalog/support.ts";

/** SMALL_INSERTS=5000 makes the test as large as the claim. */
const INSERTS = Number(process.env.SMALL_INSERTS ?? 300);

async function fill(db, table, inserts) {
  await db.run(`CREATE TABLE ${table} (x UInt32) ORDER BY x`);
  for (let x = 0; x < inserts; x++) await db.run(`INSERT INTO ${table} VALUES (${x})`);
}

const summary = (db, table) => db.run(`SELECT count(), uniqExact(x), uniqExact(_part) FROM ${table}`);

test(`${INSERTS} small inserts end as one part`, { timeout: 600_000 }, async () => {
  const db = await engineInTime();
  await fill(db, "t", INSERTS);
  await db.maintain();
  expect(Number(await db.run("SELECT uniqExact(_part) FROM t"))).toBeLessThan(5);
  db.pass(HOUR);
  expect(await db.maintain()).toMatchObject({ isDone: true, failures: [] });
  expect(await summary(db, "t")).toBe(`${INSERTS}\t${INSERTS}\t1\n`);
});

test("a step with nothing to do makes the same few requests, however many tables there are", async () => {
  const db = await engineInTime();
  for (let i = 0; i < 10; i++) await fill(db, `t${i}`, 1);
  await db.maintain();
  const list = vi.fn((options) => db.store.list(options));
  const idle = await testEngine({ ...db.host, store: wrapStore(db.store, { list }) });
  await idle.engine.maintain({ seconds: 60 });
  expect(list).toHaveBeenCalledTimes(4);
});

test("expired rows go without any statement", async () => {
  const db = await engineInTime();
  await db.run("CREATE TABLE t (at DateTime) ORDER BY at TTL at + INTERVAL 1 HOUR");
  await db.run("INSERT INTO t VALUES (now()), (now() + INTERVAL 1 DAY)");
  expect((await db.maintain()).merges).toBe(0);
  db.pass(2 * HOUR);
  expect((await db.maintain()).merges).toBe(1);
  expect(await db.run("SELECT count() FROM t")).toBe("1\n");
});

test("a mutation whose statement died is finished, even after the retention", async () => {
  const db = await engineInTime();
  await fill(db, "t", 3);
  await fill(db, "doomed", 2);
  const put = (key, bytes) =>
    key.includes("/parts/") ? Promise.reject(new StoreError("gone", false)) : db.store.put(key, bytes);
  const dying = await testEngine({ ...db.host, store: wrapStore(db.store, { put }) });
  await db.run("OPTIMIZE TABLE t");
  await dying.run("ALTER TABLE t DELETE WHERE x IN (SELECT x FROM doomed)").catch(() => {});
  await db.run("DROP TABLE doomed");
  expect(await db.run("SELECT count() FROM t")).toBe("3\n");
  db.pass(48 * HOUR);
  expect((await db.maintain()).failures).toEqual([]);
  expect(await db.run("SELECT x FROM t")).toBe("2\n");
});

test("two steps at once do no harm", async () => {
  const db = await engineInTime();
  await fill(db, "t", 12);
  const other = await testEngine(db.host);
  const reports = await Promise.all([db.maintain(), other.engine.maintain({ seconds: 60 })]);
  expect(reports.map(({ merges }) => merges).sort()).toEqual([0, 1]);
  expect(await summary(db, "t")).toBe("12\t12\t1\n");
});

test("a damaged table or database is reported, and does not stop the rest", async () => {
  const db = await engineInTime();
  await fill(db, "broken", 6);
  await db.store.delete((await keysOf(db.store, "default/parts/")).slice(0, 1));
  await db.store.put("other/log/999999999999998", new Uint8Array(1));
  await fill(db, "sound", 6);
  const { failures } = await db.maintain();
  expect(failures.sort()).toEqual([
    expect.stringContaining("database other"),
    expect.stringMatching(/table default.broken.*in part all_/),
  ]);
  expect(await summary(db, "sound")).toBe("6\t6\t1\n");
});

test("merging after each of 5,000 inserts keeps parts few and small, and rewrites little", () => {
  const [insertBytes, mostBytes] = [1 << 20, 1 << 30];
  let parts = [];
  let [rewritten, mostParts] = [0, 0];
  for (let i = 0; i < 5000; i++) {
    parts.push({ dataBytes: insertBytes + ((i * 7919) % 1000), rows: 1, createdAt: 0 });
    for (const run of chooseMerges(parts, mostBytes, 0)) {
      const dataBytes = run.reduce((sum, part) => sum + part.dataBytes, 0);
      expect(dataBytes).toBeLessThanOrEqual(mostBytes);
      parts = parts.toSpliced(parts.indexOf(run[0]), run.length, { ...run[0], dataBytes });
      rewritten += dataBytes;
    }
    mostParts = Math.max(mostParts, parts.length);
  }
  expect(mostParts).toBeLessThan(30);
  expect(rewritten / (5000 * insertBytes)).toBeLessThan(5);
});
