/** The aggregates that give text. */

import { textToByteString } from "../../../columns/bytes.ts";
import { NumberColumn } from "../../../columns/column.ts";
import { stringsOf, valuesOf } from "../../../columns/convert.ts";
import { Float64, isNumber, Str } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import { caster } from "../../cast/cast.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { type AggregateCall, type AggregateFunction, badArgument, isUnsignedTime } from "../function.ts";
import { badParameter, integerParameter, sizeParameter, stringParameter } from "../parameters.ts";
import { preparing } from "../rows.ts";
import { bindKeyed } from "../states/keyed.ts";
import { bindLists } from "../states/lists.ts";
import { sum } from "./sums.ts";

export const groupConcat: AggregateFunction = {
  name: "groupConcat",
  aliases: ["group_concat", "string_agg"],
  summary:
    "Joins the values' texts. The parameters are a separator, which may be a second argument instead, and a limit on how many values to take.",
  examples: [
    [
      "SELECT groupConcat(number), groupConcat('-', 2)(number), string_agg(number, ', ') FROM numbers(3)",
      "012\t0-1\t0, 1, 2",
    ],
  ],
  arity: [1, 1],
  parameters: [0, 2],
  bind(call) {
    const separator = stringParameter(call, 0, "ILLEGAL_TYPE_OF_ARGUMENT") ?? "";
    const toText = caster(call.args[0], Str);
    // As in ClickHouse, no separator comes before the first text that is not empty.
    const append = (joined: string, text: string): string =>
      joined === "" ? text : joined + separator + text;
    const bound = bindLists({
      type: Str,
      element: Str,
      limit: sizeParameter(call, 1),
      results: (lists) => stringsOf((valuesOf(lists) as string[][]).map((texts) => texts.reduce(append, ""))),
    });
    return preparing(bound, (groups, [values]) => [groups, [toText(values)]]);
  },
};

type Point = readonly [x: number | bigint, y: number];
type Range = readonly [from: bigint, to: bigint];

const BARS = " ▁▂▃▄▅▆▇█";

export const sparkbar: AggregateFunction = {
  name: "sparkbar",
  aliases: ["sparkBar"],
  summary:
    "Draws the sums of the second argument by the first as a row of N bars. Two more parameters fix the least and the greatest position.",
  examples: [["SELECT sparkbar(5)(number, number * number) FROM numbers(5)", " ▁▂▄█"]],
  arity: [2, 2],
  parameters: [1, 3],
  bind(call) {
    const [x, y] = call.args;
    if (!isUnsignedTime(x)) badArgument(call, 0, "an unsigned integer, a Date or a DateTime");
    if (!isNumber(y) || y.kind === "Decimal") badArgument(call, 1, "an integer or a float");
    const [width, range] = [integerParameter(call, 0, [2, 1024]) as number, rangeOf(call)];
    const draw = (points: readonly Point[]): string => drawBars(points, width, range, y.kind !== "Float");
    return bindKeyed({
      type: Str,
      key: x,
      inner: [sum.bind({ ...call, args: [Float64] })],
      rows: (groups, [keys, heights]) => {
        const positive = doublesOf(heights).map((height) => Math.max(0, height) || 0);
        return { groups, keys, args: [[new NumberColumn(positive)]] };
      },
      results: (slots) => stringsOf((valuesOf(slots) as unknown as Point[][]).map(draw)),
    });
  },
};

function rangeOf(call: AggregateCall): Range | undefined {
  if (call.parameters.length === 1) return undefined;
  if (call.parameters.length === 2) {
    fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Aggregate function ${call.name} takes one parameter or three`);
  }
  const [from, to] = call.parameters
    .slice(1)
    .map(({ type, value }, i) =>
      isUnsignedTime(type) ? BigInt(value as number | bigint) : badParameter(call, i + 1, "a position"),
    );
  return from < to ? [from, to] : badParameter(call, 1, "less than the third");
}

/** A bar shows the mean of its points that are above zero. The points are sorted. */
function drawBars(all: readonly Point[], width: number, range: Range | undefined, isWhole: boolean): string {
  const isInside = ([x]: Point): boolean => !range || (x >= range[0] && x <= range[1]);
  const points = all.filter((point) => point[1] > 0 && isInside(point));
  if (points.length === 0) return "";
  const [from, to] = range ?? [BigInt(all[0][0]), BigInt(all[all.length - 1][0])];
  if (from === to) return textToByteString(BARS[8]);

  const [totals, counts] = [new Float64Array(width), new Float64Array(width)];
  for (const [x, y] of points) {
    const bar = Math.min(width - 1, Math.floor((width / Number(to - from + 1n)) * Number(BigInt(x) - from)));
    totals[bar] += y;
    counts[bar]++;
  }
  const means = totals.map(
    (total, bar) => (isWhole ? Math.floor(total / counts[bar]) : total / counts[bar]) || 0,
  );
  const tallest = Math.max(...means);
  const levelOf = (mean: number): number =>
    Math.floor(1 + (isWhole ? (mean * 7) / tallest : mean / (tallest / 7)));
  return textToByteString(Array.from(means, (mean) => (mean > 0 && BARS[levelOf(mean)]) || " ").join(""));
}
