import { expect, test } from "vitest";
import { alwaysSpill, testEngine } from "../support/engine.ts";
import { normalized, queryOf, rowsAndCondition, setUp } from "./queries.ts";

const seeds = Array.from({ length: 120 }, (_, i) => Number(process.env.SEED ?? 1) * 1000 + i);
const db = await testEngine();
for (const sql of setUp) await db.run(sql);

const rowsOf = async (sql, settings) => normalized(sql, await db.run(sql, { settings })).filter(Boolean);

test("p, NOT p and p IS NULL together give every row", async () => {
  for (const seed of seeds) {
    const { rows, condition: p } = rowsAndCondition(seed);
    const shares = await Promise.all(
      [p, `NOT ${p}`, `${p} IS NULL`].map((each) => rowsOf(`${rows} WHERE ${each}`)),
    );
    expect(shares.flat().sort(), `${rows} WHERE ${p}`).toEqual(await rowsOf(rows));
  }
});

test.each([
  ["turning the rewrites off", { query_plan_enable_optimizations: "0" }],
  ["fanning out and spilling", { min_bytes_per_task: "1", ...alwaysSpill }],
])("%s changes no answer", async (_change, settings) => {
  for (const sql of seeds.map(queryOf)) expect(await rowsOf(sql, settings), sql).toEqual(await rowsOf(sql));
});
