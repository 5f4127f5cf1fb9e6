/** Granary beside itself: on one thread and on two, in a Worker, and on ten times the rows. */
import { join } from "node:path";
import { AwsClient } from "aws4fetch";
import { post, startS3, startWorker } from "../support/hosts.ts";
import { objectsIn } from "./bucket.ts";
import { granaryAt } from "./engines.ts";
import { bestTimes, checkAnswers, compare, milliseconds, printTable } from "./measure.ts";
import { KEYED, SAMPLE } from "./queries.ts";
import { VISITS } from "./visits.ts";

const WARM_UP_PASSES = 2;

const onThreads = (url, count) =>
  granaryAt(url, { max_threads: `${count}` }, count > 1 ? `${count} threads` : "One thread");

export async function threads({ url, loaded }) {
  await loaded();
  const engines = [onThreads(url, 1), onThreads(url, 2)];
  // One thread is the main one and two are others, and each compiles its code for itself.
  for (let pass = 0; pass < WARM_UP_PASSES; pass++) {
    for (const sql of Object.values(SAMPLE)) await checkAnswers(sql, engines);
  }
  await compare("Scan threads: the ratio is the gain", SAMPLE, engines);
}

export async function worker({ url, store, folder, loaded }) {
  await loaded();
  const r2 = join(folder, "r2");
  const filler = await startS3({ resourcePersistencePath: r2 });
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = filler.env;
  const s3 = new AwsClient({ accessKeyId, secretAccessKey, service: "s3", region: "auto" });
  try {
    for await (const [key, body] of objectsIn(store)) {
      const response = await s3.fetch(`${filler.url}/granary/${key}`, { method: "PUT", body });
      if (!response.ok) throw new Error(await response.text());
    }
  } finally {
    await filler.stop();
  }
  const server = await startWorker(r2);
  try {
    await compare("The Worker bundle under Miniflare", SAMPLE, [
      granaryAt(server.url, {}, "Worker"),
      onThreads(url, 1),
    ]);
  } finally {
    await server.stop();
  }
}

const MONTHS = 10;
const GROWN_COLUMNS =
  "view_id, site_id, user_id, region, os, url, search_phrase, is_refresh, load_ms, revenue";

/** The table grows as a real one does, by a month at a time. It has only the columns that the queries read. */
export async function growth({ url, loaded }) {
  await loaded();
  const engines = [await grown(url, "one_month", 1), await grown(url, "ten_months", MONTHS)];
  const keyed = ["A site's pages", "A site's minutes"].map((name) => [name, KEYED[name]]);
  const rows = [];
  for (const [name, sql] of [...keyed, ...Object.entries(SAMPLE)]) {
    const [small, large] = await bestTimes(engines.map((engine) => () => engine.run(sql)));
    rows.push([name, milliseconds(small), milliseconds(large), (large / small).toFixed(2)]);
  }
  printTable("Ten times the rows", [["Query", "5,000,000", "50,000,000", "Ratio"], ...rows]);
}

async function grown(url, database, months) {
  const later = (month) =>
    `SELECT ${GROWN_COLUMNS}, day + ${31 * month} AS day, time + ${31 * 86_400 * month} AS time FROM default.visits`;
  await post(url, `CREATE DATABASE ${database}`);
  await post(url, `CREATE TABLE visits ORDER BY (${VISITS.key}) AS ${later(0)}`, { database });
  for (let month = 1; month < months; month++)
    await post(url, `INSERT INTO visits ${later(month)}`, { database });
  return granaryAt(url, { database });
}
