/** The sample table: three million US flights of 2001, from the vega-datasets package. */
import { join } from "node:path";
import { root } from "../build/build.ts";

export const flightsFile = join(root, "node_modules/vega-datasets/data/flights-3m.parquet");

export const createFlights = `
  CREATE TABLE IF NOT EXISTS flights (
    date DateTime,
    delay Int16,
    distance Int16,
    origin LowCardinality(String),
    destination LowCardinality(String)
  )
  ENGINE = MergeTree
  PARTITION BY toYYYYMM(date)
  ORDER BY (origin, date)`;
