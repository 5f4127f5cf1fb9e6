/** `granary import` reads the text files of vega-datasets as DuckDB does. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { testImporter } from "../support/importing.ts";
import { openDuckDb } from "./engines.ts";

const DATA = join(import.meta.dirname, "../../node_modules/vega-datasets/data");

const NOT_TABLES = {
  "annual-precip.json": "one grid of values",
  "volcano.json": "one grid of values",
  "earthquakes.json": "one GeoJSON document",
  "miserables.json": "one graph",
  "londonBoroughs.json": "one TopoJSON document",
  "londonTubeLines.json": "one TopoJSON document",
  "us-10m.json": "one TopoJSON document",
  "world-110m.json": "one TopoJSON document",
};

const duckDb = await openDuckDb();
afterAll(() => duckDb.close());

/** A time in milliseconds. DuckDB leaves some spellings as text, such as `Jan 1 2000`. */
const instant = (text) => Date.parse(/^\d{4}-\d\d-\d\d$|Z$|\+00$/.test(text) ? text : `${text} UTC`);

/** DuckDB's value in the form that our type has in JSON. */
function comparable(value, type) {
  if (value === null) return type.startsWith("Array") ? [] : null;
  if (/^(Nullable\()?Date/.test(type)) return instant(value);
  return /^(Nullable\()?String/.test(type) ? String(value) : value;
}

/** Neither engine is at fault where one has an object of NULLs and the other a NULL for it. */
function withoutNulls(value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [key, withoutNulls(member)]);
  const present = members.filter(([, member]) => member !== null);
  return present.length > 0 ? Object.fromEntries(present) : null;
}

const files = readdirSync(DATA).filter((name) => /\.(csv|tsv|json)$/.test(name));

test.each(files)("%s", async (name) => {
  const { load, run } = await testImporter();
  const { created, storedRows } = await load([join(DATA, name)]);
  if (name in NOT_TABLES) return expect(storedRows).toBe(1);

  const reader = name.endsWith(".json") ? "read_json" : "read_csv";
  const lines = await duckDb.query(
    `SELECT to_json(t)::VARCHAR FROM ${reader}('${join(DATA, name)}', sample_size = -1) t`,
  );
  const theirs = lines.map(([line]) => JSON.parse(line));
  const output = await run(
    "SELECT * FROM t FORMAT JSONEachRow SETTINGS output_format_json_quote_64bit_integers = 0",
  );
  const ours = output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(created.map((column) => column.name).sort()).toEqual(Object.keys(theirs[0]).sort());

  const sorted = (rows) =>
    rows
      .map((row) =>
        JSON.stringify(created.map(({ name, type }) => withoutNulls(comparable(row[name], type.name)))),
      )
      .sort();
  const [actual, expected] = [sorted(ours), sorted(theirs)];
  const differing = actual.findIndex((row, i) => row !== expected[i]);
  expect([actual.length, actual[differing]]).toEqual([expected.length, expected[differing]]);
});
