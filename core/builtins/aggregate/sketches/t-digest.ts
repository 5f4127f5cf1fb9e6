/**
 * Dunning's t-digest, with ClickHouse's rule for merging: a centroid at level q may hold a share of
 * 4 × ERROR × q(1 − q) of the weight. So the tails stay exact, and the centroids number O(log n).
 */
import { NumberColumn } from "../../../columns/column.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { array, Float32, Float64, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { Summary } from "../states/summaries.ts";

const ERROR = 0.01;
const MOST_UNMERGED = 2048;

export const digestType = array(tuple([Float32, Float64], ["mean", "weight"]));

export class TDigest implements Summary {
  #means: number[] = [];
  #weights: number[] = [];
  #total = 0;
  #unmerged = 0;

  get byteSize(): number {
    return 128 + 16 * this.#means.length;
  }

  add(value: number, weight = 1): void {
    if (weight === 0 || Number.isNaN(value)) return;
    this.#means.push(Math.fround(value));
    this.#weights.push(weight);
    this.#total += weight;
    if (++this.#unmerged > MOST_UNMERGED) this.#compress();
  }

  merge(centroids: readonly [number, number][]): void {
    for (const [mean, weight] of centroids) this.add(mean, weight);
  }

  save(): Value {
    this.#compress();
    return this.#means.map((mean, i) => [mean, this.#weights[i]]);
  }

  /** Interpolates between the middles of centroids. One of a single value has no spread. */
  quantile(level: number): number {
    this.#compress();
    const [means, weights, rank] = [this.#means, this.#weights, level * this.#total];
    for (let i = 0, before = 0; i < means.length; before += weights[i++]) {
      const middle = before + weights[i] / 2;
      if (middle < rank) continue;
      if (i === 0) return means[0];
      const left = weights[i - 1] === 1 ? before : before - weights[i - 1] / 2;
      const right = weights[i] === 1 ? before : middle;
      if (rank <= left) return means[i - 1];
      if (rank >= right) return means[i];
      const share = (rank - left) / (right - left);
      return (1 - share) * means[i - 1] + share * means[i];
    }
    return means.at(-1) ?? NaN;
  }

  #compress(): void {
    if (this.#unmerged === 0) return;
    const order = sortOrder([{ column: new NumberColumn(new Float32Array(this.#means)) }]);
    const [means, weights] = [[this.#means[order[0]]], [this.#weights[order[0]]]];
    let before = 0;
    for (const next of order.subarray(1)) {
      const [mean, weight, last] = [this.#means[next], this.#weights[next], means.length - 1];
      const room = Math.min(
        this.#roomAt(before + weights[last] / 2),
        this.#roomAt(before + weights[last] + weight / 2),
      );
      const gap = mean === means[last] ? 0 : mean - means[last];
      if (weights[last] + weight <= room && Number.isFinite(gap)) {
        weights[last] += weight;
        means[last] += (weight * gap) / weights[last];
      } else {
        before += weights[last];
        means.push(mean);
        weights.push(weight);
      }
    }
    [this.#means, this.#weights, this.#unmerged] = [means.map(Math.fround), weights, 0];
  }

  #roomAt(rank: number): number {
    return 4 * ERROR * rank * (1 - rank / this.#total);
  }
}
