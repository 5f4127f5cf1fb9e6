import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const db = await testEngine();
await db.run(`CREATE TABLE t ENGINE = ReplacingMergeTree PARTITION BY toYYYYMM(day) ORDER BY id AS
  SELECT toInt32(number) - 5 AS id, toDate('2026-01-01') + number AS day, nullIf(id, 3) AS n FROM numbers(90)`);

test.each([
  ["count() FROM t", true],
  ["count(id), min(id), max(day) FROM t", true],
  ["count(), min(day) FROM t WHERE toYYYYMM(day) = 202602", true],
  ["max(id) FROM t WHERE day < '2026-03-01'", true],
  ["count() FROM t WHERE day < '2026-03-02'", false],
  ["count() FROM t WHERE n < 100", false],
  ["count(n) FROM t", false],
  ["min(-id) FROM t", false],
  ["count(), min(id) FROM t WHERE day > '2030-01-01'", false],
  ["count() FROM t FINAL", false],
  ["count() FROM (SELECT * FROM t LIMIT 3)", false],
])("SELECT %s needs no scan: %s", async (query, isAnswered) => {
  expect(await db.run(`SELECT ${query}`)).toBe(
    await db.run(`SELECT ${query} SETTINGS optimize_trivial_count_query = 0`),
  );
  expect((await db.run(`EXPLAIN SELECT ${query}`)).includes("ReadFromMergeTree")).toBe(!isAnswered);
});
