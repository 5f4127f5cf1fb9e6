/** Quantiles from the weight of each distinct value. Rounding the values first bounds the state. */

import { NumberColumn } from "../../../columns/column.ts";
import { array, type DataType, Float32, Float64, UInt16 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { hashIntegers } from "../../../kernels/hashes.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { BoundAggregate } from "../function.ts";
import { badParameter, realParameter } from "../parameters.ts";
import { preparing } from "../rows.ts";
import { rowsPassing, skippingNaN } from "../states/records.ts";
import { bindTallies, totalOf } from "../states/tallies.ts";
import { between, estimate, estimateType, highPosition, type Method } from "./quantile-methods.ts";

/** Which of so many values, counted from 1, a level picks. */
type Rank = (level: number, total: number) => number;

const nearestRank: Rank = (level, total) => Math.ceil(level * total);

function indexOfRank(weights: Float64Array, rank: number): number {
  let index = 0;
  for (let reached = weights[0]; reached < rank && index + 1 < weights.length; ) reached += weights[++index];
  return index;
}

function picking(key: DataType, type: DataType, levels: readonly number[], rank: Rank): BoundAggregate {
  return bindTallies(key, array(type), (values, weights) => {
    const total = totalOf(weights);
    const pick = (level: number): Value => values.get(indexOfRank(weights, rank(level, total)));
    return levels.map((level) => (values.length > 0 ? pick(level) : estimate(type, NaN)));
  });
}

/** Gives `bound` the first argument as `round` makes it, in the rows where it `counts`. */
function rounding(
  bound: BoundAggregate,
  counts: (value: number) => boolean,
  round: (values: Float64Array) => NumberColumn["values"],
): BoundAggregate {
  return preparing(bound, (given, columns) => {
    const [groups, [values, ...weights]] = rowsPassing(given, columns, columns[0], counts);
    return [groups, [new NumberColumn(round(doublesOf(values))), ...weights]];
  });
}

export const exactWeighted: Method = (argument, levels) =>
  skippingNaN([argument], picking(argument, argument, levels, nearestRank));

/** Each value stands at the middle of its weight. */
export const interpolatedWeighted: Method = (argument, levels) => {
  const bound = bindTallies(argument, array(argument), (keys, weights) => {
    const [values, total] = [doublesOf(keys), totalOf(weights)];
    let reached = 0;
    const places = weights.map((weight) => {
      reached += weight;
      return (reached - weight / 2) / total;
    });
    return levels.map((level) => {
      if (keys.length === 0) return estimate(argument, NaN);
      const high = places.findIndex((place) => place >= level);
      if (high <= 0) return keys.get(high === 0 ? 0 : keys.length - 1);
      const slope = (values[high] - values[high - 1]) / (places[high] - places[high - 1]);
      return estimate(argument, values[high - 1] + slope * (level - places[high - 1]));
    });
  });
  return skippingNaN([argument], bound);
};

/** What `quantile` would give if each value came as often as its weight says. */
export const exactWeightedInterpolated: Method = (argument, levels) => {
  const type = estimateType(argument);
  const bound = bindTallies(argument, array(type), (keys, weights) => {
    const [values, total] = [doublesOf(keys), totalOf(weights)];
    const valueAt = (position: number): number => values[indexOfRank(weights, position + 1)] ?? NaN;
    return levels.map((level) => {
      const position = Math.max(0, level * (total - 1));
      return estimate(
        type,
        between(valueAt(Math.floor(position)), valueAt(Math.ceil(position)), position % 1),
      );
    });
  });
  return skippingNaN([argument], bound);
};

const LONGEST_TIMING = 30000;
const LONGEST_FINE_TIMING = 1024;
const TIMING_BIN = 16;
const INT_HASH_SALT = 0x75d9543de018bf45n;

/** What ClickHouse reports for a time's bin: a point near its start, which an unsalted hash chooses. */
function coarseTiming(time: number): number {
  if (time < LONGEST_FINE_TIMING || time === LONGEST_TIMING) return time;
  const bin = Math.floor((time - LONGEST_FINE_TIMING) / TIMING_BIN);
  const [hash] = hashIntegers(BigUint64Array.of(BigInt(bin) ^ INT_HASH_SALT), 32);
  return LONGEST_FINE_TIMING + bin * TIMING_BIN + (Number(hash) % TIMING_BIN) - TIMING_BIN / 2;
}

/** Like ClickHouse, it reads a few values exactly, and many by another rule and in bins. */
export const timing: Method = (_argument, levels, { args }) => {
  const few = args.length > 1 ? 31 : 5670;
  const bound = bindTallies(UInt16, array(Float32), (keys, weights) => {
    const [times, total] = [doublesOf(keys), totalOf(weights)];
    return levels.map((level) => {
      if (total > few) return coarseTiming(times[indexOfRank(weights, nearestRank(level, total) || 1)]);
      return total > 0 ? times[indexOfRank(weights, highPosition(level, total) + 1)] : NaN;
    });
  });
  return rounding(
    bound,
    (value) => value >= 0 && value <= 2 ** 63,
    (values) => new Uint16Array(values.map((value) => Math.min(value, LONGEST_TIMING))),
  );
};

export const bfloat16: Method = (argument, levels) => {
  const truncate = (values: Float64Array): Float32Array =>
    new Float32Array(
      new Uint32Array(new Float32Array(values).buffer).map((bits) => bits & 0xffff0000).buffer,
    );
  return rounding(
    picking(Float32, estimateType(argument), levels, nearestRank),
    (value) => !Number.isNaN(value),
    truncate,
  );
};

/** DDSketch: bins whose bounds grow by a constant factor, each named by the value that is nearest to all of it. */
export const relativeError: Method = (argument, levels, call) => {
  const error = realParameter(call, 0) as number;
  if (!(error >= 1e-6 && error < 1)) badParameter(call, 0, "a relative error from 0.000001 to below 1");
  const binsPerLog = 1 / Math.log((1 + error) / (1 - error));
  const binOf = (value: number): number =>
    Math.sign(value) *
      Math.exp(Math.floor(Math.log(Math.abs(value)) * binsPerLog) / binsPerLog) *
      (1 + error) +
    0;
  const rank: Rank = (level, total) => Math.floor(level * (total - 1)) + 1;
  return rounding(picking(Float64, estimateType(argument), levels, rank), Number.isFinite, (values) =>
    values.map(binOf),
  );
};
