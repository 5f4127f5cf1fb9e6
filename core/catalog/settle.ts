/** Keeps snapshots small by moving parts into manifests. */

import { encodeData, stringifyData } from "../columns/plain-data.ts";
import { sum } from "../lists.ts";
import type { Catalog } from "./catalog.ts";
import type { TableDefinition } from "./definition.ts";
import { liveSize, type Manifest, summarize } from "./manifest.ts";
import type { Part } from "./part.ts";
import type { PartList, Snapshot, Table } from "./snapshot.ts";
import { partsOf } from "./table-parts.ts";

/** A snapshot is settled when its JSON, before compression, is longer than this. */
export const DEFAULT_SNAPSHOT_BYTES = 160 << 10;

// The rest are multiples of that limit.
/** Settling stops when the parts left in the snapshot take no more than this. */
const UNSETTLED_SHARE = 1 / 5;
/** A shorter list is hardly longer than a reference to it. */
const LEAST_SETTLED_SHARE = 1 / 80;
const MANIFEST_SHARE = 3;

type ManifestStore = Pick<Catalog, "readManifest" | "writeManifest">;

/** Moves the longest lists of parts out of the snapshot. */
export async function settle(snapshot: Snapshot, limit: number, catalog: ManifestStore): Promise<Snapshot> {
  const lists = snapshot.tables.flatMap((table) => [table, ...(table.frozen ?? [])]);
  const sizes = new Map<PartList, number>(lists.map((list) => [list, stringifyData(list.parts).length]));
  const chosen = new Map<PartList, number>();
  let left = sum([...sizes.values()]);
  for (const [list, size] of [...sizes].sort((a, b) => b[1] - a[1])) {
    if (left <= limit * UNSETTLED_SHARE || size < limit * LEAST_SETTLED_SHARE) break;
    chosen.set(list, size);
    left -= size;
  }
  if (chosen.size === 0) return snapshot;

  const settled = async <List extends PartList>(list: List, { definition }: Table): Promise<List> => {
    const size = chosen.get(list);
    if (!size) return list;
    return {
      ...list,
      parts: [],
      manifests: await moveOut(
        snapshot.database,
        list,
        { size, most: limit * MANIFEST_SHARE },
        definition,
        catalog,
      ),
    };
  };
  const settleTable = async (table: Table): Promise<Table> => ({
    ...(await settled(table, table)),
    frozen: table.frozen && (await Promise.all(table.frozen.map((list) => settled(list, table)))),
  });
  return { ...snapshot, tables: await Promise.all(snapshot.tables.map(settleTable)) };
}

/** The list's manifests once they hold all its parts. One that has room is written anew, so they stay few. */
async function moveOut(
  database: string,
  { parts, manifests = [] }: PartList,
  { size, most }: { size: number; most: number },
  definition: TableDefinition,
  catalog: ManifestStore,
): Promise<Manifest[]> {
  const roomy = manifests.findLast((manifest) => liveSize(manifest) + size <= most);
  const moved = await partsOf(database, { parts, manifests: roomy && [roomy] }, { catalog });
  // Keeping partitions together narrows each manifest's ranges.
  moved.sort((a, b) => Number(a.partitionId > b.partitionId) - Number(a.partitionId < b.partitionId));
  const write = async (listed: Part[]): Promise<Manifest> => {
    const json = encodeData(listed);
    return summarize(await catalog.writeManifest(database, json), json.length, listed, definition);
  };
  const length = Math.ceil(moved.length / Math.ceil(size / most));
  const pieces = Array.from({ length: Math.ceil(moved.length / length) }, (_, i) =>
    moved.slice(i * length, (i + 1) * length),
  );
  return [...manifests.filter((each) => each !== roomy), ...(await Promise.all(pieces.map(write)))];
}

/**
 * Takes the live parts of one manifest that also lists removed ones back into the snapshot, where the
 * commit settles them again if it must. Undefined if there is no such manifest.
 */
export async function withManifestReopened(
  database: string,
  table: Table,
  catalog: ManifestStore,
): Promise<Table | undefined> {
  const stale = table.manifests?.find(({ removed }) => removed.length > 0);
  if (!stale) return undefined;
  const parts = await partsOf(database, table, { catalog }, (manifest) => manifest === stale);
  const manifests = table.manifests?.filter((manifest) => manifest !== stale);
  return { ...table, parts, manifests: manifests?.length ? manifests : undefined };
}
