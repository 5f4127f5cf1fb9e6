/**
 * Cuts a FINAL read into shares that can be merged apart: ranges of the first column of the primary key.
 * A granule that reaches into several ranges is read by each, and a filter leaves every row to exactly one.
 */
import { callExpr, conjunctionOf } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { constantExpr, type Expr } from "../builtins/expr.ts";
import type { Block } from "../columns/block.ts";
import { baseType, isComposite, isNullable } from "../columns/types.ts";
import { compareValues, type Value } from "../columns/value.ts";
import { sum } from "../lists.ts";
import { settledKey } from "./key.ts";
import { granuleBytes, type KeyRange, type PartRead, type Scan, sliceRead } from "./part-read.ts";
import type { TableLayout } from "./table.ts";

export interface Share {
  readonly scan: Scan;
  readonly reads: readonly PartRead[];
}

/** NULL and NaN would lie in no range. */
export function hasKeyRanges({ sortingKey, primaryKeyLength }: TableLayout): boolean {
  if (primaryKeyLength === 0 || isNullable(sortingKey[0].type)) return false;
  const type = baseType(sortingKey[0].type);
  return type.kind !== "Float" && !isComposite(type);
}

export function keyRangesOf(marks: Block, granules: readonly number[]): KeyRange[] {
  const [first] = marks.columns;
  return granules.map((granule) => [first.get(granule), first.get(granule + 1)]);
}

/** At most `count` shares of similar size, in the order of the key. Every read must have its key ranges. */
export function splitByKey({ scan, reads }: Share, count: number, context: FunctionContext): Share[] {
  const key = settledKey(scan.layout.sortingKey[0], context);
  const compare = (name: string, limit: Value | undefined): Expr[] =>
    limit === undefined ? [] : [callExpr(name, [key, constantExpr(baseType(key.type), limit)], context)];
  const cuts = cutsOf(reads, count);
  return [undefined, ...cuts].map((start, i) => {
    const end: Value | undefined = cuts[i];
    const conditions = [
      ...compare("greaterOrEquals", start),
      ...compare("less", end),
      ...(scan.filter ? [scan.filter] : []),
    ];
    return {
      scan: { ...scan, filter: conjunctionOf(conditions, context) },
      reads: reads.flatMap((read) => within(read, start, end)),
    };
  });
}

/** Where each share but the first starts. */
function cutsOf(reads: readonly PartRead[], count: number): Value[] {
  const granules = reads
    .flatMap((read) =>
      granuleBytes(read).map((bytes, i) => ({ bytes, low: read.keyRanges?.[i][0] as Value })),
    )
    .sort((a, b) => compareValues(a.low, b.low));
  const share = sum(granules.map(({ bytes }) => bytes)) / count;
  const cuts: Value[] = [];
  let before = 0;
  for (const { bytes, low } of granules) {
    const isNew = compareValues(low, cuts.at(-1) ?? granules[0].low) > 0;
    if (isNew && before >= share * (cuts.length + 1)) cuts.push(low);
    before += bytes;
  }
  return cuts;
}

function within({ keyRanges = [], ...read }: PartRead, start?: Value, end?: Value): PartRead[] {
  const from = keyRanges.findIndex(([, high]) => start === undefined || compareValues(high, start) >= 0);
  const to = 1 + keyRanges.findLastIndex(([low]) => end === undefined || compareValues(low, end) < 0);
  return from >= 0 && from < to ? [sliceRead(read, from, to)] : [];
}
