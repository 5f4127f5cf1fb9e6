import type { Block } from "../columns/block.ts";
import { columnOf, valuesOf } from "../columns/convert.ts";
import type { Field } from "../columns/types.ts";
import { compareValues, type Value } from "../columns/value.ts";

/** The least and the greatest value of each column of a result, leaving out NULL and NaN where possible. */
export class Extremes {
  readonly #fields: readonly Field[];
  #ranges?: Value[][];

  constructor(fields: readonly Field[]) {
    this.#fields = fields;
  }

  add({ columns }: Block): void {
    this.#ranges = columns.map((column, i) => {
      const all = [...(this.#ranges?.[i] ?? []), ...valuesOf(column)];
      const ordered = all.filter((value) => value !== null && !Number.isNaN(value));
      if (ordered.length === 0) return [all[0], all[0]];
      return [-1, 1].map((sign) =>
        ordered.reduce((best, value) => (sign * compareValues(value, best) > 0 ? value : best)),
      );
    });
  }

  block(): Block | undefined {
    const ranges = this.#ranges;
    return ranges && { rows: 2, columns: this.#fields.map(({ type }, i) => columnOf(type, ranges[i])) };
  }
}
