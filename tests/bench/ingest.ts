import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { post } from "../support/hosts.ts";
import { printTable } from "./measure.ts";

const ROWS = Number(process.env.INGEST_ROWS ?? 1_000_000);
const RUNS = 4;
const STRUCTURE = `id UInt64, time DateTime, status UInt16, ms Float64, level LowCardinality(String),
  user Nullable(String), url String, tags Array(String)`;
const ENGINES = { parsed: "Null", stored: "MergeTree ORDER BY (level, time)" };

/** A web server's log. */
const GENERATE = `SELECT intHash64(number) AS id, toDateTime(1672531200 + number, 'UTC') AS time,
  [200, 200, 404, 500][id % 4 + 1] AS status, id % 100000 / 100 AS ms, ['info', 'warn', 'error'][id % 3 + 1] AS level,
  if(id % 5 = 0, NULL, concat('user', toString(id % 50021))) AS user,
  concat('https://www.example', toString(id % 997), '.com/items/', toString(id % 100003), '/view?ref=', hex(toUInt32(id))) AS url,
  arraySlice(['web', 'eu', 'beta'], 1, id % 4) AS tags
  FROM numbers(${ROWS})`;
const CHECK = `SELECT count(), sum(id), max(time), sum(status), max(ms), count(user), sum(cityHash64(url)), sum(length(tags))
  FROM ingested`;

export async function ingest({ url, folder, clickhouse }) {
  const rows = [["Input", "Granary", "ClickHouse, one thread", "Ratio", "ClickHouse, all cores", "Ratio"]];
  for (const format of ["CSV", "JSONEachRow"]) {
    const file = join(folder, `log.${format}`);
    writeFileSync(file, await clickhouse.query(GENERATE, format));
    const data = readFileSync(file);
    const ours = {
      run: async (sql) => (await post(url, sql)).text,
      insert: () => post(url, `INSERT INTO ingested FORMAT ${format}`, { data }),
    };
    const peer = (settings) => ({
      run: async (sql) => (await clickhouse.query(sql, "TabSeparated")).toString(),
      insert: () =>
        clickhouse.query(
          `INSERT INTO ingested SELECT * FROM file('${file}', ${format}, '${STRUCTURE}') ${settings}`,
        ),
    });
    const loaders = [ours, peer("SETTINGS max_threads = 1, input_format_parallel_parsing = 0"), peer("")];
    for (const [outcome, engine] of Object.entries(ENGINES)) {
      const [time, ...theirs] = await bestTimes(loaders, engine);
      const cell = (milliseconds) =>
        `${milliseconds.toFixed(0)} ms, ${(data.length / milliseconds / 1000).toFixed(0)} MB/s`;
      rows.push([
        `${format}, ${outcome}`,
        cell(time),
        ...theirs.flatMap((each) => [cell(each), (time / each).toFixed(2)]),
      ]);
    }
  }
  printTable(
    `Ingest: ${ROWS.toLocaleString("en")} generated rows, ours over HTTP and ClickHouse's from a file`,
    rows,
  );
}

/** Loads an empty table turn by turn, and checks that all hold the same afterwards. */
async function bestTimes(loaders, engine) {
  const best = loaders.map(() => Infinity);
  const answers = new Set();
  for (let round = 0; round < RUNS; round++) {
    for (const [i, { run, insert }] of loaders.entries()) {
      await run(`CREATE TABLE ingested (${STRUCTURE}) ENGINE = ${engine}`);
      const start = performance.now();
      await insert();
      best[i] = Math.min(best[i], performance.now() - start);
      answers.add(await run(CHECK));
      await run("DROP TABLE ingested SYNC");
    }
  }
  if (answers.size > 1) throw new Error(`The tables differ:\n${[...answers].join("")}`);
  return best;
}
