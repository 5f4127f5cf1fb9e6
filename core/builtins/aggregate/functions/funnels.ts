/** The aggregates that look for chains of events. */
import { ArrayColumn, NumberColumn } from "../../../columns/column.ts";
import { evenOffsets } from "../../../columns/offsets.ts";
import { array, type DataType, UInt8, UInt32, UInt64 } from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import type { AggregateCall, AggregateFunction, BoundAggregate } from "../function.ts";
import { badParameter, integerParameter, stringParameter } from "../parameters.ts";
import { finishing, preparing } from "../rows.ts";
import { Matcher, parsePattern } from "../sequence-pattern.ts";
import { bindBits } from "../states/bits.ts";
import { bindEvents, checkConditions, type Events, MAX_CONDITIONS, masksOf } from "../states/events.ts";

const MODES = ["strict_order", "strict_deduplication", "strict_increase", "strict_once", "allow_reentry"];

interface Funnel {
  readonly window: number;
  readonly steps: number;
  readonly modes: ReadonlySet<string>;
}

/** A way to have reached some step. */
interface Chain {
  readonly start: number;
  readonly time: number;
  /** The events that it has used at `time`. */
  readonly used: readonly number[];
}

export const windowFunnel: AggregateFunction = {
  name: "windowFunnel",
  summary: `How many of the conditions were met in their order within a window of time. More parameters choose modes: ${MODES.join(", ")}.`,
  examples: [["SELECT windowFunnel(5)(number, number = 1, number = 3, number = 7) FROM numbers(9)", "2"]],
  arity: [2, 1 + MAX_CONDITIONS],
  parameters: [1, Infinity],
  bind(call) {
    const window = integerParameter(call, 0, [0, Infinity], "BAD_GET") as number;
    const funnel = { window, steps: call.args.length - 1, modes: modesOf(call) };
    const keepsOthers = funnel.modes.has("strict_order");
    return bindEvents(call, { type: UInt8, keepsOthers, result: (events) => stepsReached(funnel, events) });
  },
};

function modesOf(call: AggregateCall): Set<string> {
  const modes = new Set<string>();
  for (let i = 1; i < call.parameters.length; i++) {
    const mode = stringParameter(call, i) as string;
    modes.add(MODES.includes(mode) ? mode : badParameter(call, i, `one of ${MODES.join(", ")}`));
  }
  if (modes.has("allow_reentry") && !modes.has("strict_order"))
    fail("BAD_ARGUMENTS", "The mode allow_reentry needs strict_order");
  return modes;
}

const OTHER = -1;

/** Each step that an event meets, or OTHER for none. Among equal times, earlier steps come first. */
function* stepsMet({ times, masks }: Events, steps: number): Generator<[event: number, step: number]> {
  for (let start = 0, end = 0; start < times.length; start = end) {
    while (end < times.length && times[end] === times[start]) end++;
    for (let step = OTHER; step < steps; step++) {
      for (let event = start; event < end; event++) {
        if (step === OTHER ? masks[event] === 0 : masks[event] & (1 << step)) yield [event, step];
      }
    }
  }
}

function stepsReached(funnel: Funnel, events: Events): number {
  const { steps, modes } = funnel;
  /** The chains at each step reached so far. */
  const reached: Chain[][] = [];
  for (const [event, step] of stepsMet(events, steps)) {
    if (step === OTHER) {
      if (reached.length > 0) break;
    } else if (step > 0 && step < reached.length && modes.has("strict_deduplication")) {
      break;
    } else if (step > reached.length) {
      if (reached.length > 0 && modes.has("strict_order") && !modes.has("allow_reentry")) break;
    } else {
      const time = events.times[event];
      const chains =
        step === 0
          ? [{ start: time, time, used: [event] }]
          : extended(funnel, reached[step - 1], event, time);
      if (chains.length > 0)
        reached[step] = modes.has("strict_once")
          ? promising([...(reached[step] ?? []), ...chains], time)
          : chains;
      if (reached.length === steps) break;
    }
  }
  return reached.length;
}

function extended({ window, modes }: Funnel, chains: readonly Chain[], event: number, time: number): Chain[] {
  const fits = (chain: Chain): boolean =>
    time - chain.start <= window &&
    !(modes.has("strict_increase") && chain.time === time) &&
    !(modes.has("strict_once") && chain.used.includes(event));
  return chains.filter(fits).map((chain) => ({
    start: chain.start,
    time,
    used: chain.time === time ? [...chain.used, event] : [event],
  }));
}

const MAX_CHAINS = 10_000;

/** Of the chains whose events can no longer be met again, only the one that started last matters. */
function promising(chains: readonly Chain[], now: number): Chain[] {
  const earlier = chains.filter(({ time }) => time < now).sort((a, b) => b.start - a.start);
  const current = new Map(
    chains
      .filter(({ time }) => time === now)
      .map((chain) => [`${chain.start} ${chain.used.toSorted()}`, chain]),
  );
  if (current.size > MAX_CHAINS)
    fail("TOO_SLOW", "Too many events have the same time for the mode strict_once");
  return [...earlier.slice(0, 1), ...current.values()];
}

export const retention: AggregateFunction = {
  name: "retention",
  summary: "An array with a 1 for each condition that held in some row, provided that the first one did.",
  examples: [["SELECT retention(number = 0, number = 2, number = 9) FROM numbers(3)", "[1,1,0]"]],
  arity: [2, MAX_CONDITIONS],
  bind(call) {
    checkConditions(call, 0);
    const size = call.args.length;
    const met = preparing(bindBits(UInt32, "or"), (groups, args) => [
      groups,
      [new NumberColumn(masksOf(args))],
    ]);
    return finishing(met, array(UInt8), (results) => {
      const masks = (results as NumberColumn).values as Uint32Array;
      const flags = new Uint8Array(masks.length * size).map((_, i) => {
        const mask = masks[Math.floor(i / size)];
        return mask & (mask >>> (i % size)) & 1;
      });
      return new ArrayColumn(new NumberColumn(flags), evenOffsets(masks.length, size));
    });
  },
};

function bindSequence(
  call: AggregateCall,
  type: DataType,
  answer: (matcher: Matcher) => number,
): BoundAggregate {
  if (call.args.length < 3)
    fail(
      "TOO_FEW_ARGUMENTS_FOR_FUNCTION",
      `Aggregate function ${call.name} needs a time and at least two conditions`,
    );
  const steps = parsePattern(stringParameter(call, 0, "BAD_GET") as string, call.args.length - 1);
  return bindEvents(call, { type, result: (events) => answer(new Matcher(steps, events)) });
}

export const sequenceMatch: AggregateFunction = {
  name: "sequenceMatch",
  summary:
    "Whether the events, in order of time, hold a chain that fits a pattern such as '(?1).*(?t>60)(?2)'. Rows in which no condition holds are left out.",
  examples: [["SELECT sequenceMatch('(?1)(?t>2)(?2)')(number, number = 1, number = 4) FROM numbers(9)", "1"]],
  arity: [1, 1 + MAX_CONDITIONS],
  parameters: [1, 1],
  bind: (call) => bindSequence(call, UInt8, (matcher) => Number(matcher.matches())),
};

export const sequenceCount: AggregateFunction = {
  name: "sequenceCount",
  summary: "Counts the chains that fit a pattern of sequenceMatch and do not overlap.",
  examples: [
    ["SELECT sequenceCount('(?1)(?2)')(number, number % 3 = 0, number % 3 = 2) FROM numbers(9)", "3"],
  ],
  arity: [1, 1 + MAX_CONDITIONS],
  parameters: [1, 1],
  bind: (call) => bindSequence(call, UInt64, (matcher) => matcher.count()),
};
