/** What keeps start-up short, with no clock: tests/bench/startup.ts has the times. */
import { execFile } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { build, bundles } from "../../infra/build/build.ts";
import { temporaryFolder } from "../support/hosts.ts";

await build();
const folder = temporaryFolder();
afterAll(folder.remove);

// A copy, so that its cache is this test's alone.
const copy = join(folder.path, "cli");
cpSync(dirname(bundles.cli), copy, { recursive: true, filter: (path) => !path.includes(".cache") });
writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
const cache = join(copy, `bundle.js.${process.version}-${process.arch}.cache`);

const probe = join(folder.path, "probe.cjs");
writeFileSync(
  probe,
  `const vm = require("node:vm");
  let isCached;
  vm.Script = class extends vm.Script {
    constructor(...options) { super(...options); isCached = this.cachedDataRejected === false; }
  };
  process.on("exit", () =>
    console.error(JSON.stringify({ isCached, files: Object.keys(require.cache), builtins: process.moduleLoadList })));`,
);

async function query(sql) {
  const args = [
    "--require",
    probe,
    join(copy, "granary.js"),
    "query",
    sql,
    "--store",
    join(folder.path, "store"),
  ];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  const { isCached, files, builtins } = JSON.parse(stderr);
  const packages = files.filter((file) => file !== probe).map((file) => file.split("/").at(-1));
  return { stdout, isCached, packages, builtins };
}

test("the bundle holds only the packages that most queries need: load others through core/lazy-packages.cjs", () => {
  const source = readFileSync(join(copy, "bundle.js"), "utf8");
  const packages = [...source.matchAll(/^\/\/ .*node_modules\/@?([^/]+)/gm)].map(([, name]) => name);
  expect([...new Set(packages)].sort()).toEqual([
    "aws4fetch",
    "chevrotain",
    "hono",
    "hyparquet",
    "hyparquet-writer",
    "lodash-es",
  ]);
});

test("every bundle has the grammar's analysis built in", () => {
  for (const path of [join(copy, "bundle.js"), bundles.lambda, bundles.worker])
    expect(readFileSync(path, "utf8")).toMatch(/alternatives"?: ?\[\[/);
});

test("a plain query loads no package and no network code, and reuses the bytecode of the run before", async () => {
  expect(await query("CREATE TABLE t ENGINE = MergeTree ORDER BY n AS SELECT 7 AS n")).toMatchObject({
    isCached: false,
  });
  const { builtins, ...run } = await query("SELECT n, count() FROM t WHERE n > 0 GROUP BY n");
  expect(run).toEqual({ stdout: "7\t1\n", isCached: true, packages: [] });
  expect(builtins.filter((name) => /undici|NativeModule (http|https|tls|readline)$/.test(name))).toEqual([]);
});

test("damaged bytecode is never run, and a package is loaded on use, however it is reached", async () => {
  writeFileSync(cache, readFileSync(cache).fill(0, 100_000, 101_000));
  const run = await query(
    "SELECT match('ab', 'a+b'), stem('en', 'harvesting'), detectProgrammingLanguage('def f(x): print(x)')",
  );
  expect(run).toMatchObject({ stdout: "1\tharvest\tPython\n", isCached: false });
  expect(run.packages.sort()).toEqual(["flourite.import.cjs", "re2js.cjs", "snowball-stemmers.import.cjs"]);
});
