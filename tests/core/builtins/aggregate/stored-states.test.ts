/** States written by earlier versions must stay readable. Add lines to states-format-1.tsv, but never change one. */
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { quoteString } from "../../../../core/columns/quote.ts";
import { testEngine } from "../../../support/engine.ts";

const db = await testEngine();
const stored = readFileSync(new URL("states-format-1.tsv", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => line.split("\t"));

const state = (type, hex) => `CAST(unhex('${hex}'), ${quoteString(type)})`;
const failure = (kind) => expect.objectContaining({ kind });

test.each(stored)("%s keeps its meaning", async (type, hex, result) => {
  const [kept, empty] = [state(type, hex), state(type, "")];
  expect(await db.run(`SELECT finalizeAggregation(${kept}), finalizeAggregation(${empty} + ${kept})`)).toBe(
    `${result}\t${result}\n`,
  );
});

test("a state that cannot be read is refused, and is never stored", async () => {
  const type = "AggregateFunction(sum, UInt8)";
  await db.run(`CREATE TABLE t (s Array(${type})) ENGINE = MergeTree ORDER BY tuple()`);
  for (const [hex, kind] of [
    ["020700000000000000", "UNKNOWN_FORMAT_VERSION"],
    ["0107", "CORRUPTED_DATA"],
  ]) {
    await expect(db.run(`SELECT sumMerge(${state(type, hex)})`)).rejects.toEqual(failure(kind));
    await expect(db.run(`INSERT INTO t VALUES ([unhex('${hex}')])`)).rejects.toEqual(failure(kind));
  }
  expect(await db.run("SELECT count() FROM t")).toBe("0\n");
});

test.each(["TabSeparated", "CSV", "JSONEachRow", "Values"])("states survive %s", async (format) => {
  await db.run(
    `CREATE TABLE in${format} (s AggregateFunction(groupArray, UInt8)) ENGINE = MergeTree ORDER BY tuple()`,
  );
  const { bytes } = await db.query(
    `SELECT groupArrayState(toUInt8(number)) AS s FROM numbers(256) GROUP BY intDiv(number, 11) FORMAT ${format}`,
  );
  await db.run(Readable.from([Buffer.from(`INSERT INTO in${format} FORMAT ${format}\n`), bytes]));
  expect(await db.run(`SELECT groupArrayMerge(s) = range(256) FROM in${format}`)).toBe("1\n");
});
