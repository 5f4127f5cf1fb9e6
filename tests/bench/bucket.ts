/** The same tables behind a loopback S3 that waits before each answer, beside ClickHouse's s3(). */
import { readFileSync } from "node:fs";
import { awsCost } from "../../core/prices.ts";
import { FolderStore } from "../../functions/node/folder-store.ts";
import { startServe } from "../support/hosts.ts";
import { s3Server } from "../support/s3-server.ts";
import { clickHouseOn, granaryAt } from "./engines.ts";
import { bestTimes, checkAnswers, milliseconds, printTable } from "./measure.ts";
import { KEYED, SAMPLE } from "./queries.ts";

const LATENCY_MILLISECONDS = 30;
const KEYS = { AWS_ACCESS_KEY_ID: "test", AWS_SECRET_ACCESS_KEY: "test-secret" };

export async function* objectsIn(folder) {
  const store = new FolderStore(folder);
  for (const { key } of await store.list({ prefix: "default/" })) yield [key, await store.get(key)];
}

export async function bucket({ store, clickhouse, tables, loaded }) {
  const { withNeedle } = await loaded();
  const s3 = await s3Server({ latency: LATENCY_MILLISECONDS });
  for await (const [key, bytes] of objectsIn(store)) s3.objects.set(`bench/granary/${key}`, bytes);
  const sources = {};
  for (const { name, sorted, structure } of tables) {
    s3.objects.set(`bench/${name}.parquet`, readFileSync(sorted));
    sources[name] = `s3('${s3.url}/bench/${name}.parquet', NOSIGN, Parquet, '${structure}')`;
  }
  const server = await startServe("s3://bench/granary", {
    ...KEYS,
    AWS_REGION: "auto",
    AWS_ENDPOINT_URL_S3: s3.url,
  });
  try {
    const engines = [
      granaryAt(server.url, { log_queries: "0" }),
      clickHouseOn(clickhouse, "ClickHouse", sources),
    ];
    const queries = Object.entries(withNeedle({ ...KEYED, ...SAMPLE }));
    for (const [, sql] of queries) await checkAnswers(sql, engines);
    const rows = [];
    for (const [name, sql] of queries) rows.push([name, ...(await measure(sql, engines, s3))]);
    const header = ["Query", "Time", "Ratio", "Requests", "Bytes", "Ratio", "Dollars a million"];
    printTable(`Over S3 with ${LATENCY_MILLISECONDS} ms of latency: Granary / ClickHouse`, [header, ...rows]);
  } finally {
    await server.stop();
    s3.close();
  }
}

/** Both are priced as if they ran on Lambda for as long as they did here. */
async function measure(sql, engines, s3) {
  const seen = [];
  const times = await bestTimes(
    engines.map((engine, i) => async () => {
      seen[i] = await s3.watch(() => engine.run(sql));
    }),
  );
  const dollars = seen.map(({ requests, listings }, i) => {
    const { remote_tasks = 0, task_ms = 0 } = engines[i].summary ?? {};
    return awsCost({
      ...{
        queries: 1,
        milliseconds: times[i],
        remoteTasks: Number(remote_tasks),
        taskMilliseconds: Number(task_ms),
      },
      ...{ storeReads: requests.length - listings.length, storeLists: listings.length, storeWrites: 0 },
    });
  });
  return [
    times.map(milliseconds).join(" / "),
    (times[0] / times[1]).toFixed(2),
    seen.map(({ requests }) => requests.length).join(" / "),
    seen.map(({ bytes }) => `${(bytes / 1e6).toFixed(2)} MB`).join(" / "),
    (seen[0].bytes / seen[1].bytes).toFixed(2),
    dollars.map((each) => (1e6 * each).toFixed(0)).join(" / "),
  ];
}
