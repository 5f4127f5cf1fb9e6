import { castValue } from "../builtins/cast/cast.ts";
import { type Part, partName } from "../catalog/part.ts";
import { fail } from "../errors.ts";
import { partitionId } from "../mergetree/partition.ts";
import type { TableLayout } from "../mergetree/table.ts";
import { analyzeOver } from "../plan/analyzer.ts";
import type { AnalysisContext } from "../plan/context.ts";
import { keyMembers } from "../plan/syntax.ts";
import type { PartsSpec } from "../sql/ast/alter.ts";

/** Tells the parts that a PARTITION or PART clause names. Without a clause, that is all of them. */
export function partitionTest(
  spec: PartsSpec | undefined,
  layout: TableLayout,
  context: AnalysisContext,
): (part: Part) => boolean {
  if (!spec || spec.kind === "all") return () => true;
  if (spec.kind === "id") return (part) => part.partitionId === spec.id;
  if (spec.kind === "part") {
    if (!/^[^_]+(_\d+){3}$/.test(spec.name))
      fail("BAD_DATA_PART_NAME", `'${spec.name}' is not the name of a part`);
    return (part) => partName(part) === spec.name;
  }
  const types = layout.partitionKey.map(({ type }) => type);
  const given = keyMembers(spec.value).map((node) => analyzeOver(node, [], context));
  const refuse = (): never =>
    fail("INVALID_PARTITION_VALUE", `A partition of this table is named by ${types.length} constants`);
  if (given.length !== types.length) refuse();
  const values = given.map((expr, i) =>
    expr.kind === "constant" ? castValue(expr.value, expr.type, types[i]) : refuse(),
  );
  const id = partitionId(types, values);
  return (part) => part.partitionId === id;
}
