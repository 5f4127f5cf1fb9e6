/**
 * Runs the right side of each join first. If it turns out small, its rows become part of the plan, so that
 * scan tasks can do the join, and its keys become a filter on the left side, which indexes can use.
 */
import { callExpr, conjunctionOf } from "../../builtins/call.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import { type Block, resumed } from "../../columns/block.ts";
import { valuesOf } from "../../columns/convert.ts";
import { isSelfDescribing } from "../../columns/dynamic-types.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { array, baseType, isComposite } from "../../columns/types.ts";
import { plainBlockBytes } from "../../mergetree/sizes.ts";
import { filter, inputsOf, withInputs } from "../build.ts";
import { contextUnder, type PlanContext } from "../context.ts";
import type { JoinKey, JoinPlan, Plan } from "../plan.ts";
import { withoutForcedProjection } from "../projections/choose.ts";

/** Each task gets a copy and builds a table of its own. */
const MOST_BROADCAST_BYTES = 32 << 20;
/** More keys than this seldom rule out a granule, and would be looked up twice for nothing. */
const MOST_FILTER_KEYS = 10_000;

export async function broadcastJoins(plan: Plan, context: PlanContext): Promise<Plan> {
  if (plan.kind !== "join" || plan.isOnShards) {
    const inner = contextUnder(plan, context);
    return withInputs(plan, await Promise.all(inputsOf(plan).map((input) => broadcastJoins(input, inner))));
  }
  const input = await broadcastJoins(plan.input, context);
  const right = await runIfSmall(plan.right, context);
  const keyFilter = right.kind === "blocks" ? filterOnKeys(plan, right.blocks, context) : undefined;
  return { ...plan, right, input: filter(input, keyFilter) };
}

/** A large side is left running, so that nothing is computed twice. */
async function runIfSmall(plan: Plan, context: PlanContext): Promise<Plan> {
  const { max_bytes_before_external_join: spillAt } = context.settings;
  const most = Math.min(MOST_BROADCAST_BYTES, context.memoryBytes / 32, spillAt || Infinity);
  const { fields } = plan;
  const rest = context.run(plan, withoutForcedProjection(context.settings))[Symbol.asyncIterator]();
  const blocks: Block[] = [];
  for (let bytes = 0; bytes <= most; ) {
    const next = await rest.next();
    if (next.done) return { kind: "blocks", fields, blocks };
    blocks.push(next.value);
    bytes += plainBlockBytes(next.value) + next.value.rows;
  }
  context.onEnd(() => rest.return?.());
  return { kind: "stream", fields, blocks: resumed(blocks, rest) };
}

function filterOnKeys(join: JoinPlan, blocks: readonly Block[], context: PlanContext): Expr | undefined {
  const dropsUnmatched = join.side === "INNER" || join.side === "RIGHT" || join.strictness === "SEMI";
  if (!dropsUnmatched || blocks.length === 0) return undefined;
  const conditions = join.keys.filter(comparesAsInDoes).flatMap(({ left, right }) => {
    const table = new KeyTable([right.type]);
    const keysOf = compileExprs([right], join.right.fields, context);
    for (const block of blocks) if (table.size <= MOST_FILTER_KEYS) table.insert(keysOf(block));
    const keys = table.size <= MOST_FILTER_KEYS ? valuesOf(table.keys()[0]) : [null];
    return keys.includes(null)
      ? []
      : callExpr("in", [left, constantExpr(array(baseType(right.type)), keys)], context);
  });
  return conjunctionOf(conditions, context);
}

function comparesAsInDoes({ left }: JoinKey): boolean {
  const type = baseType(left.type);
  return !isComposite(type) && !isSelfDescribing(type) && type.kind !== "Float" && type.kind !== "Nothing";
}
