import { expect, test } from "vitest";
import { wrapStore } from "../../support/wrap-store.ts";
import { DAY, engineInTime } from "../catalog/support.ts";

/** Row `v` was made `v` days from now, and `writes` has the class of each data object that was written. */
async function tableWith(clauses, columns = "v UInt32") {
  const inner = await engineInTime();
  const [reads, writes] = [[], []];
  const store = wrapStore(inner.store, {
    get: (key, range) => {
      reads.push(key);
      return inner.store.get(key, range);
    },
    put: (key, bytes, storageClass) => {
      if (key.endsWith(".parquet")) writes.push({ storageClass, size: bytes.length });
      return inner.store.put(key, bytes);
    },
  });
  const db = { ...(await engineInTime({ store, clock: inner.host.clock })), pass: inner.pass };
  await db.run(`CREATE TABLE t (k UInt8, at DateTime, ${columns}) ORDER BY (k, at) ${clauses}`);
  await db.run("INSERT INTO t (k, at, v) SELECT 1, now() + toIntervalDay(number), number FROM numbers(1, 4)");
  const after = async (seconds, select = "groupArray(v)") => {
    db.pass(seconds);
    expect((await db.maintain()).failures).toEqual([]);
    return (await db.run(`SELECT ${select} FROM t`)).trim();
  };
  return { db, after, reads, writes };
}

test("rows go when their time comes, and a wholly expired part goes unread", async () => {
  const { after, reads, writes } = await tableWith("TTL at + INTERVAL 1 DAY");
  expect(await after(DAY)).toBe("[1,2,3,4]");
  expect(writes).toHaveLength(1);
  expect(await after(2 * DAY)).toBe("[3,4]");
  reads.length = 0;
  expect(await after(2 * DAY)).toBe("[]");
  expect(reads.filter((key) => key.includes("/parts/"))).toEqual([]);
});

test("a part that was just rewritten waits for merge_with_ttl_timeout", async () => {
  const { after } = await tableWith(`TTL at SETTINGS merge_with_ttl_timeout = ${1.5 * DAY}`);
  expect(await after(DAY)).toBe("[2,3,4]");
  expect(await after(DAY)).toBe("[2,3,4]");
  expect(await after(DAY)).toBe("[4]");
});

test("ttl_only_drop_parts waits for the last row", async () => {
  const { after } = await tableWith("TTL at SETTINGS ttl_only_drop_parts = 1");
  expect(await after(3 * DAY)).toBe("[1,2,3,4]");
  expect(await after(DAY)).toBe("[]");
});

test("a time beyond DateTime does not wrap around into the past", async () => {
  const { after } = await tableWith("TTL at + INTERVAL 130 YEAR");
  expect(await after(5 * DAY)).toBe("[1,2,3,4]");
});

test.each([
  ["TTL at GROUP BY k SET v = sum(v)", undefined, "[3,3,4]", "[10]"],
  ["TTL at DELETE WHERE v % 2 = 1", undefined, "[2,3,4]", "[2,4]"],
  ["", "v UInt32 DEFAULT k + 6 TTL at", "[7,7,3,4]", "[7,7,7,7]"],
])("rows that stay after their time are not due again: %s %s", async (clauses, columns, early, late) => {
  const { after, writes } = await tableWith(clauses, columns);
  expect(await after(2 * DAY)).toBe(early);
  expect(await after(2 * DAY)).toBe(late);
  expect(await after(9 * DAY)).toBe(late);
  expect(writes).toHaveLength(3);
});

test("a SET that breaks the order of the key is refused, and changes nothing", async () => {
  const { db } = await tableWith("TTL at GROUP BY k SET at = max(at) + INTERVAL 1 YEAR");
  db.pass(2 * DAY);
  await expect(db.run("OPTIMIZE TABLE t FINAL")).rejects.toThrow(/out of the order/);
  expect(await db.run("SELECT groupArray(v) FROM t")).toBe("[1,2,3,4]\n");
});

test("a part moves once all its rows are due, and stays there through merges", async () => {
  const { db, after, writes } = await tableWith("TTL at TO VOLUME 'cold'");
  await after(3 * DAY);
  await after(DAY);
  await after(9 * DAY);
  await db.run("OPTIMIZE TABLE t FINAL");
  expect(writes.map(({ storageClass }) => storageClass)).toEqual([undefined, "infrequent", "infrequent"]);
});

test("RECOMPRESS changes the codec of the columns that have none of their own", async () => {
  const columns =
    "v UInt32, own String DEFAULT repeat('a', 50000) CODEC(ZSTD), other String DEFAULT repeat('a', 9000)";
  const { after, writes } = await tableWith("TTL at RECOMPRESS CODEC(NONE)", columns);
  await after(4 * DAY);
  await after(4 * DAY);
  expect(writes.map(({ size }) => (size < 9000 ? "small" : size < 50000 ? "medium" : "large"))).toEqual([
    "small",
    "medium",
  ]);
});
