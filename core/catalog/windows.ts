/** Divides a table whose list of parts would not fit in memory. */
import { mayHold, type Window } from "./manifest.ts";
import type { Part } from "./part.ts";
import type { PartList } from "./snapshot.ts";
import { type CatalogContext, partsOf } from "./table-parts.ts";

const EVERY_PARTITION = ["", "\uffff"] as const;

/** One window if the manifests' JSON fits in `mostBytes`. Otherwise one for each, and one for what is newer. */
export function windowsOf({ parts, manifests = [] }: PartList, mostBytes: number): Window[] {
  const from = (block: number): Window => ({ blocks: [block, Infinity], partitionIds: EVERY_PARTITION });
  if (manifests.reduce((sum, { size }) => sum + size, 0) <= mostBytes) return [from(0)];
  const recent = from(1 + Math.max(...manifests.map(({ blocks }) => blocks[1])));
  const strays = parts.filter((part) => ![recent, ...manifests].some((window) => mayHold(window, part)));
  const around = ({ minBlock, partitionId }: Part): Window => ({
    blocks: [minBlock, minBlock],
    partitionIds: [partitionId, partitionId],
  });
  return [recent, ...manifests, ...strays.map(around)];
}

/** All the parts in the window, oldest first, so that neighbours among them are neighbours in the table. */
export async function partsWithin(
  database: string,
  list: PartList,
  window: Window,
  context: CatalogContext,
): Promise<Part[]> {
  const overlaps = (other: Window): boolean =>
    (["blocks", "partitionIds"] as const).every(
      (range) => other[range][0] <= window[range][1] && window[range][0] <= other[range][1],
    );
  return (await partsOf(database, list, context, overlaps)).filter((part) => mayHold(window, part));
}
