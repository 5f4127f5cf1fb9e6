/**
 * Decides whether any row in a *box* can satisfy a filter. A box stands for a part or a granule: it has a
 * bound (bounds.ts) for each *key*, which is an expression that an index covers.
 *
 * Invariant: a box is dropped only when no row in it can satisfy the filter. Keeping too many costs
 * bytes; dropping one too many silently loses rows. So whatever we cannot reason about is kept.
 *
 * With NULL about, "cannot be true" does not mean "is false". So there are two separate questions, "may it
 * be true?" and "may it be false?", and NULL answers neither:
 *
 * |              | NOT a          | a AND b             | a OR b             |
 * |--------------|----------------|---------------------|--------------------|
 * | may be true  | a may be false | both may be true    | either may be true |
 * | may be false | a may be true  | either may be false | both may be false  |
 *
 * Anything else is an *atom*. There are three ways to rule one out, and any of them is enough:
 *
 * 1. By evaluation (points.ts). Where a box leaves its keys one value each, as a partition always does,
 *    the atom is simply run. That works for any deterministic function.
 * 2. By order (ranges.ts). If the atom compares a key, or a monotonic function of one, with constants,
 *    the real functions are run on the ends of the bound, so they cannot disagree with the scan. NULL and
 *    NaN lie in no interval, and the atom is run on those by themselves.
 * 3. By implication (implications.ts). `s LIKE 'ab%'` is true only if `s >= 'ab' AND s < 'ac'` is, and
 *    `t < x` only if `toDate(t) <= toDate(x)` is. These are conditions in their turn.
 *
 * A function that throws on a bound rules out nothing: the scan decides whether a real row makes it throw.
 *
 * Everything works on all boxes at once, and nothing here does I/O. pruning.test.ts compares random
 * filters with a full scan.
 */
import { isVolatile } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { QueryError } from "../../errors.ts";
import type { Bounds } from "../bounds.ts";
import { implications } from "./implications.ts";
import { Keys } from "./keys.ts";
import { pointCondition } from "./points.ts";
import { rangeCondition } from "./ranges.ts";

export interface Boxes {
  readonly count: number;
  /** Takes the position of a key. */
  bounds(key: number): Bounds;
}

export interface Condition {
  /** The positions of the keys whose bounds it looks at, ascending. */
  readonly keys: readonly number[];
  /** Whether it can drop a box that holds many values, and not only one that holds a single value. */
  readonly usesOrder: boolean;
  /** A byte for each box, in a new array: 0 to drop it, 1 to keep it. */
  test(boxes: Boxes): Uint8Array;
}

/** Undefined if the filter says nothing about the keys. */
export function compileCondition(
  filter: Expr,
  keys: readonly Expr[],
  context: FunctionContext,
): Condition | undefined {
  const condition = keys.length > 0 ? mayBe(filter, true, new Keys(keys, context)) : undefined;
  if (!condition) return undefined;
  const test = ({ count, bounds }: Boxes): Uint8Array => {
    const known = new Map(condition.keys.map((key) => [key, bounds(key)]));
    return condition.test({ count, bounds: (key) => known.get(key) as Bounds });
  };
  return { ...condition, test };
}

function mayBe(expr: Expr, wanted: boolean, keys: Keys): Condition | undefined {
  if (expr.kind === "call" && keys.positionOf(expr) === undefined) {
    if (expr.name === "not") return mayBe(expr.args[0], !wanted, keys);
    if (expr.name === "and" || expr.name === "or") {
      const operands = expr.args.map((arg) => mayBe(arg, wanted, keys));
      return (expr.name === "and") === wanted ? every(operands) : some(operands);
    }
  }
  if (isVolatile(expr)) return undefined;
  const implied = orNothing(() => implications(expr, wanted, keys)) ?? [];
  return every([
    forgiving(() => pointCondition(expr, wanted, keys)),
    forgiving(() => rangeCondition(expr, wanted, keys)),
    ...implied.map((each) => mayBe(each, true, keys)),
  ]);
}

function every(operands: readonly (Condition | undefined)[]): Condition | undefined {
  const known = operands.filter((operand) => operand !== undefined);
  const usesOrder = known.some((operand) => operand.usesOrder);
  return known.length === 0 ? undefined : combine(known, usesOrder, 0);
}

function some(operands: readonly (Condition | undefined)[]): Condition | undefined {
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const usesOrder = operands.every((operand) => operand.usesOrder);
  return combine(operands, usesOrder, 1);
}

/** Runs each test on `count` boxes. One that answers `decisive` for a box settles it. */
export function combineMasks<T>(
  count: number,
  tests: readonly ((boxes: T) => Uint8Array)[],
  boxes: T,
  decisive: 0 | 1,
): Uint8Array {
  const mask = new Uint8Array(count).fill(1 - decisive);
  for (const test of tests) {
    const answers = test(boxes);
    for (let box = 0; box < count; box++) if (answers[box] === decisive) mask[box] = decisive;
  }
  return mask;
}

function combine(operands: readonly Condition[], usesOrder: boolean, decisive: 0 | 1): Condition {
  const tests = operands.map(({ test }) => test);
  const test = (boxes: Boxes): Uint8Array => combineMasks(boxes.count, tests, boxes, decisive);
  return { keys: [...new Set(operands.flatMap(({ keys }) => keys))].sort((a, b) => a - b), usesOrder, test };
}

/** A condition that keeps every box if making or running it fails. */
function forgiving(compile: () => Condition | undefined): Condition | undefined {
  const condition = orNothing(compile);
  if (!condition) return undefined;
  const test = (boxes: Boxes): Uint8Array =>
    orNothing(() => condition.test(boxes)) ?? new Uint8Array(boxes.count).fill(1);
  return { ...condition, test };
}

/** Undefined if the work fails because of a value. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    const isAboutValue =
      thrown instanceof QueryError ? thrown.kind !== "LOGICAL_ERROR" : thrown instanceof RangeError;
    if (isAboutValue) return undefined;
    throw thrown;
  }
}
