import { writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { parquetWriteBuffer } from "hyparquet-writer";
import { afterAll, expect, test } from "vitest";
import { backquote } from "../../../core/columns/quote.ts";
import { RequestTooLarge } from "../../../functions/import/host.ts";
import { temporaryFolder } from "../../support/hosts.ts";
import { testImporter } from "../../support/importing.ts";

const folder = temporaryFolder();
afterAll(() => folder.remove());

function file(name, content) {
  writeFileSync(`${folder.path}/${name}`, content);
  return `${folder.path}/${name}`;
}

const ROWS = 8000;
const ids = Array.from({ length: ROWS }, (_, i) => i);
const PADDING = "é".repeat(30);
const csv = `id,text\n${ids.map((id) => `${id},${PADDING}\n`).join("")}`;
const columnData = [
  { name: "id", data: ids, type: "INT32" },
  { name: "text", data: ids.map((id) => PADDING + id), type: "STRING" },
];
const FILES = [
  file("clean.csv", csv),
  file("respelled.csv", csv.replaceAll("\n", "\r")),
  file("array.json", JSON.stringify(ids.map((id) => ({ id, text: PADDING })))),
  file("rows.parquet", Buffer.from(parquetWriteBuffer({ columnData }))),
];
const COUNTS = "SELECT count(), uniqExact(id) FROM t";

/** Shows each batch to `inspect` before it is stored. */
const watching = (inspect) => (connection) =>
  async function* (statement) {
    const bytes = statement.data && (await buffer(statement.data));
    if (bytes) await inspect(bytes);
    yield* connection({ ...statement, data: bytes && Readable.from([bytes]) });
  };

const breakingAfter = (batches) => {
  let seen = 0;
  return watching(() => {
    if (++seen > batches) throw new Error("The connection broke");
  });
};

test.each(FILES)("goes on after an interruption, with any batch size: %s", async (path) => {
  const { load, run } = await testImporter();
  await expect(load([path, "--batch-size", "0.1"], breakingAfter(3))).rejects.toThrow(/rows are stored/);
  const stored = Number(await run("SELECT count() FROM t"));
  expect(await load([path, "--batch-size", "0.2"])).toMatchObject({
    skippedRows: stored,
    storedRows: ROWS - stored,
  });
  expect(await load([path])).toMatchObject({ storedRows: 0 });
  expect(await run(COUNTS)).toBe(`${ROWS}\t${ROWS}\n`);
});

test("stores a file again after TRUNCATE, or under a new label", async () => {
  const { load, run } = await testImporter();
  const path = file("one.csv", "id\n1\n");
  await load([path]);
  await run("TRUNCATE TABLE t");
  await load([path]);
  await load([path, "--label", "again"]);
  expect(await run(COUNTS)).toBe("2\t1\n");
});

test("needs only its latest token, and refuses when a whole file's may be forgotten", async () => {
  const { load, run } = await testImporter();
  const paths = [file("early.csv", "id,text\n-1,a\n"), FILES[0]];
  await expect(load([...paths, "--batch-size", "0.1"], breakingAfter(4))).rejects.toThrow();
  // What the table would remember after 999 inserts more.
  const ids = (await run("SELECT id FROM system.insert_ids")).trimEnd().split("\n");
  const window = [ids.at(-1), ...Array.from({ length: 999 }, (_, i) => `t${i}`)];
  const forgetful = (connection) => (statement) =>
    statement.sql.includes("system.insert_ids")
      ? Readable.from(window.map((id) => Buffer.from(`["${id}"]\n`)))
      : connection(statement);
  await expect(load(paths, forgetful)).rejects.toThrow(/early\.csv may be stored too/);
  await load([FILES[0]], forgetful);
  expect(await run(`${COUNTS} WHERE id >= 0`)).toBe(`${ROWS}\t${ROWS}\n`);
});

test("shrinks its batches to the host's limit, and sends a clean file's own bytes", async () => {
  const { load, run } = await testImporter();
  const accepted = [];
  const limit = watching((bytes) => {
    if (bytes.length > 150_000) throw new RequestTooLarge("Too large");
    accepted.push(bytes);
  });
  await load([FILES[0]], limit);
  expect(`id,text\n${Buffer.concat(accepted)}`).toBe(csv);
  expect(await run(COUNTS)).toBe(`${ROWS}\t${ROWS}\n`);
});

test("unites the columns of several files, and stores none if one is bad", async () => {
  const { load, run } = await testImporter();
  const paths = [file("a.csv", "id,x\n1,1\n"), file("b.jsonl", '{"x":0.5,"id":2,"y":"new"}')];
  await expect(load([...paths, file("c.jsonl", '{"id":')])).rejects.toThrow(/c\.jsonl.*cut short/);
  expect(await run("EXISTS TABLE t")).toBe("0\n");
  await load(paths);
  expect(await run("SELECT * FROM t ORDER BY id")).toBe("1\t1\t\\N\n2\t0.5\tnew\n");
});

test("takes names for text, and keys for columns or expressions", async () => {
  const { load, run } = await testImporter();
  const table = "it's `a` {table:String}; \\";
  const path = file("names.csv", 'unit price,"x`) --",größe.kg,day\n2,a,1,2025-01-01\n1,b,,2025-02-01\n');
  const args = [
    path,
    "--table",
    table,
    "--order-by",
    "unit price, größe.kg",
    "--partition-by",
    "toYYYYMM(day)",
  ];
  await load(args);
  expect(await load(args)).toMatchObject({ skippedRows: 2 });
  expect(await run(`SELECT * FROM ${backquote(table)} ORDER BY 1 LIMIT 1 FORMAT JSONEachRow`)).toBe(
    '{"unit price":1,"x`) --":"b","größe.kg":null,"day":"2025-02-01"}\n',
  );
  expect(await run("SELECT sorting_key, partition_key FROM system.tables WHERE database = 'default'")).toBe(
    "`unit price`, `größe.kg`\ttoYYYYMM(day)\n",
  );
});
