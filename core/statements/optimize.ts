import { columnsUsed } from "../builtins/expr.ts";
import type { TableDefinition } from "../catalog/definition.ts";
import { isExternal, isMergeTree } from "../catalog/engines.ts";
import type { Part } from "../catalog/part.ts";
import { sameTable, type Table } from "../catalog/snapshot.ts";
import { byPartition, partsOf } from "../catalog/table-parts.ts";
import { fail } from "../errors.ts";
import { checkLimits } from "../exec/context.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { Analyzer } from "../plan/analyzer.ts";
import { topLevel } from "../plan/scope.ts";
import { asColumns, fieldOf, isOrdinary, layoutOfTable } from "../plan/table-schema.ts";
import { tableSettingsOf } from "../settings/table.ts";
import type { Expression } from "../sql/ast/expression.ts";
import type { Optimize } from "../sql/ast/statement.ts";
import { openStorage, type QueryContext } from "./context.ts";
import { indexFiles } from "./files/index-files.ts";
import { isDue, mergeAndCommit, mergeableRuns } from "./merge.ts";
import { partitionTest } from "./partition-spec.ts";

/** How often a partition is tried, while other merges or ALTERs keep getting in first. */
const ATTEMPTS = 5;

/** Merges each partition into one part, with a commit for each. */
export async function optimize(statement: Optimize, context: QueryContext): Promise<void> {
  const opened = await openStorage(statement.table, context);
  const { database, table } = opened;
  if (isExternal(table.definition)) return indexFiles(statement, opened, context);
  let { merges, missed } = await mergePartitions(statement, database, table, context);
  for (let attempt = 1; missed.size > 0; attempt++) {
    if (attempt === ATTEMPTS)
      fail("CANNOT_ASSIGN_OPTIMIZE", `Table ${table.name} keeps changing under the merge`);
    const current = sameTable(await context.catalog.refresh(database), table);
    const round = await mergePartitions(statement, database, current, context, missed);
    merges += round.merges;
    missed = round.missed;
  }
  if (merges === 0 && !statement.final && context.settings.optimize_throw_if_noop) {
    fail("CANNOT_ASSIGN_OPTIMIZE", "There is nothing to merge");
  }
}

/** `only` and `missed` hold partition ids. A partition is missed if its merge could not be committed. */
async function mergePartitions(
  statement: Optimize,
  database: string,
  table: Table,
  context: QueryContext,
  only?: ReadonlySet<string>,
): Promise<{ merges: number; missed: Set<string> }> {
  const { definition } = table;
  if (!isMergeTree(definition)) fail("NOT_IMPLEMENTED", `Engine ${definition.engine.name} has no OPTIMIZE`);
  if (table.areMergesStopped) fail("ABORTED", `Merges of table ${table.name} are stopped`);
  const layout = layoutOfTable(database, definition, context);
  if (statement.cleanup) checkCleanup(definition, layout);
  const deduplicateBy =
    statement.deduplicate && comparedColumns(statement.deduplicate, definition, layout, context);
  const isNamed = partitionTest(statement.partition, layout, context);
  const isChosen = (part: Part): boolean => isNamed(part) && (only?.has(part.partitionId) ?? true);

  const result = { merges: 0, missed: new Set<string>() };
  for (const parts of byPartition((await partsOf(database, table, context)).filter(isChosen))) {
    const runs = mergeableRuns(table, parts);
    const options = { deduplicateBy, cleanup: statement.cleanup && runs.length === 1 };
    for (const sources of runs) {
      if (sources.length === 1 && !needsRewriting(sources[0], statement, table, context)) continue;
      checkLimits(context);
      if (await mergeAndCommit(database, table, sources, context, options)) result.merges++;
      else result.missed.add(sources[0].partitionId);
    }
  }
  return result;
}

function needsRewriting(
  part: Part,
  statement: Optimize,
  table: Table,
  { clock, settings }: QueryContext,
): boolean {
  if (statement.cleanup || statement.deduplicate) return true;
  if (statement.final && (part.level === 0 || !settings.optimize_skip_merged_partitions)) return true;
  return isDue(table, part, clock.now());
}

function checkCleanup({ settings }: TableDefinition, { rule }: TableLayout): void {
  if (rule?.kind !== "replacing") fail("CANNOT_ASSIGN_OPTIMIZE", "Only ReplacingMergeTree has CLEANUP");
  if (tableSettingsOf(settings).allow_experimental_replacing_merge_with_cleanup) return;
  fail(
    "SUPPORT_IS_DISABLED",
    "CLEANUP needs the table setting allow_experimental_replacing_merge_with_cleanup",
  );
}

/** What DEDUPLICATE compares: the columns of its BY list, or else all. */
function comparedColumns(
  by: readonly Expression[],
  definition: TableDefinition,
  layout: TableLayout,
  context: QueryContext,
): string[] {
  const stored = layout.columns.map(({ name }) => name);
  if (by.length === 0) return stored;
  const columns = asColumns(definition.columns.filter(isOrdinary).map(fieldOf));
  const analyzer = new Analyzer({ columns, aliases: new Map(), outer: topLevel }, context);
  const names = by.flatMap((node) =>
    node.kind === "identifier" ? node.parts.join(".") : analyzer.analyzeList([node]).map(({ name }) => name),
  );
  for (const [i, name] of names.entries()) {
    if (!stored.includes(name)) fail("NO_SUCH_COLUMN_IN_TABLE", `The table stores no column ${name}`);
    if (names.indexOf(name) < i) fail("COLUMN_QUERIED_MORE_THAN_ONCE", `Column ${name} is listed twice`);
  }
  for (const name of columnsUsed([...layout.sortingKey, ...layout.partitionKey])) {
    if (!names.includes(name))
      fail("THERE_IS_NO_COLUMN", `DEDUPLICATE BY must include ${name}, which is in a key`);
  }
  return names;
}
