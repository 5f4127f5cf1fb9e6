import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { putFunctionData } from "../../support/function-data.ts";

/** An engine that fans out every scan, with region ids from 0 to 8 in three parts. */
async function engineWithData() {
  const db = await testEngine({ tasks: { minTaskBytes: 1 } });
  await putFunctionData(db.store);
  await db.run("CREATE TABLE visits (id UInt32) ENGINE = MergeTree PARTITION BY id % 3 ORDER BY id");
  await db.run("INSERT INTO visits SELECT number FROM numbers(9)");
  return db;
}

test("scan tasks load the files and packages that they need", async () => {
  const db = await engineWithData();
  const { bytes, progress } = await db.query(
    "SELECT stem('en', regionToName(regionToCountry(id), 'en')) AS name, count() FROM visits GROUP BY name ORDER BY name",
  );
  expect(bytes.toString()).toBe("\t4\nItali\t5\n");
  expect(progress.remoteTasks).toBeGreaterThan(1);
});

test("so do views, user functions, defaults and mutations", async () => {
  const db = await engineWithData();
  await db.run("CREATE FUNCTION city AS (id) -> regionToCity(id)");
  await db.run("CREATE VIEW cities AS SELECT max(city(id)) AS id FROM visits");
  expect(await db.run("SELECT id, city(3) FROM cities")).toBe("7\t0\n");

  await db.run(
    "CREATE TABLE named (id UInt32, name String DEFAULT regionToName(id, 'en')) ENGINE = MergeTree ORDER BY id",
  );
  await db.run("CREATE MATERIALIZED VIEW feed TO named AS SELECT regionToArea(id) AS id FROM visits");
  await db.run("INSERT INTO visits VALUES (8)");
  expect(await db.run("SELECT * FROM named")).toBe("6\tLombardy\n");

  await db.run("ALTER TABLE named UPDATE name = stem('en', 'sowing') WHERE 1");
  await db.engine.maintain({ seconds: 10 });
  expect(await db.run("SELECT name FROM named")).toBe("sow\n");
});

test("stored tags keep a scan in one place, and last for one query", async () => {
  const db = await engineWithData();
  const { bytes, progress } = await db.query(
    `SELECT timeSeriesIdToTags(max(timeSeriesStoreTags(toUInt64(id), [('n', toString(id))]))) FROM visits`,
  );
  expect(bytes.toString()).toBe("[('n','8')]\n");
  expect(progress.remoteTasks).toBe(0);
  await expect(db.run("SELECT timeSeriesIdToTags(toUInt64(8))")).rejects.toThrow("stored no tags");
});

test("a missing or damaged file is named, and a new one is seen by the next query", async () => {
  const db = await engineWithData();
  const hierarchy = () => db.run("SELECT regionHierarchy(2, 'own')");
  const put = (...lines) => putFunctionData(db.store, { "regions/hierarchy/own": lines });
  await expect(hierarchy()).rejects.toThrow("needs the object function.data/regions/hierarchy/own.txt");
  await put("2 1 3");
  await expect(hierarchy()).rejects.toThrow("Each line of function.data/regions/hierarchy/own.txt");
  await put("2\t1\t3", "1\t2\t1");
  await expect(hierarchy()).rejects.toThrow("ancestors");
  await put("2\t1\t3\r", "1\t0\t1");
  expect(await hierarchy()).toBe("[2,1]\n");
  expect(await db.run("SHOW DATABASES")).toBe("default\nsystem\n");
});
