/**
 * The Greenwald-Khanna summary. The rank of a sample is at least the sum of the gaps up to it, and at most
 * `doubt` more. No gap and doubt together pass 2 × error × count, which bounds the error in a rank.
 */
import { array, type DataType, tuple, UInt64 } from "../../../columns/types.ts";
import { compareValues, type Value } from "../../../columns/value.ts";
import type { Summary } from "../states/summaries.ts";

const MOST_PENDING = 50000;

interface Sample {
  readonly value: Value;
  gap: number;
  readonly doubt: number;
}

export const rankSummaryType = (value: DataType): DataType =>
  array(tuple([value, UInt64, UInt64], ["value", "gap", "doubt"]));

export class RankSummary implements Summary {
  readonly #error: number;
  #samples: Sample[] = [];
  #pending: Value[] = [];
  #count = 0;

  constructor(error: number) {
    this.#error = error;
  }

  get byteSize(): number {
    return 128 + 56 * this.#samples.length + 16 * this.#pending.length;
  }

  add(value: Value): void {
    if (this.#pending.push(value) >= MOST_PENDING) this.#flush();
  }

  merge(saved: readonly [Value, bigint, bigint][]): void {
    this.#flush();
    this.#join(saved.map(([value, gap, doubt]) => ({ value, gap: Number(gap), doubt: Number(doubt) })));
  }

  save(): Value {
    this.#flush();
    return this.#samples.map(({ value, gap, doubt }) => [value, gap, doubt]);
  }

  /** Undefined if there are no values. */
  quantile(level: number): Value | undefined {
    this.#flush();
    const samples = this.#samples;
    if (level <= this.#error) return samples[0]?.value;
    if (level >= 1 - this.#error) return samples.at(-1)?.value;
    const slack = Math.floor(samples.reduce((most, { gap, doubt }) => Math.max(most, gap + doubt), 0) / 2);
    const rank = Math.ceil(level * this.#count);
    let least = 0;
    for (const { value, gap, doubt } of samples) {
      least += gap;
      if (least + doubt - slack <= rank && rank <= least + slack) return value;
    }
    return samples.at(-1)?.value;
  }

  #flush(): void {
    if (this.#pending.length === 0) return;
    const [old, values] = [this.#samples, this.#pending.sort(compareValues)];
    const samples: Sample[] = [];
    let next = 0;
    for (const [i, value] of values.entries()) {
      while (next < old.length && compareValues(old[next].value, value) <= 0) samples.push(old[next++]);
      this.#count++;
      const isExtreme = samples.length === 0 || (next === old.length && i === values.length - 1);
      samples.push({ value, gap: 1, doubt: isExtreme ? 0 : Math.floor(2 * this.#error * this.#count) });
    }
    this.#pending = [];
    this.#keep(samples.concat(old.slice(next)));
  }

  /** A sample takes on the doubt about how many of the other summary's values come before it. */
  #join(other: readonly Sample[]): void {
    if (other.length === 0) return;
    const own = this.#samples;
    const samples: Sample[] = [];
    const push = (sample: Sample, successor: Sample): void => {
      samples.push({ ...sample, doubt: sample.doubt + successor.gap + successor.doubt - 1 });
    };
    let [i, j] = [0, 0];
    while (i < own.length && j < other.length) {
      if (compareValues(own[i].value, other[j].value) < 0) push(own[i++], other[j]);
      else push(other[j++], own[i]);
    }
    for (const { gap } of other) this.#count += gap;
    this.#keep(samples.concat(own.slice(i), other.slice(j)));
  }

  /** Folds each sample but the least into its successor while the bound holds. */
  #keep(samples: readonly Sample[]): void {
    const kept = [samples[samples.length - 1]];
    for (let i = samples.length - 2; i >= 0; i--) {
      const successor = kept[kept.length - 1];
      const fits = samples[i].gap + successor.gap + successor.doubt < 2 * this.#error * this.#count;
      if (fits && i > 0) successor.gap += samples[i].gap;
      else kept.push(samples[i]);
    }
    this.#samples = kept.reverse();
  }
}
