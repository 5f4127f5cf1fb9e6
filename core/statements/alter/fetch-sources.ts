import { deduplicatesBlocks, engineOf } from "../../catalog/engines.ts";
import type { Part } from "../../catalog/part.ts";
import { attachedTables, type Snapshot, type Table } from "../../catalog/snapshot.ts";
import { frozenRemainsOf } from "../../catalog/table-names.ts";
import { partsOf } from "../../catalog/table-parts.ts";
import { quoteString } from "../../columns/quote.ts";
import { fail } from "../../errors.ts";
import type { QueryContext } from "../context.ts";
import { checkNoMutations } from "../mutations/submit.ts";
import { frozenParts } from "./freeze.ts";
import type { Place } from "./transfer.ts";

export interface FetchSource extends Place {
  readonly parts: readonly Part[];
}

/**
 * What the path of FETCH stands for, best first. `shadow/name` is what the table, or a dropped one of its
 * name, froze under that name. Any other is the first argument of a Replicated table in this bucket.
 */
export async function findFetchSources(
  path: string,
  own: Table,
  snapshot: Snapshot,
  context: QueryContext,
): Promise<FetchSource[]> {
  const frozenName = /^\/?shadow\/(.+)$/.exec(path)?.[1];
  if (frozenName !== undefined) {
    const places = [own, ...frozenRemainsOf(snapshot, own.name).reverse()].map((table) => ({
      database: snapshot.database,
      table,
    }));
    return Promise.all(
      places.map(async (place) => ({ ...place, parts: await frozenParts(place, frozenName, context) })),
    );
  }
  if (!deduplicatesBlocks(own.definition))
    fail("NOT_IMPLEMENTED", "Only a Replicated table can fetch from another");
  const places = (await context.catalog.readAll())
    .flatMap((each) => attachedTables(each).map((table) => ({ database: each.database, table })))
    .filter(({ database, table }) => context.access.has("SELECT", database, table.name))
    .filter((place) => place.table.id !== own.id && pathOf(place) === quoteString(path.replace(/\/$/, "")));
  for (const { table } of places) checkNoMutations(table);
  return Promise.all(
    places.map(async (place) => ({ ...place, parts: await partsOf(place.database, place.table, context) })),
  );
}

/** As a quoted string. */
function pathOf({ database, table: { name, definition } }: Place): string | undefined {
  const { args } = definition.engine;
  if (engineOf(definition).args.length === args.length) return undefined;
  return args[0].replaceAll("{database}", database).replaceAll("{table}", name).replace(/\/'$/, "'");
}
