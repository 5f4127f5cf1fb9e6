/** Each engine's rule against a model that works a row at a time. */
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alwaysSpill, testEngine } from "../../support/engine.ts";

const total = (run, field) => run.reduce((sum, row) => sum + row[field], 0);

/** Each model gives what FINAL shows of the rows of one key, which come oldest first. */
const models = {
  "ReplacingMergeTree(version, deleted)": (run) =>
    [run.reduce((best, row) => (row.version >= best.version ? row : best))].filter((row) => !row.deleted),
  "SummingMergeTree(amount)": (run) =>
    [{ ...run[0], amount: (total(run, "amount") << 24) >> 24 }].filter((row) => row.amount !== 0),
  "CollapsingMergeTree(sign)": (run) => {
    const surplus = total(run, "sign");
    return surplus > 0 || (surplus === 0 && run.at(-1).sign > 0) ? [run.findLast((row) => row.sign > 0)] : [];
  },
  "VersionedCollapsingMergeTree(sign, version)": (run) =>
    [0, 1, 2].flatMap((version) => {
      const kept = [];
      for (const row of run.filter((each) => each.version === version)) {
        if (kept.at(-1)?.sign === -row.sign) kept.pop();
        else kept.push(row);
      }
      return kept;
    }),
};

const FIELDS = ["key", "version", "deleted", "sign", "amount", "id"];
const COLUMNS = "key UInt8, version UInt8, deleted UInt8, sign Int8, amount Int8, id UInt32";

const rowsOf = (mostKey) =>
  fc.record({
    key: fc.integer({ min: 0, max: mostKey }),
    version: fc.integer({ min: 0, max: 2 }),
    deleted: fc.constantFrom(0, 0, 1),
    sign: fc.constantFrom(1, -1),
    amount: fc.constantFrom(0, 1, -1, 100, -128),
  });

function expected(model, rows) {
  const keys = [...new Set(rows.map(({ key }) => key))].sort((a, b) => a - b);
  const kept = keys.flatMap((key) => model(rows.filter((row) => row.key === key)));
  return kept.map((row) => `${FIELDS.map((field) => row[field]).join("\t")}\n`).join("");
}

async function filled(engine, inserts, granule) {
  const db = await testEngine();
  await db.run(
    `CREATE TABLE t (${COLUMNS}) ENGINE = ${engine} ORDER BY key SETTINGS index_granularity = ${granule}`,
  );
  const rows = [];
  for (const insert of inserts) {
    const lines = insert.map((row) => {
      rows.push({ ...row, id: rows.length });
      return FIELDS.map((field) => rows.at(-1)[field]).join();
    });
    await db.run(`INSERT INTO t SETTINGS optimize_on_insert = 0 FORMAT CSV\n${lines.join("\n")}`);
  }
  return { db, rows };
}

describe.each(Object.entries(models))("%s", (engine, model) => {
  test("FINAL, in any blocks and tasks, and after OPTIMIZE", async () => {
    const inserts = fc.array(fc.array(rowsOf(12), { minLength: 1, maxLength: 40, size: "max" }), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.asyncProperty(inserts, fc.integer({ min: 1, max: 4 }), async (given, granule) => {
      const { db, rows } = await filled(engine, given, granule);
      const answer = expected(model, rows);
      const first = answer
        .split(/(?<=\n)/)
        .slice(0, 3)
        .map((line) => line.replace(/\t.*/, ""));
      expect(await db.run("SELECT * FROM t FINAL SETTINGS max_block_size = 1")).toBe(answer);
      expect(await db.run("SELECT * FROM t FINAL WHERE id + 1 > 0 SETTINGS min_bytes_per_task = 1")).toBe(
        answer,
      );
      expect(await db.run("SELECT key FROM t FINAL ORDER BY key LIMIT 3 SETTINGS max_block_size = 1")).toBe(
        first.join(""),
      );
      await db.run("OPTIMIZE TABLE t FINAL SETTINGS max_block_size = 2");
      expect(await db.run("SELECT * FROM t SETTINGS final = 1")).toBe(answer);
    });
    await fc.assert(property, { numRuns: 8 });
  });

  test("a run of many blocks is combined as it goes", async () => {
    const sample = await fc.sample(rowsOf(0), { numRuns: 1009, seed: 5 });
    const { db, rows } = await filled(
      engine,
      [Array.from({ length: 19000 }, (_, i) => sample[(i * i) % 1009])],
      3000,
    );
    expect(await db.run("SELECT * FROM t FINAL SETTINGS max_block_size = 1")).toBe(expected(model, rows));
  });
});

describe("FINAL over three parts of 1,000 keys", async () => {
  const db = await testEngine();
  await db.run(
    "CREATE TABLE t (k UInt32, v UInt32) ENGINE = ReplacingMergeTree ORDER BY k SETTINGS index_granularity = 10",
  );
  for (const v of [1, 2, 3]) await db.run(`INSERT INTO t SELECT number, ${v} FROM numbers(1000)`);

  test.each([
    ["WHERE k = 505 AND v = 3", "3\n", 30],
    ["WHERE k = 505 AND v = 3 OR k = 705 AND v = 1", "3\n", 60],
    ["WHERE v = 1", "0\n", 3000],
    ["PREWHERE v = 1", "1000\n", 1000],
  ])("%s", async (filter, answer, rowsRead) => {
    const { bytes, progress } = await db.query(`SELECT sum(v) FROM t FINAL ${filter}`);
    expect([bytes.toString(), progress.readRows]).toEqual([answer, rowsRead]);
  });

  test("tasks merge ranges of the key", async () => {
    const { bytes, progress } = await db.query(
      "SELECT count(), sum(v) FROM t FINAL SETTINGS min_bytes_per_task = 1",
    );
    expect([bytes.toString(), progress.remoteTasks]).toEqual(["1000\t3000\n", 3]);
    expect(progress.readRows).toBeLessThan(3100);
  });
});

test("FINAL over more parts than memory can merge at once spills", async () => {
  const db = await testEngine({ limits: { memoryBytes: 8 << 20 } });
  await db.run(
    "CREATE TABLE t (k UInt32, p UInt8, s String) ENGINE = ReplacingMergeTree PARTITION BY p ORDER BY k",
  );
  for (let p = 1; p <= 9; p++)
    await db.run(`INSERT INTO t SELECT number, ${p}, repeat('x', 100) FROM numbers(${3000 - p})`);
  const { bytes, progress } = await db.query("SELECT count(), sum(p), sum(length(s)) FROM t FINAL", {
    settings: alwaysSpill,
  });
  expect(bytes.toString()).toBe(`2999\t${2991 * 9 + 36}\t299900\n`);
  expect(progress.spilledBytes).toBeGreaterThan(0);

  const apart = "SELECT count() FROM t FINAL WHERE p + k = 1 AND p = 1 OR p = 2 AND s = ''";
  const pruned = await db.query(`${apart} SETTINGS do_not_merge_across_partitions_select_final = 1`);
  expect([pruned.bytes.toString(), pruned.progress.readRows]).toEqual(["1\n", 2999 + 2998]);
});
