/** Pruning must never change an answer. Random filters over random tables are compared with a full scan. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { Author } from "./random-sql.ts";

const SWITCHES = ["use_primary_key", "use_partition_pruning", "use_skip_indexes"];

async function select(db, { final }, filter, enabled) {
  const settings = SWITCHES.map((name) => `${name} = ${Number(enabled.includes(name))}`);
  // Without rewrites, no condition gets in front of the merge.
  if (final && enabled.length === 0) settings.push("query_plan_enable_optimizations = 0");
  if (final && enabled === SWITCHES) settings.push("min_bytes_per_task = 1");
  const { bytes, progress } = await db.query(
    `SELECT id FROM t ${final} WHERE ${filter} SETTINGS ${settings}`,
  );
  return { ids: bytes.toString().split("\n").sort(), rowsRead: progress.readRows };
}

/** Random SQL may be ill-typed, or fail on some value. Any other failure is a bug. */
function undefinedIfInvalid(error) {
  if (
    !/ILLEGAL_|CANNOT_|NO_COMMON_TYPE|TYPE_MISMATCH|OVERFLOW|_ENUM|TOO_LARGE_STRING|OUT_OF_RANGE/.test(error)
  )
    throw error;
  return undefined;
}

test("pruning never changes an answer, and each index does prune", { timeout: 300_000 }, async () => {
  const pruned = Object.fromEntries(SWITCHES.map((name) => [name, 0]));
  let compared = 0;
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
    const author = new Author(seed);
    const statements = author.statements();
    const db = await testEngine();
    for (const statement of statements) {
      if ((await db.run(statement).catch(undefinedIfInvalid)) === undefined) return;
    }
    for (const filter of author.some(15, 15, () => author.filter())) {
      const full = await select(db, author, filter, []).catch(undefinedIfInvalid);
      if (!full) continue;
      compared++;
      for (const name of SWITCHES) {
        const { ids, rowsRead } = await select(db, author, filter, [name]);
        expect(ids, `${statements.join(";\n")};\n${name}: ${filter}`).toEqual(full.ids);
        if (rowsRead < full.rowsRead) pruned[name]++;
      }
      expect((await select(db, author, filter, SWITCHES)).ids, filter).toEqual(full.ids);
      const count = await db.run(`SELECT count() FROM t ${author.final} WHERE ${filter}`);
      expect(Number(count), `${statements.join(";\n")};\ncount: ${filter}`).toBe(full.ids.length - 1);
    }
  });
  const tables = Number(process.env.PRUNING_TABLES ?? 30);
  await fc.assert(property, { numRuns: tables });
  expect(compared).toBeGreaterThan(8 * tables);
  for (const name of SWITCHES) expect(pruned[name], name).toBeGreaterThan(compared / 15);
});

test.each([
  ["Int64", "0"],
  ["String", "''"],
])("a key may assume that its %s is not NULL", async (type, zero) => {
  const db = await testEngine();
  await db.run(`CREATE TABLE t ENGINE = MergeTree ORDER BY assumeNotNull(x) SETTINGS index_granularity = 2
    AS SELECT nullIf(to${type}(number % 7), to${type}(5)) AS x FROM numbers(70)`);
  expect(await db.run(`SELECT count() - count(x) FROM t WHERE assumeNotNull(x) = ${zero}`)).toBe("10\n");
});
