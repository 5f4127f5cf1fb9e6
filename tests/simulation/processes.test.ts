/** Four real servers share one S3 bucket that fails a request in twenty. BATCHES=50 makes the run longer. */
import { once } from "node:events";
import { createServer, request as send } from "node:http";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { Dice } from "../generated/dice.ts";
import { post, startServe } from "../support/hosts.ts";
import { s3Server } from "../support/s3-server.ts";

const WRITERS = 12;
const BATCHES = Number(process.env.BATCHES ?? 4);
const ROWS = 10;
const LEAST_KILLS = 3;

/** Half of its failures are refusals, and half are requests that took effect but whose reply is lost. */
async function startFailingProxy(target) {
  const dice = new Dice(1);
  const proxy = { failures: 0 };
  const server = createServer((request, response) => {
    const fault = dice.oneIn(20) && dice.pick("refusal", "lost reply");
    if (fault) proxy.failures++;
    if (fault === "refusal") return request.resume().on("end", () => response.writeHead(503).end());
    const { method, headers } = request;
    const onward = send(new URL(request.url, target), { method, headers }, (reply) => {
      if (fault) reply.resume().on("end", () => response.destroy());
      else reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    });
    request.on("error", () => onward.destroy()).pipe(onward.on("error", () => response.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(proxy, {
    url: `http://127.0.0.1:${server.address().port}${new URL(target).pathname}`,
  });
}

test("every batch is stored exactly once", { timeout: 900_000 }, async () => {
  const s3 = await s3Server();
  onTestFinished(s3.close);
  const proxy = await startFailingProxy(s3.url);
  const start = (env) =>
    startServe("s3://granary/data", {
      ...s3.env,
      AWS_ENDPOINT_URL_S3: proxy.url,
      GRANARY_MAINTENANCE_SECONDS: "0",
      ...env,
    });
  const compacting = { GRANARY_MAINTENANCE_SECONDS: "0.2", GRANARY_RETENTION_SECONDS: "10" };
  const servers = [await start(), ...(await Promise.all([start(), start(), start(compacting)]))];
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
  await post(servers[1].url, "CREATE TABLE t (batch UInt32, row UInt8) ORDER BY batch");

  let [batches, kills, resends] = [0, 0, 0];
  let onVictimBusy = () => {};
  const write = async (writer) => {
    while (batches < WRITERS * BATCHES || kills < LEAST_KILLS) {
      const batch = batches++;
      const rows = Array.from({ length: ROWS }, (_, row) => `(${batch}, ${row})`);
      for (let attempt = 0; ; attempt++) {
        const server = servers[(writer + attempt) % servers.length];
        if (server === servers[0]) onVictimBusy();
        const sent = post(server.url, `INSERT INTO t VALUES ${rows}`, { insert_deduplication_token: batch });
        if (await sent.catch((error) => (attempt < 20 ? undefined : Promise.reject(error)))) break;
        resends++;
      }
    }
  };
  const writing = Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)));
  const isBusy = () =>
    Promise.race([
      writing.then(() => false),
      new Promise((resolve) => {
        onVictimBusy = () => resolve(true);
      }),
    ]);
  while (await isBusy()) {
    await setTimeout(300 + ((kills * 370) % 1000));
    await servers[0].stop("SIGKILL");
    kills++;
    servers[0] = await start();
  }

  await servers[3].stop();
  const sql = "SELECT count(), uniqExact(batch, row), uniqExact(_part) < uniqExact(batch) FROM t";
  expect((await post(servers[1].url, sql)).text).toBe(`${batches * ROWS}\t${batches * ROWS}\t1\n`);
  expect(Math.min(proxy.failures, resends)).toBeGreaterThan(0);
});
