/** Drives the storage code without SQL. */
import { columnExpr } from "../../../core/builtins/expr.ts";
import { columnOf, valuesOf } from "../../../core/columns/convert.ts";
import { decodeData, encodeData } from "../../../core/columns/plain-data.ts";
import { writeParts } from "../../../core/mergetree/insert.ts";
import { readParts } from "../../../core/mergetree/read.ts";
import { selectGranules } from "../../../core/mergetree/select.ts";
import { defaultSettings } from "../../../core/settings/index.ts";
import { ByteCache } from "../../../core/store/byte-cache.ts";
import { nodeRuntime } from "../../../functions/node/runtime.ts";
import { MemoryStore } from "../../support/memory-store.ts";

const runtime = await nodeRuntime();

export function storageContext(changes = {}) {
  return {
    ...runtime,
    store: new MemoryStore(runtime.clock),
    cache: new ByteCache(1 << 24),
    concurrentRequests: 6,
    memoryBytes: 1 << 28,
    settings: defaultSettings,
    database: "default",
    queryId: "test",
    startedAt: 0,
    ...changes,
  };
}

/** `types` maps names to types, and the keys are lists of names. */
export function tableOf(
  types,
  { orderBy = [], partitionBy = [], granuleRows = 8192, granuleBytes = 0 } = {},
) {
  const key = (names) => names.map((name) => columnExpr({ name, type: types[name] }));
  return {
    prefix: "db/",
    columns: Object.entries(types).map(([name, type], i) => ({ name, type, id: i + 1 })),
    partitionKey: key(partitionBy),
    sortingKey: key(orderBy),
    primaryKeyLength: orderBy.length,
    granuleRows,
    granuleBytes,
  };
}

export function blockOf(layout, rows) {
  const column = ({ type }, i) =>
    columnOf(
      type,
      rows.map((row) => row[i]),
    );
  return { rows: rows.length, columns: layout.columns.map(column) };
}

const afterTrip = (data) => decodeData(encodeData(data));

/** As the parts come back from a snapshot. */
export function committed(parts) {
  return afterTrip(parts.map((part, i) => ({ ...part, minBlock: i + 1, maxBlock: i + 1, level: 0 })));
}

export async function insert(layout, blocks, context) {
  async function* stream() {
    yield* blocks;
  }
  return committed(await writeParts(layout, stream(), context));
}

export async function rowsOf(blocks) {
  const rows = [];
  for await (const block of blocks) {
    const columns = block.columns.map(valuesOf);
    for (let row = 0; row < block.rows; row++) rows.push(columns.map((values) => values[row]));
  }
  return rows;
}

export function read(scan, reads, context, progress = { readRows: 0, readBytes: 0 }) {
  return readParts(scan, afterTrip(reads), context, progress);
}

export async function scanRows(layout, parts, context, { columns = layout.columns, filter } = {}) {
  const scan = { layout, columns, filter };
  return rowsOf(read(scan, (await selectGranules(scan, parts, context)).reads, context));
}

export const keysIn = async ({ store }) => (await store.list({ prefix: "" })).map(({ key }) => key);

export const range = (length, make) => Array.from({ length }, (_, i) => make(i));

/** Spreads numbers over 32 bits, so that they do not compress. */
export function scramble(number) {
  const mixed = Math.imul(number ^ (number >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0;
}
