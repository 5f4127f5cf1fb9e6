import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../core/columns/bytes.ts";
import { parseMutations } from "../../../core/sql/clauses.ts";
import { parseQuery, parseStatement } from "../../../core/sql/parse.ts";
import { printExpression, printMutation, printQuery, printType } from "../../../core/sql/print.ts";

const statementOf = (sql) => parseStatement(sql).statement;

describe("SELECT", () => {
  test.each([
    ["select key k, date, format, end from table t", "SELECT key AS k, date, format, end FROM `table` AS t"],
    ["SELECT a, from, b, FROM t", "SELECT a, `from`, b FROM t"],
    ["SELECT f(x -> x AS g, a)", "SELECT f((x -> x) AS g, a)"],
    ["FROM t SELECT a WHERE b", "SELECT a FROM t WHERE b"],
    ["SELECT TOP 3 a", "SELECT a LIMIT 3"],
    ["SELECT DISTINCT ON (a) b", "SELECT b LIMIT 1 BY a"],
    ["SELECT a ORDER BY a OFFSET 1 ROW FETCH NEXT 2 ROWS ONLY", "SELECT a ORDER BY a ASC LIMIT 1, 2"],
    ["SELECT a LIMIT 1 BY a LIMIT 2 OFFSET 3", "SELECT a LIMIT 1 BY a LIMIT 3, 2"],
    ["SELECT a GROUP BY a WITH CUBE WITH TOTALS", "SELECT a GROUP BY CUBE(a) WITH TOTALS"],
    ["SELECT 1 GROUP BY GROUPING SETS (a, (a, b), ())", "SELECT 1 GROUP BY GROUPING SETS ((a), (a, b), ())"],
    ["SELECT * EXCEPT a APPLY sum, b", "SELECT * EXCEPT (a) APPLY (sum), b"],
    [
      "SELECT 1 FROM a, b LEFT OUTER ANY JOIN c USING x",
      "SELECT 1 FROM a CROSS JOIN b ANY LEFT JOIN c USING (x)",
    ],
    ["SELECT f() OVER (w ROWS 1 PRECEDING)", "SELECT f() OVER (w ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)"],
  ])("%s", (sql, expected) => {
    expect(printQuery(parseQuery(sql))).toBe(expected);
  });

  test("INTERSECT binds tighter than UNION and EXCEPT", () => {
    expect(parseQuery("SELECT 1 UNION ALL SELECT 2 INTERSECT SELECT 3 EXCEPT SELECT 4")).toMatchObject({
      operator: "EXCEPT",
      left: { operator: "UNION", quantifier: "ALL", right: { operator: "INTERSECT" } },
    });
  });

  test("SETTINGS before FORMAT belong to the SELECT, and those after it to the statement", () => {
    expect(parseStatement("SELECT 1 SETTINGS a = 'x' FORMAT CSV SETTINGS b = -1.5, c;")).toMatchObject({
      statement: { query: { settings: [["a", "x"]] } },
      format: "CSV",
      settings: [
        ["b", "-1.5"],
        ["c", "1"],
      ],
    });
  });
});

describe("INSERT", () => {
  const heads = [
    ["INSERT INTO t VALUES ", "Values"],
    ["insert into values values\n", "Values"],
    ["INSERT INTO TABLE db.t (format, values) FORMAT CSV \t\r\n", "CSV"],
    ["INSERT INTO format FORMAT RowBinary\n", "RowBinary"],
    ["/* VALUES */ INSERT INTO t SETTINGS a = 'FORMAT x' FORMAT Native\n", "Native"],
    ["INSERT INTO t FORMAT /* why not */ TSV\n", "TSV"],
  ];

  test.each(heads)("%j is followed by its data", (head, format) => {
    const expected = { kind: "data", format, start: head.length };
    expect(statementOf(`${head}'/* (`).source).toEqual(expected);
    expect(statementOf(head).source).toEqual(expected);
  });

  test("the data can be any bytes", async () => {
    const endingLine = heads.filter(([head]) => head.endsWith("\n"));
    await fc.assert(
      fc.property(fc.constantFrom(...endingLine), fc.uint8Array(), ([head], data) => {
        expect(statementOf(head + decodeText(data)).source.start).toBe(head.length);
      }),
    );
  });

  test("a SELECT may mention values and formats", () => {
    const { source } = statementOf("INSERT INTO t SELECT format, values FROM u FORMAT CSV");
    expect(printQuery(source.query)).toBe("SELECT format, `values` FROM u");
  });
});

test("an Identifier parameter stands for one name, whatever is in it", () => {
  const sql = "SELECT {c:Identifier}, {n:UInt8} FROM db.{t: Identifier}";
  const { query } = parseStatement(sql, { c: "a.b", t: "t; DROP" }).statement;
  expect(printQuery(query)).toBe("SELECT `a.b`, {n:UInt8} FROM db.`t; DROP`");
  expect(() => parseStatement(sql, { c: "a" })).toThrow("Parameter t has no value");
});

test("CREATE TABLE", () => {
  const { columns, storage, ...rest } = statementOf(`
    CREATE TABLE IF NOT EXISTS db.t ON CLUSTER c (
      index UInt8 PRIMARY KEY,
      n.a String NULL DEFAULT 'x' COMMENT 'why' CODEC(Delta, ZSTD(3)),
      twice ALIAS index * 2,
      INDEX i (index, twice) TYPE set(10) GRANULARITY 4,
      CONSTRAINT positive CHECK index > 0,
    ) ENGINE MergeTree SETTINGS a = 1 PARTITION BY index % 2 TTL d DELETE WHERE x COMMENT 'table'`);
  expect(columns.map(({ name, type }) => [name, type && printType(type)])).toEqual([
    ["index", "UInt8"],
    ["n.a", "Nullable(String)"],
    ["twice", undefined],
  ]);
  expect(columns[1]).toMatchObject({ comment: "why", codecs: [{ name: "Delta" }, { name: "ZSTD" }] });
  expect([storage.primaryKey, storage.partitionBy].map(printExpression)).toEqual([
    "tuple(index)",
    "index % 2",
  ]);
  expect(storage).toMatchObject({ settings: [["a", "1"]], ttl: [{ action: { kind: "delete" } }] });
  expect(rest).toMatchObject({
    table: { database: "db", name: "t" },
    onConflict: "skip",
    indexes: [{ name: "i", granularity: 4 }],
    constraints: [{ name: "positive", kind: "CHECK" }],
    comment: "table",
  });
});

test.each([
  ["CREATE OR REPLACE TABLE t AS u ENGINE = Memory", { onConflict: "replace", like: { name: "u" } }],
  ["CREATE TABLE t ORDER BY a EMPTY AS SELECT 1 COMMENT 'x'", { from: { empty: true }, comment: "x" }],
  ["CREATE DATABASE IF NOT EXISTS d", { kind: "createDatabase", name: "d", ifNotExists: true }],
  ["DROP TABLE IF EXISTS a, b SYNC", { tables: [{ name: "a" }, { name: "b" }], ifExists: true }],
  ["DROP DATABASE d", { kind: "dropDatabase", ifExists: false }],
  ["TRUNCATE table", { kind: "truncate", table: { name: "table" } }],
  [
    "OPTIMIZE TABLE t PARTITION ID '1' FINAL DEDUPLICATE",
    { partition: { id: "1" }, final: true, deduplicate: [] },
  ],
  ["DESC SELECT 1", { kind: "describe", source: { source: { kind: "subquery" } } }],
  ["EXISTS DATABASE d", { kind: "exists", target: { database: "d" } }],
  ["SHOW TABLES FROM d NOT LIKE 'a%'", { of: "tables", database: "d", where: { name: "notLike" } }],
  ["SHOW CREATE t", { kind: "showCreate", target: { table: { name: "t" } } }],
  ["EXPLAIN indexes = 1 SELECT 1", { mode: "PLAN", options: [["indexes", "1"]] }],
  ["USE d", { kind: "use", database: "d" }],
  ["SET a = true, b = DEFAULT", { kind: "set", settings: [["a", "true"]], resets: ["b"] }],
])("%s", (sql, expected) => {
  expect(statementOf(sql)).toMatchObject(expected);
});

test.each([
  ["SELECT 1 +\n  )", "SYNTAX_ERROR", "line 2, column 3: found ')', expected an expression"],
  ["SELECT (1", "SYNTAX_ERROR", "column 10: found the end of the query, expected one of: ')'"],
  ["SELECT FROM t", "SYNTAX_ERROR", "found 'FROM', expected an expression"],
  ["SELEC 1", "SYNTAX_ERROR", "found 'SELEC', expected one of: SELECT"],
  ["SELECT 'a", "SYNTAX_ERROR", "a quote that is never closed"],
  ["SELECT 1 /* /* */", "SYNTAX_ERROR", "a comment that is never closed"],
  ["SELECT 1e400", "SYNTAX_ERROR", "too large"],
  [" -- nothing\n;", "SYNTAX_ERROR", "Empty query"],
  ["SELECT 1; SELECT 2", "SYNTAX_ERROR", "one statement"],
  ["INSERT INTO t FORMAT CSV;", "SYNTAX_ERROR", "semicolon"],
  ["SELECT 1 LIMIT 1 WITH TIES", "WITH_TIES_WITHOUT_ORDER_BY", "ORDER BY"],
  ["ALTER TABLE t DROP STATISTICS a", "NOT_IMPLEMENTED", "DROP STATISTICS"],
  ["ALTER TABLE t FROB", "SYNTAX_ERROR", "ADD COLUMN, DROP COLUMN"],
  ["CREATE LIVE VIEW v AS SELECT 1", "NOT_IMPLEMENTED", "CREATE LIVE VIEW"],
  ["SYSTEM SHUTDOWN", "NOT_IMPLEMENTED", "SYSTEM SHUTDOWN"],
])("%j is refused", (sql, kind, words) => {
  expect(() => parseStatement(sql)).toThrow(
    expect.objectContaining({ kind, message: expect.stringContaining(words) }),
  );
});

test.each([
  "(UPDATE a = 1, `n.b` = x IN (y) IN PARTITION 202101 WHERE a IN (partition))",
  "(UPDATE a = b IN PARTITION (1, 'a') WHERE 1)",
  "(DELETE IN PARTITION ID 'a\\nb' WHERE (SELECT 1))",
  "(CLEAR COLUMN IF EXISTS a IN PARTITION tuple())",
  "(MATERIALIZE TTL IN PARTITION ALL)",
])("the mutation %s is printed as it is read", (text) => {
  const [command] = parseMutations(text);
  expect(printMutation(command)).toBe(text);
});

test("a jumble of tokens parses, or fails with a proper code", async () => {
  const starts = [
    "SELECT",
    "SELECT 1 FROM t",
    "CREATE TABLE t",
    "INSERT INTO",
    "SHOW",
    "WITH",
    "DESC",
    "ALTER TABLE t",
    "ALTER TABLE t MODIFY COLUMN",
    "DELETE FROM t",
  ];
  const words =
    `( ) [ ] { } , . * - :: -> ? : 1 'a' a AS IN NOT CASE WHEN INTERVAL DAY cast trim FROM SELECT JOIN
    ON OVER EXCEPT APPLY LIMIT BY ORDER INDEX DEFAULT TTL VALUES FORMAT SETTINGS = IS BETWEEN AND`.split(
      /\s+/,
    );
  await fc.assert(
    fc.property(fc.constantFrom(...starts), fc.array(fc.constantFrom(...words)), (start, rest) => {
      try {
        parseStatement([start, ...rest].join(" "));
      } catch (error) {
        expect(["SYNTAX_ERROR", "NOT_IMPLEMENTED"]).toContain(error.kind);
        expect(error.message).not.toMatch(/expected $|undefined/);
      }
    }),
    { numRuns: 1000 },
  );
});
