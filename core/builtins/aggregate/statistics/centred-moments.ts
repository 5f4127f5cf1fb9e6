/** Sums of products of distances from the running means, which unlike plain sums do not cancel out. */
import type { Value } from "../../../columns/value.ts";
import { namedReals } from "../states/moments.ts";
import type { Summary } from "../states/summaries.ts";

export const centredType = namedReals("rows", "mean_x", "mean_y", "xx", "xy", "yy");

export class CentredMoments implements Summary {
  readonly byteSize = 160;
  rows = 0;
  meanX = 0;
  meanY = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  add(x: number, y = x): void {
    this.#shift(1, x, y);
  }

  merge([rows, meanX, meanY, xx, xy, yy]: readonly number[]): void {
    if (rows === 0) return;
    this.#shift(rows, meanX, meanY);
    this.xx += xx;
    this.xy += xy;
    this.yy += yy;
  }

  save(): Value {
    return [this.rows, this.meanX, this.meanY, this.xx, this.xy, this.yy];
  }

  /** Takes in so many rows, all at one point. */
  #shift(rows: number, x: number, y: number): void {
    const [dx, dy, total] = [x - this.meanX, y - this.meanY, this.rows + rows];
    const weight = (this.rows * rows) / total;
    this.xx += weight * dx * dx;
    this.xy += weight * dx * dy;
    this.yy += weight * dy * dy;
    this.meanX += (dx * rows) / total;
    this.meanY += (dy * rows) / total;
    this.rows = total;
  }
}
