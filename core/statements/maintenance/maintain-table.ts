/** The upkeep of one table. */
import type { Part } from "../../catalog/part.ts";
import { withManifestReopened } from "../../catalog/settle.ts";
import { type Snapshot, sameTable, type Table, withTable } from "../../catalog/snapshot.ts";
import { byPartition, mergedPart, partsOf, replaceParts } from "../../catalog/table-parts.ts";
import { mergeParts } from "../../mergetree/merge.ts";
import { layoutOfTable } from "../../plan/table-schema.ts";
import { commitParts } from "../commit-parts.ts";
import type { QueryContext } from "../context.ts";
import { chooseMerges } from "./choose-merges.ts";
import type { Step } from "./step.ts";

/** A merge cannot be resumed, so it must end well within the time that a host allows. */
const LARGEST_MERGE_BYTES = 1 << 30;

export async function maintainTable(database: string, known: Table, step: Step): Promise<void> {
  /** Works on the table as it is by now. Undefined if that fails, or the table is gone. */
  const attempt = <T>(work: (table: Table, context: QueryContext) => Promise<T>): Promise<T | undefined> =>
    step.attempt(`table ${database}.${known.name}`, async (context) => {
      const table = (await context.catalog.read(database)).tables.find(({ id }) => id === known.id);
      return table && !table.isDetached ? work(table, context) : undefined;
    });

  const mergeRound = async (): Promise<boolean> => {
    const { merges } = step.report;
    const runs = (await attempt((table, context) => planMerges(database, table, context))) ?? [];
    for (const sources of step.inTurn(runs)) {
      const isMerged = await attempt((table, context) => mergeAndCommit(database, table, sources, context));
      if (isMerged) step.report.merges++;
    }
    return step.report.merges > merges;
  };
  const tidyRound = () => attempt((table, context) => tidyManifest(database, table, context));

  while ((await mergeRound()) && !step.shouldStop());
  while ((await tidyRound()) && !step.shouldStop());
}

async function planMerges(database: string, table: Table, context: QueryContext): Promise<Part[][]> {
  const mostBytes = Math.min(context.memoryBytes, LARGEST_MERGE_BYTES);
  const partitions = byPartition(await partsOf(database, table, context));
  return partitions.flatMap((parts) => chooseMerges(parts, mostBytes, context.clock.now()));
}

/** A manifest keeps the min/max of parts that were removed from it, and those values should go too. */
async function tidyManifest(database: string, table: Table, { catalog }: QueryContext): Promise<boolean> {
  if (!table.manifests?.some(({ removed }) => removed.length > 0)) return false;
  return catalog.commit(database, async (snapshot) => {
    const changed = await withManifestReopened(database, sameTable(snapshot, table), catalog);
    return changed ? withTable(snapshot, changed) : snapshot;
  });
}

async function mergeAndCommit(
  database: string,
  table: Table,
  sources: Part[],
  context: QueryContext,
): Promise<boolean> {
  const merged = await mergeParts(layoutOfTable(database, table.definition, context), sources, context);
  let isMerged = false;
  const change = async (snapshot: Snapshot): Promise<Snapshot> => {
    const added = merged ? [mergedPart(sources, merged)] : [];
    const changed = await replaceParts(database, sameTable(snapshot, table), sources, added, context);
    isMerged = changed !== undefined;
    return changed ? withTable(snapshot, changed) : snapshot;
  };
  await commitParts(database, merged ? [merged] : [], change, context);
  return isMerged;
}
