import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { code, withBucket } from "./support.ts";

test("globs narrow the listing, which is paged", async () => {
  const { put, watch } = await withBucket({ pageSize: 2 });
  for (const key of ["x/1", "x/2", "x/a&b +é", "x/deep/4", "y/5", "z/6"]) put(`${key}.csv`, "1\n");
  const { result, listings } = await watch("SELECT _path FROM s3('s3://b/{x,y}/*.csv', CSV, 'n UInt8')");
  expect(result).toBe("b/x/1.csv\nb/x/2.csv\nb/x/a&b +é.csv\nb/y/5.csv\n");
  expect(listings.sort()).toEqual(["x/", "x/", "y/"]);
});

test("drifting schemas are united, whatever each file's compression", async () => {
  const { put, run } = await withBucket();
  put("1.jsonl", '{"a": 1, "b": "x"}\n');
  put("2.jsonl.gz", gzipSync('{"c": true, "a": 2.5}\n'));
  put("3.jsonl", "");
  expect(await run("SELECT *, _file FROM s3('s3://b/*')")).toBe(
    "1\tx\t\\N\t1.jsonl\n2.5\t\\N\ttrue\t2.jsonl.gz\n",
  );
});

test("a file that inference did not see is not narrowed", async () => {
  const { run, server } = await withBucket();
  await run("INSERT INTO FUNCTION s3('s3://b/0.parquet') SELECT toInt32(1) AS n");
  for (let i = 1; i < 200; i++) server.objects.set(`b/${i}.parquet`, server.objects.get("b/0.parquet"));
  await run("INSERT INTO FUNCTION s3('s3://b/0a.parquet') SELECT 0.5 AS n");
  const sql = "SELECT sum(n) FROM s3('s3://b/*.parquet')";
  await expect(run(sql)).rejects.toEqual(code("TYPE_MISMATCH"));
  expect(await run(`${sql} SETTINGS schema_inference_mode = 'union'`)).toBe("200.5\n");
});

test("a one-day query over 2,000 partitioned files opens only that day's", async () => {
  const { put, run, watch, server } = await withBucket();
  await run("INSERT INTO FUNCTION s3('s3://b/one.parquet') SELECT number AS n FROM numbers(3)");
  for (let i = 0; i < 2000; i++) {
    const day = new Date(Date.UTC(2024, 0, 1 + (i >> 1))).toJSON().slice(0, 10);
    put(`logs/day=${day}/half=${i % 2}/part.parquet`, server.objects.get("b/one.parquet"));
  }
  const { result, opened } = await watch(
    "SELECT day, sum(half), sum(n) FROM s3('s3://b/logs/**/*.parquet') WHERE day = '2024-03-01' AND n > 0 GROUP BY day",
  );
  expect(result).toBe("2024-03-01\t2\t6\n");
  expect(opened).toEqual([0, 1].map((half) => `b/logs/day=2024-03-01/half=${half}/part.parquet`));
});

test("a table has defaults, path columns and virtual columns", async () => {
  const { put, run } = await withBucket();
  put("k=1/a.jsonl", '{"a": 1}\n{"a": 2, "b": 7}');
  put("k=__HIVE_DEFAULT_PARTITION__/a.jsonl", '{"a": 3}');
  await run(
    "CREATE TABLE t (a UInt8, b UInt8 DEFAULT a * 10, c ALIAS b + 1) ENGINE = S3('s3://b/*/a.jsonl')",
  );
  expect(await run("SELECT c, k, _size FROM t")).toBe("11\t1\t25\n8\t1\t25\n31\t\\N\t8\n");
  await run("CREATE TABLE u ENGINE = S3('s3://b/*/a.jsonl', JSONEachRow)");
  expect(await run("SELECT * FROM u WHERE k IS NULL")).toBe("3\t\\N\t\\N\n");
});

test("tasks share files and row groups, and keep the rows in order", async () => {
  const { run, query } = await withBucket();
  await run(
    "INSERT INTO FUNCTION s3('s3://b/big.parquet') SELECT number AS n, cityHash64(n) AS h FROM numbers(90000) SETTINGS output_format_parquet_row_group_size = 10000, max_block_size = 10000",
  );
  const sql = "SELECT n FROM s3('s3://b/big.parquet') WHERE h % 1000 = 0";
  const { bytes, progress } = await query(`${sql} SETTINGS min_bytes_per_task = 1`);
  expect(progress).toMatchObject({ remoteTasks: 3, readRows: 90000 });
  expect(bytes.toString()).toBe(
    await run("SELECT number FROM numbers(90000) WHERE cityHash64(number) % 1000 = 0"),
  );
});

test("a bad row gives its file, row, column and value", async () => {
  const { put, run } = await withBucket();
  put("a.csv", "1\nseven\n");
  await run("INSERT INTO FUNCTION s3('s3://b/a.parquet') SELECT arrayJoin(['1', 'seven']) AS n");
  for (const name of ["a.csv", "a.parquet"]) {
    const { message } = await run(`SELECT * FROM s3('s3://b/${name}', auto, 'n UInt8')`).catch(
      (error) => error,
    );
    for (const part of [`b/${name}`, "row 2", "column n", "seven"]) expect(message).toContain(part);
  }
});

test("a file that changes after it was listed is not read", async () => {
  const { put, run, server } = await withBucket();
  put("a.csv", "1\n");
  server.routes.set("b/a.csv", () => [200, { etag: '"new"' }, "2\n"]);
  await expect(run("SELECT * FROM s3('s3://b/*.csv', CSV, 'n UInt8')")).rejects.toEqual(
    code("S3_OBJECT_CHANGED_DURING_READ"),
  );
});

test("url() reads with and without ranges", async () => {
  const { put, run, server } = await withBucket();
  await run("INSERT INTO FUNCTION s3('s3://b/1.parquet') SELECT 1 AS n");
  server.routes.set("b/2.parquet", () => [200, {}, server.objects.get("b/1.parquet")]);
  expect(await run(`SELECT n, _path FROM url('${server.url}/b/{1..2}.parquet?x=1')`)).toBe(
    "1\t/b/1.parquet\n1\t/b/2.parquet\n",
  );
  put("a.tsv", "5\n");
  await run(`CREATE TABLE t (n UInt8) ENGINE = URL('${server.url}/b/a.tsv', TSV)`);
  expect(await run("SELECT n, _time FROM t")).toBe("5\t2024-01-02 03:04:05\n");
  await expect(run(`SELECT * FROM url('${server.url}/b/none.csv')`)).rejects.toEqual(
    code("RECEIVED_ERROR_FROM_REMOTE_IO_SERVER"),
  );
});

test.each(["a.csv", "a.csv.gz"])(
  "%s with a Content-Encoding is read whole, and decompressed once",
  async (name) => {
    const { run, server } = await withBucket();
    server.routes.set(`b/${name}`, () => [200, { "content-encoding": "gzip" }, gzipSync("1\n".repeat(500))]);
    expect(await run(`SELECT sum(n) FROM s3('s3://b/${name}', CSV, 'n UInt8')`)).toBe("500\n");
  },
);
