/** Drops whole parts by what the snapshot knows of them: each column's min/max, and the partition. */

import type { FunctionContext } from "../builtins/declaration.ts";
import { columnExpr, columnsUsed, type Expr } from "../builtins/expr.ts";
import type { Part } from "../catalog/part.ts";
import type { Field } from "../columns/types.ts";
import { ANYTHING, type Bound, type Bounds, boundAt, boundsOf, hasMinMax, placeholder } from "./bounds.ts";
import { labelOf } from "./locate.ts";
import { type Condition, compileCondition } from "./pruning/condition.ts";
import { reliablePartitionKey } from "./rules/index.ts";
import type { TableLayout } from "./table.ts";
import { PART_OFFSET, virtualColumns, virtualValue } from "./virtual-columns.ts";

export interface PartPruner {
  readonly index: "MinMax" | "Partition";
  readonly keys: readonly Expr[];
  /** What the filter says about the keys. */
  readonly condition?: Condition;
  prune(parts: readonly Part[]): Part[];
}

export function partPruners(
  layout: TableLayout,
  filter: Expr | undefined,
  context: FunctionContext,
): PartPruner[] {
  const labels = virtualColumns(layout).filter(({ name }) => name !== PART_OFFSET);
  return [byMinMax(layout, filter, context), byPartition(layout, labels, filter, context)];
}

function byMinMax(layout: TableLayout, filter: Expr | undefined, context: FunctionContext): PartPruner {
  const { use_partition_pruning, use_skip_indexes } = context.settings;
  const partitioning = columnsUsed(use_partition_pruning ? layout.partitionKey : []);
  const bounded = layout.columns.filter(
    ({ name, type }) => hasMinMax(type) && (use_skip_indexes || partitioning.has(name)),
  );
  return pruner("MinMax", bounded.map(columnExpr), filter, context, ({ columns }, key) => {
    const [, , ...bound] = columns.find(([id]) => id === bounded[key].id) ?? [];
    return bound.length > 0 ? (bound as unknown as Bound) : placeholder(bounded[key].type, ANYTHING);
  });
}

/** `labels` are virtual columns to test as well. */
export function byPartition(
  layout: TableLayout,
  labels: readonly Field[],
  filter: Expr | undefined,
  context: FunctionContext,
): PartPruner {
  const partitionKey = reliablePartitionKey(layout);
  const keys = context.settings.use_partition_pruning ? [...partitionKey, ...labels.map(columnExpr)] : [];
  return pruner("Partition", keys, filter, context, (part, key) => {
    const label = labels[key - partitionKey.length];
    return boundAt(keys[key].type, label ? virtualValue(label.name, labelOf(part)) : part.partition[key]);
  });
}

function pruner(
  index: PartPruner["index"],
  keys: readonly Expr[],
  filter: Expr | undefined,
  context: FunctionContext,
  boundOf: (part: Part, key: number) => Bound,
): PartPruner {
  const condition = filter && compileCondition(filter, keys, context);
  const prune = (parts: readonly Part[]): Part[] => {
    const bounds = (key: number): Bounds =>
      boundsOf(
        keys[key].type,
        parts.map((part) => boundOf(part, key)),
      );
    const mask = parts.length > 0 ? condition?.test({ count: parts.length, bounds }) : undefined;
    return parts.filter((_, i) => !mask || mask[i]);
  };
  return { index, keys, condition, prune };
}

export function partsThatMayMatch(
  parts: readonly Part[],
  layout: TableLayout,
  filter: Expr,
  context: FunctionContext,
): Part[] {
  const [minMax, partition] = partPruners(layout, filter, context);
  return partition.prune(minMax.prune(parts));
}
