/** Other engines read our parts as plain Parquet. tests/core/parquet does the same for the JavaScript readers. */
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { openStore } from "../../functions/node/open-store.ts";
import { nodeRuntime } from "../../functions/node/runtime.ts";
import { testEngine } from "../support/engine.ts";
import { temporaryFolder } from "../support/hosts.ts";
import { openClickHouse, openDuckDb } from "./engines.ts";

/** A type, a value made from the row number `n`, and where DuckDB knows the type, the same in its SQL. */
const COLUMNS = [
  ["Int8", "n % 200 - 100", "n % 200 - 100"],
  ["UInt16", "n * 3", "n * 3"],
  ["UInt32", "4294967295 - n", "4294967295 - n"],
  ["Int64", "-n * 1000000007", "-n * 1000000007"],
  ["UInt64", "toUInt64(18446744073709551615 - n)", "18446744073709551615 - n"],
  ["Int128", "bitShiftLeft(toInt128(-n), 90)"],
  ["UInt256", "bitShiftLeft(toUInt256(n), 200)"],
  ["Float32", "n / 4", "n / 4"],
  ["Float64", "n / 7", "n / 7"],
  ["Bool", "n % 3 = 0", "n % 3 = 0"],
  ["Decimal(9, 2)", "n / 4", "n / 4"],
  ["Decimal(38, 10)", "-n", "-n"],
  ["Decimal(76, 20)", "n"],
  ["String", "concat('é', toString(n))", "'é' || n"],
  ["LowCardinality(Nullable(String))", "nullIf(toString(n % 5), '3')", "nullif((n % 5)::VARCHAR, '3')"],
  ["FixedString(2)", "toString(10 + n % 90)", "encode((10 + n % 90)::VARCHAR)"],
  ["Date", "n", "DATE '1970-01-01' + n::INTEGER"],
  ["Date32", "toDate32('1950-01-01') + n", "DATE '1950-01-01' + n::INTEGER"],
  ["DateTime('UTC')", "1700000000 + n", "to_timestamp(1700000000 + n)"],
  ["DateTime64(6, 'UTC')", "fromUnixTimestamp64Micro(n * 1001)", "make_timestamptz(n * 1001)"],
  [
    "UUID",
    "concat('0123abcd-0000-4000-8000-', toString(100000000000 + n))",
    "('0123abcd-0000-4000-8000-' || (100000000000 + n))::UUID",
  ],
  ["Enum8('a' = 1, 'b' = 5)", "['a', 'b'][n % 2 + 1]", "['a', 'b'][n % 2 + 1]"],
  ["IPv4", "toUInt32(n * 65537)", "n * 65537"],
  ["IPv6", "concat('2001:db8::', toString(n % 9999))"],
  ["Nullable(Int32)", "nullIf(n % 7, 0)", "nullif(n % 7, 0)"],
  ["Array(Array(Nullable(Int16)))", "[[n % 9, NULL], []]", "[[n % 9, NULL], []]"],
  ["Tuple(a UInt8, b String)", "(n % 4, 'x')", "{a: n % 4, b: 'x'}"],
  ["Map(String, Int64)", "map('k', n)", "MAP {'k': n}"],
];
const ROWS = 20_000;

const folder = temporaryFolder();
const db = await testEngine({ store: await openStore(folder.path, await nodeRuntime()) });
await db.run(
  `CREATE TABLE t (n Int64, ${COLUMNS.map(([type], i) => `c${i} ${type}`)}) PARTITION BY n % 2 ORDER BY n`,
);
await db.run(
  `INSERT INTO t SELECT toInt64(number) AS n, ${COLUMNS.map(([, value]) => value)} FROM numbers(${ROWS})`,
);

const files = join(folder.path, "default/parts/*/data.parquet");
const [clickhouse, duckdb] = [openClickHouse(), await openDuckDb()];
const columns = COLUMNS.map(([type, value, duckValue], i) => ({ name: `c${i}`, type, value, duckValue }));

afterAll(() => {
  clickhouse.close();
  duckdb.close();
  folder.remove();
});

test.each(columns)("ClickHouse reads $type", async ({ name, type, value }) => {
  const structure = `n Int64, ${name} ${type}`.replaceAll("'", "\\'");
  const isRight = `toString(tuple(${name})) = toString(tuple(CAST(${value} AS ${type})))`;
  const answer = await clickhouse.query(
    `SELECT countIf(${isRight}) FROM file('${files}', Parquet, '${structure}')`,
  );
  expect(answer.toString()).toBe(`${ROWS}\n`);
});

test.each(columns.filter(({ duckValue }) => duckValue))("DuckDB reads $type", async ({ name, duckValue }) => {
  const sql = `SELECT count(*) FROM read_parquet('${files}') WHERE ${name} IS NOT DISTINCT FROM (${duckValue})`;
  expect(await duckdb.query(sql)).toEqual([[String(ROWS)]]);
});
