/**
 * Chooses which granules a scan has to read.
 *
 * Two steps drop whole parts by what the snapshot knows. Then the indexes of the rest are fetched, all in
 * one round, and more steps drop granules: the primary key, each column's min/max, and the skip indexes.
 * Each step asks the same question of the filter about other things (see pruning/condition.ts), and asks it
 * for all parts at once.
 */

import { allOf } from "../builtins/call.ts";
import { describe } from "../builtins/describe.ts";
import { columnExpr, columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Part } from "../catalog/part.ts";
import { type Block, concatBlocks } from "../columns/block.ts";
import { fail } from "../errors.ts";
import { sum } from "../lists.ts";
import {
  ANYTHING,
  type Bound,
  type Bounds,
  boundsOf,
  concatBounds,
  hasMinMax,
  placeholder,
  takeBounds,
} from "./bounds.ts";
import type { GranuleFates } from "./fates.ts";
import type { Final } from "./final.ts";
import { pruningFilterOf } from "./final.ts";
import { boundsFromBlock, MARKS, MIN_MAX, type SectionName, SKIP } from "./index-format.ts";
import { checkFormat } from "./index-reader.ts";
import { hasKeyRanges } from "./key-ranges.ts";
import { type ChosenGranules, locateGranules, openPart, rowsOnly } from "./locate.ts";
import { type PartRead, type Scan, storedColumns } from "./part-read.ts";
import { type Condition, compileCondition } from "./pruning/condition.ts";
import { testMarks } from "./pruning/primary-key.ts";
import { byPartition, partPruners } from "./select-parts.ts";
import { compileSkipTest, type GranuleTest } from "./skip/sections.ts";
import type { StorageContext } from "./table.ts";

export { type PartRead, type Scan, splitReads } from "./part-read.ts";

/** What one index did, for EXPLAIN. */
export interface IndexStep {
  readonly index: "MinMax" | "Partition" | "PrimaryKey" | "GranuleMinMax" | "Skip";
  readonly skip?: { readonly name: string; readonly description: string };
  /** What the filter was tested against. */
  readonly keys: string[];
  readonly used: boolean;
  readonly parts: [kept: number, of: number];
  readonly granules: [kept: number, of: number];
}

type Heading = Omit<IndexStep, "parts" | "granules">;

interface GranulePruner {
  readonly heading: Heading;
  /** What `test` looks up. */
  readonly sections: readonly SectionName[];
  readonly test?: GranuleTest;
}

export async function selectGranules(
  scan: Scan,
  all: readonly Part[],
  context: StorageContext,
  final?: Final,
  fates?: GranuleFates,
): Promise<{ reads: PartRead[]; steps: IndexStep[] }> {
  const { layout, filter } = scan;
  all.forEach(checkFormat);
  const later = final && pruningFilterOf(final);
  const keyFilter = filter && later ? allOf([filter, later], context) : (filter ?? later);
  const pruners = [
    byPrimaryKey({ ...scan, filter: keyFilter }, context),
    byMinMax(scan, context),
    ...bySkipIndexes(scan, context),
  ];
  checkPartitionKeyUse({ ...scan, filter: keyFilter }, context);
  const steps: IndexStep[] = [];
  const record = (heading: Heading, ...[after, before]: number[][]): void => {
    steps.push({ ...heading, parts: [after.length, before.length], granules: [sum(after), sum(before)] });
  };

  const ofParts = partPruners(layout, filter, context);
  if (later && !final.acrossPartitions) ofParts.push(byPartition(layout, [], later, context));
  let parts = all;
  for (const { index, keys, condition, prune } of ofParts) {
    const kept = prune(parts);
    record(
      headingOf(index, keys, condition),
      ...[kept, parts].map((list) => list.map(({ granules }) => granules)),
    );
    fates?.after(
      index,
      kept.map((part) => ({ part })),
    );
    parts = kept;
  }

  const columns = storedColumns(scan);
  const sections = pruners.flatMap((pruner) => pruner.sections);
  const needsMarks = final !== undefined && hasKeyRanges(layout);
  if (needsMarks && !pruners[0].test) sections.push([MARKS, 0]);
  let chosen = await Promise.all(parts.map((part) => openPart(layout, part, columns, sections, context)));
  for (const { heading, test } of pruners) {
    const kept = test && chosen.length > 0 ? passing(chosen, test(chosen)) : chosen;
    record(heading, ...[kept, chosen].map((list) => list.map(({ granules }) => granules.length)));
    fates?.after(heading.skip ? `Skip ${heading.skip.name}` : heading.index, kept);
    chosen = kept;
  }
  checkPartitionCount(chosen, scan, context);

  // Without a stored column there is no condition on one either, so no granule was dropped.
  if (columns.length === 0) return { reads: parts.map(rowsOnly), steps };
  const reads = chosen.flatMap((each) =>
    locateGranules(layout.prefix, each, context, needsMarks ? each.index(MARKS, 0) : undefined),
  );
  return { reads, steps };
}

function headingOf(index: IndexStep["index"], keys: readonly Expr[], condition?: Condition): Heading {
  return {
    index,
    keys: (condition?.keys ?? []).map((key) => describe(keys[key])),
    used: condition !== undefined,
  };
}

function passing(chosen: readonly ChosenGranules[], mask: Uint8Array): ChosenGranules[] {
  let at = 0;
  return chosen
    .map((each) => ({ ...each, granules: each.granules.filter(() => mask[at++]) }))
    .filter(({ granules }) => granules.length > 0);
}

/** Must come first of the steps on granules, while every granule of the parts is still there. */
function byPrimaryKey({ layout, filter }: Scan, context: StorageContext): GranulePruner {
  const { use_primary_key, force_primary_key } = context.settings;
  const keys = layout.sortingKey.slice(0, layout.primaryKeyLength);
  const condition = filter && use_primary_key ? compileCondition(filter, keys, context) : undefined;
  if (force_primary_key && !condition?.usesOrder) refuseUnused("the primary key", "force_primary_key");
  const heading = headingOf("PrimaryKey", keys, condition);
  if (!condition) return { heading, sections: [] };
  const test: GranuleTest = (chosen) => {
    const types = keys.map(({ type }) => type);
    const marks = concatBlocks(chosen.map(({ index }) => index(MARKS, 0) as Block));
    const counts = chosen.map(({ part }) => part.granules);
    return testMarks(condition, types, marks, counts);
  };
  return { heading, sections: [[MARKS, 0]], test };
}

function byMinMax({ layout, filter }: Scan, context: StorageContext): GranulePruner {
  const columns = layout.columns.filter(({ type }) => context.settings.use_skip_indexes && hasMinMax(type));
  const keys = columns.map(columnExpr);
  const condition = filter && compileCondition(filter, keys, context);
  const heading = headingOf("GranuleMinMax", keys, condition);
  if (!condition) return { heading, sections: [] };
  const boundsIn = ({ index, granules }: ChosenGranules, key: number): Bounds => {
    const { id, type } = columns[key];
    const section = index(MIN_MAX, id);
    if (section) return takeBounds(boundsFromBlock(section), Uint32Array.from(granules));
    return boundsOf(type, new Array<Bound>(granules.length).fill(placeholder(type, ANYTHING)));
  };
  const test: GranuleTest = (chosen) =>
    condition.test({
      count: sum(chosen.map(({ granules }) => granules.length)),
      bounds: (key) => concatBounds(chosen.map((each) => boundsIn(each, key))),
    });
  return { heading, sections: condition.keys.map((key) => [MIN_MAX, columns[key].id]), test };
}

/** Only those that the filter can use. */
function bySkipIndexes({ layout, filter }: Scan, context: StorageContext): GranulePruner[] {
  const { use_skip_indexes, ignore_data_skipping_indices, force_data_skipping_indices } = context.settings;
  const ignored = namesIn(ignore_data_skipping_indices);
  const allowed = (layout.indexes ?? []).filter(({ name }) => use_skip_indexes && !ignored.includes(name));
  const pruners = allowed.flatMap((index): GranulePruner[] => {
    const { id, name, description, exprs } = index;
    const test = filter && compileSkipTest(index, filter, layout, context);
    const heading: Heading = {
      index: "Skip",
      skip: { name, description },
      keys: exprs.map((expr) => describe(expr)),
      used: true,
    };
    return test ? [{ heading, sections: [[SKIP, id]], test }] : [];
  });
  for (const name of use_skip_indexes ? namesIn(force_data_skipping_indices) : []) {
    const isUsed = pruners.some(({ heading }) => heading.skip?.name === name);
    if (!isUsed) refuseUnused(`index ${name}`, "force_data_skipping_indices");
  }
  return pruners;
}

function namesIn(list: string): string[] {
  const names = list.split(",").map((name) => name.trim().replace(/^([`"'])(.*)\1$/, "$2"));
  return names.filter((name) => name !== "");
}

function checkPartitionKeyUse({ layout, filter }: Scan, context: StorageContext): void {
  if (!context.settings.force_index_by_date || layout.partitionKey.length === 0) return;
  const names = columnsUsed(layout.partitionKey);
  const sources = layout.columns.filter(({ name }) => names.has(name)).map(columnExpr);
  const byKey = filter && compileCondition(filter, layout.partitionKey, context);
  const bySources = filter && compileCondition(filter, sources, context);
  if (!byKey && !bySources?.usesOrder) refuseUnused("the partition key", "force_index_by_date");
}

function refuseUnused(index: string, setting: string): never {
  fail("INDEX_NOT_USED", `The query's filter cannot use ${index}, and ${setting} is set`);
}

/** The query's limit takes the place of the table's. */
function checkPartitionCount(
  chosen: readonly ChosenGranules[],
  { layout }: Scan,
  { settings }: StorageContext,
): void {
  const limit =
    settings.max_partitions_to_read >= 0 ? settings.max_partitions_to_read : layout.maxPartitionsToRead;
  if (limit === undefined || limit <= 0) return;
  const { size } = new Set(chosen.map(({ part }) => part.partitionId));
  if (size > limit)
    fail("TOO_MANY_PARTITIONS", `The query reads ${size} partitions, but max_partitions_to_read is ${limit}`);
}
