import { expect, test } from "vitest";
import { withBucket } from "./support.ts";

const TABLE =
  "CREATE TABLE t (id String, n UInt64, INDEX ids id TYPE bloom_filter) ENGINE = S3('s3://b/*.parquet')";
const rows = (count) => `SELECT hex(cityHash64(number)) AS id, number AS n FROM numbers(${count})`;
const write = (name, select) =>
  `INSERT INTO FUNCTION s3('s3://b/${name}.parquet') ${select} SETTINGS s3_truncate_on_insert = 1`;

test("finding one id among 300 files opens under 1% of them, and need not list them", {
  timeout: 60_000,
}, async () => {
  const { run, watch } = await withBucket();
  await run(
    `INSERT INTO FUNCTION s3('s3://b/{_partition_id}.parquet') PARTITION BY intDiv(n, 20) ${rows(6000)}`,
  );
  await run(TABLE);
  await run("OPTIMIZE TABLE t");
  const byId = await watch(
    "SELECT n FROM t WHERE id = hex(cityHash64(toUInt64(3133))) SETTINGS check_file_index = 0",
  );
  expect([byId.result, byId.listings]).toEqual(["3133\n", []]);
  expect(byId.opened.length).toBeLessThan(3);
  const byRange = await watch("SELECT count() FROM t WHERE n BETWEEN 30 AND 45");
  expect([byRange.result, byRange.opened]).toEqual(["16\n", ["b/1.parquet", "b/2.parquet"]]);
});

test("new, changed and removed files", async () => {
  const { run, watch, server } = await withBucket();
  for (const n of [1, 2, 3]) await run(write(n, `SELECT 'old' AS id, ${n} AS n`));
  await run(TABLE);
  await run("OPTIMIZE TABLE t");
  await run(write(1, "SELECT 'new' AS id, arrayJoin([1, 10]) AS n"));
  await run(write(4, "SELECT 'new' AS id, 4 AS n"));
  server.objects.delete("b/3.parquet");

  const sql = "SELECT groupArray(n) FROM t WHERE id = 'new'";
  expect(await run(sql)).toBe("[1,10,4]\n");
  // Without a listing, a file that the index keeps is read as it is now, and any other is missed.
  expect(await run("SELECT groupArray(n) FROM t SETTINGS check_file_index = 0")).toBe("[1,10,2]\n");
  expect(await run(`${sql} SETTINGS check_file_index = 0`)).toBe("[]\n");

  expect((await watch("OPTIMIZE TABLE t")).opened).not.toContain("b/2.parquet");
  expect(await watch(sql)).toMatchObject({ result: "[1,10,4]\n", opened: ["b/1.parquet", "b/4.parquet"] });
  expect(await watch("SELECT id FROM t WHERE n > 1 AND id = 'old'")).toMatchObject({
    result: "old\n",
    opened: ["b/2.parquet"],
  });
});

test("clean-up keeps the current index and removes the others", async () => {
  const { run, engine, store } = await withBucket({ host: { retentionSeconds: 0 } });
  const folders = async () => {
    for (let i = 0; i < 3; i++) await engine.maintain({ seconds: 5 });
    return (await store.folders("default/parts/")).length;
  };
  await run(TABLE);
  for (const n of [1, 2]) {
    await run(write(n, rows(n)));
    await run("OPTIMIZE TABLE t");
  }
  expect(await folders()).toBe(1);
  expect(await run("SELECT count() FROM t WHERE n = 1")).toBe("1\n");
  await run("DROP TABLE t");
  expect(await folders()).toBe(0);
});

test("an insert is seen at once, by listing until the next OPTIMIZE", async () => {
  const { run, watch } = await withBucket();
  await run("CREATE TABLE t (n UInt8) ENGINE = S3('s3://b/{_partition_id}.parquet') PARTITION BY n");
  for (const sql of ["INSERT INTO t VALUES (1)", "OPTIMIZE TABLE t", "INSERT INTO t VALUES (2)"])
    await run(sql);
  const sql = "SELECT n FROM t WHERE n = 2 SETTINGS check_file_index = 0";
  expect(await watch(sql)).toMatchObject({ result: "2\n", listings: [""], opened: ["b/2.parquet"] });
  await run("OPTIMIZE TABLE t");
  expect(await watch(sql)).toMatchObject({ result: "2\n", listings: [] });
});
