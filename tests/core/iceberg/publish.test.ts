import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { DAY, HOUR } from "../catalog/support.ts";
import { given, stalled } from "../statements/support.ts";
import { liveFiles, openParquet, readManifests, readMetadata, readRows, STORE_URL } from "./reader.ts";

const CREATE = "CREATE TABLE t (k Int64, v String) ORDER BY k SETTINGS publish_iceberg = 1";
const FILLED = [CREATE, "INSERT INTO t VALUES (1, 'one')"];

async function publishing(statements) {
  const db = await given([]);
  db.store.url = STORE_URL;
  for (const sql of statements) await db.run(sql);
  const published = async (name) => readRows(db.store, await readMetadata(db.store, name));
  /** Runs a step, after which Iceberg must have the table's rows. */
  const step = async (name = "t") => {
    expect((await db.maintain()).failures).toEqual([]);
    expect(await published(name)).toBe(await db.lines(`SELECT * FROM ${name} ORDER BY ALL`));
    return readMetadata(db.store, name);
  };
  const rival = (overrides) =>
    testEngine({ ...db.host, store: wrapStore(db.store, { url: STORE_URL, ...overrides }) });
  return { ...db, published, step, rival };
}

test("the metadata follows inserts, merges, deletes and changes of columns", async () => {
  const db = await publishing([CREATE]);
  const changes = [
    "INSERT INTO t VALUES (1, 'one'), (2, 'two')",
    "INSERT INTO t VALUES (3, 'three')",
    "OPTIMIZE TABLE t FINAL",
    "ALTER TABLE t RENAME COLUMN v TO word, ADD COLUMN n Nullable(Int32)",
    "DELETE FROM t WHERE k = 2",
    "TRUNCATE TABLE t",
  ];
  let metadata = await db.step();
  for (const sql of changes) {
    await db.run(sql);
    metadata = await db.step();
  }
  const { snapshots, schemas } = metadata;
  expect(metadata).toMatchObject({
    "format-version": 2,
    location: `${STORE_URL}default/iceberg/t`,
    "last-column-id": 3,
  });
  expect(schemas.map(({ fields }) => fields.map(({ id, name }) => `${id} ${name}`))).toEqual([
    ["1 k", "2 v"],
    ["1 k", "2 word", "3 n"],
  ]);
  expect(snapshots.map(({ summary }) => `${summary.operation} ${summary["total-records"]}`)).toEqual([
    "append 0",
    "append 2",
    "append 3",
    "overwrite 3",
    "overwrite 2",
    "delete 0",
  ]);
  expect(snapshots.slice(1).map((each) => each["parent-snapshot-id"])).toEqual(
    snapshots.slice(0, -1).map((each) => each["snapshot-id"]),
  );
  expect(await readRows(db.store, metadata, snapshots[1])).toBe("1 one, 2 two");
  expect(await db.lines("SELECT metadata_file, is_current FROM system.iceberg_tables")).toBe(
    `${metadata.location}/metadata/v7.metadata.json 1`,
  );
});

test("a manifest has the field ids, sequence numbers and bounds of the specification", async () => {
  const db = await publishing([
    "CREATE TABLE t (k Int64, d Decimal(9, 2), at DateTime, s String, f Nullable(Float32)) ORDER BY k SETTINGS publish_iceberg = 1",
    "INSERT INTO t VALUES (-1, -1.29, 1, 'a', 0), (256, 1.28, 2, 'é', NULL)",
  ]);
  await db.maintain();
  await db.run("INSERT INTO t (k) VALUES (7)");
  await db.maintain();
  const [first, second] = (await readMetadata(db.store)).snapshots;
  const [{ meta, records, listed }] = await readManifests(db.store, second);
  expect(records.map(({ status, sequence_number }) => [status, sequence_number])).toEqual([
    [0, first["sequence-number"]],
    [1, second["sequence-number"]],
  ]);
  expect(listed.min_sequence_number).toBe(first["sequence-number"]);
  const idsOf = ({ fields }) => fields.map((field) => field["field-id"]);
  const schema = JSON.parse(meta["avro.schema"]);
  expect([idsOf(schema), idsOf(schema.fields[4].type)]).toEqual([
    [0, 1, 3, 4, 2],
    [134, 100, 101, 102, 103, 104, 108, 109, 110, 137, 125, 128],
  ]);
  const { lower_bounds, upper_bounds, null_value_counts } = records[0].data_file;
  const hex = (pairs) => Object.fromEntries(pairs.map(({ key, value }) => [key, value.toString("hex")]));
  expect(hex(lower_bounds)).toEqual({
    1: "ffffffffffffffff",
    2: "ff7f",
    3: "40420f0000000000",
    4: "61",
    5: "00000080",
  });
  expect(hex(upper_bounds)).toEqual({
    1: "0001000000000000",
    2: "0080",
    3: "80841e0000000000",
    5: "00000000",
  });
  expect(null_value_counts.map(({ key }) => key)).toEqual([1, 2, 3, 4]);
});

test("older parts are rewritten with ids for nested fields, and without filters on milliseconds", async () => {
  const db = await publishing([
    "CREATE TABLE t (at DateTime, m Map(String, Array(Tuple(a Int8, b Nullable(String))))) ORDER BY at",
    "INSERT INTO t SELECT 5, map('k', [(1, 'x')]) FROM numbers(100)",
    "ALTER TABLE t MODIFY SETTING publish_iceberg = 1",
  ]);
  await db.maintain();
  const { schemas, snapshots, "last-column-id": lastId } = await readMetadata(db.store);
  const { metadata } = await openParquet(db.store, (await liveFiles(db.store, snapshots[0]))[0]);
  const ids = Object.fromEntries(metadata.schema.map(({ name, field_id }) => [name, field_id]));
  const { type: map } = schemas[0].fields[1];
  const [a, b] = map.value.element.fields;
  expect([map["key-id"], map["value-id"], map.value["element-id"], a.id, b.id, lastId]).toEqual([
    ids.key,
    ids.value,
    ids.element,
    ids.a,
    ids.b,
    ids.b,
  ]);
  expect([a.required, b.required, ids.list]).toEqual([true, false, undefined]);
  const times = metadata.row_groups[0].columns[0].meta_data;
  expect([times.statistics.min_value, times.dictionary_page_offset]).toEqual([undefined, undefined]);
});

test("a table's own parts are published when they will do, and a repeated one is copied", async () => {
  const db = await publishing([
    CREATE.replace("= 1", "= 0"),
    FILLED[1],
    "ALTER TABLE t MODIFY SETTING publish_iceberg = 1",
  ]);
  const parts = async () =>
    (await keysOf(db.store, "default/parts/")).filter((key) => key.endsWith(".parquet"));
  await db.step();
  expect(await parts()).toHaveLength(1);
  await db.run("ALTER TABLE t ATTACH PARTITION ALL FROM t");
  const { snapshots } = await db.step();
  expect(new Set((await liveFiles(db.store, snapshots.at(-1))).map(({ file_path }) => file_path)).size).toBe(
    2,
  );
});

test("a full manifest is named again until one of its parts goes", async () => {
  const db = await publishing([
    "CREATE TABLE t (k Int64) PARTITION BY k ORDER BY k SETTINGS publish_iceberg = 1",
    "INSERT INTO t SELECT number + 100 FROM numbers(250) SETTINGS max_partitions_per_insert_block = 0",
  ]);
  const paths = async () => {
    await db.maintain();
    const manifests = await readManifests(db.store, (await readMetadata(db.store)).snapshots.at(-1));
    return manifests.map(({ listed }) => listed.manifest_path);
  };
  const [full] = await paths();
  await db.run("INSERT INTO t VALUES (999)");
  expect(await paths()).toEqual([expect.any(String), full]);
  await db.run("ALTER TABLE t DROP PARTITION 100");
  expect(await paths()).not.toContain(full);
});

test("clean-up spares what is published, however stale, and removes what has expired", async () => {
  const db = await publishing([...FILLED, "INSERT INTO t VALUES (2, 'two')"]);
  await db.step();
  await db.run("OPTIMIZE TABLE t FINAL");
  await db.run("DELETE FROM t WHERE k = 1");
  const blind = await db.rival({ url: undefined });
  for (let day = 0; day < 3; day++) {
    db.pass(DAY + HOUR);
    expect((await blind.engine.maintain({ seconds: 60 })).failures).toEqual([
      expect.stringContaining("GRANARY_STORE_URL"),
    ]);
  }
  expect(await db.published()).toBe("1 one, 2 two");

  for (let day = 0; day < 4; day++) {
    await db.step();
    db.pass(DAY + HOUR);
  }
  expect((await db.step()).snapshots).toHaveLength(1);
  const kinds = (await keysOf(db.store, "default/parts/")).map((key) => key.split("/").at(-1));
  expect(kinds.sort()).toEqual(["data.parquet", "index", "list.avro", "m0.avro", "publication"]);
  const { number } = await db.newCatalog().read("default");
  await db.step();
  expect((await db.newCatalog().read("default")).number).toBe(number);
});

test("a step may be cut off before any of its writes", async () => {
  for (let allowed = 0, wasCut = true; wasCut; allowed++) {
    const db = await publishing(FILLED);
    await db.step();
    await db.run("INSERT INTO t VALUES (2, 'two')");
    let writes = 0;
    const failing =
      (method) =>
      async (...args) => {
        if (++writes > allowed) throw new Error("cut off");
        return db.store[method](...args);
      };
    const dying = await db.rival({
      put: failing("put"),
      create: failing("create"),
      delete: failing("delete"),
    });
    await dying.engine.maintain({ seconds: 60 });
    wasCut = writes > allowed;
    expect(["1 one", "1 one, 2 two"]).toContain(await db.published());
    await db.step();
  }
});

test.each(["/log/", ".metadata.json", "version-hint"])(
  "a step that stalls before it writes %s does no harm",
  async (where) => {
    const db = await publishing(FILLED);
    await db.step();
    await db.run("INSERT INTO t VALUES (2, 'two')");
    let hasStalled = false;
    const stalling = (method) => async (key, bytes) => {
      if (key.includes(where) && !hasStalled) {
        hasStalled = true;
        await db.run("INSERT INTO t VALUES (3, 'three')");
        await db.step();
      }
      return db.store[method](key, bytes);
    };
    const slow = await db.rival({ put: stalling("put"), create: stalling("create") });
    expect((await slow.engine.maintain({ seconds: 60 })).failures).toEqual([]);
    expect(hasStalled).toBe(true);
    expect(await db.published()).toMatch(/^1 one, 2 two/);
    await db.step();
  },
);

test("the metadata goes with the table's name, and versions never start again", async () => {
  const db = await publishing(FILLED);
  const before = await db.step();
  await db.run("RENAME TABLE t TO u");
  await db.step("u");
  expect(await keysOf(db.store, "default/iceberg/t/")).toEqual([]);
  await db.run(CREATE);
  expect((await db.step())["current-snapshot-id"]).toBeGreaterThan(before["current-snapshot-id"]);
  await db.run("EXCHANGE TABLES t AND u");
  expect(await db.step()).toMatchObject({ "table-uuid": before["table-uuid"], snapshots: [{}] });
  await db.run("ALTER TABLE t RESET SETTING publish_iceberg");
  await db.run("DROP TABLE u");
  for (let day = 0; day < 3; day++) {
    await db.maintain();
    db.pass(DAY + HOUR);
  }
  expect((await keysOf(db.store, "default/")).filter((key) => /iceberg|avro|publication/.test(key))).toEqual(
    [],
  );
});

test("what a reader would get wrong is refused", async () => {
  const db = await publishing([
    ...FILLED,
    "CREATE TABLE old (k Int64) ORDER BY k",
    "INSERT INTO old VALUES (1)",
  ]);
  const types = [
    "UInt32",
    "Array(UInt64)",
    "Int128",
    "Decimal(39, 0)",
    "DateTime64(9)",
    "IPv4",
    "AggregateFunction(count)",
  ];
  const refused = [
    ...types.map((type) => `CREATE TABLE u (k Int64, v ${type}) ORDER BY k SETTINGS publish_iceberg = 1`),
    "CREATE TABLE u (k Int64) ENGINE = ReplacingMergeTree ORDER BY k SETTINGS publish_iceberg = 1",
    "CREATE TABLE u (k Int64) ENGINE = Log SETTINGS publish_iceberg = 1",
    ...["n Int32", "n Nullable(Int32) DEFAULT 1", "n Nullable(UInt64)"].map(
      (column) => `ALTER TABLE t ADD COLUMN ${column}`,
    ),
    "ALTER TABLE t MODIFY COLUMN v Nullable(String)",
  ];
  for (const sql of refused) await db.refuses(sql, "BAD_ARGUMENTS");
  await db.run("ALTER TABLE t ADD COLUMN n Nullable(Int32)");
  await db.refuses("ALTER TABLE t MODIFY COLUMN n DEFAULT 1", "BAD_ARGUMENTS");

  await db.run("ALTER TABLE old ADD COLUMN n Int32 DEFAULT 7");
  await db.refuses("ALTER TABLE old MODIFY SETTING publish_iceberg = 1", "BAD_ARGUMENTS");
  await db.run("ALTER TABLE old REWRITE PARTS, MODIFY SETTING publish_iceberg = 1");
  await db.step("old");
  await (await given([])).refuses(CREATE, "SUPPORT_IS_DISABLED");
});

test("half of a mutation is never published, and none may be under way when publishing begins", async () => {
  const db = await publishing([...FILLED, "CREATE TABLE u (k Int64) ORDER BY k", "INSERT INTO u VALUES (1)"]);
  await db.step();
  const deleting = await stalled(db, "DELETE FROM u WHERE k = 1", 2);
  await db.refuses("ALTER TABLE u MODIFY SETTING publish_iceberg = 1", "UNFINISHED");
  await deleting.resume();

  await db.run("INSERT INTO t VALUES (2, 'two')");
  const updating = await stalled(db, "ALTER TABLE t UPDATE v = 'new' WHERE 1", 2);
  await db.run("SYSTEM STOP MERGES t");
  await db.maintain();
  expect([await db.published(), await db.lines("SELECT is_current FROM system.iceberg_tables")]).toEqual([
    "1 one",
    "0",
  ]);
  await db.run("SYSTEM START MERGES t");
  await updating.resume();
  await db.step();
});

test("a step that is overtaken by a withdrawal leaves no metadata behind", async () => {
  const db = await publishing(FILLED);
  const create = async (key, bytes) => {
    if (key.includes("/iceberg/")) {
      await db.run("DROP TABLE t");
      await db.maintain();
    }
    return db.store.create(key, bytes);
  };
  const { engine } = await db.rival({ create });
  expect((await engine.maintain({ seconds: 60 })).failures).toEqual([]);
  expect(await keysOf(db.store, "default/iceberg/")).toEqual([]);
});

test.each(["JSON", "Dynamic", "Variant(Int64, String)", "Array(JSON)"])("%s is refused", async (type) => {
  const db = await publishing([CREATE, `CREATE TABLE u (k Int64, j ${type}) ORDER BY k`]);
  await db.refuses(`ALTER TABLE t ADD COLUMN j ${type}`, "BAD_ARGUMENTS");
  await db.refuses("ALTER TABLE u MODIFY SETTING publish_iceberg = 1", "BAD_ARGUMENTS");
});
