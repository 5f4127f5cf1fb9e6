/** How parts hold the paths of a JSON column. Answers are compared with ClickHouse's in tests/conformance. */
import { join } from "node:path";
import { parquetMetadata } from "hyparquet";
import { expect, test } from "vitest";
import { FolderStore } from "../../../functions/node/folder-store.ts";
import { alwaysSpill, testEngine } from "../../support/engine.ts";
import { keysOf } from "../../support/wrap-store.ts";

const ROWS = 6000;
const { run, query } = await testEngine({ tasks: { minTaskBytes: 1 << 10 } });

/** Ten hashes that every row has, a status whose type drifts, and a path that few rows have. */
const DOCUMENT = `concat('{"n":', toString(number),
  arrayStringConcat(arrayMap(i -> concat(',"f', toString(i), '":"x', hex(cityHash64(number, i)), '"'), range(10))),
  ',"http":{"status":', if(number % 10 = 0, '"lost"', toString(200 + number % 3)), '}',
  if(number % 1000 = 7, ',"seldom":true', ''), '}')`;
await run(`CREATE TABLE logs (j JSON(n UInt32),
    PROJECTION totals (SELECT j.http.status::String, sum(j.n) GROUP BY j.http.status::String))
  ENGINE = MergeTree ORDER BY j.n SETTINGS index_granularity = 64`);
await run(`INSERT INTO logs SELECT ${DOCUMENT} FROM numbers(${ROWS})`);

async function measured(sql, settings) {
  const { bytes, progress } = await query(sql, { settings });
  return { answer: bytes.toString().trim(), ...progress };
}

const whole = await measured("SELECT uniqExact(j) FROM logs");

test.each([
  ["SELECT uniqExact(j.f3.:String) FROM logs", `${ROWS}`, 0.11],
  ["SELECT countIf(j.http.status::String = 'lost') FROM logs", `${ROWS / 10}`, 0.02],
  ["SELECT uniqExact(j.^http) FROM logs", "4", 0.02],
  ["SELECT count() FROM logs WHERE j.seldom = true", `${ROWS / 1000}`, 0.04],
  ["SELECT count() FROM logs WHERE j.never IS NOT NULL", "0", 0],
  [
    "SELECT sum(x.n) FROM (SELECT j AS x FROM logs ORDER BY j.n LIMIT 3) AS a JOIN numbers(9) AS b ON x.n = number",
    "3",
    0.01,
  ],
])("%s reads a small share of the column", async (sql, answer, share) => {
  const found = await measured(sql, { optimize_use_projections: "0" });
  expect(found.answer).toBe(answer);
  expect(found.readBytes).toBeLessThanOrEqual(share * whole.readBytes);
});

test("a typed path in the sorting key rules out granules", async () => {
  expect(await measured("SELECT j.http.status FROM logs WHERE j.n = 1000")).toMatchObject({
    answer: "lost",
    readRows: 64,
  });
});

test("projections answer queries on paths", async () => {
  const force = { force_optimize_projection: "1" };
  const grouped = "SELECT sum(j.n) FROM logs GROUP BY j.http.status::String ORDER BY 1 LIMIT 1";
  expect(await measured(grouped, force)).toMatchObject({ answer: "1797000", readRows: 4 });
  await run(`CREATE TABLE sorted (id UInt32, j JSON(n Int32), PROJECTION by_n (SELECT * ORDER BY j.n))
    ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 8`);
  await run("INSERT INTO sorted SELECT number, map('n', number % 50, 'half', number / 2) FROM numbers(100)");
  const found = await measured("SELECT j.half FROM sorted WHERE j.n = 3 ORDER BY id", force);
  expect(found).toMatchObject({ answer: "1.5\n26.5", readRows: 8 });
});

test("documents survive tasks and spilling", async () => {
  const sql = `SELECT j.^http AS h, count(), any(j.http.status) FROM logs GROUP BY h ORDER BY h`;
  expect(await run(sql, { settings: alwaysSpill })).toBe(
    '{"status":200}\t1800\t200\n{"status":201}\t1800\t201\n{"status":202}\t1800\t202\n{"status":"lost"}\t600\tlost\n',
  );
});

test("a merge chooses again, also the paths that only later row groups have", async () => {
  const small = await testEngine({ limits: { memoryBytes: 4 << 20 } });
  await small.run(
    "CREATE TABLE t (id UInt32, j JSON) ENGINE = MergeTree ORDER BY id SETTINGS index_granularity = 256",
  );
  const insert = (path, from, count) =>
    small.run(
      `INSERT INTO t SELECT number, map(${path}, number, 'pad', repeat('x', 300)) FROM numbers(${from}, ${count})`,
    );
  await insert("'once'", 0, 1);
  await insert("if(number = 5, 'late', 'early')", 1, 2999);
  await insert("'late'", 3000, 3000);
  await small.run("OPTIMIZE TABLE t FINAL");

  const files = [];
  for (const key of (await keysOf(small.store)).filter((each) => each.endsWith("data.parquet"))) {
    files.push(parquetMetadata(new Uint8Array(await small.store.get(key)).buffer));
  }
  const merged = files.find(({ num_rows }) => num_rows === 6000n);
  expect(merged.row_groups.length).toBeGreaterThan(2);
  const own = merged.schema.map(({ name }) => name).filter((name) => name.startsWith("j."));
  expect(own.sort()).toEqual(["j.early.:Int64", "j.late.:Int64", "j.pad.:String"]);
  const counts =
    "SELECT count(j.once.:Int64), count(j.early.:Int64), count(j.late.:Int64), min(j.late.:Int64) FROM t";
  expect(await small.run(counts)).toBe("1\t2998\t3001\t5\n");
  expect(await small.run("CHECK TABLE t SETTINGS check_query_single_value_result = 1")).toBe("1\n");
});

test("paths are found among more rare ones than the index lists", async () => {
  await run("CREATE TABLE ids (j JSON) ENGINE = MergeTree ORDER BY ()");
  await run("INSERT INTO ids SELECT map(concat('k', toString(number)), number) FROM numbers(5000)");
  expect(await run("SELECT sum(j.k4999::Int64), length(distinctJSONPaths(j)) FROM ids")).toBe("4999\t5000\n");
  expect(await run("SELECT sum(j.k4999::Int64) FROM ids")).toBe("4999\n");
});

test("a store that the first version wrote still reads the same. Never write it anew", async () => {
  const [fixture, old] = [new FolderStore(join(import.meta.dirname, "paths-format-1")), await testEngine()];
  for (const key of await keysOf(fixture)) await old.store.put(key, await fixture.get(key));
  expect(await old.run("SELECT j, d, dynamicType(d), j.z, j.list[].x FROM t FORMAT TSVRaw")).toBe(
    '{"at":"2024-01-02 03:04:05","big":18446744073709551615,"day":"2024-01-02","f":-1.5,"id":1,"list":[{"x":[1,"y"]}],' +
      `"ms":"2024-01-02 03:04:05.600000000","n":-2,"s":"é","yes":true,"z":7}\t1.25\tDecimal(9, 2)\t7\t[[1,'y']]\n`,
  );
});
