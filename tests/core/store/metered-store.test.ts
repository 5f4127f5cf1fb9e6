import { expect, test } from "vitest";
import { MemoryStore } from "../../support/memory-store.ts";
import { meteredStore, noStoreUsage } from "../../../core/store/metered-store.ts";
import { PART_BYTES } from "../../../core/store/multipart-upload.ts";
import { testEngine } from "../../support/engine.ts";

const clock = { now: () => 0 };

test("a long listing and a large upload count as the requests that they take", async () => {
  const usage = noStoreUsage();
  const store = meteredStore(new MemoryStore(clock), usage);
  for (let i = 0; i < 1001; i++) await store.put(`k${i}`, new Uint8Array(2));
  await store.list({ prefix: "k" });
  await store.list({ prefix: "none" });
  const upload = store.upload("large");
  await upload.write(new Uint8Array(PART_BYTES + 1));
  await upload.complete();
  await store.get("large", { offset: 0, length: 7 });
  await store.get("absent");
  expect(usage).toEqual({
    storeReads: 2,
    storeWrites: 1001 + 4,
    storeLists: 3,
    storeReadBytes: 7,
    storeWrittenBytes: 2002 + PART_BYTES + 1,
  });
});

test("a query's counters agree with what the bucket saw, scan tasks included", async () => {
  const seen = noStoreUsage();
  const db = await testEngine({ store: meteredStore(new MemoryStore(clock), seen) });
  await db.run("CREATE TABLE t (k UInt32) ENGINE = MergeTree ORDER BY k SETTINGS index_granularity = 100");
  for (const [sql, remoteTasks] of [
    ["INSERT INTO t SELECT number FROM numbers(3000)", 0],
    ["SELECT sum(k) FROM t SETTINGS min_bytes_per_task = 1", 3],
  ]) {
    Object.assign(seen, noStoreUsage());
    const { progress } = await db.query(sql);
    expect(seen.storeReads + seen.storeWrites).toBeGreaterThan(remoteTasks);
    expect(progress).toMatchObject({ ...seen, remoteTasks });
  }
});
