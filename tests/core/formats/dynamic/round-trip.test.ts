/** Documents come back from every format, and from storage, as they went in. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { testEngine } from "../../../support/engine.ts";

const { run, query } = await testEngine();

// Arrays of one kind, and text without digits, so that inference converts nothing.
const text = fc.string({ unit: fc.constantFrom(..."ab \"'\\/\n\t,é😀") });
const integer = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), fc.bigInt(-3n, 3n));
const fraction = fc.integer().map((n) => n + 0.25);
const key = fc.constantFrom("a", "b", "c", "@t", "k y", "é", 'q"');
const { object } = fc.letrec((tie) => ({
  object: fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 4 }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, integer, fraction, fc.boolean()),
    fc.oneof(fc.array(text), fc.array(fc.option(integer)), fc.tuple(text, integer, fc.array(fraction))),
    fc.array(tie("object"), { maxLength: 2 }),
    tie("object"),
  ),
}));
const documents = fc.array(fc.oneof(object, fc.constant({})), { minLength: 1, maxLength: 12 });

const isObject = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

function spell(value, order = (keys) => keys) {
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, order))}]`;
  if (!isObject(value)) return typeof value === "bigint" ? String(value) : JSON.stringify(value);
  return `{${order(Object.keys(value)).map((name) => `${JSON.stringify(name)}:${spell(value[name], order)}`)}}`;
}

const printed = (value) => spell(value, (keys) => keys.sort());
const lines = (items) => items.map((item) => `${item}\n`).join("");
const settings = { output_format_json_escape_forward_slashes: "0" };

async function load(table, type, rows) {
  await run(`CREATE OR REPLACE TABLE ${table} (id UInt32, j ${type}) ENGINE = MergeTree ORDER BY id`);
  for (const half of [0, 1]) {
    const own = rows.flatMap((j, id) => (id % 2 === half ? spell({ id, j }) : []));
    await run(`INSERT INTO ${table} FORMAT JSONEachRow\n${lines(own)}`);
  }
}

async function expectDocuments(table, rows) {
  const found = await run(`SELECT j FROM ${table} ORDER BY id FORMAT TSVRaw`, { settings });
  expect(found).toBe(lines(rows.map(printed)));
}

test("parts keep every document and path, whichever paths have columns, and so does a merge", async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.constantFrom(0, 2, 1024), async (rows, limit) => {
      await load("t", `JSON(max_dynamic_paths = ${limit})`, rows);
      for (const step of ["SELECT 1", "OPTIMIZE TABLE t FINAL"]) {
        await run(step);
        await expectDocuments("t", rows);
        const paths = await run(
          "SELECT j.a, j.b.c, j.^c, j.@b FROM t ORDER BY id FORMAT JSONCompactEachRow",
          { settings },
        );
        const leaf = (value) => (value === undefined || isObject(value) ? null : value);
        const expected = rows.map(({ a, b, c }) => [leaf(a), leaf(b?.c), isObject(c) ? c : {}, b ?? null]);
        expect(paths).toBe(lines(expected.map((row) => `[${row.map(printed).join(", ")}]`)));
      }
    }),
    { numRuns: 6 },
  );
});

const FORMATS = [
  ...[
    "JSON",
    "JSONCompactStringsEachRow",
    "TSV",
    "CSV",
    "Values",
    "RowBinary",
    "Native",
    "Parquet",
    "Arrow",
  ].map((name) => [name, {}]),
  ["Native", { output_format_native_write_json_as_string: "1" }],
  [
    "RowBinary",
    { output_format_binary_write_json_as_string: "1", input_format_binary_read_json_as_string: "1" },
  ],
];

test("every format carries documents", async () => {
  await fc.assert(
    fc.asyncProperty(documents, async (rows) => {
      await load("source", "JSON(max_dynamic_paths = 3, max_dynamic_types = 1)", rows);
      for (const [format, own] of FORMATS) {
        const { bytes } = await query(`SELECT * FROM source FORMAT ${format}`, { settings: own });
        await run("CREATE OR REPLACE TABLE copy AS source");
        await run(new Blob([`INSERT INTO copy FORMAT ${format}\n`, bytes]).stream(), {
          settings: own,
        });
        await expectDocuments("copy", rows);
      }
    }),
    { numRuns: 2 },
  );
});

test("a binary value that is cut short or altered is an error or a value, and never a crash", async () => {
  const select = `SELECT '{"a":[{"b":[1,"x"]}],"t":1,"z":2.5}'::JSON(t Int8, max_dynamic_paths = 1) AS j`;
  for (const format of ["RowBinaryWithNamesAndTypes", "Native"]) {
    const { bytes } = await query(`${select} FORMAT ${format}`);
    for (let at = 45; at < bytes.length; at += 3) {
      for (const broken of [bytes.subarray(0, at), Buffer.from(bytes).fill(at, at, at + 1)]) {
        const outcome = await run(
          `SELECT * FROM format(${format}, unhex('${broken.toString("hex")}'))`,
        ).catch((error) => error.kind);
        expect(outcome).not.toMatch(/UNKNOWN_EXCEPTION|LOGICAL_ERROR/);
      }
    }
  }
});

test("the deepest documents that are accepted are also printed", async () => {
  const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  for (const deep of [nested('{"a":', "}", 1000), nested('{"a":[', "]}", 200)])
    expect(await run(`SELECT toString('${deep}'::JSON) = '${deep}'`)).toBe("1\n");
  await expect(run(`SELECT '${nested('{"a":[', "]}", 201)}'::JSON`)).rejects.toMatchObject({
    kind: "TOO_DEEP_RECURSION",
  });
});
