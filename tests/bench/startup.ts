/** The time from a process's start to its first answer, beside chdb's. Also runs alone: `node tests/bench/startup.ts`. */
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { build, bundles, root } from "../../infra/build/build.ts";
import { warmUp } from "../../infra/build/warm-up.ts";
import { wranglerConfig } from "../../infra/wrangler-config.ts";
import { install } from "../peers/engines.ts";
import { temporaryFolder } from "../support/hosts.ts";
import { printTable } from "./measure.ts";

const TURNS = 9;
const CREATE =
  "CREATE TABLE t ENGINE = MergeTree ORDER BY n AS SELECT number AS n, toString(n % 7) AS s FROM numbers(10000)";
const QUERIES = {
  "SELECT 1": "SELECT 1",
  "A stored table": "SELECT s, count() FROM t WHERE n < 5000 GROUP BY s ORDER BY s",
};

const CHDB = `
  const { Session } = require(${JSON.stringify(join(root, "tests/peers/node_modules/chdb"))});
  const [folder, sql] = process.argv.slice(2);
  const session = new Session(folder);
  process.stdout.write(session.query(sql, "TabSeparated"));`;

const LAMBDA = `
  const [store, body] = process.argv.slice(2);
  Object.assign(process.env, { GRANARY_STORE: store, GRANARY_PASSWORD: "p", AWS_LAMBDA_FUNCTION_MEMORY_SIZE: "2048" });
  globalThis.awslambda = { streamifyResponse: (handler) => handler, HttpResponseStream: { from: (stream) => stream } };
  const event = { rawPath: "/", rawQueryString: "password=p", headers: {}, requestContext: { http: { method: "POST" } }, body };
  const stream = new (require("node:stream").PassThrough)().on("data", (bytes) => process.stdout.write(bytes));
  import(${JSON.stringify(bundles.lambda)}).then(({ query }) => query(event, stream, { getRemainingTimeInMillis: () => 9e5 }));`;

export async function startup() {
  install("chdb");
  await build();
  await warmUp();
  const folder = temporaryFolder();
  try {
    const [store, database] = [join(folder.path, "store"), join(folder.path, "chdb")];
    const script = (name, text) => {
      writeFileSync(join(folder.path, name), text);
      return join(folder.path, name);
    };
    const [empty, chdb, lambda] = [
      script("empty.cjs", ""),
      script("chdb.cjs", CHDB),
      script("lambda.cjs", LAMBDA),
    ];
    const cli = (sql) => [bundles.cli, "query", sql, "--store", store];
    await firstAnswer(process.execPath, cli(CREATE));
    await firstAnswer(process.execPath, [chdb, database, CREATE]);

    const rows = [["Milliseconds over an empty process", ...Object.keys(QUERIES)]];
    // Under npm, the second is the machine's own.
    for (const node of new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath])) {
      const version = (await firstAnswer(node, ["--version"])).answer.split(".")[0].replace("v", "Node ");
      const programs = { chdb: (sql) => [chdb, database, sql], "granary query": cli };
      if (node === process.execPath) programs["The Lambda bundle"] = (sql) => [lambda, store, sql];
      const columns = [];
      for (const sql of Object.values(QUERIES))
        columns.push(
          await timesOver(
            node,
            [empty],
            Object.values(programs).map((args) => args(sql)),
          ),
        );
      for (const [i, name] of Object.keys(programs).entries())
        rows.push([`${name}, ${version}`, ...columns.map((times) => times[i].toFixed(0))]);
    }
    printTable("From process start to the first answer", rows);
    console.log(
      `\nThe Worker takes ${(await workerStart()).toFixed(0)} ms longer to start than an empty one.`,
    );
  } finally {
    folder.remove();
  }
}

/** The best time of each program, turn by turn, less that of the empty one. Their answers must agree. */
async function timesOver(node, empty, programs) {
  const best = [empty, ...programs].map(() => Infinity);
  const answers = new Set();
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [i, args] of [empty, ...programs].entries()) {
      const { milliseconds, answer } = await firstAnswer(node, args);
      best[i] = Math.min(best[i], milliseconds);
      if (i > 0) answers.add(answer);
    }
  }
  if (answers.size !== 1) throw new Error(`The answers differ:\n${[...answers].join("\n")}`);
  return best.slice(1).map((time) => time - best[0]);
}

/** Times a process to its first line of output that is not a log's, or else to its end. */
async function firstAnswer(node, args) {
  const start = performance.now();
  // Without the variables that make every start of Node slower or quicker.
  const running = promisify(execFile)(node, args, { env: { TZ: "UTC" } });
  let [answer, answeredAt] = ["", undefined];
  running.child.stdout.on("data", (text) => {
    answer += text.replace(/^\{"type".*\n/gm, "");
    if (answer) answeredAt ??= performance.now();
  });
  await running;
  return { answer, milliseconds: (answeredAt ?? performance.now()) - start };
}

/** Workerd reads and runs a Worker's top-level code before it listens. */
async function workerStart() {
  const { compatibility_date: compatibilityDate, compatibility_flags: compatibilityFlags } = wranglerConfig();
  const modulesRoot = dirname(bundles.worker);
  const others = [
    { type: "CompiledWasm", path: join(modulesRoot, "kernels.wasm") },
    { type: "Data", path: join(modulesRoot, "console.bin") },
  ];
  const sources = ["export default { fetch() {} }", readFileSync(bundles.worker, "utf8")];
  const best = [Infinity, Infinity];
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [i, contents] of sources.entries()) {
      const start = performance.now();
      const modules = [{ type: "ESModule", path: bundles.worker, contents }, ...others];
      const options = {
        host: "127.0.0.1",
        port: 0,
        cf: false,
        compatibilityDate,
        compatibilityFlags,
        modulesRoot,
        modules,
      };
      const miniflare = new Miniflare(convertV4MiniflareOptions(options));
      await miniflare.ready;
      best[i] = Math.min(best[i], performance.now() - start);
      await miniflare.dispose();
    }
  }
  return best[1] - best[0];
}

if (import.meta.main) await startup();
