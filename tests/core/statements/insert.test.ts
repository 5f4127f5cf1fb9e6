import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Digest } from "../../../core/columns/digest.ts";
import { DEDUPLICATION_WINDOW, hasSeen, withInsertIds } from "../../../core/statements/inserts/insert-ids.ts";
import { given, overtaken } from "./support.ts";

const TABLE = "CREATE TABLE t (x UInt32) PARTITION BY x % 2 ORDER BY x";
const token = (text) => ({ settings: { insert_deduplication_token: text } });

describe("an insert that is sent again", () => {
  test.each(["MergeTree ORDER BY x", "Memory", "Log"])(
    "with its token is stored once by %s",
    async (engine) => {
      const db = await given([`CREATE TABLE t (x UInt32) ENGINE = ${engine}`]);
      await db.run("INSERT INTO t VALUES (1)", token("a"));
      await db.run("INSERT INTO t VALUES (2)", token("a"));
      await db.run("INSERT INTO t VALUES (1)", token("b"));
      expect(await db.lines("SELECT x FROM t")).toBe("1, 1");
      expect(await db.storedParts()).toBe(2);
    },
  );

  test("is stored once when the two copies race", async () => {
    const db = await given([TABLE]);
    await overtaken(db, "INSERT INTO t VALUES (1)", "INSERT INTO t VALUES (1)", token("a"));
    expect(await db.lines("SELECT x FROM t")).toBe("1");
  });

  test("under its query id is dropped only if the data is the same", async () => {
    const db = await given([TABLE]);
    for (const source of ["VALUES (rand())", "VALUES (2)", "SELECT 4", "SELECT 6"]) {
      for (const _ of [1, 2]) await db.run(`INSERT INTO t ${source}`, { queryId: "q" });
    }
    expect(await db.lines("SELECT count() FROM t")).toBe("4");
    await db.run("INSERT INTO t VALUES (2)", { queryId: "other" });
    await db.run("INSERT INTO t VALUES (2)", { queryId: "q", isQueryIdMadeUp: true });
    expect(await db.lines("SELECT count() FROM t")).toBe("6");
  });

  test("is known to a Replicated table by its rows, unless insert_deduplicate is off", async () => {
    const db = await given(["CREATE TABLE t (x UInt32) ENGINE = ReplicatedMergeTree('/t', 'r') ORDER BY x"]);
    await db.run("INSERT INTO t VALUES (1), (2)");
    await db.run("INSERT INTO t FORMAT CSV\n1\n2");
    expect(await db.lines("SELECT count() FROM t")).toBe("2");
    await db.run("INSERT INTO t SETTINGS insert_deduplicate = 0 VALUES (1), (2)");
    expect(await db.lines("SELECT count() FROM t")).toBe("4");
  });

  test("is stored again once its partition was dropped, but not another", async () => {
    const db = await given([TABLE]);
    const insertBoth = async () => {
      for (const x of [1, 2]) await db.run(`INSERT INTO t VALUES (${x})`, token(`of ${x}`));
    };
    await insertBoth();
    await db.run("ALTER TABLE t DROP PARTITION 1");
    await insertBoth();
    expect(await db.lines("SELECT x FROM t ORDER BY x")).toBe("1, 2");
  });
});

test("each kind of id has a bounded window of its own", () => {
  let table = withInsertIds({ definition: {} }, ["token"], []);
  for (let i = 0; i <= DEDUPLICATION_WINDOW; i++) table = withInsertIds(table, [`q${i}`], []);
  expect(["token", "q0", "q1"].map((id) => hasSeen(table, [id]))).toEqual([true, false, true]);
});

test("a digest depends on every byte, and not on how they are cut", async () => {
  await given([]);
  const bytes = Uint8Array.from({ length: 100_000 }, (_, i) => i % 251);
  const digestOf = (...pieces) => {
    const digest = new Digest([]);
    for (const piece of pieces) digest.add(piece);
    return String(digest);
  };
  await fc.assert(
    fc.property(fc.nat(bytes.length - 1), (at) => {
      expect(digestOf(bytes.subarray(0, at), bytes.subarray(at))).toBe(digestOf(bytes));
      expect(digestOf(bytes.with(at, 255))).not.toBe(digestOf(bytes));
    }),
  );
});

describe("an insert that an ALTER overtakes", () => {
  const create = "CREATE TABLE t (k UInt8, s String) ORDER BY k";

  test("is stored if columns were only added or renamed", async () => {
    const db = await given([create]);
    await overtaken(
      db,
      "INSERT INTO t VALUES (1, 'a')",
      "ALTER TABLE t RENAME COLUMN s TO r, ADD COLUMN z UInt8 DEFAULT 7",
    );
    expect(await db.lines("SELECT k, r, z FROM t")).toBe("1 a 7");
  });

  test.each([
    "ALTER TABLE t MODIFY COLUMN s UInt8",
    "CREATE MATERIALIZED VIEW v ENGINE = Memory AS SELECT k FROM t",
  ])("stores nothing after %s", async (rival) => {
    const db = await given([create]);
    await expect(overtaken(db, "INSERT INTO t VALUES (1, 'a')", rival)).rejects.toMatchObject({
      kind: "ABORTED",
    });
    expect(await db.storedParts()).toBe(0);
  });
});
