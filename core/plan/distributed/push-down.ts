/**
 * Decides what the shards do of a plan.
 *
 * They read their tables, treat each row on its own (a join with a small table included), and do as much of the
 * next operator as can be done on some of the rows: aggregation up to its states, a top N, a LIMIT or a first
 * DISTINCT. Whatever is too large to send stays here, which moves more rows but gives the same answer.
 */

import { allOf } from "../../builtins/call.ts";
import { columnExpr, conjunctsOf, type Expr, exprKey, someExpr } from "../../builtins/expr.ts";
import { type Block, blockBytes } from "../../columns/block.ts";
import { columnOf } from "../../columns/convert.ts";
import { fail } from "../../errors.ts";
import { BLOCKS_FORMAT, blockFrames, closingFrame, openingFrame } from "../../formats/granary-blocks.ts";
import { encodeCall } from "../../formats/shard-call.ts";
import { sum } from "../../lists.ts";
import { evaluatedBy, filter, givingStates, inputsOf, limit, mapInputs, remembersMatches } from "../build.ts";
import { contextUnder, type PlanContext } from "../context.ts";
import type {
  AggregatePlan,
  BlocksPlan,
  DistinctPlan,
  FilterPlan,
  LimitPlan,
  Plan,
  SortPlan,
} from "../plan.ts";
import { pruneColumns } from "../rewrites/prune-columns.ts";
import { divide } from "../rewrites/push-filters.ts";
import type { RemotePlan, ShardSourcePlan } from "./plan.ts";
import { settingsForShards } from "./settings.ts";
import { isPortable, ShardSql } from "./shard-sql.ts";
import { shardsToAsk } from "./sharding.ts";

/** A Lambda takes 6 MiB of base64, which must also hold the SQL and the headers. */
export const MOST_DATA_BYTES = 4 << 20;
/** Within the usual `max_query_size`. */
const LONGEST_SQL = 250_000;
/** A list of more values than this is taken for the reason why a filter is too large. */
const LONG_LIST = 1000;

export function pushToShards(plan: Plan, context: PlanContext): Plan {
  // Virtual columns that no shard may have must go, even with optimizations off.
  return context.clusters?.size && shardedTableIn(plan) ? push(pruneColumns(plan), context) : plan;
}

/** The leftmost source that is a distributed table. */
export function shardedTableIn(plan: Plan): ShardSourcePlan | undefined {
  if (plan.kind === "shardSource") return plan.table && plan;
  return inputsOf(plan).reduce<ShardSourcePlan | undefined>(
    (found, input) => found ?? shardedTableIn(input),
    undefined,
  );
}

function push(plan: Plan, context: PlanContext): Plan {
  const pushed = (isRowWise(plan) ? remoteOf(plan, context) : undefined) ?? withShare(plan, context);
  if (pushed) return pushed;
  if (isOnlyForShards(plan)) {
    fail(
      "NOT_IMPLEMENTED",
      "A plain IN or JOIN runs on the shards, but here it follows something that they cannot do. Make it GLOBAL",
    );
  }
  const inner = contextUnder(plan, context);
  return mapInputs(plan, (input) => push(input, inner));
}

function isOnlyForShards(plan: Plan): boolean {
  if (plan.kind === "shardSource" || (plan.kind === "join" && plan.isOnShards)) return true;
  return evaluatedBy(plan).some((expr) =>
    someExpr(expr, (each) => each.kind === "constant" && !!each.onShards?.isEmpty),
  );
}

/** Whether the plan is a source under operators that each shard can apply to its own rows. */
function isRowWise(plan: Plan): boolean {
  if (plan.kind === "shardSource") return true;
  if (!("input" in plan && isRowWise(plan.input) && evaluatedBy(plan).every(isPortable))) return false;
  if (plan.kind !== "join") return ["project", "filter", "unnest"].includes(plan.kind);
  return plan.isOnShards ? isRowWise(plan.right) : plan.right.kind === "blocks" && !remembersMatches(plan);
}

/** The operator, over the shards' share of it. */
function withShare(plan: Plan, context: PlanContext): Plan | undefined {
  if (plan.kind === "filter") return withFilterShare(plan, context);
  if (!evaluatedBy(plan).every(isPortable)) return undefined;
  if (plan.kind === "aggregate") return withStates(plan, context);
  if (plan.kind === "sort" || plan.kind === "limit") return withFirstRows(plan, context);
  const input = plan.kind === "distinct" && isRowWise(plan.input) && remoteOf(plan, context);
  return input ? { ...plan, input } : undefined;
}

function withFilterShare({ input, condition }: FilterPlan, context: PlanContext): Plan | undefined {
  const isLong = (expr: Expr): boolean =>
    expr.kind === "constant" && Array.isArray(expr.value) && expr.value.length > LONG_LIST;
  const [sent, kept] = divide(conjunctsOf(condition), (each) => isPortable(each) && !someExpr(each, isLong));
  if (sent.length === 0 || kept.length === 0 || !isRowWise(input)) return undefined;
  const remote = remoteOf(filter(input, allOf(sent, context)), context);
  return remote && push(filter(remote, allOf(kept, context)), context);
}

function withStates(plan: AggregatePlan, context: PlanContext): Plan | undefined {
  if (plan.takes !== "rows" || plan.fields.length === 0 || !isRowWise(plan.input)) return undefined;
  const input = remoteOf(givingStates(plan, "states", context), context);
  return input && { ...plan, input, takes: "states" };
}

/** The first rows of all are among the first rows of each shard, and so are the first distinct ones. */
function withFirstRows(plan: SortPlan | LimitPlan, context: PlanContext): Plan | undefined {
  const count = plan.kind === "sort" ? plan.limit : plan.ties ? undefined : plan.offset + plan.count;
  const tally = plan.input.kind === "tally" && !plan.input.isExact ? plan.input : undefined;
  const rows = tally?.input ?? plan.input;
  const distinct = rows.kind === "distinct" && isOfWholeRows(rows) ? rows : undefined;
  if (!Number.isSafeInteger(count) || !isRowWise(distinct?.input ?? rows)) return undefined;
  const remote = remoteOf(
    plan.kind === "sort" ? { ...plan, input: rows } : limit(rows, 0, count as number),
    context,
  );
  if (!remote) return undefined;
  if (!distinct) return { ...plan, input: { ...remote, countsRows: !!tally } };
  const merged = { ...distinct, input: remote };
  return { ...plan, input: tally ? { ...tally, input: merged } : merged };
}

function isOfWholeRows({ fields, keys }: DistinctPlan): boolean {
  const known = new Set(keys.map(exprKey));
  return fields.every((field) => known.has(exprKey(columnExpr(field))));
}

/** Undefined if the request would be too large, or if there is no distributed table to send it to. */
function remoteOf(fragment: Plan, context: PlanContext): RemotePlan | undefined {
  const source = shardedTableIn(fragment);
  if (!source?.table) return undefined;
  const { title, skipsUnavailable, route, database } = source.table;
  const { text, tables, constants, hasSubqueries } = new ShardSql(fragment);
  const data = attachments([constantsTable(constants), ...tables.values()], context);
  if (!data || text.length > LONGEST_SQL) return undefined;
  const body = encodeCall(
    {
      sql: `${text} FORMAT ${BLOCKS_FORMAT}`,
      wants: fragment.kind === "aggregate" ? "states" : "rows",
      tables: [...tables.keys()],
      settings: settingsForShards(context.settings),
      depth: route.depth,
      // A subquery may well read the same table again.
      via: hasSubqueries ? [] : route.via,
    },
    data,
  );
  const request = { body, database: hasSubqueries ? database : undefined };
  const shards = shardsToAsk(source.table, filterOver(source, fragment), context);
  return { kind: "remote", fields: fragment.fields, title, shards, skipsUnavailable, request, sql: text };
}

function filterOver(source: ShardSourcePlan, plan: Plan): Expr | undefined {
  if (plan.kind === "filter" && plan.input === source) return plan.condition;
  return "input" in plan ? filterOver(source, plan.input) : undefined;
}

function constantsTable(constants: ShardSql["constants"]): BlocksPlan {
  const listed = [...constants.values()];
  const fields = listed.map(({ name, expr }) => ({ name, type: expr.type }));
  const columns = listed.map(({ expr }) => columnOf(expr.type, [expr.value]));
  return { kind: "blocks", fields, blocks: [{ rows: 1, columns }] };
}

function attachments(tables: readonly BlocksPlan[], { codecs }: PlanContext): Uint8Array[] | undefined {
  if (sum(tables.flatMap(({ blocks }) => blocks.map(blockBytes))) > MOST_DATA_BYTES) return undefined;
  const framesOf = (block: Block): Uint8Array[] => [...blockFrames(block, codecs)];
  const frames = tables.flatMap(({ fields, blocks }) => [
    openingFrame(fields),
    ...blocks.flatMap(framesOf),
    closingFrame(),
  ]);
  return sum(frames.map(({ length }) => length)) <= MOST_DATA_BYTES ? frames : undefined;
}
