/** On Lambda, which has the smallest limit on a request. */
import { gzipSync, zstdCompressSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { startLambda } from "../support/hosts.ts";
import { consoleOn } from "./console-page.ts";

const { signedIn, sql } = consoleOn(startLambda);

test("a file larger than a request makes a table, and a second upload doubles nothing", {
  timeout: 300_000,
}, async () => {
  const note = `"é, ""quoted""\n${"x".repeat(980)}"`;
  const rows = Array.from(
    { length: 7000 },
    (_, i) => `${i},00${i},${9007199254740993n + BigInt(i)},${note}\n`,
  );
  const file = gzipSync(`id,zip,big,note\n${rows.join("")}`);
  const user = await signedIn();
  expect(await user.upload("my notes.csv.gz", file, { "Sort by": "id" })).toMatch(
    /^Stored 7,000 rows in a new table\s+id Int64\nzip String\nbig Int64\nnote String$/,
  );
  expect(await user.upload("my notes.csv.gz", file)).toMatch(/^Stored 0 rows\s+Skipped 7,000 rows/);
  expect(
    await sql(
      "SELECT count(), uniqExact(id), min(zip), min(big), groupUniqArray(length(note)) FROM my_notes",
    ),
  ).toBe("7000\t7000\t000\t9007199254740993\t[993]\n");
});

test("an existing table takes Parquet and JSON, but nothing of a file with a bad row", async () => {
  await sql("CREATE TABLE stock (item String, count UInt8) ENGINE = MergeTree ORDER BY item");
  const user = await signedIn();
  const into = { "existing table": "stock" };
  const columnData = [
    { name: "item", data: ["oats"], type: "STRING" },
    { name: "count", data: [1], type: "INT32" },
  ];
  const parquet = parquetWriteBuffer({ columnData, codec: "ZSTD", compressors: { ZSTD: zstdCompressSync } });
  expect(await user.upload("a.parquet", Buffer.from(parquet), into)).toBe("Stored 1 row");
  const json = zstdCompressSync('[{"count": 2, "item": "rye", "colour": "grey"}]');
  expect(await user.upload("b.json.zst", json, { ...into, Options: "--skip-unknown-columns" })).toBe(
    "Stored 1 row",
  );
  expect(await user.upload("c.csv", Buffer.from("item;count\nr\xe9;3\nwheat;300\n", "latin1"), into)).toMatch(
    /At line 3.*"300" is not a value of type UInt8\. Nothing was stored/,
  );
  expect(await sql("SELECT * FROM stock ORDER BY item")).toBe("oats\t1\nrye\t2\n");
});
