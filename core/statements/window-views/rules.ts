/**
 * When windows close, which rows come too late, and which windows fire.
 *
 * A window closes once the watermark has reached its end. A new row from before the end of the last closed window is
 * late. It is dropped, unless it is within ALLOWED_LATENESS of the latest time seen before, and then each closed
 * window that holds it fires again.
 */
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import type { WindowsDefinition } from "../../catalog/definition.ts";
import type { WindowProgress } from "../../catalog/snapshot.ts";
import { interval } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { fail } from "../../errors.ts";
import { analyzeOver } from "../../plan/analyzer.ts";
import { parseExpression } from "../../sql/parse.ts";
import { type Grid, roughSeconds } from "./grid.ts";
import { refuseQuery, type WindowQuery } from "./query.ts";

/** How many slices a window and its lateness may span. Firing holds a list of them. */
export const MOST_LIVE_SLICES = 100_000;

const DELAYS: Readonly<Record<string, bigint>> = { STRICTLY_ASCENDING: 0n, ASCENDING: 1n };

/** The slices that have rows, in ascending order. */
export interface Slices {
  readonly starts: readonly number[];
  readonly areNew: readonly boolean[];
}

export interface DueWindow {
  readonly value: Value;
  readonly closesAt: number;
  /** Its slices are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
}

export class Rules {
  readonly #grid: Grid;
  /** How far the watermark stays behind the latest time. Without it, the clock is the watermark. */
  readonly #delay?: Expr;
  readonly #lateness?: Expr;

  constructor({ watermark, lateness }: WindowsDefinition, { grid, isByClock, context }: WindowQuery) {
    const spanOf = (text: string): Expr => {
      const span = Object.hasOwn(DELAYS, text)
        ? constantExpr(interval("Second"), DELAYS[text])
        : analyzeOver(parseExpression(text), [], context);
      if ((roughSeconds(span) ?? -1) >= 0) return span;
      fail("ILLEGAL_TYPE_OF_ARGUMENT", `${text} is not an interval of 0 seconds or more`);
    };
    if (watermark && isByClock)
      fail("INCORRECT_QUERY", "A WATERMARK follows the times in the rows, so it cannot go with now()");
    if (lateness && !watermark) fail("INCORRECT_QUERY", "ALLOWED_LATENESS needs a WATERMARK");
    this.#grid = grid;
    this.#delay = watermark === undefined ? undefined : spanOf(watermark);
    this.#lateness = lateness === undefined ? undefined : spanOf(lateness);
  }

  checkSpan(): void {
    const [width, slice, late = 0] = [this.#grid.width, this.#grid.slice, this.#lateness].map(
      (span) => span && roughSeconds(span),
    );
    if (((width as number) + late) / (slice as number) > MOST_LIVE_SLICES)
      refuseQuery(`would keep more than ${MOST_LIVE_SLICES} slices of time open. Use a longer hop`);
  }

  get isEventTime(): boolean {
    return this.#delay !== undefined;
  }

  /** The end of the last window that the watermark has reached. */
  reached(latest: number, now: number): number {
    return this.#grid.windowAt(this.#delay ? this.#grid.before(latest, this.#delay) : now).stepStart;
  }

  /** The earliest time that a new row may have. */
  acceptedFrom({ closedUntil, latest }: Pick<WindowProgress, "closedUntil" | "latest">): number {
    return this.#lateness ? Math.min(closedUntil, this.#grid.before(latest, this.#lateness)) : closedUntil;
  }

  /** The earliest time that a window which can still fire holds. */
  keptFrom(progress: Pick<WindowProgress, "closedUntil" | "latest">): number {
    return this.#grid.windowAt(this.acceptedFrom(progress)).start;
  }

  /** In order: the closed windows that have new rows, then those with rows that close by `until`. */
  *due({ starts, areNew }: Slices, closedUntil: number, until: number): Generator<DueWindow> {
    let [first, end] = [0, 0];
    const firstNew = starts[areNew.indexOf(true)] ?? closedUntil;
    for (let time = Math.max(starts[0] ?? until, Math.min(closedUntil, firstNew)); time < until; ) {
      const { value, start, closesAt } = this.#grid.windowAt(time);
      while (starts[first] < start) first++;
      while (starts[end] < closesAt) end++;
      if (closesAt > until || first === starts.length) return;
      const fires = closesAt > closedUntil ? first < end : areNew.slice(first, end).includes(true);
      if (fires) yield { value, closesAt, first, end };
      time = Math.max(closesAt, starts[first]);
    }
  }
}
