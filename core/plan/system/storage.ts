/** The system tables that describe parts, mutations and inserts. */
import { castValue } from "../../builtins/cast/cast.ts";
import { isMergeTree } from "../../catalog/engines.ts";
import { databasePrefix } from "../../catalog/keys.ts";
import { COMMAND_SEPARATOR, mutationId, needs, unfinishedMutations } from "../../catalog/mutations.ts";
import { type Part, partName, storedBytes } from "../../catalog/part.ts";
import { partsOf } from "../../catalog/table-parts.ts";
import { byteStringToText } from "../../columns/bytes.ts";
import { type DataType, Str, tuple } from "../../columns/types.ts";
import { withoutSecrets } from "../../files/arguments.ts";
import { sum } from "../../lists.ts";
import { heldProjection, projectedParts } from "../../mergetree/projections/projection.ts";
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

const bytesOf = ({ part }: PartRow): number => storedBytes(part);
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

type LivePartRow = PartRow & { readonly types: readonly DataType[]; readonly isFrozen: boolean };

/** Only live parts are listed, since the others belong to earlier snapshots. */
function liveParts(context: PlanContext, wanted: Wanted): Promise<LivePartRow[]> {
  return eachMergeTree(context, wanted, async (row) => {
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
  });
}

const livePartColumns: Columns<LivePartRow> = {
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
};

export const parts = listing(liveParts, livePartColumns);

/** Those that queries can use, and not what a dropped or changed projection has left in a part. */
export const projectionParts = listing(
  async (context, wanted) =>
    (await liveParts(context, wanted)).flatMap(({ part: parent, ...row }) => {
      const { projections = [] } = layoutOfTable(row.database, row.table.definition, context);
      return projections.flatMap((projection) => {
        const held = heldProjection(parent, projection, []);
        return held
          ? projectedParts(parent, held).map((part) => ({ ...row, part, parent, name: held.name }))
          : [];
      });
    }),
  {
    ...livePartColumns,
    name: ["String", ({ name }) => name],
    parent_name: ["String", ({ parent }) => partName(parent)],
    parent_part_type: ["String", () => "Parquet"],
    parent_marks: ["UInt64", ({ parent }) => parent.granules + 1],
    parent_rows: ["UInt64", ({ parent }) => parent.rows],
    parent_bytes_on_disk: ["UInt64", ({ parent }) => storedBytes(parent)],
    parent_data_compressed_bytes: ["UInt64", ({ parent }) => parent.dataBytes],
    parent_marks_bytes: ["UInt64", ({ parent }) => parent.indexBytes],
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
