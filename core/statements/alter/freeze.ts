/** FREEZE keeps parts from clean-up under a name, and copies nothing. FETCH PARTITION brings them back. */
import type { Part } from "../../catalog/part.ts";
import type { FrozenParts, Table } from "../../catalog/snapshot.ts";
import { type CatalogContext, partListOf, partsOf } from "../../catalog/table-parts.ts";
import { fail } from "../../errors.ts";
import type { Place } from "./transfer.ts";

export async function frozenParts(
  { database, table }: Place,
  name: string,
  context: CatalogContext,
): Promise<Part[]> {
  const lists = (table.frozen ?? []).filter((list) => list.name === name);
  return (await Promise.all(lists.map((list) => partsOf(database, list, context)))).flat();
}

/** Without `parts`, the whole table. Without a name, the next number. */
export async function withFrozen(
  own: Place,
  given: string | undefined,
  parts: readonly Part[] | undefined,
  context: CatalogContext,
): Promise<Table> {
  const { frozen = [] } = own.table;
  const name = given ?? String(1 + Math.max(0, ...frozen.map((list) => Number(list.name) || 0)));
  const taken = new Set((await frozenParts(own, name, context)).map(({ partitionId }) => partitionId));
  if (taken.size > 0 && (!parts || parts.some(({ partitionId }) => taken.has(partitionId)))) {
    fail("DIRECTORY_ALREADY_EXISTS", `Some of these partitions are already frozen as '${name}'`);
  }
  const list: FrozenParts = { name, ...(parts ? { parts } : partListOf(own.table)) };
  return { ...own.table, frozen: [...frozen, list] };
}

export async function withoutFrozen(
  own: Place,
  name: string,
  isChosen: (part: Part) => boolean,
  context: CatalogContext,
): Promise<Table> {
  const parts = (await frozenParts(own, name, context)).filter((part) => !isChosen(part));
  const others = (own.table.frozen ?? []).filter((list) => list.name !== name);
  return { ...own.table, frozen: parts.length > 0 ? [...others, { name, parts }] : others };
}
