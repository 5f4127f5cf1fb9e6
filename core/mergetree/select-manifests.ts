/** Rules out whole manifests, as select.ts does parts, by the ranges that the snapshot keeps for them. */

import type { FunctionContext } from "../builtins/declaration.ts";
import { columnExpr, type Expr } from "../builtins/expr.ts";
import type { Manifest } from "../catalog/manifest.ts";
import { ANYTHING, type Bound, boundsOf, HAS_VALUES, hasMinMax, placeholder, SINGLE } from "./bounds.ts";
import type { Scan } from "./part-read.ts";
import { compileCondition } from "./pruning/condition.ts";
import { reliablePartitionKey } from "./rules/index.ts";
import { virtualColumns } from "./virtual-columns.ts";

type Test = (manifest: Manifest) => boolean;

/** The test is false only if no row of the manifest's parts can pass the scan's filter. */
export function manifestTest({ layout, filter }: Scan, context: FunctionContext): Test | undefined {
  const { use_partition_pruning, use_skip_indexes } = context.settings;
  if (!filter) return undefined;
  const testOf = (
    keys: readonly Expr[],
    boundOf: (manifest: Manifest, key: number) => Bound | undefined,
  ): Test => {
    const condition = compileCondition(filter, keys, context);
    return (manifest) => {
      const bounds = (key: number) =>
        boundsOf(keys[key].type, [boundOf(manifest, key) ?? placeholder(keys[key].type, ANYTHING)]);
      return condition?.test({ count: 1, bounds })[0] !== 0;
    };
  };

  const bounded = use_skip_indexes ? layout.columns.filter(({ type }) => hasMinMax(type)) : [];
  const byColumns = testOf(bounded.map(columnExpr), ({ columns }, key) => {
    const summary = columns.find(([id]) => id === bounded[key].id);
    return summary && [summary[1] & ~SINGLE, summary[2], summary[3]];
  });
  const isStored = layout.columns.some(({ name }) => name === "_partition_id");
  const label = virtualColumns(layout).filter(({ name }) => name === "_partition_id" && !isStored);
  const partitionKey = reliablePartitionKey(layout);
  const partitionKeys = use_partition_pruning ? [...partitionKey, ...label.map(columnExpr)] : [];
  const byPartition = testOf(partitionKeys, ({ partition, partitionIds }, key) => {
    const range = key < partitionKey.length ? partition[key] : partitionIds;
    return range ? [HAS_VALUES, ...range] : undefined;
  });
  return (manifest) => byColumns(manifest) && byPartition(manifest);
}
