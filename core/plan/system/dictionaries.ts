/** What is loaded is told for the process that answers. */
import type { Dictionary } from "../../builtins/dictionaries/dictionary.ts";
import type { DictionaryShape } from "../../builtins/dictionaries/shape.ts";
import { quoteString } from "../../columns/quote.ts";
import type { PlanContext } from "../context.ts";
import { shownSql } from "../dictionaries/create-statement.ts";
import { cachedRows, type FoundDictionary, shapeOfFound } from "../dictionaries/open.ts";
import { optionOf, unquoted } from "../dictionaries/options.ts";
import { layoutTitle } from "../dictionaries/shape.ts";
import { shownFile, sourceTable } from "../dictionaries/source.ts";
import { listing, seconds, tableColumns, type Wanted, wantedTables } from "./listing.ts";

interface Row extends FoundDictionary {
  readonly shape: DictionaryShape;
  readonly loaded?: Dictionary;
}

const STATUSES = `Enum8('NOT_LOADED' = 0, 'LOADED' = 1, 'FAILED' = 2, 'LOADING' = 3,
  'FAILED_AND_RELOADING' = 4, 'LOADED_AND_RELOADING' = 5, 'NOT_EXIST' = 6)`;

async function everyDictionary(context: PlanContext, wanted: Wanted): Promise<Row[]> {
  return (await wantedTables(context, wanted, "SHOW DICTIONARIES")).flatMap(({ database, table }) => {
    const definition = table.definition.dictionary;
    if (!definition) return [];
    const found = { database, table, definition };
    return { ...found, shape: shapeOfFound(found, context), loaded: cachedRows(found, context) };
  });
}

function sourceText({ database, definition: { source } }: Row): string {
  if (source.name !== "CLICKHOUSE") return source.name === "NULL" ? "Null" : `File: ${shownFile(source)}`;
  const [table, where] = [sourceTable(source, database), optionOf(source, "WHERE")];
  const filter = where ? `, where: ${unquoted(shownSql(quoteString(where)))}` : "";
  return `ClickHouse: ${table?.database ?? database}.${table?.name ?? ""}${filter}`;
}

export const dictionaries = listing(everyDictionary, {
  database: tableColumns.database,
  name: tableColumns.table,
  uuid: ["UUID", ({ table }) => BigInt(`0x${table.id}`)],
  status: [STATUSES, ({ loaded }) => loaded !== undefined],
  origin: ["String", ({ shape }) => shape.name],
  type: ["String", ({ definition, shape }) => layoutTitle(definition, shape)],
  "key.names": ["Array(String)", ({ shape }) => shape.keys.map(({ name }) => name)],
  "key.types": ["Array(String)", ({ shape }) => shape.keys.map(({ type }) => type.name)],
  "attribute.names": ["Array(String)", ({ shape }) => shape.attributes.map(({ name }) => name)],
  "attribute.types": ["Array(String)", ({ shape }) => shape.attributes.map(({ type }) => type.name)],
  bytes_allocated: ["UInt64", ({ loaded }) => loaded?.byteSize],
  hierarchical_index_bytes_allocated: ["UInt64", ({ loaded }) => loaded?.hierarchy?.byteSize],
  query_count: ["UInt64"],
  hit_rate: ["Float64", ({ loaded }) => loaded !== undefined],
  found_rate: ["Float64"],
  element_count: ["UInt64", ({ loaded }) => loaded?.size],
  load_factor: ["Float64"],
  source: ["String", sourceText],
  lifetime_min: ["UInt64", ({ definition }) => definition.lifetime[0]],
  lifetime_max: ["UInt64", ({ definition }) => definition.lifetime[1]],
  loading_start_time: ["DateTime", ({ loaded }) => seconds(loaded?.loadedAt)],
  last_successful_update_time: ["DateTime", ({ loaded }) => seconds(loaded?.loadedAt)],
  error_count: ["UInt64"],
  loading_duration: ["Float32"],
  last_exception: ["String"],
  comment: ["String", ({ table }) => table.definition.comment],
});
