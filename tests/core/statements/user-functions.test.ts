import { expect, test } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { wrapStore } from "../../support/wrap-store.ts";
import { given } from "./support.ts";

const TWICE = "CREATE FUNCTION twice AS (x) -> x * 2";

test("a function serves every database, and follows changes to those that it calls", async () => {
  const db = await given([TWICE, "CREATE FUNCTION quad AS x -> twice(twice(x))", "CREATE DATABASE d"]);
  expect(await db.lines("SELECT quad(1) FORMAT TSVWithNames", { database: "d" })).toBe("quad(1), 4");
  await db.run("CREATE OR REPLACE FUNCTION twice AS x -> x * 3");
  expect(await db.lines("SELECT arrayMap(quad, [1])")).toBe("[9]");
  expect(await db.lines("WITH x -> 0 AS quad SELECT quad(1)")).toBe("0");
});

test("a table keeps a function's body, not its name", async () => {
  const db = await given([
    TWICE,
    "CREATE TABLE t (a UInt8, b UInt16 DEFAULT twice(a)) ORDER BY twice(a)",
    "DROP FUNCTION twice",
  ]);
  await db.run("INSERT INTO t (a) VALUES (4)");
  expect(await db.lines("SELECT b FROM t")).toBe("8");
  await db.refuses("SELECT twice(1)", "UNKNOWN_FUNCTION");
});

test("recursion is refused, even through another function", async () => {
  const db = await given(["CREATE FUNCTION f AS x -> g(x)"]);
  await db.refuses("CREATE FUNCTION g AS x -> f(x)", "CANNOT_CREATE_RECURSIVE_FUNCTION");
});

test("a statement reads only the databases that it needs", async () => {
  const db = await given([TWICE, "CREATE DATABASE d", "CREATE TABLE d.t (x UInt8) ORDER BY x"]);
  const listed = new Set();
  const list = (options) => listed.add(options.prefix) && db.store.list(options);
  const other = await testEngine({ ...db.host, store: wrapStore(db.store, { list }) });
  await other.run("WITH x -> x AS f SELECT sumIf(f(x), 1), count() OVER () FROM d.t, numbers(1) AS n");
  await other.run("SELECT name FROM system.columns WHERE database = 'd' AND position = 1");
  expect([...listed]).toEqual(["d/log/"]);
});
