/** Ben-Haim and Tom-Tov's streaming histogram: weighted points, of which the two closest are fused. */
import { array, Float64, tuple } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { fail } from "../../../errors.ts";
import type { Summary } from "../states/summaries.ts";

type Point = readonly [mean: number, weight: number];

export const histogramType = tuple(
  [Float64, Float64, array(tuple([Float64, Float64]))],
  ["least", "greatest", "points"],
);

export class Histogram implements Summary {
  readonly #size: number;
  readonly #points: Point[] = [];
  #least = Infinity;
  #greatest = -Infinity;

  constructor(size: number) {
    this.#size = size;
  }

  get byteSize(): number {
    return 96 + 72 * this.#points.length;
  }

  add(value: number): void {
    if (!Number.isFinite(value)) fail("INCORRECT_DATA", "A histogram cannot take inf or nan");
    this.merge([value, value, [[value, 1]]]);
  }

  merge([least, greatest, points]: readonly [number, number, Point[]]): void {
    this.#least = Math.min(this.#least, least);
    this.#greatest = Math.max(this.#greatest, greatest);
    for (const point of points) {
      if (this.#points.push(point) >= 2 * this.#size) fuse(this.#points, this.#size);
    }
  }

  save(): Value {
    return [this.#least, this.#greatest, this.#points];
  }

  /** Each bin is its lower bound, its upper bound and its height, which is smoothed over its neighbours. */
  bins(): Value {
    const points = [...this.#points];
    fuse(points, this.#size, (this.#greatest - this.#least) * Number.EPSILON);
    return points.map(([mean, weight], i) => {
      const [before, after] = [points[i - 1], points[i + 1]];
      return [
        before ? (before[0] + mean) / 2 : this.#least,
        after ? (mean + after[0]) / 2 : this.#greatest,
        ((before?.[1] ?? weight) + 6 * weight + (after?.[1] ?? weight)) / 8,
      ];
    });
  }
}

/** Sorts the points, and fuses until at most `size` are left and all are more than `apart` apart. */
function fuse(points: Point[], size: number, apart = -1): void {
  points.sort((a, b) => a[0] - b[0]);
  const gapAfter = (i: number): number => points[i + 1][0] - points[i][0];
  while (points.length > 1) {
    let closest = 0;
    for (let i = 1; i + 1 < points.length; i++) if (gapAfter(i) < gapAfter(closest)) closest = i;
    if (points.length <= size && gapAfter(closest) > apart) return;
    const [[mean, weight], [, more]] = [points[closest], points[closest + 1]];
    points.splice(closest, 2, [mean + (more * gapAfter(closest)) / (weight + more), weight + more]);
  }
}
