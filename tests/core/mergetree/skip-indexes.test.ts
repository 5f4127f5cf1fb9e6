import { describe, expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";

const GRANULE_ROWS = 10;

/** 40 granules, over which the values are so scattered that no column's own min/max helps. */
const db = await testEngine();
await db.run(`CREATE TABLE t (
    id UInt32, n UInt32, a UInt32, b UInt32, text String, code Nullable(String), tags Array(String), m Map(String, String),
    INDEX difference b - a TYPE minmax GRANULARITY 2,
    INDEX remainders n % 1000 TYPE set(10),
    INDEX overflowing a TYPE set(3),
    INDEX values (n, tags) TYPE bloom_filter(0.00001),
    INDEX sides (mapKeys(m), mapValues(m)) TYPE bloom_filter(0.00001),
    INDEX tokens text TYPE tokenbf_v1(1024, 3, 0),
    INDEX grams code TYPE ngrambf_v1(4, 1024, 3, 1)
  ) ORDER BY id SETTINGS index_granularity = ${GRANULE_ROWS}`);
await db.run(`INSERT INTO t WITH number % 10 * 40 + intDiv(number, 10) AS x
  SELECT number, x, x, x + number, concat('w', toString(x), ' said-so é', toString(x)),
    nullIf(concat('<', toString(1000 + x), '>'), '<1007>'), [concat('t', toString(x)), 'all'],
    map(concat('k', toString(x)), concat('v', toString(x)))
  FROM numbers(400)`);

const select = (filter, settings) => db.query(`SELECT id FROM t WHERE ${filter} SETTINGS ${settings}`);

test.each([
  ["difference", "b - a BETWEEN 25 AND 30", 2],
  ["remainders", "n % 1000 IN (205, 206)", 2],
  ["remainders", "toString(n % 1000) LIKE '205'", 1],
  ["overflowing", "a = 205", 40],
  ["values", "n = 205", 1],
  ["values", "NOT (n != 205 AND n NOT IN (206, 207))", 3],
  ["values", "has([205, 206], n)", 2],
  ["values", "has(tags, 't205')", 1],
  ["values", "hasAny(tags, ['t205', 't206'])", 2],
  ["values", "hasAll(tags, ['t205', 'all'])", 1],
  ["values", "tags[1] = 't205'", 1],
  ["sides", "mapContains(m, 'k205')", 1],
  ["sides", "m['k205'] = 'v205'", 1],
  ["sides", "has(mapValues(m), 'v205')", 1],
  ["tokens", "text = 'w205 said-so é205'", 1],
  ["tokens", "hasToken(text, 'é205')", 1],
  ["tokens", "text LIKE 'w205 s%'", 1],
  ["tokens", "text LIKE '%5 said-so é20%'", 40],
  ["tokens", "endsWith(text, 'o é205')", 1],
  ["grams", "code LIKE '%1205%'", 1],
  ["grams", "code IN ('<1205>', '<1206>')", 2],
  ["grams", "multiSearchAny(code, ['1205', '<1206'])", 2],
])("index %s leaves of `%s` %i granules", async (_, filter, granules) => {
  const { bytes, progress } = await select(filter, "use_skip_indexes = 1");
  expect(bytes.toString()).toBe((await select(filter, "use_skip_indexes = 0")).bytes.toString());
  expect(bytes.length).toBeGreaterThan(0);
  expect(progress.readRows).toBe(granules * GRANULE_ROWS);
});

test.each([
  "m['none'] = ''",
  "tags[3] = ''",
  "NOT has(tags, 't205')",
  "text NOT LIKE 'w205 %'",
  "code LIKE '%12%'",
])("a Bloom filter says nothing about %s", async (filter) => {
  expect((await select(filter, "use_skip_indexes = 1")).progress.readRows).toBe(400);
});

describe("settings", () => {
  test("force_data_skipping_indices needs each index to be of use", async () => {
    await select("n = 205", "force_data_skipping_indices = '`values`'");
    await expect(select("n = 205", "force_data_skipping_indices = 'values, tokens'")).rejects.toThrow(
      /index tokens/,
    );
  });

  test("ignore_data_skipping_indices turns one off", async () => {
    const { progress } = await select("has(tags, 't205')", "ignore_data_skipping_indices = 'values'");
    expect(progress.readRows).toBe(400);
  });
});

test("EXPLAIN shows what an index did", async () => {
  expect(await db.run("EXPLAIN SELECT id FROM t WHERE text LIKE 'w205 %'")).toMatch(
    /Skip\s+Name: tokens\s+Description: tokenbf_v1 GRANULARITY 1\s+Keys:\s+text\s+Parts: 1\/1\s+Granules: 1\/40/,
  );
});
