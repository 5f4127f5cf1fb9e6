/** The upkeep of one table. */

import { unfinishedMutations } from "../../catalog/mutations.ts";
import type { Part } from "../../catalog/part.ts";
import { withManifestReopened } from "../../catalog/settle.ts";
import { sameTable, type Table, withTable } from "../../catalog/snapshot.ts";
import { byPartition } from "../../catalog/table-parts.ts";
import { partsWithin, windowsOf } from "../../catalog/windows.ts";
import { loadForDefinition } from "../../plan/dictionaries/open.ts";
import { isPublished } from "../../plan/published.ts";
import type { QueryContext } from "../context.ts";
import { unfitParts } from "../iceberg/checks.ts";
import { isDue, isMergeable, mergeAndCommit, mergeableRuns } from "../merge.ts";
import { advanceMutations } from "../mutations/advance.ts";
import { chooseMerges } from "./choose-merges.ts";
import type { Step } from "./step.ts";

/** A merge cannot be resumed, so it must end well within the time that a host allows. */
const LARGEST_MERGE_BYTES = 1 << 30;
/** The share of memory for the JSON of the parts that are looked at together. */
const PLANNING_SHARE = 1 / 16;

/** Gives the sources of each merge that should be made. */
type Planner = (table: Table, parts: Part[], context: QueryContext) => Part[][];

export async function maintainTable(database: string, table: Table, step: Step): Promise<void> {
  if (!table.isDetached && isMergeable(table)) await new Upkeep(database, table, step).run();
}

/** Plans from the table as it last saw it, so that one with nothing to do costs no look at the log. */
class Upkeep {
  readonly #database: string;
  readonly #step: Step;
  readonly #subject: string;
  #table: Table;

  constructor(database: string, table: Table, step: Step) {
    this.#database = database;
    this.#step = step;
    this.#subject = `table ${database}.${table.name}`;
    this.#table = table;
  }

  async run(): Promise<void> {
    if (unfinishedMutations(this.#table).length > 0) {
      await this.#change((table, context) =>
        advanceMutations(this.#database, table, context, this.#step.shouldStop),
      );
    }
    await this.#merge(dueParts);
    if (isPublished(this.#table.definition)) await this.#merge(unfitParts);
    while ((await this.#merge(tieredRuns)) && !this.#step.shouldStop());
    while ((await this.#tidyManifest()) && !this.#step.shouldStop());
  }

  /** Resolves to whether anything was merged. */
  async #merge(plan: Planner): Promise<boolean> {
    const [database, step] = [this.#database, this.#step];
    const { merges } = step.report;
    for (const window of step.inTurn(windowsOf(this.#table, step.memoryBytes * PLANNING_SHARE))) {
      const runs = await step.attempt(this.#subject, async (context) =>
        plan(this.#table, await partsWithin(database, this.#table, window, context), context),
      );
      for (const sources of step.inTurn(runs ?? [])) {
        const isMerged = await this.#change((table, context) =>
          mergeAndCommit(database, table, sources, context),
        );
        if (isMerged) step.report.merges++;
      }
    }
    return step.report.merges > merges;
  }

  /** A manifest keeps the min/max of parts that were removed from it, and those values should go too. */
  async #tidyManifest(): Promise<boolean | undefined> {
    if (!this.#table.manifests?.some(({ removed }) => removed.length > 0)) return false;
    return this.#change((table, { catalog }) =>
      catalog.commit(this.#database, async (snapshot) => {
        const changed = await withManifestReopened(this.#database, sameTable(snapshot, table), catalog);
        return changed ? withTable(snapshot, changed) : snapshot;
      }),
    );
  }

  /** Works on the table as it is by now. Undefined if that fails, or the table is gone. */
  #change<T>(work: (table: Table, context: QueryContext) => Promise<T>): Promise<T | undefined> {
    return this.#step.attempt(this.#subject, async (context) => {
      const current = async (): Promise<Table | undefined> =>
        (await context.catalog.read(this.#database)).tables.find(({ id }) => id === this.#table.id);
      const table = await current();
      if (!table || table.isDetached) return undefined;
      await loadForDefinition([table.definition, table.mutations], context);
      const result = await work(table, context);
      this.#table = (await current()) ?? table;
      return result;
    });
  }
}

function dueParts(table: Table, parts: Part[], { clock }: QueryContext): Part[][] {
  return parts.filter((part) => isDue(table, part, clock.now())).map((part) => [part]);
}

function tieredRuns(table: Table, parts: Part[], { clock, memoryBytes }: QueryContext): Part[][] {
  const mostBytes = Math.min(memoryBytes, LARGEST_MERGE_BYTES);
  return byPartition(parts)
    .flatMap((partition) => mergeableRuns(table, partition))
    .flatMap((neighbours) => chooseMerges(neighbours, mostBytes, clock.now()));
}
