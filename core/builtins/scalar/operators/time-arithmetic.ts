/** Adding to and subtracting from dates, times and intervals. */
import { plain, TupleColumn } from "../../../columns/column.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import {
  type DataType,
  Int32,
  Int64,
  type IntervalType,
  isDateTime,
  isString,
  isTemporal,
  sameType,
  tuple,
} from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { bindFunction } from "../bind.ts";
import { type Argument, type Binding, badArguments, type Call } from "../function.ts";
import { fieldsOf } from "../operands.ts";
import { bindDecimals } from "./decimal-arithmetic.ts";
import { linearMonotonicity } from "./monotonic.ts";
import { bindWrapping } from "./number-arithmetic.ts";
import { isMachineNumber } from "./numeric.ts";

type Sign = "plus" | "minus";

/** An interval, or a tuple of them that is applied from left to right. */
function isSpan(type: DataType): boolean {
  if (type.kind !== "Tuple") return type.kind === "Interval";
  return type.elements.length > 0 && type.elements.every((element) => element.kind === "Interval");
}

export function involvesTime({ args }: Call): boolean {
  return (
    args.some(({ type }) => isTemporal(type) || type.kind === "Interval") ||
    args.filter(({ type }) => isSpan(type)).length === 1
  );
}

export function bindTimes(operation: Sign, call: Call): Binding {
  const [a, b] = call.args.map(({ type }) => type);
  const isPoint = (type: DataType): boolean => isTemporal(type) || isString(type);
  if (isPoint(a) && isSpan(b)) return bindShift(operation, call);
  if (isSpan(a) && b.kind === "Interval") return bindSpans(operation, call);
  if (a.kind === "DateTime64" && isMachineNumber(b)) return shiftBy(operation, "Second", call.args, call);
  if (isTemporal(a) && isMachineNumber(b))
    return { ...bindWrapping(operation, a), monotonic: linearMonotonicity(operation, call, a) };
  if (operation === "plus" && isPoint(b) && (isSpan(a) || (isMachineNumber(a) && isTemporal(b)))) {
    const swapped = bindTimes(operation, { ...call, args: call.args.toReversed() });
    return { ...swapped, run: (args, rows) => swapped.run(args.toReversed(), rows) };
  }
  return operation === "minus" ? bindDifference(call) : badArguments(call);
}

function bindDifference(call: Call): Binding {
  const [a, b] = call.args.map(({ type }) => type);
  if (a.kind === b.kind && (a.kind === "Date" || a.kind === "DateTime")) return bindWrapping("minus", Int32);
  return isDateTime(a) && isDateTime(b) ? bindDecimals("minus", call) : badArguments(call);
}

function shiftBy(operation: Sign, unit: string, args: readonly Argument[], call: Call): Binding {
  return bindFunction(`${operation === "plus" ? "add" : "subtract"}${unit}s`, args, call.context);
}

function bindShift(operation: Sign, call: Call): Binding {
  const [point, { type, constant }] = call.args;
  if (type.kind === "Interval")
    return shiftBy(operation, type.unit, [point, { type: Int64, constant }], call);
  const steps: Binding[] = [];
  for (const [i, { unit }] of intervalsIn(type).entries()) {
    const count = { type: Int64, constant: (constant as readonly Value[] | undefined)?.[i] };
    steps.push(shiftBy(operation, unit, [{ type: steps.at(-1)?.type ?? point.type }, count], call));
  }
  return {
    type: steps[steps.length - 1].type,
    run: ([start, spans], rows) =>
      fieldsOf(spans).reduce((moved, count, i) => steps[i].run([moved, count], rows), start),
  };
}

function intervalsIn(span: DataType): readonly IntervalType[] {
  return (span.kind === "Tuple" ? span.elements : [span]) as readonly IntervalType[];
}

/** Intervals of one unit add up. Those of different units are kept side by side in a tuple. */
function bindSpans(operation: Sign, call: Call): Binding {
  const [a, b] = call.args.map(({ type }) => type);
  if (sameType(a, b)) return bindWrapping(operation, a);
  const units = intervalsIn(a);
  const merges = sameType(units[units.length - 1], b);
  const kept = merges ? units.slice(0, -1) : units;
  const combine = bindWrapping(operation, b);
  const run: Binding["run"] = ([span, added], rows) => {
    const fields = a.kind === "Tuple" ? fieldsOf(span) : [span];
    const last = combine.run([fields[kept.length] ?? defaultColumn(b, rows), added], rows);
    return new TupleColumn([...fields.slice(0, kept.length), last].map(plain), rows);
  };
  return { type: tuple([...kept, b]), run };
}
