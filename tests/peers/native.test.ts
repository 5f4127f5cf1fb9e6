/** Native data and compressed blocks, between Granary and ClickHouse in both directions. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { oneChunk } from "../../core/formats/chunk-reader.ts";
import { decompressedBlocks } from "../../core/formats/compression.ts";
import { joinInput } from "../../functions/http/request.ts";
import { testEngine } from "../support/engine.ts";
import { temporaryFolder } from "../support/hosts.ts";
import { openClickHouse } from "./engines.ts";

const folder = temporaryFolder();
const clickHouse = openClickHouse();
const db = await testEngine();
afterAll(() => {
  clickHouse.close();
  folder.remove();
});

const WIDTHS = [8, 16, 32, 64, 128, 256];
const TEXT = "repeat(char(n % 256, 200), n % 70)";
const TIME = "1700000000 + n * 7919";

/** A type, and an expression of `n` that is cast to it. */
const SCALARS = [
  ...WIDTHS.flatMap((bits) =>
    [`Int${bits}`, `UInt${bits}`].map((type) => [type, `to${type}(n) * to${type}(-1234567891234567)`]),
  ),
  ...["Float32", "Float64"].map((type) => [type, "(n - 3) / (n % 4)"]),
  ...["9, 2", "18, 5", "38, 10", "76, 30"].map((shape) => [
    `Decimal(${shape})`,
    "concat(toString(n - 300), '.25')",
  ]),
  ["Bool", "n % 2"],
  ["String", TEXT],
  ["FixedString(3)", "char(n % 256, 255)"],
  ["Date", "n * 20"],
  ["Date32", "n * 20 - 9000"],
  ["DateTime", TIME],
  ["DateTime64(3)", `(${TIME}) / 8`],
  ["DateTime64(9, 'Asia/Tokyo')", TIME],
  ["UUID", "concat('01234567-89ab-cdef-0123-', leftPad(toString(n), 12, 'f'))"],
  ["IPv4", "toUInt32(n * 1234567)"],
  ["IPv6", "concat('2001:db8::', toString(n))"],
  ["Enum8('a' = -1, 'b' = 5)", "['a', 'b'][n % 2 + 1]"],
  ["Enum16('a' = -1000, 'b' = 1000)", "['a', 'b'][n % 2 + 1]"],
];
const orNull = (value) => `if(n % 5 = 0, NULL, ${value})`;
const COLUMNS = [
  ...SCALARS,
  ...SCALARS.map(([type, value]) => [`Nullable(${type})`, orNull(`CAST(${value} AS ${type})`)]),
  ...SCALARS.map(([type, value]) => [
    `Array(${type})`,
    `arrayWithConstant(n % 3, CAST(${value} AS ${type}))`,
  ]),
  ["LowCardinality(String)", "toString(n)"],
  ["LowCardinality(FixedString(2))", "char(n % 7)"],
  ["LowCardinality(Nullable(String))", orNull(TEXT)],
  ["Array(LowCardinality(Nullable(String)))", `arrayWithConstant(n % 3, ${orNull(TEXT)})`],
  ["Array(LowCardinality(String))", "[]"],
  ["Array(Array(Nullable(Int8)))", "arrayMap(i -> [i, NULL], range(n % 3))"],
  [
    "Tuple(a UInt16, `b c` Tuple(LowCardinality(String), Nullable(String)))",
    `(n, (${TEXT}, ${orNull("'x'")}))`,
  ],
  ["Tuple()", "tuple()"],
  ["Variant(String, Array(UInt8))", orNull("CAST(toString(n) AS Variant(String, Array(UInt8)))")],
  [
    "Dynamic",
    "multiIf(n % 3 = 0, CAST(n AS Dynamic), n % 3 = 1, CAST(['a'] AS Dynamic), CAST(NULL AS Dynamic))",
  ],
  ["JSON(a UInt16)", `concat('{"a":', toString(n), ',"b', toString(n % 4), '":{"c":[1,2],"d":"x"}}')`],
  [
    "Map(LowCardinality(String), Array(LowCardinality(String)))",
    "map(toString(n), [toString(n % 3)], 'none', [])",
  ],
  ["Map(UInt16, Nullable(Float64))", `map(n, ${orNull("n / 2")})`],
  ["SimpleAggregateFunction(sum, UInt64)", "n"],
  ["SimpleAggregateFunction(max, String)", TEXT],
];
const EXPRESSIONS = [
  ...COLUMNS.map(([type, value]) => `CAST(${value} AS ${type})`),
  ...["NULL", "[]", "[NULL]", "toIntervalDay(n)", `toDateTime(${TIME}, 'Asia/Tokyo')`],
];

const WITH_TYPES = "TabSeparatedWithNamesAndTypes";
const selecting = (expression) =>
  `SELECT ${expression} AS x FROM (SELECT toInt64(number) AS n FROM numbers(700)) SETTINGS max_block_size = 300`;

test.each(EXPRESSIONS)("%s", async (expression) => {
  const sql = selecting(expression);
  const [ours, theirs] = [
    (await db.query(sql, { defaultFormat: "Native" })).bytes,
    await clickHouse.query(sql, "Native"),
  ];
  const path = join(folder.path, `${EXPRESSIONS.indexOf(expression)}.native`);
  const readByClickHouse = async (bytes, name) => {
    writeFileSync(path + name, bytes);
    return (
      await clickHouse.query(
        `SELECT * FROM file('${path}${name}', Native) SETTINGS max_threads = 1`,
        WITH_TYPES,
      )
    ).toString("latin1");
  };
  const expected = await readByClickHouse(theirs, ".theirs");
  expect(await readByClickHouse(ours, ".ours")).toBe(expected);
  const read = await db.query(`SELECT * FROM format(Native, unhex('${theirs.toString("hex")}'))`, {
    defaultFormat: WITH_TYPES,
    settings: { max_query_size: "1000000" },
  });
  expect(read.bytes.toString("latin1")).toBe(expected);
});

test("a table of every type is filled from ClickHouse's Native, and gives it back", async () => {
  const stored = COLUMNS.filter(([type]) => type !== "Tuple()");
  const sql = selecting(
    stored
      .map(([type, value], i) => `CAST(${value} AS ${type}) AS c${i}`)
      .concat("n")
      .join(", "),
  );
  await db.run(
    `CREATE TABLE every (${stored.map(([type], i) => `c${i} ${type}`)}, x Int64) ENGINE = MergeTree ORDER BY x`,
  );
  await db.run(joinInput("INSERT INTO every FORMAT Native", oneChunk(await clickHouse.query(sql, "Native"))));
  const path = join(folder.path, "every.native");
  writeFileSync(path, (await db.query("SELECT * FROM every ORDER BY x FORMAT Native")).bytes);
  const back = await clickHouse.query(`SELECT * FROM file('${path}', Native) ORDER BY x`);
  expect(back.toString("latin1")).toBe((await clickHouse.query(sql)).toString("latin1"));
});

test.each(["LZ4", "ZSTD", "NONE"])(
  "the %s blocks of ClickHouse's own files pass our checksum, at every length",
  async (codec) => {
    const table = `blocks_${codec}`;
    await clickHouse.query(`CREATE TABLE ${table} (s String CODEC(${codec})) ENGINE = Log`);
    const lengths = [...Array.from({ length: 300 }, (_, i) => i), 100_000];
    for (const length of lengths)
      await clickHouse.query(`INSERT INTO ${table} SELECT randomString(${length})`);
    const place = String(
      await clickHouse.query(`SELECT data_paths[1] FROM system.tables WHERE name = '${table}'`),
    ).trim();
    const file = readFileSync(
      join(
        place,
        readdirSync(place).find((name) => name.endsWith(".bin")),
      ),
    );
    const limits = { largestBytes: Infinity, checksSums: true, max_decompression_ratio: 0 };
    const read = Buffer.concat(
      await Array.fromAsync(decompressedBlocks(oneChunk(file), db.host.codecs, limits)),
    );
    expect(
      read.equals(await clickHouse.query(`SELECT s FROM ${table} SETTINGS max_threads = 1`, "RowBinary")),
    ).toBe(true);
  },
);
