/** ClickHouse's globs: `*`, `**`, `?`, `{a,b}` and `{1..9}`. */
import { fail } from "../errors.ts";

const MOST_EXPANSIONS = 100_000;
const BRACES = /\{([^{}]*)\}/;
const WILDCARD = /[*?]/;

export function hasGlobs(pattern: string): boolean {
  return WILDCARD.test(pattern) || BRACES.test(pattern);
}

/** What every match begins with, once the braces are expanded. */
export function fixedPrefix(pattern: string): string {
  return pattern.split(WILDCARD, 1)[0];
}

/** The patterns without braces that this one stands for. */
export function expandBraces(pattern: string, most = MOST_EXPANSIONS): string[] {
  let expanded = [""];
  for (const [i, piece] of pattern.split(BRACES).entries()) {
    const choices = i % 2 === 0 ? [piece] : choicesOf(piece, most);
    if (expanded.length * choices.length > most) tooMany(most);
    expanded = expanded.flatMap((start) => choices.map((choice) => start + choice));
  }
  return [...new Set(expanded)];
}

function choicesOf(inside: string, most: number): string[] {
  const ends = /^(\d{1,15})\.\.(\d{1,15})$/.exec(inside)?.slice(1);
  if (!ends) return inside.split(",");
  const [low, high] = ends.map(Number).sort((a, b) => a - b);
  if (high - low >= most) tooMany(most);
  const width = ends.some((end) => /^0\d/.test(end)) ? Math.max(...ends.map(({ length }) => length)) : 0;
  return Array.from({ length: high - low + 1 }, (_, i) => String(low + i).padStart(width, "0"));
}

function tooMany(most: number): never {
  fail("BAD_ARGUMENTS", `The braces of the path stand for more than ${most} names`);
}

/** Tests keys in time proportional to their length times the pattern's, however many stars it has. */
export function globMatcher(pattern: string): (key: string) => boolean {
  const steps = pattern.split(/(\*\*+\/?|[*?]|\{[^{}]*\})/).filter(Boolean);
  const compiled = steps.map((step, i) => compileStep(step, i === 0 || steps[i - 1].endsWith("/")));
  return (key) =>
    compiled
      .reduce((starts, step) => (starts.length > 0 ? step(key, starts) : starts), [0])
      .includes(key.length);
}

/** From the places in a key where it may begin to those where it may end. Both ascend. */
type Step = (key: string, starts: readonly number[]) => number[];

function compileStep(step: string, beginsSegment: boolean): Step {
  if (step === "?")
    return (key, starts) =>
      starts.flatMap((at) =>
        at < key.length && key[at] !== "/" ? at + ((key.codePointAt(at) as number) > 0xffff ? 2 : 1) : [],
      );
  if (step === "*") return (key, starts) => reachable(key, starts, false);
  if (step.startsWith("**")) {
    if (!step.endsWith("/")) return (key, starts) => reachable(key, starts, true);
    // As a whole segment, it may also stand for no folder at all.
    return (key, starts) =>
      reachable(key, starts, true).filter(
        (at) => (at > starts[0] && key[at - 1] === "/") || (beginsSegment && starts.includes(at)),
      );
  }
  const choices = new Set(expandBraces(step));
  const lengths = [...new Set(Array.from(choices, ({ length }) => length))];
  return (key, starts) => {
    const ends = starts.flatMap((at) =>
      lengths.flatMap((length) =>
        at + length <= key.length && choices.has(key.slice(at, at + length)) ? at + length : [],
      ),
    );
    return [...new Set(ends)].sort((a, b) => a - b);
  };
}

function reachable(key: string, starts: readonly number[], crossesFolders: boolean): number[] {
  const ends: number[] = [];
  for (let at = starts[0], next = 0; at <= key.length; at++) {
    const isStart = starts[next] === at;
    if (isStart) next++;
    if (isStart || (ends.at(-1) === at - 1 && (crossesFolders || key[at - 1] !== "/"))) ends.push(at);
  }
  return ends;
}
