import { readFileSync } from "node:fs";
import { createFlights, flightsFile } from "../../infra/dev/flights.ts";
import { post } from "../support/hosts.ts";
import { clickHouseOn, granaryAt } from "./engines.ts";
import { compare } from "./measure.ts";

const QUERIES = {
  "GROUP BY, full scan":
    "SELECT origin, count(), avg(delay), max(distance) FROM flights GROUP BY origin ORDER BY origin",
  "GROUP BY two keys, top 10":
    "SELECT origin, destination, count() AS c FROM flights GROUP BY origin, destination ORDER BY c DESC, origin LIMIT 10",
  "GROUP BY hour": "SELECT toHour(date) AS hour, avg(delay) FROM flights GROUP BY hour ORDER BY hour",
  Filter: "SELECT count(), sum(distance) FROM flights WHERE delay > 60 AND distance < 1000",
  "Keyed: one origin, one day":
    "SELECT count(), avg(delay) FROM flights WHERE origin = 'SFO' AND date >= '2001-03-14' AND date < '2001-03-15'",
};

const STRUCTURE =
  "date DateTime, delay Int16, distance Int16, origin LowCardinality(String), destination LowCardinality(String)";

export async function flights({ url, store, clickhouse }) {
  await post(url, createFlights);
  await post(url, "INSERT INTO flights FORMAT Parquet", { data: readFileSync(flightsFile) });
  // The source file is not sorted by our key, so ClickHouse also gets our parts, which it can prune.
  await compare("Flights: 3,000,000 rows, all cores", QUERIES, [
    granaryAt(url),
    clickHouseOn(clickhouse, "ClickHouse, source file", "flights", flightsFile, STRUCTURE),
    clickHouseOn(
      clickhouse,
      "ClickHouse, our parts",
      "flights",
      `${store}/default/parts/*/data.parquet`,
      STRUCTURE,
    ),
  ]);
}
