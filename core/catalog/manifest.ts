/**
 * A manifest is an immutable list of parts that a snapshot had no room for. The snapshot keeps a reference
 * that says which of those parts have since been removed, and enough about the rest to skip them unread.
 */
import { compareValues, type Value } from "../columns/value.ts";
import type { TableDefinition } from "./definition.ts";
import type { Part } from "./part.ts";
import { storedBytes } from "./part.ts";

/** The totals count live parts. The ranges cover all that were written, so they may be too wide. */
export interface Manifest extends Totals, Window {
  readonly id: string;
  /** The length of its JSON. */
  readonly size: number;
  /** Positions in the list. */
  readonly removed: readonly number[];
  /** For each expression of the partition key. Null unless all its values are ordinary. */
  readonly partition: readonly (Range<Value> | null)[];
  /** For a few columns. A flag is set if any part has it. */
  readonly columns: readonly (readonly [id: number, flags: number, low: Value, high: Value])[];
}

/** The parts whose first block and partition id lie in these ranges. */
export interface Window {
  readonly blocks: Range<number>;
  readonly partitionIds: Range<string>;
}

export interface Totals {
  readonly parts: number;
  readonly rows: number;
  readonly bytes: number;
}

type Range<T> = readonly [low: T, high: T];

const SUMMARIZED_COLUMNS = 6;

export function totalsOf(parts: readonly Part[]): Totals {
  return {
    parts: parts.length,
    rows: parts.reduce((sum, { rows }) => sum + rows, 0),
    bytes: parts.reduce((sum, part) => sum + storedBytes(part), 0),
  };
}

export function summarize(
  id: string,
  size: number,
  parts: readonly Part[],
  definition: TableDefinition,
): Manifest {
  const partition = parts[0].partition.map((_, i) => {
    const values = parts.map((part) => part.partition[i]);
    return values.every(isOrdinary) ? rangeOf(values) : null;
  });
  return {
    ...{ id, size, removed: [], ...totalsOf(parts) },
    blocks: rangeOf(parts.map(({ minBlock }) => minBlock)),
    partitionIds: rangeOf(parts.map(({ partitionId }) => partitionId)),
    partition,
    columns: likelyFiltered(definition)
      .flatMap((column) => columnSummary(column, parts))
      .slice(0, SUMMARIZED_COLUMNS),
  };
}

export function mayHold({ blocks, partitionIds }: Window, { minBlock, partitionId }: Part): boolean {
  return isWithin(minBlock, blocks) && isWithin(partitionId, partitionIds);
}

/** The share of the manifest's JSON that describes live parts. */
export function liveSize({ size, parts, removed }: Manifest): number {
  return (size * parts) / (parts + removed.length);
}

/** Column ids, those of keys and times first. A wrong guess costs only speed. */
function likelyFiltered({ columns, partitionBy, orderBy, primaryKey }: TableDefinition): number[] {
  const words = new Set([partitionBy, orderBy, primaryKey].join().split(/[\s(),`]+/));
  const rank = ({ name, type }: (typeof columns)[number]): number =>
    words.has(name) ? 0 : type.includes("Date") ? 1 : 2;
  return columns.toSorted((a, b) => rank(a) - rank(b)).map(({ id }) => id);
}

function columnSummary(id: number, parts: readonly Part[]): Manifest["columns"] {
  let allFlags = 0;
  const ends: Value[] = [];
  for (const { columns } of parts) {
    const [, , flags, low, high] = columns.find(([each]) => each === id) ?? [];
    if (flags === undefined || low === undefined || high === undefined) return [];
    allFlags |= flags;
    ends.push(low, high);
  }
  return [[id, allFlags, ...rangeOf(ends)]];
}

function isOrdinary(value: Value): boolean {
  return typeof value !== "object" && !Number.isNaN(value);
}

function rangeOf<T extends Value>(values: readonly T[]): Range<T> {
  return [
    values.reduce((a, b) => (compareValues(a, b) <= 0 ? a : b)),
    values.reduce((a, b) => (compareValues(a, b) >= 0 ? a : b)),
  ];
}

function isWithin<T>(value: T, [low, high]: Range<T>): boolean {
  return low <= value && value <= high;
}
