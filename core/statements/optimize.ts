import { castValue } from "../builtins/cast/cast.ts";
import type { Part } from "../catalog/part.ts";
import { byPartition, partsOf } from "../catalog/table-parts.ts";
import { fail } from "../errors.ts";
import { partitionId } from "../mergetree/partition.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import { keyMembers } from "../plan/syntax.ts";
import { layoutOfTable } from "../plan/table-schema.ts";
import type { Optimize, PartitionSpec } from "../sql/ast/statement.ts";
import { openTable, type QueryContext } from "./context.ts";
import { mergeAndCommit } from "./merge.ts";

/** Merges each partition into one part, with a commit for each. */
export async function optimize(statement: Optimize, context: QueryContext): Promise<void> {
  if (statement.deduplicate || statement.cleanup)
    fail("NOT_IMPLEMENTED", "DEDUPLICATE and CLEANUP are not supported");
  const { database, table } = await openTable(statement.table, context);
  const layout = layoutOfTable(database, table.definition, context);
  const isChosen = partitionTest(statement.partition, layout, context);
  const chosen = (await partsOf(database, table, context)).filter(isChosen);
  const groups = byPartition(chosen).filter((parts) => parts.length > 1);
  if (groups.length === 0 && !statement.final && context.settings.optimize_throw_if_noop) {
    fail("CANNOT_ASSIGN_OPTIMIZE", "There is nothing to merge");
  }
  for (const sources of groups) await mergeAndCommit(database, table, sources, context);
}

function partitionTest(
  spec: PartitionSpec | undefined,
  layout: TableLayout,
  context: QueryContext,
): (part: Part) => boolean {
  if (!spec || spec.kind === "all") return () => true;
  if (spec.kind === "id") return (part) => part.partitionId === spec.id;
  const types = layout.partitionKey.map(({ type }) => type);
  const given = keyMembers(spec.value).map((node) => analyzeOver(node, [], context));
  const values = given.map((expr, i) =>
    given.length === types.length && expr.kind === "constant"
      ? castValue(expr.value, expr.type, types[i])
      : undefined,
  );
  if (given.length !== types.length || !values.every((value) => value !== undefined)) {
    fail("INVALID_PARTITION_VALUE", `A partition of this table is named by ${types.length} constants`);
  }
  const id = partitionId(types, values);
  return (part) => part.partitionId === id;
}
