/** Quantiles from the summaries in sketches/. */
import { array, Float32 } from "../../../columns/types.ts";
import { takingReals } from "../doubles.ts";
import { integerParameter } from "../parameters.ts";
import { RankSummary, rankSummaryType } from "../sketches/greenwald-khanna.ts";
import { HashedSample, hashedSampleType } from "../sketches/hashed-sample.ts";
import { digestType, TDigest } from "../sketches/t-digest.ts";
import { skippingNaN } from "../states/records.ts";
import { bindSummaries } from "../states/summaries.ts";
import { between, estimate, estimateType, inclusivePosition, type Method } from "./quantile-methods.ts";

export const tDigest: Method = (argument, levels, call) => {
  const type = estimateType(argument, Float32);
  const bound = bindSummaries({
    type: array(type),
    stateType: digestType,
    start: () => new TDigest(),
    result: (digest) => levels.map((level) => estimate(type, digest.quantile(level))),
  });
  return takingReals(call, bound);
};

export const greenwaldKhanna: Method = (argument, levels, call) => {
  const accuracy = integerParameter(call, 0, [1, Infinity]) as number;
  const bound = bindSummaries({
    type: array(argument),
    stateType: rankSummaryType(argument),
    start: () => new RankSummary(1 / accuracy),
    result: (summary) => levels.map((level) => summary.quantile(level) ?? 0),
  });
  return skippingNaN([argument], bound);
};

export const deterministic: Method = (argument, levels) => {
  const type = estimateType(argument);
  const bound = bindSummaries({
    type: array(type),
    stateType: hashedSampleType,
    start: () => new HashedSample(),
    result: (sample) => {
      const values = sample.sortedValues();
      return levels.map((level) => {
        const at = inclusivePosition(level, values.length);
        return estimate(type, between(values[Math.floor(at)] ?? NaN, values[Math.ceil(at)], at % 1));
      });
    },
  });
  return skippingNaN([argument], bound);
};
