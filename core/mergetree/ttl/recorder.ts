/** Notes, while a part is written, when TTL will next have work to do on it. */
import type { FunctionContext } from "../../builtins/declaration.ts";
import { compileExprs } from "../../builtins/evaluate.ts";
import type { PartTtl } from "../../catalog/part.ts";
import type { Block } from "../../columns/block.ts";
import type { Field } from "../../columns/types.ts";
import { type Rewrite, secondsIn, type Timed, type Ttl } from "./rules.ts";

/** What a merge has already done to the rows that it writes. */
export interface TtlDone {
  /** In seconds since the epoch. */
  readonly now: number;
  readonly rewrites: readonly Rewrite[];
}

/** The earliest time later than `after`, and the latest of all. */
class Span {
  first = Infinity;
  last = -Infinity;
  readonly #after: number;

  constructor(after: number) {
    this.#after = after;
  }

  add(times: Float64Array): void {
    let { first, last } = this;
    for (let row = 0; row < times.length; row++) {
      if (times[row] < first && times[row] > this.#after) first = times[row];
      if (times[row] > last) last = times[row];
    }
    [this.first, this.last] = [first, last];
  }
}

export class TtlRecorder {
  readonly #ttl: Ttl;
  readonly #done?: TtlDone;
  readonly #spans: Map<Timed, Span>;
  readonly #timesOf: ReturnType<typeof compileExprs>;

  constructor(ttl: Ttl, fields: readonly Field[], context: FunctionContext, done?: TtlDone) {
    const rules = [...ttl.deletions, ...ttl.groupings, ...ttl.clearings, ...ttl.rewrites];
    // Grouped and cleared rows stay expired, yet need nothing more.
    const spanOf = (rule: Timed): Span =>
      new Span(done && !ttl.deletions.includes(rule) ? done.now : -Infinity);
    const times = rules.map(({ time }) => time);
    this.#ttl = ttl;
    this.#done = done;
    this.#spans = new Map(rules.map((rule) => [rule, spanOf(rule)]));
    this.#timesOf = compileExprs(times, fields, context);
  }

  add(block: Block): void {
    const times = this.#timesOf(block);
    for (const [i, span] of [...this.#spans.values()].entries()) span.add(secondsIn(times[i]));
  }

  finish(): PartTtl {
    const { signature, deletions, groupings, clearings, rewrites } = this.#ttl;
    const ends = (rules: readonly Timed[], end: "first" | "last"): number[] =>
      rules.map((rule) => (this.#spans.get(rule) as Span)[end]);
    const pending = (kind: Rewrite["kind"]): Rewrite[] =>
      rewrites.filter((rule) => rule.kind === kind && !this.#done?.rewrites.includes(rule));
    return {
      signature,
      deleteAt: Math.min(...ends(deletions, "first")),
      dropAt: Math.min(...ends(deletions, "last")),
      changeAt: Math.min(...ends([...groupings, ...clearings], "first")),
      recompressAt: Math.min(...ends(pending("recompress"), "last")),
      moveAt: Math.min(...ends(pending("move"), "last")),
      reachedAt: ends(rewrites, "last"),
    };
  }
}
