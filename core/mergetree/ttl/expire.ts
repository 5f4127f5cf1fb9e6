/** Applies TTL in a merge. `now` is in seconds since the epoch. */
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import type { Part, PartTtl } from "../../catalog/part.ts";
import { type Block, type Blocks, takeRows } from "../../columns/block.ts";
import { replaceRows } from "../../columns/spread.ts";
import { orMasks } from "../../kernels/logic.ts";
import { rowsWhere, rowsWhereNot } from "../../kernels/select.ts";
import { keepRows, positionOf } from "../rules/rule.ts";
import type { TableLayout } from "../table.ts";
import { groupExpired } from "./group.ts";
import { type Clearing, expiredMask, type Rewrite, type Timed } from "./rules.ts";

type Step = (block: Block) => Block;

/** Deletes, then groups, then clears columns. */
export function expireRows(
  blocks: Blocks,
  layout: TableLayout,
  now: number,
  context: FunctionContext,
): Blocks {
  const { deletions = [], groupings = [], clearings = [] } = layout.ttl ?? {};
  let rows = deletions.length > 0 ? through(blocks, deleting(deletions, layout, now, context)) : blocks;
  for (const rule of groupings) rows = groupExpired(rows, rule, layout, now, context);
  for (const rule of clearings) rows = through(rows, clearing(rule, layout, now, context));
  return rows;
}

async function* through(blocks: Blocks, step: Step): Blocks {
  for await (const block of blocks) {
    const result = step(block);
    if (result.rows > 0) yield result;
  }
}

function deleting(
  rules: readonly Timed[],
  { columns }: TableLayout,
  now: number,
  context: FunctionContext,
): Step {
  const times = rules.map(({ time }) => time);
  const timesOf = compileExprs(times, columns, context);
  return (block) => {
    const masks = timesOf(block).map((each) => expiredMask(each, now));
    return keepRows(block, rowsWhereNot(masks.reduce(orMasks)));
  };
}

function clearing(rule: Clearing, { columns }: TableLayout, now: number, context: FunctionContext): Step {
  const [timeOf, defaultOf] = [rule.time, rule.value].map((expr) => compileExprs([expr], columns, context));
  const position = positionOf(columns, rule.column);
  return (block) => {
    const expired = rowsWhere(expiredMask(timeOf(block)[0], now));
    if (expired.length === 0) return block;
    const cleared = replaceRows(block.columns[position], expired, defaultOf(takeRows(block, expired))[0]);
    return { ...block, columns: block.columns.with(position, cleared) };
  };
}

function recordOf({ ttl }: Part, layout: TableLayout): PartTtl | undefined {
  return ttl?.signature === layout.ttl?.signature ? ttl : undefined;
}

export function isWhollyExpired(part: Part, layout: TableLayout, now: number): boolean {
  return (recordOf(part, layout)?.dropAt ?? Infinity) <= now;
}

/** The rules that hold for every row of the parts, in the order in which they came to. */
export function reachedRewrites(parts: readonly Part[], layout: TableLayout, now: number): Rewrite[] {
  const timeOf = (i: number): number =>
    parts.reduce(
      (latest, part) => Math.max(latest, recordOf(part, layout)?.reachedAt[i] ?? Infinity),
      -Infinity,
    );
  return (layout.ttl?.rewrites ?? [])
    .map((rule, i) => ({ rule, time: timeOf(i) }))
    .filter(({ time }) => time <= now)
    .sort((a, b) => a.time - b.time)
    .map(({ rule }) => rule);
}

/** The layout with which to write a part that has reached the rules. A column's own CODEC stays. */
export function rewrittenLayout(layout: TableLayout, reached: readonly Rewrite[]): TableLayout {
  const codec = reached.findLast((rule) => rule.kind === "recompress")?.codec;
  const { storageClass } = reached.findLast((rule) => rule.kind === "move") ?? layout;
  const columns = layout.columns.map((column) => ({ ...column, codec: column.codec ?? codec }));
  return { ...layout, columns, storageClass };
}
