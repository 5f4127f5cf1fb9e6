/** The shard's side of a distributed SELECT. It is an ordinary query, with some rows and constants beside it. */
import { isAggregate } from "../../builtins/aggregate/bind.ts";
import { columnExpr, constantExpr } from "../../builtins/expr.ts";
import { type Block, blockBytes } from "../../columns/block.ts";
import { fail } from "../../errors.ts";
import { BlocksReader } from "../../formats/granary-blocks.ts";
import type { ReceivedCall } from "../../formats/shard-call.ts";
import { givingStates, project } from "../../plan/build.ts";
import { withSettings } from "../../plan/context.ts";
import { MOST_DATA_BYTES } from "../../plan/distributed/push-down.ts";
import { REWRITING_SETTINGS } from "../../plan/distributed/settings.ts";
import type { BlocksPlan, NamedExpr, Plan } from "../../plan/plan.ts";
import { type Relation, relationOf } from "../../plan/relation.ts";
import { type Environment, topLevel } from "../../plan/scope.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { Query } from "../../sql/ast/query.ts";
import { nodesOf } from "../../sql/rewrite.ts";
import type { QueryContext, Rows } from "../context.ts";
import { planOutput, run, select } from "../select.ts";

/** Splitting into frames can spell out a dictionary, so more arrives than the sender counted. */
const MOST_RECEIVED_BYTES = 2 * MOST_DATA_BYTES;

export async function answerCall(query: Query, call: ReceivedCall, given: QueryContext): Promise<Rows> {
  const context = withSettings(
    given,
    [...REWRITING_SETTINGS, "limit", "offset"].map((name) => [name, "0"]),
  );
  const environment = environmentOf(query, call, await readAttached(call, context), context);
  if (call.wants === "rows") return select(query, context, environment);
  // Otherwise the first aggregation under the projections could be that of a view, whose states are not the caller's to see.
  if (!aggregates(query)) refuseToGiveStates();
  const plan = stoppedAtStates(await planOutput(query, context, environment), context);
  return { fields: plan.fields, blocks: run(plan, context) };
}

/** The constants, then each table. */
async function readAttached({ data, tables }: ReceivedCall, context: QueryContext): Promise<BlocksPlan[]> {
  const reader = new BlocksReader(data, context.codecs, 4 * MOST_RECEIVED_BYTES);
  const attached: BlocksPlan[] = [];
  for (let bytes = 0; attached.length <= tables.length; ) {
    const [fields, blocks] = [await reader.open(), [] as Block[]];
    for await (const block of reader.blocks(fields)) {
      bytes += blockBytes(block) + block.rows / 8;
      if (bytes > MOST_RECEIVED_BYTES) fail("MEMORY_LIMIT_EXCEEDED", "Too much data came with the query");
      blocks.push(block);
    }
    attached.push({ kind: "blocks", fields, blocks });
  }
  return attached;
}

function environmentOf(
  query: Query,
  call: ReceivedCall,
  [constants, ...tables]: readonly BlocksPlan[],
  context: QueryContext,
): Environment {
  const row = constants.blocks[0] ?? fail("INCORRECT_DATA", "The call has no row of constants");
  const byName = new Map(
    constants.fields.map(({ name, type }, i) => [
      name,
      { name, expr: constantExpr(type, row.columns[i].get(0)) },
    ]),
  );
  const subqueries = new Map<Expression, NamedExpr>();
  for (const node of nodesOf(query)) {
    const constant = node.kind === "identifier" && byName.get(node.parts.join("."));
    if (constant) subqueries.set(node, constant);
  }
  const planned = tables.map(
    (table, i) => [call.tables[i], async (): Promise<Relation> => relationOf(table, context)] as const,
  );
  return { ...topLevel, subqueries, tables: new Map(planned) };
}

function aggregates(query: Query): boolean {
  const isAggregateCall = (node: Expression): boolean =>
    node.kind === "call" && !node.over && isAggregate(node.name);
  return query.kind === "select" && (query.groupBy !== undefined || query.columns.some(isAggregateCall));
}

function stoppedAtStates(plan: Plan, context: QueryContext): Plan {
  if (plan.kind === "aggregate") return givingStates(plan, "states", context);
  if (plan.kind !== "project") return refuseToGiveStates();
  const input = stoppedAtStates(plan.input, context);
  const outputs = plan.exprs.map((expr, i) => {
    const field = expr.kind === "column" && input.fields.find(({ name }) => name === expr.name);
    const passed = expr.kind === "constant" ? expr : field ? columnExpr(field) : refuseToGiveStates();
    return { name: plan.fields[i].name, expr: passed };
  });
  return project(input, outputs);
}

function refuseToGiveStates(): never {
  fail("BAD_ARGUMENTS", "Only a SELECT of keys and aggregates can give its states");
}
