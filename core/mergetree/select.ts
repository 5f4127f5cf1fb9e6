/**
 * Chooses which granules a scan has to read.
 *
 * Two steps drop whole parts by what the snapshot knows. Then the indexes of the rest are fetched, all in
 * one round, and two more steps drop granules. Each step asks the same question of the filter about other
 * things (see pruning/condition.ts), and asks it for all parts at once.
 */

import { describe } from "../builtins/describe.ts";
import { columnExpr, columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Part } from "../catalog/part.ts";
import { type Block, concatBlocks } from "../columns/block.ts";
import { fail } from "../errors.ts";
import {
  ANYTHING,
  type Bound,
  type Bounds,
  boundAt,
  boundsOf,
  concatBounds,
  hasMinMax,
  placeholder,
  takeBounds,
} from "./bounds.ts";
import { boundsFromBlock, MARKS, MIN_MAX, type SectionName } from "./index-format.ts";
import { checkFormat, readIndex } from "./index-reader.ts";
import { positions, sum } from "./lists.ts";
import { type ChosenGranules, labelOf, locateGranules, locatingSections, rowsOnly } from "./locate.ts";
import { type PartRead, type Scan, storedColumns } from "./part-read.ts";
import { type Condition, compileCondition } from "./pruning/condition.ts";
import { testMarks } from "./pruning/primary-key.ts";
import type { StorageContext, StoredColumn } from "./table.ts";
import { PART_OFFSET, virtualColumns, virtualValue } from "./virtual-columns.ts";

export { type PartRead, type Scan, splitReads } from "./part-read.ts";

/** What one index did, for EXPLAIN. */
export interface IndexStep {
  readonly index: "MinMax" | "Partition" | "PrimaryKey" | "GranuleMinMax";
  /** What the filter was tested against. */
  readonly keys: string[];
  readonly used: boolean;
  readonly parts: [kept: number, of: number];
  readonly granules: [kept: number, of: number];
}

/** An index, and what the filter says about the expressions that it covers. */
interface Pruner {
  readonly index: IndexStep["index"];
  readonly keys: readonly Expr[];
  readonly condition?: Condition;
}

export async function selectGranules(
  scan: Scan,
  parts: readonly Part[],
  context: StorageContext,
): Promise<{ reads: PartRead[]; steps: IndexStep[] }> {
  parts.forEach(checkFormat);
  const selector = new Selector(scan, context);
  selector.checkForcedIndexes();
  const reads = await selector.select(parts);
  return { reads, steps: selector.steps };
}

class Selector {
  readonly steps: IndexStep[] = [];
  readonly #scan: Scan;
  readonly #context: StorageContext;
  readonly #minMax: Pruner;
  readonly #partition: Pruner;
  readonly #primaryKey: Pruner;
  readonly #granuleMinMax: Pruner;

  constructor(scan: Scan, context: StorageContext) {
    const { layout, filter } = scan;
    const { use_partition_pruning, use_primary_key, use_skip_indexes } = context.settings;
    const pruner = (index: Pruner["index"], keys: readonly Expr[], isOn: boolean): Pruner => ({
      index,
      keys,
      condition: filter && isOn ? compileCondition(filter, keys, context) : undefined,
    });
    const bounded = layout.columns.filter(({ type }) => hasMinMax(type)).map(columnExpr);
    const partitioning = columnsUsed(use_partition_pruning ? layout.partitionKey : []);
    const partLevel = bounded.filter(({ name }) => use_skip_indexes || partitioning.has(name));
    const labels = virtualColumns(layout).filter(({ name }) => name !== PART_OFFSET);

    this.#scan = scan;
    this.#context = context;
    this.#minMax = pruner("MinMax", partLevel, true);
    this.#partition = pruner(
      "Partition",
      [...layout.partitionKey, ...labels.map(columnExpr)],
      use_partition_pruning,
    );
    this.#primaryKey = pruner(
      "PrimaryKey",
      layout.sortingKey.slice(0, layout.primaryKeyLength),
      use_primary_key,
    );
    this.#granuleMinMax = pruner("GranuleMinMax", bounded, use_skip_indexes);
  }

  checkForcedIndexes(): void {
    const { settings } = this.#context;
    const { layout, filter } = this.#scan;
    const refuse = (key: string, setting: string): never =>
      fail("INDEX_NOT_USED", `The query's filter cannot use the ${key}, and ${setting} is set`);
    if (settings.force_primary_key && !this.#primaryKey.condition?.usesOrder) {
      refuse("primary key", "force_primary_key");
    }
    if (settings.force_index_by_date && layout.partitionKey.length > 0) {
      const names = columnsUsed(layout.partitionKey);
      const sources = layout.columns.filter(({ name }) => names.has(name)).map(columnExpr);
      const byKey = filter && compileCondition(filter, layout.partitionKey, this.#context);
      const bySources = filter && compileCondition(filter, sources, this.#context);
      if (!byKey && !bySources?.usesOrder) refuse("partition key", "force_index_by_date");
    }
  }

  async select(all: readonly Part[]): Promise<PartRead[]> {
    const { layout } = this.#scan;
    const inRange = this.#pruneParts(this.#minMax, all, (part, key) => this.#minMaxBound(part, key));
    const parts = this.#pruneParts(this.#partition, inRange, (part, key) => this.#partitionBound(part, key));

    const columns = storedColumns(this.#scan);
    // Without a stored column there is no condition on one either, so no granule is dropped.
    const sections = columns.length > 0 ? [...locatingSections(columns), ...this.#pruningSections()] : [];
    const open = async (part: Part): Promise<ChosenGranules> => ({
      part,
      index: await readIndex(layout.prefix, part, sections, this.#context),
      granules: positions(0, part.granules),
    });
    let chosen = await Promise.all(parts.map(open));
    chosen = this.#pruneGranules(this.#primaryKey, chosen, (condition) => this.#testMarks(condition, chosen));
    chosen = this.#pruneGranules(this.#granuleMinMax, chosen, (condition) =>
      this.#testMinMax(condition, chosen),
    );
    if (columns.length === 0) return parts.map(rowsOnly);
    return chosen.flatMap((each) => locateGranules(layout.prefix, each, columns, this.#context));
  }

  #pruningSections(): SectionName[] {
    const { keys, condition } = this.#granuleMinMax;
    const minMax = (condition?.keys ?? []).map((key): SectionName => [MIN_MAX, this.#column(keys[key]).id]);
    return this.#primaryKey.condition ? [[MARKS, 0], ...minMax] : minMax;
  }

  #pruneParts(pruner: Pruner, parts: readonly Part[], boundOf: (part: Part, key: Expr) => Bound): Part[] {
    const { keys, condition } = pruner;
    const bounds = (key: number): Bounds =>
      boundsOf(
        keys[key].type,
        parts.map((part) => boundOf(part, keys[key])),
      );
    const mask = parts.length > 0 ? condition?.test({ count: parts.length, bounds }) : undefined;
    const kept = parts.filter((_, i) => !mask || mask[i]);
    const counts = (list: readonly Part[]): number[] => list.map(({ granules }) => granules);
    this.#record(pruner, counts(kept), counts(parts));
    return kept;
  }

  #minMaxBound({ columns }: Part, key: Expr): Bound {
    const { id } = this.#column(key);
    const [, , ...bound] = columns.find(([each]) => each === id) ?? [];
    return bound.length > 0 ? (bound as unknown as Bound) : placeholder(key.type, ANYTHING);
  }

  #partitionBound(part: Part, key: Expr): Bound {
    const position = this.#scan.layout.partitionKey.indexOf(key);
    const isVirtual = position < 0 && key.kind === "column";
    return boundAt(key.type, isVirtual ? virtualValue(key.name, labelOf(part)) : part.partition[position]);
  }

  /** `test` gives a byte for each chosen granule of each part in turn. */
  #pruneGranules(
    pruner: Pruner,
    chosen: ChosenGranules[],
    test: (condition: Condition) => Uint8Array,
  ): ChosenGranules[] {
    let kept = chosen;
    if (pruner.condition && chosen.length > 0) {
      const mask = test(pruner.condition);
      let at = 0;
      kept = chosen
        .map((each) => ({ ...each, granules: each.granules.filter(() => mask[at++]) }))
        .filter(({ granules }) => granules.length > 0);
    }
    const counts = (list: ChosenGranules[]): number[] => list.map(({ granules }) => granules.length);
    this.#record(pruner, counts(kept), counts(chosen));
    return kept;
  }

  /** Comes first of the steps on granules, so every granule of the parts is still there. */
  #testMarks(condition: Condition, chosen: readonly ChosenGranules[]): Uint8Array {
    const types = this.#primaryKey.keys.map(({ type }) => type);
    const marks = concatBlocks(chosen.map(({ index }) => index(MARKS, 0) as Block));
    const counts = chosen.map(({ part }) => part.granules);
    return testMarks(condition, types, marks, counts);
  }

  #testMinMax(condition: Condition, chosen: readonly ChosenGranules[]): Uint8Array {
    const bounds = (key: number): Bounds => {
      const { id, type } = this.#column(this.#granuleMinMax.keys[key]);
      const ofPart = ({ index, granules }: ChosenGranules): Bounds => {
        const section = index(MIN_MAX, id);
        if (section) return takeBounds(boundsFromBlock(section), Uint32Array.from(granules));
        return boundsOf(type, new Array<Bound>(granules.length).fill(placeholder(type, ANYTHING)));
      };
      return concatBounds(chosen.map(ofPart));
    };
    return condition.test({ count: sum(chosen.map(({ granules }) => granules.length)), bounds });
  }

  #column(key: Expr): StoredColumn {
    return this.#scan.layout.columns.find(
      ({ name }) => key.kind === "column" && name === key.name,
    ) as StoredColumn;
  }

  /** Takes the granule count of each part after the step, and before it. */
  #record({ index, keys, condition }: Pruner, after: number[], before: number[]): void {
    this.steps.push({
      index,
      keys: (condition?.keys ?? []).map((key) => describe(keys[key])),
      used: condition !== undefined,
      parts: [after.length, before.length],
      granules: [sum(after), sum(before)],
    });
  }
}
