/** Every way of computing a quantile makes three functions: quantileX, its alias medianX, and quantilesX. */
import { ArrayColumn, NumberColumn } from "../../../columns/column.ts";
import { type ArrayType, array, Float64, tuple } from "../../../columns/types.ts";
import {
  checkDomains,
  type Domain,
  including,
  nativeNumbers,
  numbers,
  takingReals,
  unsignedIntegers,
} from "../doubles.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { badParameter, integerParameter, realParameter } from "../parameters.ts";
import { finishing } from "../rows.ts";
import { Histogram, histogramType } from "../sketches/histogram.ts";
import { bindSummaries } from "../states/summaries.ts";
import {
  exact,
  exclusivePosition,
  highPosition,
  inclusivePosition,
  interpolated,
  lowPosition,
  type Method,
  sampled,
} from "../statistics/quantile-methods.ts";
import { deterministic, greenwaldKhanna, tDigest } from "../statistics/quantile-sketches.ts";
import {
  bfloat16,
  exactWeighted,
  exactWeightedInterpolated,
  interpolatedWeighted,
  relativeError,
  timing,
} from "../statistics/quantile-tallies.ts";

interface Kind {
  readonly method: Method;
  readonly summary: string;
  /** The quantiles of 0, 1, 2 and 3 at the levels 0.25 and 0.5. */
  readonly shown: readonly [string, string];
  /** Also takes Decimals, DateTime64 and wide integers. */
  readonly isWide?: boolean;
  /** Takes an unsigned second argument, such as a weight. This is an example of it. */
  readonly second?: string;
  /** Takes a parameter before the levels. This is an example of it. */
  readonly accuracy?: string;
  /** Refuses the levels 0 and 1. */
  readonly isOpen?: boolean;
  /** Without values, the array holds zeros, although a single quantile of floats is nan. */
  readonly listsZeros?: boolean;
  readonly noMedian?: boolean;
}

const KINDS: Readonly<Record<string, Kind>> = {
  "": {
    method: sampled,
    isWide: true,
    shown: ["0.75", "1.5"],
    summary: "interpolated in a random sample of at most 8192 values",
  },
  Deterministic: {
    method: deterministic,
    isWide: true,
    second: "number",
    shown: ["0.75", "1.5"],
    summary: "interpolated in a sample of at most 8192 values, which the hash of the second argument chooses",
  },
  Exact: {
    listsZeros: true,
    method: exact(highPosition),
    isWide: true,
    shown: ["1", "2"],
    summary: "picked from all the values, which it holds in memory",
  },
  ExactLow: {
    listsZeros: true,
    method: exact(lowPosition),
    isWide: true,
    shown: ["1", "1"],
    summary: "picked from all the values; of two medians, the lower",
  },
  ExactHigh: {
    listsZeros: true,
    method: exact(highPosition),
    isWide: true,
    shown: ["1", "2"],
    summary: "picked from all the values; of two medians, the higher",
  },
  ExactInclusive: {
    method: interpolated(inclusivePosition),
    noMedian: true,
    shown: ["0.75", "1.5"],
    summary: "interpolated in all the values, as a spreadsheet's PERCENTILE.INC is",
  },
  ExactExclusive: {
    method: interpolated(exclusivePosition),
    noMedian: true,
    isOpen: true,
    shown: ["0.25", "1.5"],
    summary: "interpolated in all the values, as a spreadsheet's PERCENTILE.EXC is",
  },
  ExactWeighted: {
    listsZeros: true,
    method: exactWeighted,
    isWide: true,
    second: "2",
    shown: ["0", "1"],
    summary: "picked from all the values, each counted as often as its weight says",
  },
  ExactWeightedInterpolated: {
    method: exactWeightedInterpolated,
    isWide: true,
    second: "2",
    shown: ["0.75", "1.5"],
    summary: "interpolated in all the values, each counted as often as its weight says",
  },
  InterpolatedWeighted: {
    listsZeros: true,
    method: interpolatedWeighted,
    isWide: true,
    second: "2",
    shown: ["0", "1"],
    summary: "interpolated between values that stand at the middle of their weights, in the values' own type",
  },
  Timing: {
    method: timing,
    shown: ["1", "2"],
    summary:
      "of whole milliseconds from 0 to 30000. Among more than 5670 values, one over 1024 may be off by about 16",
  },
  TimingWeighted: {
    method: timing,
    second: "2",
    shown: ["1", "2"],
    summary: "of whole milliseconds up to 30000, each with a weight",
  },
  TDigest: {
    method: tDigest,
    shown: ["0", "1"],
    summary: "from a t-digest, whose rank is off by at most 1%",
  },
  TDigestWeighted: {
    method: tDigest,
    second: "2",
    shown: ["0.5", "1.5"],
    summary: "of weighted values, from a t-digest, whose rank is off by at most 1%",
  },
  BFloat16: {
    method: bfloat16,
    shown: ["0", "1"],
    summary: "of the values cut to 8 significant bits, so off by less than 0.8%",
  },
  BFloat16Weighted: {
    method: bfloat16,
    second: "2",
    shown: ["0", "1"],
    summary: "of weighted values cut to 8 significant bits, so off by less than 0.8%",
  },
  GK: {
    method: greenwaldKhanna,
    isWide: true,
    accuracy: "100",
    shown: ["0", "1"],
    summary: "from a Greenwald-Khanna summary, whose rank is off by at most one part in the first parameter",
  },
  DD: {
    method: relativeError,
    accuracy: "0.01",
    shown: ["0", "1.01"],
    summary: "from a DDSketch, whose relative error is at most the first parameter",
  },
};

function levelsOf({ accuracy, isOpen }: Kind, call: AggregateCall): number[] {
  const levels: number[] = [];
  for (let i = accuracy ? 1 : 0; i < call.parameters.length; i++) {
    const level = realParameter(call, i) as number;
    if (!(level >= 0 && level <= 1))
      badParameter(call, i, "a level between 0 and 1", "PARAMETER_OUT_OF_BOUND");
    if (isOpen && level % 1 === 0) badParameter(call, i, "a level other than 0 and 1");
    levels.push(level);
  }
  return levels.length > 0 ? levels : [0.5];
}

function bindLevels(kind: Kind, call: AggregateCall): BoundAggregate {
  const values: Domain = kind.isWide
    ? including(numbers, "Date", "DateTime", "DateTime64")
    : including(nativeNumbers, "Date", "DateTime");
  checkDomains(call, values, unsignedIntegers);
  return kind.method(call.args[0], levelsOf(kind, call), call);
}

function bindMany(kind: Kind, call: AggregateCall): BoundAggregate {
  const bound = bindLevels(kind, call);
  if (!kind.listsZeros || call.args[0].kind !== "Float") return bound;
  return finishing(bound, bound.type, (lists) => {
    const { elements, offsets } = lists as ArrayColumn;
    const values = (elements as NumberColumn).values as Float64Array;
    return new ArrayColumn(
      new NumberColumn(values.map((value) => (Number.isNaN(value) ? 0 : value))),
      offsets,
    );
  });
}

function bindOne(kind: Kind, call: AggregateCall): BoundAggregate {
  const many = bindLevels(kind, call);
  return finishing(many, (many.type as ArrayType).element, (lists) => (lists as ArrayColumn).elements);
}

function declare(suffix: string, kind: Kind): AggregateFunction[] {
  const { summary, shown, second, accuracy, noMedian } = kind;
  const [one, many] = [`quantile${suffix}`, `quantiles${suffix}`];
  const [leading, count] = [accuracy ? 1 : 0, second ? 2 : 1];
  const query = (name: string, levels: string): string =>
    `SELECT ${name}(${accuracy ? `${accuracy}, ` : ""}${levels})(number${second ? `, ${second}` : ""}) FROM numbers(4)`;
  return [
    {
      name: one,
      aliases: noMedian ? [] : [`median${suffix}`],
      summary: `The quantile at a level, 0.5 by default, ${summary}.`,
      examples: [[query(one, "0.5"), shown[1]]],
      arity: [count, count],
      parameters: [leading, leading + 1],
      bind: (call) => bindOne(kind, call),
    },
    {
      name: many,
      summary: `An array of what ${one} gives at each level.`,
      examples: [[query(many, "0.25, 0.5"), `[${shown}]`]],
      arity: [count, count],
      parameters: [leading + 1, Infinity],
      bind: (call) => bindMany(kind, call),
    },
  ];
}

export const quantiles = Object.entries(KINDS).flatMap(([suffix, kind]) => declare(suffix, kind));

export const histogram: AggregateFunction = {
  name: "histogram",
  summary:
    "An adaptive histogram of at most so many bins, each a lower bound, an upper bound and a rough height.",
  examples: [["SELECT histogram(2)(number) FROM numbers(4)", "[(0,1.5,2),(1.5,3,2)]"]],
  arity: [1, 1],
  parameters: [1, 1],
  bind(call) {
    checkDomains(call, including(numbers, "Enum"));
    const size = integerParameter(call, 0, [1, 250]) as number;
    const bound = bindSummaries({
      type: array(tuple([Float64, Float64, Float64])),
      stateType: histogramType,
      start: () => new Histogram(size),
      result: (summary) => summary.bins(),
    });
    return takingReals(call, bound);
  },
};
