/** The rules of the source tree, which docs/architecture.md explains. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");

/** From the top down. A room may import only itself and those after it. */
const ROOMS = [
  ["infra"],
  ["functions/cloudflare", "functions/lambda", "functions/node"],
  ["functions/console"],
  ["functions/import"],
  ["functions/http", "functions/sources", "functions/clusters"],
  ["core/engine.ts"],
  ...[
    "statements",
    "fanout",
    "exec",
    "plan",
    "query-log",
    "files",
    "iceberg",
    "mergetree",
    "catalog",
    "builtins",
  ].map((room) => [`core/${room}`]),
  ...["formats", "parquet"].map((room) => [`core/${room}`]),
  ["core/host.ts", "core/clusters.ts", "core/query.ts"],
  ...["store", "access", "sql", "columns", "kernels", "settings"].map((room) => [`core/${room}`]),
  [
    "core/runtime.ts",
    "core/lazy-packages.cjs",
    "core/lists.ts",
    "core/prices.ts",
    "core/profile-report.ts",
    "core/readable.ts",
    "core/errors.ts",
    "core/error-codes.ts",
  ],
];

const levelOf = (file) =>
  ROOMS.findIndex((rooms) => rooms.some((room) => file === room || file.startsWith(`${room}/`)));
const fromRoot = (path) => relative(root, path).split(sep).join("/");

const sources = ["core", "functions", "infra"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => {
    const text = readFileSync(path, "utf8");
    const imports = [...text.matchAll(/(?:\bfrom|^import|\bimport\()\s*"([^"]+)"/gm)].map(
      (match) => match[1],
    );
    const local = imports
      .filter((name) => name.startsWith("."))
      .map((name) => fromRoot(resolve(dirname(path), name)));
    return { file: fromRoot(path), text, imports, local: local.filter((name) => !name.endsWith(".json")) };
  });

test("every source file is in a room", () => {
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.map(({ file }) => file).filter((file) => levelOf(file) < 0)).toEqual([]);
});

test("imports point down", () => {
  const upward = sources.flatMap(({ file, local }) =>
    local.filter((target) => levelOf(target) < levelOf(file)).map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test("the core knows no host, and has no I/O, clock or randomness of its own", () => {
  const ambient =
    /\b(Date\.now|Math\.random|setTimeout|setInterval|performance\.now|process\.\w|crypto\.\w|Buffer\.\w)|new Date\(\)|(await|return) fetch\(/;
  const offenders = sources
    .filter(({ file }) => file.startsWith("core/"))
    .filter(
      ({ text, imports }) =>
        ambient.test(withoutComments(text)) ||
        imports.some((name) => /^(node:|cloudflare:|@aws-sdk|hono)/.test(name)),
    );
  expect(offenders.map(({ file }) => file)).toEqual([]);
});

const withoutComments = (text) => text.replace(/^\s*(\/\/|\/?\*).*$/gm, "");

test("every property is awaited, since one that is not can never fail its test", () => {
  const files = readdirSync(join(root, "tests"), { recursive: true }).filter((file) =>
    /^(?!peers.node_modules).*\.test\.ts$/.test(file),
  );
  const isForgotten = (file) => /^\s*fc\.assert\(/m.test(readFileSync(join(root, "tests", file), "utf8"));
  expect(files.filter(isForgotten)).toEqual([]);
});
