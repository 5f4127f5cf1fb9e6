/** Keeps track of which index rules out each granule of a scan, for a query's profile. */
import { type Part, partName } from "../catalog/part.ts";
import type { Table } from "../catalog/snapshot.ts";
import { equalRuns, sum } from "../lists.ts";
import { type PartReport, READ, type ScanReport } from "../profile-report.ts";
import type { PartRead } from "./part-read.ts";

/** Bounds the size of a report. Parts that are read come first in line. */
const MOST_PARTS_LISTED = 500;

export class GranuleFates {
  readonly #fates = [READ];
  /** For each granule, a position among the fates. */
  readonly #byPart: Map<Part, Uint8Array>;

  constructor(parts: readonly Part[]) {
    this.#byPart = new Map(parts.map((part) => [part, new Uint8Array(part.granules)]));
  }

  /** Whatever was left and is not among `kept` was ruled out by `index`. A part without `granules` is kept whole. */
  after(index: string, kept: readonly { part: Part; granules?: readonly number[] }[]): void {
    const fate = this.#fates.push(index) - 1;
    const keptOf = new Map(kept.map(({ part, granules }) => [part, granules && new Set(granules)]));
    for (const [part, fates] of this.#byPart) {
      const granules = keptOf.has(part) ? keptOf.get(part) : new Set<number>();
      for (let i = 0; granules && i < fates.length; i++)
        if (fates[i] === 0 && !granules.has(i)) fates[i] = fate;
    }
  }

  report(title: string, { parts, manifests = [] }: Table, reads: readonly PartRead[]): ScanReport {
    const all = Array.from(this.#byPart, ([part, fates]): PartReport => {
      const runs = Array.from(
        equalRuns([...fates]),
        ([start, end]) => [this.#fates[fates[start]], end - start] as const,
      );
      return { name: partName(part), rows: part.rows, runs };
    });
    const totals = new Map(this.#fates.map((fate) => [fate, 0]));
    for (const [fate, count] of all.flatMap(({ runs }) => runs))
      totals.set(fate, (totals.get(fate) ?? 0) + count);
    const isRead = ({ runs }: PartReport): number => Number(runs.some(([fate]) => fate === READ));
    const listed = new Set(all.toSorted((a, b) => isRead(b) - isRead(a)).slice(0, MOST_PARTS_LISTED));
    return {
      table: title,
      rows: sum(reads.map(({ rows }) => rows)),
      parts: all.filter((part) => listed.has(part)),
      unlistedParts: parts.length + sum(manifests.map((manifest) => manifest.parts)) - listed.size,
      granules: [...totals].filter(([, count]) => count > 0),
    };
  }
}
