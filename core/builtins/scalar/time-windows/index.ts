/** Windows of time, each from a start that is included to an end that is not. They are built of other calls. */

import {
  type DataType,
  dateTime,
  type IntervalType,
  interval,
  intervalUnits,
  UInt8,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { callExpr, castExpr } from "../../call.ts";
import { constantExpr, type Expr } from "../../expr.ts";
import { bindFormula } from "../formula.ts";
import { type Binding, badArgument, type Call, constantArgument, type ScalarFunction } from "../function.ts";
import { zoneFor } from "../time/arguments.ts";

/** Which part of the window a function gives. */
type Part = "" | "Start" | "End";

interface Span {
  readonly type: IntervalType;
  readonly count: bigint;
}

function spanArgument(call: Call, index: number): Span {
  const { type } = call.args[index];
  if (type.kind !== "Interval" || intervalUnits.indexOf(type.unit) < intervalUnits.indexOf("Second")) {
    badArgument(call, index, "an interval of seconds or of a longer unit");
  }
  const count = constantArgument(call, index) as bigint;
  if (count <= 0n) fail("ARGUMENT_OUT_OF_BOUND", `The intervals given to ${call.name} must be positive`);
  return { type, count };
}

/** As in ClickHouse, a day here is 24 hours even when the clocks change. */
function lengthOf({ type, count }: Span): Expr {
  return type.unit === "Day" ? constantExpr(interval("Hour"), 24n * count) : constantExpr(type, count);
}

/** The first window that holds the time. Windows end at multiples of `hop`, and a tumbling one is as wide. */
function windowPart(call: Call, time: Expr, spans: number, part: Part): Expr {
  const apply = (name: string, ...args: Expr[]): Expr => callExpr(name, args, call.context);
  if (time.type.kind !== "DateTime") badArgument(call, 0, "a DateTime");
  if (call.args.length <= spans)
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${call.name} needs a hop and a width`);
  const [hop, width] = [spanArgument(call, 1), spanArgument(call, spans)];
  if (hop.type.unit !== width.type.unit)
    fail("ILLEGAL_COLUMN", `The intervals given to ${call.name} must have the same unit`);
  if (hop.count > width.count)
    fail("ARGUMENT_OUT_OF_BOUND", `The hop given to ${call.name} must not be longer than the window`);
  const zoned = castExpr(time, dateTime(zoneFor(call, 0, spans + 1)), call.context);
  const floor = apply("toStartOfInterval", zoned, constantExpr(hop.type, hop.count));
  const end = apply("plus", floor, lengthOf(hop));
  const start = hop.count === width.count ? floor : apply("minus", end, lengthOf(width));
  return part === "" ? apply("tuple", start, end) : part === "Start" ? start : end;
}

/** The argument is a whole window, or a window's id, which is its end in seconds. */
function givenPart(call: Call, window: Expr, part: Part): Expr {
  if (window.type.name === "UInt32") return castExpr(window, dateTime(), call.context);
  const isBound = ({ kind }: DataType): boolean => kind === "Date" || kind === "DateTime";
  if (
    window.type.kind !== "Tuple" ||
    window.type.elements.length !== 2 ||
    !window.type.elements.every(isBound)
  ) {
    badArgument(call, 0, "a window, as tumble and hop give");
  }
  return callExpr("tupleElement", [window, constantExpr(UInt8, part === "Start" ? 1 : 2)], call.context);
}

function bindWindow(call: Call, spans: number, part: Part): Binding {
  return bindFormula(call, ([first]) =>
    call.args.length === 1 ? givenPart(call, first, part) : windowPart(call, first, spans, part),
  );
}

const KINDS = [
  {
    name: "tumble",
    what: "the window that holds a time, of those of one width that follow one another",
    intervals: ["INTERVAL 1 HOUR"],
    Start: "2024-02-29 13:00:00",
    End: "2024-02-29 14:00:00",
  },
  {
    name: "hop",
    what: "the first window that holds a time, of those that start a hop apart and have a given width",
    intervals: ["INTERVAL 1 HOUR", "INTERVAL 3 HOUR"],
    Start: "2024-02-29 11:00:00",
    End: "2024-02-29 14:00:00",
  },
];

export const windows: ScalarFunction[] = KINDS.flatMap(({ name, what, intervals, ...shown }) =>
  (["", "Start", "End"] as const).map(
    (part): ScalarFunction => ({
      name: name + part,
      summary: part
        ? `The ${part.toLowerCase()} of the window that ${name} gives. It takes the same arguments, or the window itself.`
        : `The start and the end of ${what}.`,
      examples: [
        [
          `${name}${part}(toDateTime('2024-02-29 13:47:58'), ${intervals.join(", ")})`,
          part ? shown[part] : `('${shown.Start}','${shown.End}')`,
        ],
      ],
      arity: [part ? 1 : intervals.length + 1, intervals.length + 2],
      bind: (call) => bindWindow(call, intervals.length, part),
    }),
  ),
);
