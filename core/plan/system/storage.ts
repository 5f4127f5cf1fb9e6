/** The system tables that describe parts, mutations and inserts. */
import { castValue } from "../../builtins/cast/cast.ts";
import { isMergeTree } from "../../catalog/engines.ts";
import { databasePrefix } from "../../catalog/keys.ts";
import { COMMAND_SEPARATOR, mutationId, needs, unfinishedMutations } from "../../catalog/mutations.ts";
import { type Part, partName } from "../../catalog/part.ts";
import { partsOf } from "../../catalog/table-parts.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { type DataType, Str, tuple } from "../../columns/types.ts";
import { withoutSecrets } from "../../files/arguments.ts";
import { sum } from "../../mergetree/lists.ts";
import type { PlanContext } from "../context.ts";
import { layoutOfTable } from "../table-schema.ts";
import {
  type Columns,
  listing,
  seconds,
  type TableRow,
  tableColumns,
  type Wanted,
  wantedTables,
} from "./listing.ts";

type PartRow = TableRow & { readonly part: Part };

async function eachMergeTree<Row>(
  context: PlanContext,
  wanted: Wanted,
  rowsOf: (row: TableRow) => Promise<Row[]>,
): Promise<Row[]> {
  const tables = (await wantedTables(context, wanted)).filter(({ table }) => isMergeTree(table.definition));
  return (await Promise.all(tables.map(rowsOf))).flat();
}

const bytesOf = ({ part }: PartRow): number => part.dataBytes + part.indexBytes;
const diskOf = ({ part }: PartRow): string => (part.storageClass === "infrequent" ? "cold" : "default");

const partColumns: Columns<PartRow> = {
  name: ["String", ({ part }) => partName(part)],
  bytes_on_disk: ["UInt64", bytesOf],
  modification_time: ["DateTime", ({ part }) => seconds(part.createdAt)],
  path: ["String", ({ database, part }) => `${databasePrefix(database)}parts/${part.id}/`],
};

function partitionText({ partition }: Part, types: readonly DataType[]): string {
  if (types.length === 0) return "tuple()";
  if (types.length > 1) return byteStringToText(castValue(partition, tuple(types), Str) as string);
  return partition[0] === null ? "NULL" : byteStringToText(castValue(partition[0], types[0], Str) as string);
}

/** Only live parts are listed, since the others belong to earlier snapshots. */
export const parts = listing(
  (context, wanted) =>
    eachMergeTree(context, wanted, async (row) => {
      const { database, table } = row;
      const types = layoutOfTable(database, table.definition, context).partitionKey.map(({ type }) => type);
      const frozen = await Promise.all((table.frozen ?? []).map((list) => partsOf(database, list, context)));
      const frozenIds = new Set(frozen.flat().map(({ id }) => id));
      return (await partsOf(database, table, context)).map((part) => ({
        ...row,
        part,
        types,
        isFrozen: frozenIds.has(part.id),
      }));
    }),
  {
    partition: ["String", ({ part, types }) => partitionText(part, types)],
    ...partColumns,
    part_type: ["String", () => "Parquet"],
    active: ["UInt8", () => true],
    marks: ["UInt64", ({ part }) => part.granules + 1],
    rows: ["UInt64", ({ part }) => part.rows],
    data_compressed_bytes: ["UInt64", ({ part }) => part.dataBytes],
    data_uncompressed_bytes: [
      "UInt64",
      ({ part }) => Math.round(part.rows * sum(part.columns.map(([, width]) => width))),
    ],
    marks_bytes: ["UInt64", ({ part }) => part.indexBytes],
    partition_id: ["String", ({ part }) => part.partitionId],
    min_block_number: ["Int64", ({ part }) => part.minBlock],
    max_block_number: ["Int64", ({ part }) => part.maxBlock],
    level: ["UInt32", ({ part }) => part.level],
    data_version: ["UInt64", ({ part }) => part.dataVersion ?? part.minBlock],
    is_frozen: ["UInt8", ({ isFrozen }) => isFrozen],
    ...tableColumns,
    engine: ["String", ({ table }) => table.definition.engine.name],
    disk_name: ["String", diskOf],
    bytes: ["UInt64", bytesOf],
  },
);

export const detachedParts = listing(
  (context, wanted) =>
    eachMergeTree(context, wanted, async (row) =>
      (row.table.detachedParts ?? []).map((part) => ({ ...row, part })),
    ),
  {
    ...tableColumns,
    partition_id: ["Nullable(String)", ({ part }) => part.partitionId],
    ...partColumns,
    disk: ["String", diskOf],
    reason: ["Nullable(String)", () => ""],
    min_block_number: ["Nullable(Int64)", ({ part }) => part.minBlock],
    max_block_number: ["Nullable(Int64)", ({ part }) => part.maxBlock],
    level: ["Nullable(UInt32)", ({ part }) => part.level],
  },
);

/** A row for each command. A mutation that was killed, or given up because it failed, is both done and killed. */
export const mutations = listing(
  async (context, wanted) => {
    const rows = (await wantedTables(context, wanted)).map(async (row) => {
      const { database, table } = row;
      const all = unfinishedMutations(table).length > 0 ? await partsOf(database, table, context) : [];
      return (table.mutations ?? []).flatMap((mutation) => {
        const toDo = all.filter((part) => needs(part, mutation)).map(partName);
        return mutation.command
          .split(COMMAND_SEPARATOR)
          .map((command) => ({ ...row, mutation, command, toDo }));
      });
    });
    return (await Promise.all(rows)).flat();
  },
  {
    ...tableColumns,
    mutation_id: ["String", ({ mutation }) => mutationId(mutation)],
    command: ["String", ({ command }) => withoutSecrets(command)],
    create_time: ["DateTime", ({ mutation }) => seconds(mutation.createdAt)],
    "block_numbers.partition_id": ["Array(String)", () => [""]],
    "block_numbers.number": ["Array(Int64)", ({ mutation }) => [mutation.block]],
    parts_to_do_names: ["Array(String)", ({ toDo }) => toDo],
    parts_to_do: ["Int64", ({ toDo }) => toDo.length],
    is_done: ["UInt8", ({ mutation }) => mutation.isDone],
    is_killed: ["UInt8", ({ mutation }) => mutation.isDone && mutation.failure !== undefined],
    latest_fail_reason: ["String", ({ mutation }) => mutation.failure],
    latest_fail_error_code_name: ["String", ({ mutation }) => /\((\w+)\)$/.exec(mutation.failure ?? "")?.[1]],
  },
);

/** The inserts that each table would recognise if they were sent again, oldest first. */
export const insertIds = listing(
  async (context, wanted) =>
    (await wantedTables(context, wanted)).flatMap((row) =>
      (row.table.insertIds ?? []).map((id) => ({ ...row, id: id.split(" ")[0] })),
    ),
  { ...tableColumns, id: ["String", ({ id }) => id] },
);
