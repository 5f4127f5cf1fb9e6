/** Which shard a row belongs on, and which shards a filter leaves. */

import { callExpr, castExpr, isVolatile } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs, compileFilter } from "../../builtins/evaluate.ts";
import { columnsIn, columnsUsed, conjunctsOf, constantExpr, type Expr } from "../../builtins/expr.ts";
import type { TableDefinition } from "../../catalog/definition.ts";
import type { Shard } from "../../clusters.ts";
import type { Block } from "../../columns/block.ts";
import { type NumberColumn, plain, takeFrom } from "../../columns/column.ts";
import { blockOf, columnOf } from "../../columns/convert.ts";
import { layoutOf } from "../../columns/layout.ts";
import { baseType, type Field, isNullable, UInt32, UInt64 } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { asComparison, asMembership, EQUAL, onlyEqualValue } from "../../mergetree/pruning/atoms.ts";
import { analyzeOver } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import { asColumns, fieldOf, isStored, withComputedColumns } from "../table-schema.ts";
import { SHARD_FIELD, type ShardedTable } from "./plan.ts";
import type { Target } from "./target.ts";

const KEY_KINDS = ["Integer", "Bool", "Enum", "Date", "Date32", "DateTime", "IPv4"];

/** An unsigned integer over the stored columns. As in ClickHouse, a negative key wraps at 32 bits, or else at 64. */
export function shardingKeyOf(
  { key }: Target,
  { columns }: TableDefinition,
  context: AnalysisContext,
): Expr | undefined {
  if (!key) return undefined;
  const named = withComputedColumns(columns, asColumns(columns.filter(isStored).map(fieldOf)), context);
  const expr = analyzeOver(key, named, context);
  const layout = layoutOf(expr.type);
  if (layout.kind !== "number" || isNullable(expr.type) || !KEY_KINDS.includes(baseType(expr.type).kind))
    fail("TYPE_MISMATCH", `A sharding key must be an integer of up to 64 bits, not ${expr.type.name}`);
  return castExpr(expr, layout.element.endsWith("64") ? UInt64 : UInt32, context);
}

/** Gives each row's position among the shards. A shard owns as many remainders of the key as its weight. */
export function compileRouter(
  key: Expr,
  shards: readonly Shard[],
  fields: readonly Field[],
  context: FunctionContext,
): (block: Block) => Uint32Array {
  const slots = Uint32Array.from(shards.flatMap(({ weight }, i) => Array<number>(weight).fill(i)));
  const remainder = callExpr("modulo", [key, constantExpr(UInt32, slots.length)], context);
  const evaluate = compileExprs([castExpr(remainder, UInt32, context)], fields, context);
  return (block) => takeFrom(slots, (plain(evaluate(block)[0]) as NumberColumn).values as Uint32Array);
}

/** Invariant: a shard is left out only if no row that the key would send there can pass the filter. */
export function shardsToAsk(
  table: ShardedTable,
  filter: Expr | undefined,
  context: FunctionContext,
): Shard[] {
  const { optimize_skip_unused_shards: skips, force_optimize_skip_unused_shards: force } = context.settings;
  const conditions = filter ? conjunctsOf(filter).filter((each) => !isVolatile(each)) : [];
  const byKey = skips ? shardsByKey(table, conditions, context) : undefined;
  if (!byKey && skips && table.shards.length > 1 && force >= (table.key ? 1 : 2))
    fail("UNABLE_TO_SKIP_UNUSED_SHARDS", `The query does not pin down the sharding key of ${table.title}`);
  const byNumber = conditions.filter((each) =>
    [...columnsUsed([each])].every((name) => name === SHARD_FIELD),
  );
  const passes = ({ number }: Shard, condition: Expr): boolean => {
    const matching = compileFilter(condition, [{ name: SHARD_FIELD, type: UInt32 }], context);
    return matching({ rows: 1, columns: [columnOf(UInt32, [number])] }).length > 0;
  };
  return (byKey ?? table.shards).filter((shard) => byNumber.every((condition) => passes(shard, condition)));
}

function shardsByKey(
  { key, shards }: ShardedTable,
  conditions: readonly Expr[],
  context: FunctionContext,
): Shard[] | undefined {
  if (!key || isVolatile(key)) return undefined;
  const fields = columnsIn(key);
  let rows: Value[][] = [[]];
  for (const field of fields) {
    const values = valuesAllowedByAll(conditions, field, context);
    if (!values || rows.length * values.length > context.settings.optimize_skip_unused_shards_limit)
      return undefined;
    rows = rows.flatMap((row) => values.map((value) => [...row, value]));
  }
  if (rows.length === 0) return [];
  const used = new Set(compileRouter(key, shards, fields, context)(blockOf(fields, rows)));
  return shards.filter((_, i) => used.has(i));
}

function valuesAllowedByAll(
  conditions: readonly Expr[],
  field: Field,
  context: FunctionContext,
): readonly Value[] | undefined {
  const lists = conditions
    .map((each) => valuesAllowed(each, field, context))
    .filter((list) => list !== undefined);
  return lists.sort((a, b) => a.length - b.length)[0];
}

/** Undefined unless the condition holds for a few known values of the column at most. */
function valuesAllowed(
  condition: Expr,
  field: Field,
  context: FunctionContext,
): readonly Value[] | undefined {
  // 0 equals -0, but they may hash apart.
  if (condition.kind !== "call" || field.type.name.includes("Float")) return undefined;
  if (condition.name === "and") return valuesAllowedByAll(condition.args, field, context);
  if (condition.name === "or") {
    const lists = condition.args.map((each) => valuesAllowed(each, field, context));
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  const isColumn = (expr: Expr): boolean => expr.kind === "column" && expr.name === field.name;
  const membership = asMembership(condition, true);
  if (membership) return isColumn(membership.subject) ? membership.members() : undefined;
  const comparison = asComparison(condition, true);
  if (comparison?.orders !== EQUAL || !isColumn(comparison.subject)) return undefined;
  const value = onlyEqualValue(field.type, comparison.constant, context);
  return value === undefined ? undefined : [value];
}
