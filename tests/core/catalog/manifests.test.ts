import { describe, expect, test } from "vitest";
import { withInsertedParts, withTable } from "../../../core/catalog/snapshot.ts";
import { byPartition, partsOf, replaceParts, tableTotals } from "../../../core/catalog/table-parts.ts";
import { partsWithin, windowsOf } from "../../../core/catalog/windows.ts";
import { Dice } from "../../generated/dice.ts";
import { testEngine } from "../../support/engine.ts";
import { inRounds } from "../../support/in-rounds.ts";
import { keysOf, wrapStore } from "../../support/wrap-store.ts";
import { DAY, engineInTime } from "./support.ts";

const tableOf = async (db) => (await db.newCatalog().read("default")).tables[0];

describe("a table in many small manifests", async () => {
  const load = async (limits) => {
    const db = await engineInTime({ limits });
    await db.run(
      "CREATE TABLE t (k Int64, n Nullable(Float64), s String) PARTITION BY intDiv(k, 10) % 4 ORDER BY k",
    );
    for (let k = 0; k < 40; k++) {
      await db.run(`INSERT INTO t VALUES (${k}, ${["NULL", "nan", k, -k][k % 4]}, '${"z".repeat(k)}')`);
    }
    return db;
  };
  const [plain, settled] = [await load({}), await load({ snapshotBytes: 1000 })];

  test.each([
    ...["1", "k = 17", "k > 35 OR k < 2", "k != 0", "n IS NULL", "isNaN(n)", "NOT n > 0", "n < -30"],
    ...["s = ''", `s > '${"z".repeat(30)}'`, "intDiv(k, 10) % 4 = 2", "_partition_id = '3'"],
  ])("gives the same rows where %s", async (filter) => {
    const sql = `SELECT *, _part FROM t WHERE ${filter} ORDER BY k`;
    expect(await settled.run(sql)).toBe(await plain.run(sql));
  });

  test("a part can be replaced once, and only in the form that it has", async () => {
    const context = { catalog: settled.newCatalog() };
    const table = await tableOf(settled);
    expect(table.manifests.length).toBeGreaterThan(2);
    const [part] = await partsOf("default", table, context);
    expect(await replaceParts("default", table, [{ ...part, dataVersion: 9 }], [], context)).toBeUndefined();
    const without = await replaceParts("default", table, [part], [], context);
    expect(tableTotals(without)).toMatchObject({ parts: 39, rows: 39 });
    expect(await replaceParts("default", without, [part], [], context)).toBeUndefined();
  });

  test("windows cover every part, and none skips a neighbour", async () => {
    const context = { catalog: settled.newCatalog() };
    const table = await tableOf(settled);
    const all = await partsOf("default", table, context);
    const found = await Promise.all(
      windowsOf(table, 0).map((each) => partsWithin("default", table, each, context)),
    );
    expect(new Set(found.flat())).toEqual(new Set(all));
    const blocksOf = (parts) => `,${parts.map(({ minBlock }) => minBlock)},`;
    for (const run of found.flatMap(byPartition)) {
      expect(blocksOf(all.filter(({ partitionId }) => partitionId === run[0].partitionId))).toContain(
        blocksOf(run),
      );
    }
  });

  test("after merges and the retention, only what is live remains", async () => {
    await settled.maintain();
    settled.pass(DAY);
    await settled.maintain();
    const sql = "SELECT * FROM t ORDER BY k";
    expect(await settled.run(sql)).toBe(await plain.run(sql));
    expect(await settled.storedParts()).toBe(4);
    const { manifests = [] } = await tableOf(settled);
    expect(await keysOf(settled.store, "default/manifests/")).toHaveLength(manifests.length);
    expect(manifests.flatMap(({ removed }) => removed)).toEqual([]);
  });

  test("a missing manifest is an error that names it", async () => {
    const db = await load({ snapshotBytes: 1000 });
    const [{ id }] = (await tableOf(db)).manifests;
    await db.store.delete([`default/manifests/${id}`]);
    await expect((await testEngine({ store: db.store })).run("SELECT * FROM t")).rejects.toThrow(id);
  });
});

describe("with 100,000 parts", async () => {
  const db = await engineInTime();
  const dice = new Dice(1);
  const hex = () =>
    dice
      .below(2 ** 16)
      .toString(16)
      .padStart(4, "0");
  await db.run(
    "CREATE TABLE t (k UInt32, v UInt32) PARTITION BY intDiv(k, 1000) ORDER BY k SETTINGS max_parts_in_total = 200000",
  );
  await db.run("INSERT INTO t VALUES (1, 10)");
  await db.run("INSERT INTO t VALUES (2, 20)");
  // Only the first two have objects behind them, so a query that opened any other would fail.
  const [real] = (await tableOf(db)).parts;
  const parts = Array.from({ length: 100_000 }, (_, i) => ({
    ...real,
    id: `${dice.several(8, 8, hex).join("")}-${i}`,
    partitionId: String(1 + Math.floor(i / 1000)),
    partition: [1 + Math.floor(i / 1000)],
    columns: real.columns.map(([id, width, flags]) => [id, width, flags, 1000 + i, 1000 + i]),
    sections: real.sections.map(([kind, subject, length]) => [
      kind,
      subject,
      length,
      dice.below(2 ** 24) * 251,
    ]),
  }));
  await db
    .newCatalog()
    .commit("default", (snapshot) => withTable(snapshot, withInsertedParts(snapshot.tables[0], parts)));

  test("a keyed query takes four round trips, and reads one manifest", async () => {
    const { store, cost } = inRounds(db.store);
    expect(await (await testEngine({ store })).run("SELECT v FROM t WHERE k = 2")).toBe("20\n");
    expect(cost.rounds).toBe(4);
    expect(cost.bytes).toBeLessThan(128 << 10);
  });

  test("no commit writes 512 KiB, whether it merges, inserts or fills a manifest", async () => {
    let written = 0;
    const counting = (method) => (key, bytes) => {
      if (!key.includes("/parts/")) written += bytes.length;
      return db.store[method](key, bytes);
    };
    const store = wrapStore(db.store, { put: counting("put"), create: counting("create") });
    const writer = await testEngine({ store });
    const before = await keysOf(db.store, "default/manifests/");
    const inserts = Array(5).fill("INSERT INTO t SELECT 500000 + number * 1000, 0 FROM numbers(90)");
    for (const sql of ["OPTIMIZE TABLE t PARTITION 0", ...inserts]) {
      written = 0;
      await writer.run(sql);
      expect(written).toBeLessThan(512 << 10);
    }
    expect(await keysOf(db.store, "default/manifests/")).not.toEqual(before);
    expect(await writer.run("SELECT v, _part FROM t WHERE k < 3")).toBe("10\t0_1_2_1\n20\t0_1_2_1\n");
  });
});
