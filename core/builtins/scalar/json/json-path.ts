/** ClickHouse's part of JSONPath: `$`, then any of `.key`, `["key"]`, `[*]` and `[0, 2 to 5]`. */
import { fail } from "../../../errors.ts";
import type { Json } from "../../../formats/json/document.ts";
import { Kind, NO_NODE } from "../../../kernels/json.ts";

/** Positions count from 0, and a range leaves out its end. */
type Range = readonly [start: number, end: number];
type Step = string | readonly Range[];

const KEY = String.raw`[\w\x80-\xff][\w$\x80-\xff]*|"(?:[^"\\]|\\.)+"|\x60[^\x60]+\x60`;
const RANGE = String.raw`\s*\d+(?:\s+to\s+\d+)?\s*`;
const STEP = String.raw`\s*(?:\[(${RANGE}(?:,${RANGE})*|\s*\*\s*)\]|\.\s*(${KEY})|\[\s*(${KEY}|'(?:[^'\\]|\\.)+')\s*\])`;

/** Gives the function that finds every value at a path, which is a byte string. */
export function jsonPath(path: string): (json: Json, root: number) => number[] {
  const steps = parsePath(path);
  return (json, root) =>
    steps.reduce(
      (nodes, step) => nodes.flatMap((node) => follow(json, node, step)),
      root === NO_NODE ? [] : [root],
    );
}

function parsePath(path: string): Step[] {
  const text = path.trimStart();
  const matches = [...text.slice(1).matchAll(new RegExp(STEP, "giy"))];
  const rest = text.slice(matches.reduce((length, [match]) => length + match.length, 1));
  if (!text.startsWith("$") || rest.trim()) fail("BAD_ARGUMENTS", `'${path}' is not a JSON path`);
  return matches.map(([, ranges, dotted, bracketed]) =>
    ranges ? ranges.split(",").map(parseRange) : unquoted(dotted ?? bracketed),
  );
}

function parseRange(text: string): Range {
  if (text.includes("*")) return [0, Infinity];
  const [start, end = start + 1] = text.split(/to/i).map(Number);
  if (start >= end) fail("BAD_ARGUMENTS", `The range ${start} to ${end} in a JSON path is empty`);
  return [start, end];
}

function unquoted(key: string): string {
  return /^["'`]/.test(key) ? key.slice(1, -1).replace(/\\(["'\\])/g, "$1") : key;
}

function follow(json: Json, node: number, step: Step): number[] {
  if (typeof step === "string") {
    const value = json.member(node, step);
    return value === NO_NODE ? [] : [value];
  }
  const elements = json.kind(node) === Kind.Array ? json.children(node) : [];
  return step.flatMap(([start, end]) => elements.slice(start, end));
}
