/**
 * The fixture is ClickHouse's: four row groups with several pages, page indexes and Bloom filters, made from
 *
 *     SELECT toInt32(number - 1000) AS i, toUInt32(number * 1000000) AS u, if(number % 700 = 0, nan, number / 4) AS f,
 *         if(number BETWEEN 1200 AND 1900, NULL, toInt64(number + 5)) AS n, concat(if(number < 3000, 'k', 'é'), toString(number)) AS s,
 *         toInt64(intHash32(number)) AS h, toDate32('2024-01-01') + intDiv(number, 50) AS d, range(number % 3) AS a
 *     FROM numbers(4000)
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withBucket } from "./support.ts";

const NO_PRUNING = ["filter", "page_filter", "bloom_filter"]
  .map((way) => `input_format_parquet_${way}_push_down = 0`)
  .join(", ");
const CONVERTED =
  "i UInt8, u Int32, f Float32, n Int64, s String, h String, d DateTime, a Array(UInt8), missing Int8";

async function fixture() {
  const bucket = await withBucket();
  bucket.put("a.parquet", readFileSync(new URL("pages.parquet", import.meta.url)));
  return bucket;
}

const select = (structure, filter) =>
  `SELECT count(), sum(cityHash64(toString(tuple(*)))) FROM s3('s3://b/a.parquet', Parquet, '${structure}') WHERE ${filter}`;

test.each([
  ["i = 1500", 500],
  ["i < -990 OR i IN (700, 2990)", 1000],
  ["u > 3900000000", 500],
  ["s = 'é3500'", 500],
  ["n IS NULL", 1000],
  ["d = '2024-02-01'", 500],
  ["h = intHash32(2222)", 1000],
  ["h = 2000000000", 0],
])("%s reads at most %i rows", async (filter, most) => {
  const { query, run } = await fixture();
  const { bytes, progress } = await query(select("auto", filter));
  expect(bytes.toString()).toBe(await run(`${select("auto", filter)} SETTINGS ${NO_PRUNING}`));
  expect(progress.readRows).toBeLessThanOrEqual(most);
});

test.each([
  [
    "auto",
    ["NOT (f < 10000)", "f != 0", "isNaN(f)", "s >= 'l'", "s LIKE 'k29%'", "n != 7", "i > 0 AND n < 1500"],
  ],
  [
    CONVERTED,
    [
      "i = 3",
      "u < 0",
      "n = 0",
      "n < 3",
      "h = toString(intHash32(7))",
      "h < '2'",
      "missing = 0",
      "f = 0.25",
      "d > '2024-03-01'",
    ],
  ],
])("pruning loses no row when the structure is %s", async (structure, filters) => {
  const { run } = await fixture();
  for (const filter of filters) {
    const all = await run(`${select(structure, filter)} SETTINGS ${NO_PRUNING}`);
    expect(all).not.toMatch(/^0/);
    expect(await run(select(structure, filter)), filter).toBe(all);
  }
});
