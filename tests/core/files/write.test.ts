import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { code, withBucket } from "./support.ts";

test("PARTITION BY writes a file for each value", async () => {
  const { run, server } = await withBucket();
  await run(
    "INSERT INTO FUNCTION s3('s3://b/k={_partition_id}/a.csv.gz') PARTITION BY number % 2 SELECT number FROM numbers(4)",
  );
  const written = [...server.objects].map(([path, bytes]) => [path, gunzipSync(bytes).toString()]);
  expect(Object.fromEntries(written)).toEqual({ "b/k=0/a.csv.gz": "0\n2\n", "b/k=1/a.csv.gz": "1\n3\n" });
});

test.each(["..", "../x", "a/b", "a\\\\b", "", "*"])(
  "the partition value '%s' writes nothing",
  async (value) => {
    const { run, server } = await withBucket();
    const sql = `INSERT INTO FUNCTION s3('s3://b/out/{_partition_id}/a.csv', CSV, 's String') PARTITION BY s VALUES ('fine'), ('${value}')`;
    await expect(run(sql)).rejects.toEqual(code("BAD_ARGUMENTS"));
    expect(server.objects.size).toBe(0);
  },
);

test("a file is overwritten only on request", async () => {
  const { run, server } = await withBucket();
  await run("CREATE TABLE t (n UInt8) ENGINE = S3('s3://b/t.parquet')");
  await run("INSERT INTO t VALUES (1)");
  await expect(run("INSERT INTO t VALUES (2)")).rejects.toThrow("s3_truncate_on_insert");
  // As if the file had appeared since the insert looked.
  server.routes.set("b/t.parquet", ({ method, headers }) => [
    method === "HEAD" ? 404 : headers["if-none-match"] ? 412 : 200,
    {},
  ]);
  await expect(run("INSERT INTO t VALUES (2)")).rejects.toThrow("s3_truncate_on_insert");
  server.routes.clear();
  await run("INSERT INTO t SETTINGS s3_truncate_on_insert = 1 VALUES (3)");
  expect(await run("SELECT * FROM t")).toBe("3\n");
});

test("a large export goes in parts, and leaves nothing if it fails", async () => {
  const { run, server } = await withBucket();
  const sql = (last) =>
    `INSERT INTO FUNCTION s3('s3://b/a.tsv') SELECT repeat('x', 1000), throwIf(number = ${last}) FROM numbers(9000) SETTINGS max_block_size = 1000`;
  const failed = await server.watch(() => run(sql(8999)).catch(({ kind }) => kind));
  expect([failed.result, failed.requests.at(-1).kind]).toEqual([
    "FUNCTION_THROW_IF_VALUE_IS_NON_ZERO",
    "DELETE",
  ]);
  expect([server.objects.size, server.uploads.size]).toEqual([0, 0]);
  await run(sql(9000));
  expect(server.objects.get("b/a.tsv").length).toBe(9000 * 1003);
});

test("a table keeps its format settings", async () => {
  const { run, server } = await withBucket();
  await run(
    "CREATE TABLE t (a UInt8, b UInt8) ENGINE = S3('s3://b/t.csv') SETTINGS format_csv_delimiter = ';'",
  );
  await run("INSERT INTO t VALUES (1, 2)");
  expect([String(server.objects.get("b/t.csv")), await run("SELECT b FROM t")]).toEqual(["1;2\n", "2\n"]);
});
