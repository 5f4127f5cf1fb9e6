/**
 * 64 clients query a host for a minute. It fails unless every
 * answer is right or a clean refusal, every acknowledged insert is stored once, and memory stays flat. Memory is
 * that of the host's largest process, read from /proc, so it needs Linux.
 */
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { offerHelp } from "../../infra/help.ts";
import { post, startLambda, startServe, startWorker, temporaryFolder } from "../support/hosts.ts";
import { printTable } from "./measure.ts";

offerHelp(`Usage: npm run bench:soak -- [serve] [worker] [lambda]

Has 64 clients query each host for a minute, and checks the answers and the host's memory. Needs Linux.`);

const CLIENTS = 64;
const SECONDS = 60;
const ROWS = 1_000_000;
/** How much higher the last quarter's median may be than the second's. */
const MOST_GROWTH = 1.25;
const BUSY = /\((TOO_MANY_SIMULTANEOUS_QUERIES|MEMORY_LIMIT_EXCEEDED)\)|Rate exceeded/;

const SET_UP = [
  `CREATE TABLE t ORDER BY n AS SELECT number AS n, concat('key-', toString(number % 50000)) AS s,
    cityHash64(number) AS h FROM numbers(${ROWS})`,
  "CREATE TABLE events (id UInt32) ORDER BY id",
  "CREATE USER soak IDENTIFIED BY 'secret'",
  "GRANT SELECT ON t, INSERT ON events TO soak",
];

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const place = (id) => (id * 7919) % (ROWS - 100_000);

/** Each makes a request from its number. `answer` is the whole text, or a pattern for the error that is due. */
const KINDS = [
  (id) => ({ sql: `SELECT s FROM t WHERE n = ${place(id)}`, answer: `key-${place(id) % 50000}\n` }),
  (id) => ({ sql: `SELECT ${id} + count() FROM t`, answer: `${id + ROWS}\n` }),
  () => ({
    sql: "SELECT count(), max(c) FROM (SELECT count() AS c FROM t GROUP BY s)",
    answer: "50000\t20\n",
  }),
  (id) => ({
    sql: `SELECT countIf(h != ${id}) FROM t SETTINGS min_bytes_per_task = 4000000`,
    answer: `${ROWS}\n`,
  }),
  (id) => ({
    sql: `SELECT n - ${place(id)} AS i FROM t WHERE n >= ${place(id)} AND n < ${place(id) + 50000} ORDER BY -n`,
    answer: lines(50000, (i) => 49999 - i),
  }),
  (id) => ({ sql: `INSERT INTO events VALUES (${id})`, answer: "", inserts: id }),
  () => ({ sql: "SELECT * FROM events", answer: /\(ACCESS_DENIED\)/ }),
  () => ({ sql: "SELECT sum(h) FROM t SETTINGS max_bytes_to_read = 1000", answer: /\(TOO_MANY_BYTES\)/ }),
  () => ({ sql: "SELECT * FROM t", leaves: true }),
];

async function ask(url, { sql, answer, leaves }) {
  // A busy client can reuse an idle connection just as the server closes it.
  const init = { method: "POST", body: sql, headers: { Connection: "close" } };
  const response = await fetch(`${url}/?user=soak&password=secret`, init);
  if (leaves && response.ok) return response.body.cancel().then(() => "left");
  const text = await response.text();
  if (response.ok ? text === answer : answer?.test?.(text)) return "right";
  if (!response.ok && BUSY.test(text)) return "refused";
  throw new Error(`status ${response.status}: ${text.slice(0, 200)}`);
}

function residentBytes(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
      readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8").split(" ").filter(Boolean),
    );
    const own = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] * 1024;
    return [own, ...children.flatMap(residentBytes)];
  } catch {
    return []; // It has just ended.
  }
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function soak({ url, pid }) {
  for (const sql of SET_UP) await post(url, sql);
  // On Lambda this starts a process for each client, which on a small machine can outlast the minute.
  await Promise.all(Array.from({ length: CLIENTS }, (_, id) => ask(url, KINDS[0](id))));
  const counts = { right: 0, refused: 0, left: 0, wrong: 0 };
  const [inserted, samples] = [[], []];
  const end = performance.now() + SECONDS * 1000;
  let next = 0;
  const client = async () => {
    while (performance.now() < end) {
      const request = KINDS[next % KINDS.length](next++);
      const outcome = await ask(url, request).catch((error) => {
        console.error(`${request.sql}\n  ${error.message} ${error.cause ?? ""}`);
        return "wrong";
      });
      counts[outcome]++;
      if (outcome === "right" && request.inserts !== undefined) inserted.push(request.inserts);
      if (outcome === "refused") await setTimeout(100);
    }
  };
  const watch = async () => {
    for (; performance.now() < end; await setTimeout(500)) samples.push(Math.max(...residentBytes(pid)));
  };
  await Promise.all([watch(), ...Array.from({ length: CLIENTS }, client)]);

  inserted.sort((a, b) => a - b);
  const stored = (await post(url, "SELECT id FROM events ORDER BY id")).text;
  if (stored !== lines(inserted.length, (i) => inserted[i])) {
    console.error("The stored rows are not those of the acknowledged inserts");
    counts.wrong++;
  }
  const quarter = samples.length / 4;
  return { counts, memory: [1, 2, 3].map((i) => median(samples.slice(i * quarter, (i + 1) * quarter))) };
}

const starters = { serve: startServe, worker: startWorker, lambda: startLambda };
const table = [["Host", "Right", "Refused", "Abandoned", "Wrong", "15-30 s", "30-45 s", "45-60 s"]];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(starters)) {
  const folder = temporaryFolder();
  const host = await starters[name](folder.path);
  const { counts, memory } = await soak(host).finally(() => host.stop().then(folder.remove));
  table.push([
    name,
    ...Object.values(counts).map(String),
    ...memory.map((each) => `${Math.round(each / 1e6)} MB`),
  ]);
  if (counts.wrong > 0 || memory[2] > memory[0] * MOST_GROWTH) process.exitCode = 1;
}
printTable(`${CLIENTS} clients for ${SECONDS} seconds`, table);
