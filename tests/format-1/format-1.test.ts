/** Every later version must open the store beside this file, which make.ts wrote. Never write it anew. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { numberOfLogKey } from "../../core/catalog/keys.ts";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { testEngine } from "../support/engine.ts";
import { keysOf } from "../support/wrap-store.ts";

async function openCopy() {
  const fixture = new FolderStore(join(import.meta.dirname, "store"));
  const db = await testEngine({ retentionSeconds: 0 });
  for (const key of await keysOf(fixture)) await db.store.put(key, await fixture.get(key));
  return db;
}

const TOTALS = `SELECT page, sum(n), uniqMerge(users), avgMerge(mean), argMaxMerge(longest), quantileExactMerge(0.5)(median)
  FROM totals GROUP BY page ORDER BY page`;

const ANSWERS = [
  [
    "SELECT i, wide = bitShiftLeft(toUInt256(1), 200), f, d, yes FROM types ORDER BY id",
    "-9223372036854775808,1,-0,-12345678901234567.891,true 7,0,inf,0,false",
  ],
  ["SELECT s, hex(fixed), low, e, n FROM types ORDER BY id", "Größe,6162,x,b,\\N ,6300,x,a,-3"],
  [
    "SELECT day, at, precise FROM types WHERE id = 1",
    "2149-06-06,2026-07-01 12:00:00,1999-12-31 23:59:59.12345",
  ],
  ["SELECT u, v4, v6 FROM types WHERE id = 1", "01234567-89ab-cdef-0123-456789abcdef,192.0.2.1,2001:db8::1"],
  ["SELECT list, pair, m FROM types ORDER BY id", "['a',NULL],(1,'y'),{'k':[1,2]} [],(0,''),{}"],
  ["SELECT count(), sum(k), countIf(v = k * 37 % 101) FROM events", "80,3160,80"],
  ["SELECT text FROM events WHERE k = 3", "event w10"],
  ["SELECT k, s FROM latest FINAL ORDER BY k", "1,new 2,only"],
  [TOTALS, "help,1,1,5,1,5 home,3,2,4,2,3"],
  ["SELECT *, toTypeName(after) FROM altered ORDER BY k", "1,10,2,Int32 2,21,4,Int32"],
  ["SELECT length(comment) FROM system.databases WHERE name = 'Other one'", "40000"],
  ["SELECT * FROM `Other one`.expiring", "2100-01-01"],
];

/** Commas between values, and spaces between rows. */
const answer = async (db, sql) => (await db.run(sql)).trimEnd().replaceAll("\t", ",").replaceAll("\n", " ");

const db = await openCopy();

test.each(ANSWERS)("%s", async (sql, expected) => {
  expect(await answer(db, sql)).toBe(expected);
});

const INDEXES = [
  ["by_value", "v = 10"],
  ["by_word", "text LIKE '% w10'"],
  ["by_gram", "text LIKE '%t w10'"],
  ["by_rest", "k % 7 = 3"],
  ["by_sum", "k + v = 13"],
];

test.each(INDEXES)("skip index %s drops granules, and only the right ones", async (index, filter) => {
  const sql = `SELECT k FROM events WHERE ${filter} ORDER BY k`;
  const others = INDEXES.map(([name]) => name).filter((name) => name !== index);
  const settings = { ignore_data_skipping_indices: others.join() };
  const { bytes, progress } = await db.query(sql, { settings });
  expect(bytes.toString()).toMatch(/^3\n/);
  expect(bytes.toString()).toBe(await db.run(sql, { settings: { use_skip_indexes: "0" } }));
  const ignored = { ignore_data_skipping_indices: [...others, index].join() };
  expect(progress.readRows).toBeLessThan((await db.query(sql, { settings: ignored })).progress.readRows);
});

test("it has manifests, and its history can be restored", async () => {
  const db = await openCopy();
  expect(await keysOf(db.store, "default/manifests/")).not.toEqual([]);
  const [, previous] = await keysOf(db.store, "default/log/");
  await db.run(`RESTORE TABLE events TO SNAPSHOT ${numberOfLogKey(previous)}`);
  expect(await answer(db, "SELECT count() FROM events")).toBe("96");
});

test("it can be written to, merged and cleaned up", async () => {
  const db = await openCopy();
  await db.run("INSERT INTO latest SETTINGS insert_deduplication_token = 'first' VALUES (3, 1, 'resent')");
  for (const table of ["types", "events", "latest", "totals", "altered"])
    await db.run(`OPTIMIZE TABLE ${table} FINAL`);
  expect((await db.engine.maintain({ seconds: 60 })).failures).toEqual([]);
  for (const [sql, expected] of ANSWERS) expect(await answer(db, sql)).toBe(expected);

  await db.run("INSERT INTO visits VALUES ('help', 1, 7)");
  expect(await answer(db, `${TOTALS} LIMIT 1`)).toBe("help,2,1,6,1,7");
  await db.run("ALTER TABLE altered ATTACH PARTITION 3");
  expect(await answer(db, "SELECT * FROM altered WHERE k = 3")).toBe("3,30,6");
});
