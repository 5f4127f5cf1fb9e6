/** Carries the ordinary values of bounds through chains of monotonic functions, as in `toYear(t) + 1`. */
import { argumentOf } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { CallExpr, Expr } from "../../builtins/expr.ts";
import { bindFunction } from "../../builtins/scalar/bind.ts";
import type { Direction, Monotonicity } from "../../builtins/scalar/function.ts";
import { NullableColumn, type PlainColumn, plain } from "../../columns/column.ts";
import { concatPlain } from "../../columns/concat.ts";
import { constantColumn, valuesOf } from "../../columns/convert.ts";
import { isBig, layoutOf } from "../../columns/layout.ts";
import { baseType, type DataType, isComposite, isNullable } from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import { ANYTHING, type Bounds, HAS_NAN, HAS_NULL, HAS_VALUES, NO_HIGH, NO_LOW } from "../bounds.ts";
import type { Keys } from "./keys.ts";

export interface Chain {
  /** The position of the key at the bottom. */
  readonly key: number;
  /**
   * The bounds of the results for the key's ordinary values; its NULL and NaN are left out. So HAS_NULL
   * and HAS_NAN in a result mean that the chain lost track there.
   */
  map(bounds: Bounds): Bounds;
}

export function chainOf(expr: Expr, keys: Keys): Chain | undefined {
  if (isComposite(baseType(expr.type))) return undefined;
  const key = keys.positionOf(expr);
  if (key !== undefined) {
    return {
      key,
      map: (bounds) => ({ ...bounds, flags: bounds.flags.map((each) => each & ~(HAS_NULL | HAS_NAN)) }),
    };
  }
  if (expr.kind !== "call" || expr.lambda) return undefined;
  const varying = expr.args.filter((arg) => arg.kind !== "constant");
  // Infinity times zero is NaN, which could hide between two ordinary ends.
  if (varying.length !== 1 || expr.args.some(isInfiniteOrNaN)) return undefined;
  const inner = chainOf(varying[0], keys);
  const link = inner && linkOf(expr, varying[0].type, keys.context);
  return link && { key: inner.key, map: (bounds) => link(inner.map(bounds)) };
}

function isInfiniteOrNaN(expr: Expr): boolean {
  return expr.kind === "constant" && typeof expr.value === "number" && !Number.isFinite(expr.value);
}

function linkOf(call: CallExpr, input: DataType, context: FunctionContext): Chain["map"] | undefined {
  const { monotonic, run } = bindFunction(call.name, call.args.map(argumentOf), context);
  if (!monotonic) return undefined;
  const apply = (ends: PlainColumn): PlainColumn => {
    const rows = ends.length;
    const values = isNullable(input) ? new NullableColumn(ends, new Uint8Array(rows)) : ends;
    const args = call.args.map((arg) =>
      arg.kind === "constant" ? constantColumn(arg.type, arg.value, rows) : values,
    );
    return plain(run(args, rows));
  };

  return (bounds) => {
    const count = bounds.flags.length;
    const directionAt = directions(monotonic, baseType(input), bounds);
    const results = apply(concatPlain([bounds.low, bounds.high]));
    const isOdd = oddities(results);
    const flags = new Uint8Array(count);
    const [lows, highs] = [new Uint32Array(count), new Uint32Array(count)];
    for (let box = 0; box < count; box++) {
      const given = bounds.flags[box];
      if (!(given & HAS_VALUES)) continue;
      const isLost = given & HAS_NULL || isOdd(box) || isOdd(count + box);
      const direction = isLost ? undefined : directionAt(box);
      const isFlipped = direction === "non-increasing";
      const [noLow, noHigh] = isFlipped ? [NO_HIGH, NO_LOW] : [NO_LOW, NO_HIGH];
      // An open end closes, because a function may give it the same result as its neighbours.
      flags[box] = direction
        ? HAS_VALUES | (given & noLow ? NO_LOW : 0) | (given & noHigh ? NO_HIGH : 0)
        : ANYTHING;
      lows[box] = isFlipped ? count + box : box;
      highs[box] = isFlipped ? box : count + box;
    }
    const ends = results.kind === "nullable" ? results.inner : results;
    return { flags, low: ends.take(lows), high: ends.take(highs) };
  };
}

function directions(
  monotonic: Monotonicity,
  type: DataType,
  { flags, low, high }: Bounds,
): (box: number) => Direction | undefined {
  if (typeof monotonic === "string") return () => monotonic;
  const [least, greatest] = limitsOf(type);
  const lows = valuesOf(low).map((value, box) => (flags[box] & NO_LOW ? least : value));
  const highs = valuesOf(high).map((value, box) => (flags[box] & NO_HIGH ? greatest : value));
  const between = (from?: Value, to?: Value): Direction | undefined =>
    from === undefined || to === undefined ? undefined : monotonic(from, to);
  // One answer usually holds for all boxes together, and asking is costly.
  const hasValues = (_: unknown, box: number): boolean =>
    (flags[box] & (HAS_VALUES | HAS_NULL)) === HAS_VALUES;
  const overall = between(furthest(lows.filter(hasValues), -1), furthest(highs.filter(hasValues), 1));
  return (box) => overall ?? between(lows[box], highs[box]);
}

/** The least (-1) or the greatest (1) of some ends. An undefined end is further out than any. */
function furthest(ends: readonly (Value | undefined)[], side: -1 | 1): Value | undefined {
  if (ends.length === 0 || ends.includes(undefined)) return undefined;
  return (ends as Value[]).reduce((best, end) => (compareValues(end, best) === side ? end : best));
}

/** Tells which rows are NULL or NaN. */
function oddities(column: PlainColumn): (row: number) => boolean {
  if (column.kind === "nullable") {
    const inner = oddities(column.inner);
    return (row) => column.nulls[row] !== 0 || inner(row);
  }
  const isFloat = column.kind === "number" && column.element.startsWith("f");
  return isFloat ? (row) => Number.isNaN(column.values[row]) : () => false;
}

/** The least and the greatest ordinary value that a column of the type can hold, where there is one. */
function limitsOf(type: DataType): [Value?, Value?] {
  if (type.kind === "Float") return [-Infinity, Infinity];
  const layout = layoutOf(type);
  if (layout.kind !== "number" && layout.kind !== "wide") return [];
  const bits = BigInt(layout.kind === "wide" ? 8 * layout.width : layout.element.slice(1));
  const isSigned = layout.kind === "wide" ? layout.signed : layout.element.startsWith("i");
  const least = isSigned ? -(1n << (bits - 1n)) : 0n;
  const greatest = least + (1n << bits) - 1n;
  return isBig(type) ? [least, greatest] : [Number(least), Number(greatest)];
}
