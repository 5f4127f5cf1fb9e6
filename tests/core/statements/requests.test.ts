import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { keysOf } from "../../support/wrap-store.ts";

async function withTable(overrides) {
  const db = await testEngine(overrides);
  await db.run("CREATE TABLE t (k UInt32, d Date) ORDER BY k");
  return db;
}

async function* chunks(...pieces) {
  for (const piece of pieces) {
    if (piece instanceof Error) throw piece;
    yield Buffer.from(piece);
  }
}

const manyRows = "1\t2020-01-01\n".repeat(300_000);

test.each([
  ["a bad last row", [manyRows, "1\tsoon\n"], /row 300001.*column d/],
  ["a body that breaks off", [manyRows, new Error("aborted")], /aborted/],
])("an INSERT with %s stores nothing, though parts were already uploaded", async (_what, pieces, message) => {
  const db = await withTable({ limits: { memoryBytes: 4 << 20 } });
  await expect(db.run(chunks("INSERT INTO t FORMAT TSV\n", ...pieces))).rejects.toThrow(message);
  expect(await db.run("SELECT count() FROM t")).toBe("0\n");
  expect(await keysOf(db.store, "default/parts/")).toEqual([]);
});

test("a value that INSERT SELECT cannot convert is reported by row and column", async () => {
  const db = await withTable();
  const sql = "INSERT INTO t SELECT 1, if(number = 70000, 'soon', '2020-01-01') FROM numbers(80000)";
  await expect(db.run(sql)).rejects.toThrow("at row 70001, column d");
});

test("errors of analysis give the line and column", async () => {
  const db = await withTable();
  await expect(db.run("SELECT k,\n  nope FROM t")).rejects.toThrow("nope (at line 2, column 3)");
  await expect(db.run("SELECT\nlower(k) FROM t")).rejects.toThrow("(at line 2, column 1)");
});

test("max_query_size bounds the statement but not its data", async () => {
  const db = await withTable();
  const settings = { max_query_size: "40" };
  await db.run(`INSERT INTO t VALUES ${"(1, '2020-01-01')".repeat(50)}`, { settings });
  expect(await db.run("SELECT count() FROM t")).toBe("50\n");
  await expect(db.run(`SELECT 1${" ".repeat(40)}+ 1`, { settings })).rejects.toThrow("max_query_size");
});

test("a read-only request cannot write, whatever its SETTINGS say", async () => {
  const db = await withTable();
  await expect(db.run("DROP TABLE t", { readOnly: true })).rejects.toMatchObject({ code: 164 });
  const sql = "INSERT INTO t SETTINGS readonly = 0 VALUES (1, 1)";
  await expect(db.run(sql, { settings: { readonly: "1" } })).rejects.toMatchObject({ code: 164 });
});

test("a parameter is data, never SQL", async () => {
  const db = await testEngine();
  const parameters = { s: "'; DROP TABLE t; --\\t", n: "[1, 2]", x: "\\N" };
  const sql = "SELECT {s:String}, {n:Array(UInt8)}, {x:Nullable(Int8)} FORMAT JSONCompactEachRow";
  expect(JSON.parse(await db.run(sql, { parameters }))).toEqual(["'; DROP TABLE t; --\t", [1, 2], null]);
});

test("settings are applied, accepted as inert, or refused", async () => {
  const db = await testEngine();
  expect(await db.run("SELECT number FROM numbers(9) SETTINGS limit = 1, offset = 4, log_queries = 1")).toBe(
    "4\n",
  );
  await expect(db.run("SELECT 1 SETTINGS flatten_nested = 0")).rejects.toMatchObject({ code: 48 });
  await expect(db.run("SELECT 1 SETTINGS constructor = 1")).rejects.toMatchObject({ code: 115 });
});

test("an endless query ends at its time limit", async () => {
  const db = await testEngine();
  const sql = "SELECT sum(number) FROM system.numbers SETTINGS max_execution_time = 0.05";
  await expect(db.run(sql)).rejects.toMatchObject({ code: 159 });
});

test("JSON counts the rows before the LIMIT, across tasks", async () => {
  const db = await withTable();
  for (const _ of [1, 2]) await db.run("INSERT INTO t SELECT number, number FROM numbers(100)");
  const sql = "SELECT k FROM t ORDER BY d DESC LIMIT 3 SETTINGS min_bytes_per_task = 1 FORMAT JSONCompact";
  expect(JSON.parse(await db.run(sql))).toMatchObject({
    data: [[99], [99], [98]],
    rows_before_limit_at_least: 200,
  });
});

test("every system table can be read whole", async () => {
  const db = await withTable();
  await db.run("INSERT INTO t VALUES (1, 1)");
  const names = (await db.run("SHOW TABLES FROM system")).trim().split("\n");
  expect(names).toContain("tables");
  for (const name of names) {
    const { meta } = JSON.parse(await db.run(`SELECT * FROM system.${name} LIMIT 5000 FORMAT JSONCompact`));
    expect(meta.length, name).toBeGreaterThan(0);
  }
});

test("an engine takes its own settings, and not another's", async () => {
  const db = await testEngine();
  const create = (engine, setting) =>
    db.run(`CREATE OR REPLACE TABLE t (a UInt8) ENGINE = ${engine} SETTINGS ${setting} = 1`);
  await create("Join(ANY, LEFT, a)", "join_any_take_last_row");
  await create("Memory", "compress");
  for (const engine of ["Memory", "Log", "Set"]) {
    await expect(create(engine, "join_any_take_last_row")).rejects.toMatchObject({ kind: "UNKNOWN_SETTING" });
  }
});
