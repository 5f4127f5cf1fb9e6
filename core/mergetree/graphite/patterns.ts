/** Finds what the rules say about a metric, and rounds its times by that. */
import { regexMatcher, remembering } from "../../builtins/scalar/strings/regex.ts";
import { textToByteString } from "../../columns/bytes.ts";
import type { Pattern, Retention } from "./config.ts";

/** A metric is rolled up only if the patterns give it both. */
export interface Treatment {
  readonly function: string;
  readonly retentions: readonly Retention[];
}

const HOUR_SECONDS = 3600;
const DAY_SECONDS = 86_400;

/**
 * The first pattern that matches and has both halves decides alone. Before that one, or the default, a pattern
 * with one half is completed by the first match that has just the other, or else by the default.
 */
export function treatmentFinder(patterns: readonly Pattern[]): (path: string) => Treatment | undefined {
  const tests = patterns.map(compileTest);
  return remembering((path) => {
    let first: Pattern | undefined;
    for (const [i, pattern] of patterns.entries()) {
      if (!tests[i](path)) continue;
      const alone = joined(pattern, pattern);
      const together = first && joined(first, pattern);
      const treatment = pattern.regexp === undefined ? (together ?? alone) : (alone ?? together);
      if (treatment) return treatment;
      first ??= pattern;
    }
    return undefined;
  });
}

function compileTest({ ruleType, regexp }: Pattern): (path: string) => boolean {
  if (regexp === undefined) return () => true;
  const matches = regexMatcher(textToByteString(regexp));
  return (path) => (ruleType === "all" || path.includes("?") === (ruleType === "tagged")) && matches(path);
}

function joined(first: Pattern, second: Pattern): Treatment | undefined {
  const aggregate = first.function ?? second.function;
  const { retentions } = first.retentions.length > 0 ? first : second;
  return aggregate !== undefined && retentions.length > 0 ? { function: aggregate, retentions } : undefined;
}

/**
 * Rounds in place. A later time never comes out earlier than an older one, or a part would lose its order. That
 * takes care only where a precision does not divide the next: a time then stops at the last coarser step.
 */
export function roundTimes(times: Float64Array, retentions: readonly Retention[], now: number): void {
  const floors = [-Infinity];
  for (const [i, { age, precision }] of retentions.entries())
    floors.push(Math.max(floors[i], rounded(now - age, precision)));
  for (let row = 0; row < times.length; row++) {
    let i = 0;
    while (i < retentions.length && now - times[row] < retentions[i].age) i++;
    if (i < retentions.length) times[row] = Math.max(floors[i], rounded(times[row], retentions[i].precision));
  }
}

/** Steps of over an hour start anew each day, in UTC. */
function rounded(time: number, precision: number): number {
  const start = precision > HOUR_SECONDS ? Math.floor(time / DAY_SECONDS) * DAY_SECONDS : 0;
  return start + Math.floor((time - start) / precision) * precision;
}
