import type { Blocks } from "../columns/block.ts";
import type { Field } from "../columns/types.ts";
import type { Value } from "../columns/value.ts";
import { totalsOf } from "../exec/aggregate/totals.ts";
import { checkLimits } from "../exec/context.ts";
import { execute } from "../exec/execute.ts";
import { distribute } from "../fanout/distribute.ts";
import { isReadByRanges } from "../files/contents.ts";
import { sum } from "../lists.ts";
import { inputsOf, limit, mapInputs } from "../plan/build.ts";
import { pushToShards } from "../plan/distributed/push-down.ts";
import type { Plan } from "../plan/plan.ts";
import { checkProjectionUse } from "../plan/projections/choose.ts";
import { pruneTables } from "../plan/prune-tables.ts";
import { planQuery } from "../plan/query.ts";
import { outputPlan } from "../plan/relation.ts";
import { rewriteAggregations } from "../plan/rewrites/aggregation/index.ts";
import { rewrite } from "../plan/rewrites/index.ts";
import { type Environment, topLevel } from "../plan/scope.ts";
import type { Query } from "../sql/ast/query.ts";
import type { QueryContext, Rows } from "./context.ts";

/** Runs a query for its client, whose `limit` and `offset` settings apply to the result alone. */
export async function select(
  query: Query,
  context: QueryContext,
  environment = context.environment,
): Promise<Rows> {
  const { limit: count, offset } = context.settings;
  const whole = await planOutput(query, context, environment);
  const plan = count || offset ? limit(whole, offset, count || Infinity) : whole;
  const isLimited = hasLimit(plan);
  const prepared = await prepare(
    isLimited ? withTally(plan, context.settings.exact_rows_before_limit) : plan,
    context,
  );
  return {
    fields: plan.fields,
    isLimited,
    blocks: start(prepared, context),
    totals: () => totalsOf(prepared, context),
  };
}

export async function planOutput(
  query: Query,
  context: QueryContext,
  environment: Environment = topLevel,
): Promise<Plan> {
  return outputPlan(await planQuery(query, environment, context));
}

/** From a logical plan to one that can run: rewritten, pruned and cut into tasks. */
export async function prepare(plan: Plan, context: QueryContext): Promise<Plan> {
  const pruned = await pruneTables(pushToShards(await rewrite(plan, context), context), context);
  checkProjectionUse(pruned, context.settings);
  const { tasks, resources, profile } = context;
  const tuned = rewriteAggregations(pruned, context);
  const distributed = tasks && !resources.holdsState ? distribute(tuned, tasks, context) : tuned;
  return profile ? profile.adopt(distributed) : distributed;
}

export async function* run(plan: Plan, context: QueryContext): Blocks {
  yield* start(await prepare(plan, context), context);
}

function start(prepared: Plan, context: QueryContext): Blocks {
  context.progress.totalRowsToRead += rowsToRead(prepared);
  context.progress.totalBytesToRead += bytesToRead(prepared);
  checkLimits(context);
  return execute(prepared, context);
}

export function listedRows(
  fields: readonly Field[],
  rows: readonly (readonly Value[])[],
  context: QueryContext,
): Rows {
  return { fields, blocks: execute({ kind: "values", fields, rows }, context) };
}

/** A read right under a LIMIT stops early, so its rows are counted only as they are read. */
function rowsToRead(plan: Plan): number {
  if (plan.kind === "read") return plan.first ? 0 : plan.reads.reduce((total, { rows }) => total + rows, 0);
  if (plan.kind === "limit" && isBareRead(plan.input)) return 0;
  return inputsOf(plan).reduce((total, input) => total + rowsToRead(input), 0);
}

/** The same for bytes. Which of a Parquet file's are needed is not known until its footer has been read. */
function bytesToRead(plan: Plan): number {
  if (plan.kind === "read") return plan.first ? 0 : sum(plan.reads.map(({ bytes }) => bytes));
  if (plan.kind === "fileRead")
    return sum(plan.reads.map(({ file }) => (isReadByRanges(plan.source, file) ? 0 : (file.size ?? 0))));
  const stopsEarly =
    plan.kind === "limit" && isBareRead(plan.input) && plan.offset + plan.count < rowsToRead(plan.input);
  return stopsEarly ? 0 : sum(inputsOf(plan).map(bytesToRead));
}

function isBareRead(plan: Plan): boolean {
  return plan.kind === "project" || plan.kind === "tally" ? isBareRead(plan.input) : plan.kind === "read";
}

function hasLimit(plan: Plan): boolean {
  return plan.kind === "project" || plan.kind === "settings" ? hasLimit(plan.input) : plan.kind === "limit";
}

/** Counts the rows that reach the outermost LIMIT, below any sort, since that keeps only the first ones. */
function withTally(plan: Plan, isExact: boolean): Plan {
  if (plan.kind !== "limit") return mapInputs(plan, (input) => withTally(input, isExact));
  const tally = (input: Plan): Plan => ({ kind: "tally", isExact, input, fields: input.fields });
  return { ...plan, input: plan.input.kind === "sort" ? mapInputs(plan.input, tally) : tally(plan.input) };
}
