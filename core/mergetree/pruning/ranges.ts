/** Rules out an atom by where its constants lie relative to the ends of a bound. */
import { argumentOf } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { bindFunction } from "../../builtins/scalar/bind.ts";
import type { PlainColumn } from "../../columns/column.ts";
import { constantColumn, valuesOf } from "../../columns/convert.ts";
import { truthMask } from "../../columns/truth.ts";
import { baseType } from "../../columns/types.ts";
import { compareValues, type Value } from "../../columns/value.ts";
import { ABOVE_LOW, BELOW_HIGH, type Bounds, HAS_NULL, HAS_VALUES, NO_HIGH, NO_LOW } from "../bounds.ts";
import {
  asComparison,
  asMembership,
  type Comparison,
  comparesExactly,
  EQUAL,
  GREATER,
  LESS,
  type Membership,
} from "./atoms.ts";
import type { Boxes, Condition } from "./condition.ts";
import type { Keys } from "./keys.ts";
import { chainOf } from "./monotonic.ts";
import { matchingOddities } from "./points.ts";

/** Given the bounds of the atom's subject, tells for a box whether an ordinary value in it may match. */
type RangeTest = (bounds: Bounds) => (box: number) => boolean;

/** Functions that are true for no ordinary value, and for every one. */
const NEVER_FOR_ORDINARY = ["isNull", "isNaN"];
const ALWAYS_FOR_ORDINARY = ["isNotNull"];

export function rangeCondition(atom: Expr, wanted: boolean, keys: Keys): Condition | undefined {
  const [subject, rangeTest] = recognise(atom, wanted, keys.context) ?? [];
  const chain = subject && chainOf(subject, keys);
  if (!chain || !rangeTest) return undefined;
  const test = ({ count, bounds }: Boxes): Uint8Array => {
    const own = bounds(chain.key);
    const oddities = matchingOddities(atom, wanted, chain.key, keys);
    const mapped = chain.map(own);
    const mayMatch = rangeTest(mapped);
    const mask = new Uint8Array(count);
    for (let box = 0; box < count; box++) {
      const flags = mapped.flags[box];
      const isLost = flags & HAS_NULL;
      if (own.flags[box] & oddities || isLost || (flags & HAS_VALUES && mayMatch(box))) mask[box] = 1;
    }
    return mask;
  };
  return { keys: [chain.key], usesOrder: true, test };
}

function recognise(atom: Expr, wanted: boolean, context: FunctionContext): [Expr, RangeTest] | undefined {
  const comparison = asComparison(atom, wanted);
  if (comparison)
    return isOrderedAlike(comparison) ? [comparison.subject, compare(comparison, context)] : undefined;
  const inclusion = asMembership(atom, wanted);
  const membership = inclusion ?? asMembership(atom, !wanted);
  if (membership) {
    if (holdsNaN(membership)) return undefined;
    // That a value cannot be outside a set is shown only for a single value, by evaluation.
    return [membership.subject, inclusion ? lookUp(inclusion) : () => () => true];
  }
  if (atom.kind !== "call") return undefined;
  if (NEVER_FOR_ORDINARY.includes(atom.name)) return [atom.args[0], () => () => !wanted];
  return ALWAYS_FOR_ORDINARY.includes(atom.name) ? [atom.args[0], () => () => wanted] : undefined;
}

/** A set tells NaNs apart by their bits, so trying one NaN says nothing of the others. */
function holdsNaN({ subject, members }: Membership): boolean {
  return baseType(subject.type).kind === "Float" && members().some(Number.isNaN);
}

/** Whether the comparison follows the subject's own order. An Enum may be compared by its labels instead. */
function isOrderedAlike({ subject, constant }: Comparison): boolean {
  const [type, other] = [baseType(subject.type), baseType(constant.type)];
  return type.kind !== "Enum" || other.name === type.name || ["String", "Integer"].includes(other.kind);
}

function compare({ subject, constant, orders }: Comparison, context: FunctionContext): RangeTest {
  const args = [{ type: baseType(subject.type) }, argumentOf(constant)];
  const openEnds = comparesExactly(subject.type, constant.type) ? ABOVE_LOW | BELOW_HIGH : 0;
  return ({ flags, low, high }) => {
    const against = constantColumn(constant.type, constant.value, flags.length);
    const run = (name: string, ends: PlainColumn): Uint8Array =>
      truthMask(bindFunction(name, args, context).run([ends, against], flags.length));
    const [lowUnder, lowAt, lowOver] = ["less", "equals", "greater"].map((name) => run(name, low));
    const [highAt, highOver] = ["equals", "greater"].map((name) => run(name, high));
    return (box) => {
      // A constant such as NaN is in no order with the values, and then the ends tell nothing.
      if (!lowUnder[box] && !lowAt[box] && !lowOver[box]) return true;
      const isOpen = flags[box] & openEnds;
      const mayBeLess = flags[box] & NO_LOW || lowUnder[box];
      const mayBeGreater = flags[box] & NO_HIGH || highOver[box];
      const mayBeEqual =
        (mayBeLess || (lowAt[box] && !(isOpen & ABOVE_LOW))) &&
        (mayBeGreater || (highAt[box] && !(isOpen & BELOW_HIGH)));
      return Boolean(
        (orders & LESS && mayBeLess) || (orders & EQUAL && mayBeEqual) || (orders & GREATER && mayBeGreater),
      );
    };
  };
}

function lookUp({ members }: Membership): RangeTest {
  return ({ flags, low, high }) => {
    const sorted = members();
    const [lows, highs] = [valuesOf(low), valuesOf(high)];
    return (box) => {
      const first = flags[box] & NO_LOW ? 0 : firstFrom(sorted, lows[box], flags[box] & ABOVE_LOW ? 1 : 0);
      if (first === sorted.length) return false;
      const mostOrder = flags[box] & BELOW_HIGH ? -1 : 0;
      return (flags[box] & NO_HIGH) !== 0 || compareValues(sorted[first], highs[box]) <= mostOrder;
    };
  };
}

/** The position of the first value whose order against `limit` is at least `leastOrder`. */
function firstFrom(sorted: readonly Value[], limit: Value, leastOrder: 0 | 1): number {
  let [start, end] = [0, sorted.length];
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (compareValues(sorted[middle], limit) < leastOrder) start = middle + 1;
    else end = middle;
  }
  return start;
}
