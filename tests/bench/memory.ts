/**
 * Queries that must spill, under max_memory_usage = 96000000. Each
 * runs in a fresh `granary serve`, whose peak resident size is read from /proc, so it needs Linux.
 */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { offerHelp } from "../../infra/help.ts";
import { PASSWORD, startServe, temporaryFolder } from "../support/hosts.ts";
import { printTable } from "./measure.ts";

offerHelp(`Usage: npm run bench:memory -- [ROWS...]

Runs queries that must spill on tables of that many rows, and shows the server's peak memory. Needs Linux.`);

/** A prime, so that `n * STRIDE % rows` shuffles the rows. */
const STRIDE = 15485863;

const sumBelow = (rows) => (BigInt(rows) * BigInt(rows - 1)) / 2n;

const queriesFor = (rows) => ({
  "GROUP BY string": [
    "SELECT count(), max(c), sum(total) FROM (SELECT s, count() AS c, sum(n) AS total FROM t GROUP BY s)",
    [rows, 1, sumBelow(rows)],
  ],
  uniqExact: ["SELECT uniqExact(s) FROM t", [rows]],
  "Full sort": [`SELECT s FROM t ORDER BY s OFFSET ${rows - 1}`, [`key-${10 ** 9 + rows - 1}`]],
  "Self-join": [
    "SELECT count(), sum(b.n), countIf(a.n != b.n) FROM t AS a JOIN t AS b ON a.s = b.s",
    [rows, sumBelow(rows), 0],
  ],
});

/** Not `fetch`, which gives up on an answer that takes five minutes. */
async function ask(url, sql) {
  const options = { method: "POST", headers: { "X-ClickHouse-Key": PASSWORD } };
  const [response] = await once(request(url, options).end(sql), "response");
  const answer = await text(response);
  if (response.statusCode !== 200) throw new Error(answer);
  return answer;
}

async function withServer(store, work) {
  const server = await startServe(store);
  return work(server).finally(server.stop);
}

async function measure({ url, pid }, sql, expected) {
  const start = performance.now();
  const answer = await ask(`${url}/?max_memory_usage=96000000`, sql);
  const seconds = (performance.now() - start) / 1000;
  if (answer !== `${expected.join("\t")}\n`) throw new Error(`${sql} gave ${answer}`);
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] * 1024;
  return [`${seconds.toFixed(1)} s`, `${Math.round(peak / 1e6)} MB`];
}

const table = [["Query", "Rows", "Time", "Peak memory"]];
for (const rows of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [3e6, 30e6]) {
  const folder = temporaryFolder();
  const create = `CREATE TABLE t ORDER BY n AS
    SELECT number AS n, concat('key-', toString(1000000000 + number * ${STRIDE} % ${rows})) AS s FROM numbers(${rows})`;
  await withServer(folder.path, ({ url }) => ask(url, create));
  for (const [name, [sql, expected]] of Object.entries(queriesFor(rows))) {
    const figures = await withServer(folder.path, (server) => measure(server, sql, expected));
    console.error(`${name}, ${rows} rows: ${figures.join(", ")}`);
    table.push([name, rows.toLocaleString("en"), ...figures]);
  }
  folder.remove();
}
printTable("Spilling, with max_memory_usage = 96000000", table);
