/** Every later version must open the store beside this file, which make.ts wrote. Never write it anew. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { DAY } from "../core/catalog/support.ts";
import { readMetadata, readRows, STORE_URL } from "../core/iceberg/reader.ts";
import { given } from "../core/statements/support.ts";
import { keysOf } from "../support/wrap-store.ts";

/** Its clock starts where that of make.ts stood. */
async function openCopy() {
  const fixture = new FolderStore(join(import.meta.dirname, "store"));
  const db = await given([], { retentionSeconds: 0 });
  db.store.url = STORE_URL;
  for (const key of await keysOf(fixture)) await db.store.put(key, await fixture.get(key));
  return db;
}

const FORCED = "SETTINGS force_optimize_projection = 1";

const ANSWERS = [
  [`SELECT shop, sum(price), uniq(k) FROM sales GROUP BY shop ORDER BY shop ${FORCED}`, "a 355 8, b 348 8"],
  [`SELECT k FROM sales WHERE price = 10 ${FORCED}`, "3"],
  ["SELECT d, dynamicType(d), v FROM mixed ORDER BY k", "-5 Int64 [1,2], 1.5 Decimal(9, 1) text"],
  ["SELECT dictGet(prices, ('price', 'twice'), 3), dictGet(prices, 'price', 99)", "(10,20) 7"],
  [
    "SELECT query_kind FROM system.query_log WHERE has(tables, 'default.hits') AND written_rows > 0 LIMIT 1",
    "Insert",
  ],
];

const db = await openCopy();

test.each(ANSWERS)("%s", async (sql, expected) => {
  expect(await db.lines(sql)).toBe(expected);
});

test("a stored default finds its dictionary", async () => {
  await db.run("INSERT INTO priced (k) VALUES (3)");
  expect(await db.lines("SELECT price FROM priced")).toBe("10");
});

test("users have their passwords, limits and grants", async () => {
  const as = (user, password) => ({ credentials: { user, password } });
  const [reader, guest] = [as("reader", "first"), as("guest", "second")];
  expect(await db.lines("SELECT count(), getSetting('max_result_rows') FROM sales", reader)).toBe("16 5");
  await db.refuses("SELECT 1 SETTINGS max_result_rows = 11", "SETTING_CONSTRAINT_VIOLATION", reader);
  await db.refuses("SELECT k FROM mixed", "ACCESS_DENIED", reader);
  await db.refuses("SELECT 1", "AUTHENTICATION_FAILED", as("reader", "second"));
  expect(await db.lines("SELECT n FROM total", guest)).toBe("16");
  expect(await db.lines("SHOW GRANTS", guest)).toMatch(/ON `?default`?.total TO guest WITH GRANT OPTION$/);
});

test("a session has its settings, parameters and tables", async () => {
  const sql = "SELECT text, {word:String}, getSetting('max_block_size') FROM notes";
  expect(await db.lines(sql, { session: { id: "kept" } })).toBe("note hello 1234");
});

test("maintenance goes on from where it was", async () => {
  const db = await openCopy();
  const published = async () => readRows(db.store, await readMetadata(db.store, "shared"));
  expect(await published()).toBe("1 one");
  await db.run("INSERT INTO shared VALUES (2, 'two')");
  await db.run("INSERT INTO hits VALUES (110, 'a', 5), (200, 'a', 0)");
  db.pass(2 * DAY);
  expect((await db.maintain()).failures).toEqual([]);

  expect(await published()).toBe("1 one, 2 two");
  expect(await db.lines("SELECT * FROM minutes ORDER BY ALL")).toBe("60 a 2 2, 60 a 3 3, 120 a 2 15");
  expect(await db.lines("SELECT Value FROM metrics ORDER BY Time")).toBe("3, 1");
  expect(await keysOf(db.store, "tmp/")).toEqual([]);
  for (const [sql, expected] of ANSWERS) expect(await db.lines(sql)).toBe(expected);
});
