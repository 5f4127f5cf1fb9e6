/**
 * Where a view's windows lie in time. It runs the real `tumble` or `hop`, so it cannot disagree with them about
 * time zones and calendars. Times are seconds since the epoch.
 *
 * Each window has a last step, as long as the hop, and is the first window of the times in that step. A slice is a
 * stretch of time whose rows all belong to the same windows.
 */
import { callExpr } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import {
  type CallExpr,
  type ConstantExpr,
  columnExpr,
  constantExpr,
  type Expr,
} from "../../builtins/expr.ts";
import type { Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import { columnOf } from "../../columns/convert.ts";
import { type DataType, type DateTimeType, type IntervalType, interval, Str } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";

/** At the longest. */
const UNIT_SECONDS: Readonly<Record<string, number>> = {
  ...{ Second: 1, Minute: 60, Hour: 3600, Day: 86400, Week: 7 * 86400 },
  ...{ Month: 31 * 86400, Quarter: 92 * 86400, Year: 366 * 86400 },
};

export interface Window {
  /** As `tumble` or `hop` gives it. */
  readonly value: Value;
  readonly start: number;
  /** Where its last step begins, and where the next one does. */
  readonly stepStart: number;
  readonly closesAt: number;
}

/** Undefined unless it is a constant interval of seconds or of a longer unit. */
export function roughSeconds(span: Expr): number | undefined {
  if (span.kind !== "constant" || span.type.kind !== "Interval") return undefined;
  return Object.hasOwn(UNIT_SECONDS, span.type.unit)
    ? Number(span.value) * UNIT_SECONDS[span.type.unit]
    : undefined;
}

export class Grid {
  readonly timeType: DataType;
  readonly width: ConstantExpr;
  readonly slice: ConstantExpr;
  readonly #zone: Expr;
  readonly #context: FunctionContext;
  readonly #describe: (block: Block) => Column[];

  constructor({ name, args }: CallExpr, context: FunctionContext) {
    const [{ type }, ...rest] = args;
    const [hop, width = hop] = rest.filter((arg) => arg.type.kind === "Interval") as ConstantExpr[];
    this.timeType = type;
    this.width = width;
    this.slice = sliceOf(hop, width);
    this.#zone =
      rest.find((arg) => arg.type.kind !== "Interval") ??
      constantExpr(Str, (type as DateTimeType).zone ?? "UTC");
    this.#context = context;
    const time = columnExpr({ name: "time", type });
    const stepStart = this.#floor(time, hop);
    const exprs = [
      callExpr(name, [time, ...rest], context),
      this.#inZone(callExpr(`${name}Start`, [time, ...rest], context)),
      stepStart,
      this.#floor(callExpr("plus", [stepStart, hop], context), hop),
    ];
    this.#describe = compileExprs(exprs, [time], context);
  }

  /** The first window that holds the time. */
  windowAt(time: number): Window {
    const [value, ...times] = this.#describe({ rows: 1, columns: [columnOf(this.timeType, [time])] }).map(
      (each) => each.get(0),
    );
    // A DateTime wraps around at both of its ends.
    const [start, stepStart] = times.map((each) => ((each as number) > time ? 0 : (each as number)));
    return { value, start, stepStart, closesAt: Math.max(times[2] as number, time + 1) };
  }

  /** The start of the slice that holds the time. */
  sliceAt(time: Expr): Expr {
    return this.#floor(time, this.slice);
  }

  before(time: number, span: Expr): number {
    const earlier = callExpr("minus", [this.#inZone(constantExpr(this.timeType, time)), span], this.#context);
    const value = (earlier as ConstantExpr).value as number;
    return value > time ? 0 : value;
  }

  #floor(time: Expr, span: Expr): Expr {
    return this.#inZone(callExpr("tumbleStart", [time, span, this.#zone], this.#context));
  }

  /** Windows of weeks and months begin at a Date. */
  #inZone(time: Expr): Expr {
    return callExpr("toDateTime", [time, this.#zone], this.#context);
  }
}

function sliceOf(hop: ConstantExpr, width: ConstantExpr): ConstantExpr {
  if (hop.value === width.value) return hop;
  const { unit } = hop.type as IntervalType;
  if (unit === "Second" || unit === "Minute")
    return constantExpr(hop.type, greatestCommonDivisor(hop.value as bigint, width.value as bigint));
  // Hours are counted afresh each midnight, and a change of the clocks moves the start of a window of days.
  return constantExpr(unit === "Day" ? interval("Hour") : hop.type, 1n);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}
