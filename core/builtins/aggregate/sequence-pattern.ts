/**
 * The patterns of sequenceMatch: `(?N)` is an event for which condition N holds, `.` any event, `.*` any
 * number of them, and `(?t>=N)` skips events until the time since the last matched one compares so.
 */
import { byteStringToText } from "../../columns/bytes.ts";
import { fail } from "../../errors.ts";
import type { Events } from "./states/events.ts";

export type Step =
  | { readonly kind: "event"; readonly mask: number }
  /** Skips events, so that the next one is from `least` to `most` later than the last one matched. */
  | { readonly kind: "gap"; readonly least: number; readonly most: number };

const ANY_GAP: Step = { kind: "gap", least: 0, most: Infinity };
const TOKEN = /\(\?(\d+)\)|\(\?t(<=|<|>=|>|==)(\d+)\)|\.\*|\./y;

export function parsePattern(pattern: string, conditions: number): Step[] {
  const steps = [ANY_GAP];
  for (let at = 0; at < pattern.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [token, condition, operator, amount] =
      TOKEN.exec(pattern) ??
      fail("SYNTAX_ERROR", `The pattern '${byteStringToText(pattern)}' cannot be read at position ${at}`);
    if (operator) {
      const previous = steps[steps.length - 1];
      if (previous.kind === "gap" && previous !== ANY_GAP)
        fail("BAD_ARGUMENTS", "In a pattern, a time condition cannot follow another");
      steps.push(gapOf(operator, Number(amount)));
    } else if (condition) {
      if (Number(condition) < 1 || Number(condition) > conditions)
        fail("BAD_ARGUMENTS", `The pattern names condition ${condition}, but there are ${conditions}`);
      steps.push({ kind: "event", mask: 1 << (Number(condition) - 1) });
    } else steps.push(token === "." ? { kind: "event", mask: -1 } : ANY_GAP);
  }
  return steps;
}

function gapOf(operator: string, amount: number): Step {
  const least = operator === ">" ? amount + 1 : operator[0] === "<" ? 0 : amount;
  const most = operator === "<" ? amount - 1 : operator[0] === ">" ? Infinity : amount;
  return { kind: "gap", least, most };
}

const NO_MATCH = -1;

/** Searches by backtracking, but tries no step at the same event twice. */
export class Matcher {
  readonly #steps: readonly Step[];
  readonly #events: Events;
  /** For each step, the latest run of events at which what follows it is known to fail. */
  readonly #failed: { start: number; end: number }[];

  constructor(steps: readonly Step[], events: Events) {
    this.#steps = steps;
    this.#events = events;
    this.#failed = steps.map(() => ({ start: 0, end: 0 }));
  }

  matches(): boolean {
    return this.#match(0, 0) !== NO_MATCH;
  }

  /** How many matches there are that do not overlap. */
  count(): number {
    let matches = 0;
    for (let at = 0; at < this.#events.times.length; matches++) {
      const end = this.#match(0, at);
      if (end === NO_MATCH) break;
      at = Math.max(end, at + 1);
    }
    return matches;
  }

  /** Where the earliest match of the steps from `index` on ends, if it starts at event `at`. */
  #match(index: number, at: number): number {
    const { times, masks } = this.#events;
    const step = this.#steps[index];
    if (!step) return at;
    if (step.kind === "event")
      return at < masks.length && masks[at] & step.mask ? this.#match(index + 1, at + 1) : NO_MATCH;
    if (at === times.length) return step.least === 0 ? this.#match(index + 1, at) : NO_MATCH;

    const since = times[this.#steps[index - 1]?.kind === "event" ? at - 1 : at];
    const failed = this.#failed[index];
    let next = this.#firstAtOrAfter(since + step.least, at);
    if (next >= failed.start && next <= failed.end) next = failed.end;
    else failed.start = failed.end = next;
    for (; next < times.length && times[next] - since <= step.most; failed.end = ++next) {
      const end = this.#match(index + 1, next);
      if (end !== NO_MATCH) return end;
    }
    return NO_MATCH;
  }

  #firstAtOrAfter(time: number, from: number): number {
    const { times } = this.#events;
    let [low, high] = [from, times.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (times[middle] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
