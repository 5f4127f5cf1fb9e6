import { readFileSync } from "node:fs";
import { join } from "node:path";
import { post } from "../support/hosts.ts";
import { clickHouseOn, granaryAt } from "./engines.ts";
import { compare } from "./measure.ts";

const ROWS = 1_000_000;
const STRUCTURE = "id UInt64, n Int32, time DateTime, url String, doc String";

/** Nearly every string is distinct, so no function gets to work on a dictionary. */
const GENERATE = `SELECT intHash64(number) AS id, toInt32(id % 1000) AS n, toDateTime(1672531200 + id % 63072000, 'UTC') AS time,
  concat('https://', ['www.', 'shop.', ''][id % 3 + 1], 'Example', toString(id % 997), '.com/Items/', toString(id % 100003),
    '/view?page=', toString(n), '&ref=', hex(toUInt32(id))) AS url,
  concat('{"id":', toString(id), ',"user":{"name":"user', toString(id % 50021), '","admin":false},"tags":["a","b"],"ms":', toString(n), '}') AS doc
  FROM numbers(${ROWS})`;

const number = (call) => `SELECT max(${call}) FROM events`;
const text = (call) => `SELECT sum(length(${call})) FROM events`;

const QUERIES = {
  toYear: number("toYear(time)"),
  "toHour in a zone": number("toHour(time, 'Europe/Berlin')"),
  toStartOfMonth: number("toStartOfMonth(time)"),
  "toStartOfDay in a zone": number("toUInt32(toStartOfDay(time, 'America/New_York'))"),
  LIKE: number("url LIKE '%Items/77%'"),
  position: number("position(url, 'ref=A')"),
  substring: text("substring(url, 9, 20)"),
  lower: text("lower(url)"),
  concat: text("concat(url, '#', url)"),
  JSONExtractString: text("JSONExtractString(doc, 'user', 'name')"),
  JSONExtractInt: number("JSONExtractInt(doc, 'ms')"),
  domain: text("domain(url)"),
  path: text("path(url)"),
  extractURLParameter: text("extractURLParameter(url, 'ref')"),
  cityHash64: number("cityHash64(url)"),
  sipHash64: number("sipHash64(url)"),
  xxHash64: number("xxHash64(url)"),
  if: number("if(n > 500, n, -n)"),
  multiIf: text("multiIf(n < 100, 'fast', n < 700, 'middling', 'slow')"),
};

export async function functions({ url, folder, clickhouse }) {
  const file = join(folder, "events.parquet");
  await clickhouse.query(`INSERT INTO FUNCTION file('${file}', Parquet, '${STRUCTURE}') ${GENERATE}`);
  await post(url, "CREATE DATABASE generated");
  await post(url, `CREATE TABLE generated.events (${STRUCTURE}) ORDER BY tuple()`);
  await post(url, "INSERT INTO generated.events FORMAT Parquet", { data: readFileSync(file) });
  await clickhouse.query("SET max_threads = 1, max_parsing_threads = 1");
  await compare(
    `Functions: ${ROWS.toLocaleString("en")} generated rows, one thread, reading included`,
    QUERIES,
    [
      granaryAt(url, { database: "generated", max_threads: "1" }),
      clickHouseOn(clickhouse, "ClickHouse", { events: `file('${file}', Parquet, '${STRUCTURE}')` }),
    ],
  );
  await clickhouse.query("SET max_threads = 0, max_parsing_threads = 0");
}
