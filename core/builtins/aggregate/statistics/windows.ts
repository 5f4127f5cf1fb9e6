/** What Prometheus computes from the samples of one series in a window. Null means too few samples. */
import { CentredMoments } from "./centred-moments.ts";

/** It has at least one sample. Times are in seconds and ascend, and the window is from `start` to `end`. */
export interface Window {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly start: number;
  readonly end: number;
}

export type OfWindow = (window: Window) => number | null;

/** Adds up what `measure` gives for each value and the one before it. */
export const overSteps =
  (measure: (before: number, after: number) => number) =>
  ({ values }: Window): number =>
    values.subarray(1).reduce((total, value, i) => total + measure(values[i], value), 0);

/** A counter that falls has restarted from zero. */
const lostInResets = overSteps((before, after) => (after < before ? before : 0));

/** The change over the samples, stretched to each edge of the window that they come near. */
export function extrapolatedChange(window: Window, isCounter: boolean): number | null {
  const { times, values, start, end } = window;
  const last = times.length - 1;
  if (last < 1) return null;
  const change = values[last] - values[0] + (isCounter ? lostInResets(window) : 0);
  const span = times[last] - times[0];
  const reach = (gap: number): number => (gap >= 1.1 * (span / last) ? span / last / 2 : gap);
  const sinceZero = isCounter && change > 0 && values[0] >= 0 ? span * (values[0] / change) : Infinity;
  return change * ((span + Math.min(reach(times[0] - start), sinceZero) + reach(end - times[last])) / span);
}

export const rate: OfWindow = (window) => {
  const increase = extrapolatedChange(window, true);
  return increase && increase / (window.end - window.start);
};

export const instantDelta: OfWindow = ({ values }) =>
  values.length < 2 ? null : values[values.length - 1] - values[values.length - 2];

export const instantRate: OfWindow = (window) => {
  const [{ times, values }, change] = [window, instantDelta(window)];
  if (change === null) return null;
  const last = times.length - 1;
  return (change < 0 ? values[last] : change) / (times[last] - times[last - 1]);
};

/** The least-squares line through the samples. */
export function fitLine({ times, values }: Window): { slope: number; at(time: number): number } | undefined {
  if (times.length < 2) return undefined;
  const moments = new CentredMoments();
  for (let i = 0; i < times.length; i++) moments.add(times[i], values[i]);
  const slope = moments.xy / moments.xx;
  return { slope, at: (time) => moments.meanY + slope * (time - moments.meanX) };
}
