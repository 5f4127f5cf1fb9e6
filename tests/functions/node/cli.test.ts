import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { bundles } from "../../../infra/build/build.ts";
import manifest from "../../../package.json" with { type: "json" };
import { PASSWORD, post, startServe, temporaryFolder } from "../../support/hosts.ts";

const folder = temporaryFolder();
const store = `${folder.path}/store`;
const server = await startServe(store);

afterAll(async () => {
  await server.stop();
  folder.remove();
});

/** Without `input`, standard input stays open. */
function granary(args, input) {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, GRANARY_PASSWORD: PASSWORD } };
    const child = execFile(process.execPath, [bundles.cli, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    if (input) child.stdin.end(input);
  });
}

test.each([
  ["store", store],
  ["url", server.url],
])("loads and queries a table by --%s", async (way, place) => {
  const run = (args, input) => granary([...args, `--${way}`, place], input);
  const table = `by_${way}`;
  const file = `${folder.path}/rows.jsonl`;
  writeFileSync(file, '{"n": 4, "s": "file"}\n');

  await run(["query", `CREATE TABLE ${table} (n UInt8, s String) ENGINE = MergeTree ORDER BY n`]);
  await run(["query", `INSERT INTO ${table} VALUES (1, 'inline')`]);
  await run(["query", `INSERT INTO ${table} FORMAT CSV`], "2,piped\n");
  await run(["import", file, "--table", table]);
  expect(await run(["query", `SELECT * FROM ${table} ORDER BY n SETTINGS min_bytes_per_task = 1`])).toEqual({
    status: 0,
    stdout: "1\tinline\n2\tpiped\n4\tfile\n",
    stderr: "",
  });
  expect(await run(["query", "SELECT * FROM missing"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Code: 60\..*\(UNKNOWN_TABLE\)\n$/),
  });
});

test.each([
  ["store", store],
  ["url", server.url],
])("runs a script by --%s in one session, and stops at its first failure", async (way, place) => {
  const script = `CREATE DATABASE script_${way}; USE script_${way}; SET param_x = 'a;b';
    CREATE TEMPORARY TABLE t (s String); INSERT INTO t FORMAT TSV
it's;

    SELECT currentDatabase(), {x:String}, s FROM t; SELECT missing; SELECT 'never'`;
  expect(await granary(["query", `--${way}`, place], script)).toEqual({
    status: 1,
    stdout: `script_${way}\ta;b\tit\\'s;\n`,
    stderr: expect.stringContaining("UNKNOWN_IDENTIFIER"),
  });
});

test("signs in as --user", async () => {
  await post(server.url, `CREATE USER ann IDENTIFIED BY '${PASSWORD}'`);
  for (const place of [
    ["--store", store],
    ["--url", server.url],
  ])
    expect((await granary(["query", "SELECT currentUser()", "--user", "ann", ...place])).stdout).toBe(
      "ann\n",
    );
});

test("describes itself", async () => {
  expect((await granary(["--version"])).stdout).toBe(`${manifest.version}\n`);
  expect((await granary(["--help"])).stdout).toContain("granary import FILE");
  for (const command of ["serve", "query", "import", "maintain", "doctor"])
    expect((await granary([command, "--help"])).stdout).toMatch(new RegExp(`^Usage: granary ${command} `));
});

test.each([
  [["frobnicate"], "no command 'frobnicate'"],
  [["query", "SELECT 1"], "--store or --url"],
  [["query", "SELECT 1", "--store", "gs://bucket"], "a folder or s3://"],
  [["serve", "--store", store, "--port", "many"], "--port takes a number"],
  [["import", "missing.csv", "--table", "t", "--store", store], "missing.csv: There is no such file"],
])("explains what is wrong with %j", async (args, message) => {
  expect(await granary(args)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
