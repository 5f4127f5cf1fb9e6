/** A table's parts, wherever they are listed: in the snapshot itself or in manifests. Nothing here writes. */
import { groupedBy } from "../lists.ts";
import type { Catalog } from "./catalog.ts";
import { type Manifest, mayHold, type Totals, totalsOf } from "./manifest.ts";
import { type NewPart, type Part, partName } from "./part.ts";
import type { PartList, Table } from "./snapshot.ts";

export interface CatalogContext {
  readonly catalog: Pick<Catalog, "readManifest">;
}

/** Oldest first. `mayMatch` can rule out a manifest unread; it does not filter the parts of the others. */
export async function partsOf(
  database: string,
  { parts, manifests = [] }: PartList,
  { catalog }: CatalogContext,
  mayMatch: (manifest: Manifest) => boolean = () => true,
): Promise<Part[]> {
  const liveIn = async ({ id, removed }: Manifest): Promise<Part[]> => {
    const gone = new Set(removed);
    return (await catalog.readManifest(database, id)).filter((_, position) => !gone.has(position));
  };
  const settled = await Promise.all(manifests.filter(mayMatch).map(liveIn));
  return [...settled.flat(), ...parts].sort((a, b) => a.minBlock - b.minBlock);
}

/** Undefined if a removed part is no longer live in that very form, as when another merge got there first. */
export async function replaceParts(
  database: string,
  table: Table,
  removed: readonly Part[],
  added: readonly Part[],
  { catalog }: CatalogContext,
): Promise<Table | undefined> {
  const sought = new Map(removed.map((part) => [formOf(part), part]));
  const parts = [...table.parts.filter((part) => !sought.delete(formOf(part))), ...added];
  const settled = [...sought.values()];
  const strikeOut = async (manifest: Manifest): Promise<Manifest> => {
    if (!settled.some((part) => mayHold(manifest, part))) return manifest;
    const listed = await catalog.readManifest(database, manifest.id);
    const gone = new Set(manifest.removed);
    for (const [position, part] of listed.entries()) {
      if (!gone.has(position) && sought.delete(formOf(part))) gone.add(position);
    }
    const live = listed.filter((_, position) => !gone.has(position));
    return { ...manifest, ...totalsOf(live), removed: [...gone] };
  };
  const manifests = (await Promise.all((table.manifests ?? []).map(strikeOut))).filter(
    ({ parts }) => parts > 0,
  );
  if (sought.size > 0) return undefined;
  return { ...table, parts, manifests: manifests.length > 0 ? manifests : undefined };
}

/** Gives the part that a merge wrote the place of its sources, which come oldest first. */
export function mergedPart(sources: readonly Part[], merged: NewPart): Part {
  const highest = (measure: (part: Part) => number): number =>
    sources.reduce((most, part) => Math.max(most, measure(part)), 0);
  return {
    ...merged,
    minBlock: sources[0].minBlock,
    maxBlock: highest(({ maxBlock }) => maxBlock),
    level: 1 + highest(({ level }) => level),
    dataVersion: highest(({ dataVersion = 0 }) => dataVersion) || undefined,
  };
}

export function withoutParts(table: Table): Table {
  return { ...table, parts: [], manifests: undefined };
}

/** A stand-in for the table, through which to read some parts. */
export function withOnlyParts(table: Table, parts: readonly Part[]): Table {
  return { ...table, parts, manifests: undefined };
}

/** Just the live parts of a table, to freeze them or to give them to another table. */
export function partListOf({ parts, manifests }: PartList): PartList {
  return { parts, manifests };
}

export function tableTotals({ parts, manifests = [] }: PartList): Totals {
  return manifests.reduce<Totals>(
    (sum, each) => ({
      parts: sum.parts + each.parts,
      rows: sum.rows + each.rows,
      bytes: sum.bytes + each.bytes,
    }),
    totalsOf(parts),
  );
}

export function byPartition(parts: readonly Part[]): Part[][] {
  return groupedBy(parts, ({ partitionId }) => partitionId);
}

function formOf(part: Part): string {
  return `${part.id} ${partName(part)} ${part.dataVersion ?? 0}`;
}
