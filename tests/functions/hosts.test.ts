/**
 * The real bundles, end to end. `serve` and the Worker each load the flights, and the Lambda reads the
 * bucket that `serve` wrote. The answers were recorded from ClickHouse 26.7.
 */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compressed, compressionNamed } from "../../core/formats/compression.ts";
import { createFlights, flightsFile } from "../../infra/dev/flights.ts";
import { caseFiles } from "../conformance/case-file.ts";
import { overHttp, surprisesIn } from "../conformance/replay.ts";
import { chunksOf, codecs } from "../core/formats/support.ts";
import {
  PASSWORD,
  post,
  startLambda,
  startS3,
  startServe,
  startWorker,
  temporaryFolder,
} from "../support/hosts.ts";
import answers from "./flights-answers.json" with { type: "json" };

/** The other files run in process only. `npm run conformance` sends them all to any server. */
const ON_EVERY_HOST = /^core-(errors|syntax)$/;

const folder = temporaryFolder();
const s3 = await startS3();
const hosts = {};
const headers = { "X-ClickHouse-Key": PASSWORD };

async function loadFlights({ url }) {
  await post(url, createFlights);
  const { summary } = await post(url, "INSERT INTO flights FORMAT Parquet", {
    data: readFileSync(flightsFile),
  });
  expect(summary.written_rows).toBe("3000000");
}

beforeAll(async () => {
  hosts.serve = await startServe("s3://granary/data", s3.env);
  hosts.lambda = await startLambda("s3://granary/data", s3.env);
  hosts.worker = await startWorker(folder.path);
  await Promise.all([hosts.serve, hosts.worker].map(loadFlights));
}, 300_000);

afterAll(async () => {
  const statuses = await Promise.all(Object.values(hosts).map((host) => host.stop()));
  await s3.stop();
  folder.remove();
  expect(statuses).toEqual([0, 0, 0]);
});

describe.each(["serve", "worker", "lambda"])("%s", (name) => {
  const run = (sql, options) => post(hosts[name].url, sql, options);
  const send = (search, init) => fetch(`${hosts[name].url}/?${new URLSearchParams(search)}`, init);

  test.each(answers)("agrees with ClickHouse on $sql", async ({ sql, rows }) => {
    expect((await run(sql)).text).toBe(`${rows.join("\n")}\n`);
  });

  test("fans a full scan out", async () => {
    const { summary } = await run("SELECT sum(delay) FROM flights");
    expect(Number(summary.remote_tasks)).toBeGreaterThan(1);
  });

  test.each(caseFiles().filter((file) => ON_EVERY_HOST.test(file)))(
    "passes the cases of %s",
    async (file) => {
      const url = `${hosts[name].url}/?${new URLSearchParams({ password: PASSWORD })}`;
      expect(await surprisesIn(file, overHttp(url))).toEqual([]);
    },
    300_000,
  );

  test("spills what does not fit in memory", async () => {
    const sql =
      "SELECT count(), sum(c) FROM (SELECT date, delay, count() AS c FROM flights WHERE toMonth(date) = 1 GROUP BY date, delay)";
    const [roomy, tight] = [await run(sql), await run(sql, { max_memory_usage: "16000000" })];
    expect(tight.text).toBe(roomy.text);
    expect(Number(tight.summary.spilled_bytes)).toBeGreaterThan(0);
  });

  test("wants the password", async () => {
    const status = async (search) => (await send({ query: "SELECT 1", ...search })).status;
    expect(await status({})).toBe(401);
    expect(await status({ password: "wrong" })).toBe(403);
    expect(await status({ password: PASSWORD })).toBe(200);
  });

  test("stores a compressed insert whole or not at all, and never by GET", async () => {
    await run(`CREATE TABLE on_${name} (n UInt32) ENGINE = MergeTree ORDER BY n`);
    const query = `INSERT INTO on_${name} FORMAT CSV`;
    const packed = gzipSync(Array.from({ length: 100_000 }, (_, n) => `${n}\n`).join(""));
    const insert = (body) =>
      send({ query }, { method: "POST", body, headers: { ...headers, "Content-Encoding": "gzip" } });

    expect(await (await insert(packed.subarray(0, -4))).text()).toContain("ZLIB_INFLATE_FAILED");
    expect(await (await send({ query: `${query} 1` }, { headers })).text()).toContain("READONLY");
    expect((await insert(packed)).status).toBe(200);
    expect((await run(`SELECT count(), max(n) FROM on_${name}`)).text).toBe("100000\t99999\n");
  });

  test.each(["deflate", "br", "zstd", "lz4"])(
    "takes a body in %s, unless it is cut short",
    async (encoding) => {
      const pack = async (text) =>
        Buffer.concat(await Array.fromAsync(compressed(compressionNamed(encoding), chunksOf(text), codecs)));
      const body = await pack(`SELECT length('${"abc".repeat(50_000)}')`);
      const answer = async (bytes) =>
        (
          await send(
            {},
            { method: "POST", body: bytes, headers: { ...headers, "Content-Encoding": encoding } },
          )
        ).text();
      expect(await answer(body)).toBe("150000\n");
      expect(await answer(body.subarray(0, -2))).toContain("_FAILED");
    },
  );

  test("refuses a large insert with a reason", async () => {
    const data = Buffer.alloc(4 << 20, "1\n");
    await expect(run("INSERT INTO missing FORMAT CSV", { data })).rejects.toThrow("UNKNOWN_TABLE");
  });

  test("streams a long result", async () => {
    const { text } = await run("SELECT number FROM numbers(500000)");
    expect(text.split("\n").slice(-2)).toEqual(["499999", ""]);
  });

  test("marks and breaks a result that fails late", async () => {
    const sql = "SELECT number, intDiv(1, number - 400000) FROM numbers(500000)";
    const [response] = await once(request(hosts[name].url, { method: "POST", headers }).end(sql), "response");
    const chunks = [];
    await new Promise((resolve) => response.on("data", (chunk) => chunks.push(chunk)).on("close", resolve));
    expect(Buffer.concat(chunks).subarray(-200).toString()).toMatch(/ILLEGAL_DIVISION.*__exception__\r\n$/s);
    expect(response.complete).toBe(false);
  });
});

test("the Lambda's URL refuses a body that exceeds 6 MiB in base64", async () => {
  const response = await fetch(hosts.lambda.url, { method: "POST", headers, body: Buffer.alloc(5 << 20) });
  expect(response.status).toBe(413);
});

test.each([
  ["Worker", startWorker],
  ["Lambda", startLambda],
])("a %s without a password refuses every query", async (_name, start) => {
  const host = await start(`${folder.path}/other`, { GRANARY_PASSWORD: "" });
  try {
    await expect(post(host.url, "SELECT 1")).rejects.toThrow("GRANARY_PASSWORD");
  } finally {
    await host.stop();
  }
});
