/**
 * GraphiteMergeTree: a run is the neighbouring rows of one metric whose times round alike, which depends on their
 * age. Of its rows with the very same time, the last with the highest version counts. The run becomes its first
 * row, with the rounded time, the aggregate of the values that count, and the version of the last of those.
 */

import { bindAggregation } from "../../builtins/aggregate/state-columns.ts";
import { caster } from "../../builtins/cast/cast.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import { NumberColumn, plain, takeFrom } from "../../columns/column.ts";
import { ownersOf } from "../../columns/offsets.ts";
import { runStarts } from "../../columns/runs.ts";
import { ranksOf } from "../../columns/sort.ts";
import type { Field, StatesType } from "../../columns/types.ts";
import { Float64, isNumber } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Groups } from "../../kernels/groups.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowsWhere } from "../../kernels/select.ts";
import { parseType } from "../../sql/data-type.ts";
import type { Treatment } from "../graphite/patterns.ts";
import { roundTimes, treatmentFinder } from "../graphite/patterns.ts";
import type { KeyOf } from "../key.ts";
import { compileKey } from "../key.ts";
import { secondsIn } from "../ttl/rules.ts";
import { winners } from "./replacing.ts";
import type { Combine, Graphite } from "./rule.ts";
import { firstOfEachRun, numbersIn, positionOf } from "./rule.ts";

/** Tells runs apart by the series, the path and the rounded time. */
export function graphiteRunKey(rule: Graphite, fields: readonly Field[], context: FunctionContext): KeyOf {
  const seriesOf = compileKey(rule.series, { columns: fields }, context);
  const round = rounder(rule, fields, context);
  const path = positionOf(fields, rule.path);
  return (block) => [...seriesOf(block), block.columns[path], round(block).times];
}

export function graphite(rule: Graphite, fields: readonly Field[], context: FunctionContext): Combine {
  const [time, value, version] = [rule.time, rule.value, rule.version].map((name) =>
    positionOf(fields, name),
  );
  const round = rounder(rule, fields, context);
  const names = [...new Set(rule.patterns.flatMap((pattern) => pattern.function ?? []))];
  const aggregates = names.map((name) => compileAggregate(name, context));
  return (block, starts, stage) => {
    if (stage === "partial") return block;
    const owners = ownersOf(starts);
    const moments = runStarts([new NumberColumn(owners), block.columns[time]], block.rows);
    const counted = winners(moments, ranksOf({ column: block.columns[version] }));
    const runs = takeFrom(owners, counted);
    const lasts = new Uint32Array(starts.length - 1);
    for (let i = 0; i < counted.length; i++) lasts[runs[i]] = counted[i];

    const firsts = firstOfEachRun(block, starts);
    const { times, treatments } = round(firsts);
    const given = numbersIn<Float64Array>(block, value);
    const values = takeFrom(given, lasts);
    for (const [i, aggregate] of aggregates.entries()) {
      const isOwn = new Uint8Array(firsts.rows);
      for (const { start, end, treatment } of treatments)
        if (treatment.function === names[i]) isOwn.fill(1, start, end);
      const own = rowsWhere(takeFrom(isOwn, runs));
      if (own.length === 0) continue;
      const groups = { rows: own.length, ids: takeFrom(runs, own), count: firsts.rows };
      const results = aggregate(groups, takeFrom(given, takeFrom(counted, own)));
      for (const run of rowsWhere(isOwn)) values[run] = results[run];
    }
    const columns = firsts.columns
      .with(time, times)
      .with(value, new NumberColumn(values))
      .with(version, block.columns[version].take(lasts));
    return { rows: firsts.rows, columns };
  };
}

interface Rounded {
  readonly times: Column;
  /** For each stretch of rows of one path that is rolled up. */
  readonly treatments: readonly { start: number; end: number; treatment: Treatment }[];
}

/** Ages count from the start of the statement, which all its scan tasks share. */
function rounder(
  rule: Graphite,
  fields: readonly Field[],
  { startedAt }: FunctionContext,
): (block: Block) => Rounded {
  const [path, time] = [rule.path, rule.time].map((name) => positionOf(fields, name));
  const [toSeconds, toTimes] = [caster(fields[time].type, Float64), caster(Float64, fields[time].type)];
  const treatmentOf = treatmentFinder(rule.patterns);
  const now = Math.floor(startedAt / 1000);
  return ({ rows, columns }) => {
    const seconds = secondsIn(toSeconds(columns[time])).slice();
    const starts = runStarts([columns[path]], rows);
    const treatments = Array.from(starts.subarray(1)).flatMap((end, i) => {
      const treatment = treatmentOf(columns[path].get(starts[i]) as string);
      return treatment ? { start: starts[i], end, treatment } : [];
    });
    for (const { start, end, treatment } of treatments)
      roundTimes(seconds.subarray(start, end), treatment.retentions, now);
    return { times: toTimes(new NumberColumn(seconds)), treatments };
  };
}

function compileAggregate(
  name: string,
  context: FunctionContext,
): (groups: Groups, values: Float64Array) => Float64Array {
  const bound = bindAggregation(parseType(`AggregateFunction(${name}, Float64)`) as StatesType, context);
  if (!isNumber(bound.type))
    fail("BAD_ARGUMENTS", `Function ${name} cannot roll values up, since it gives ${bound.type.name}`);
  const toValues = caster(bound.type, Float64);
  return (groups, values) => {
    const accumulator = bound.create(new Machine());
    accumulator.add(groups, [new NumberColumn(values)]);
    return (plain(toValues(accumulator.results(groups.count))) as NumberColumn).values as Float64Array;
  };
}
