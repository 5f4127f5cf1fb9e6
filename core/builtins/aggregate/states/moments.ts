/** States that are a group's number of rows, and sums of products of its arguments. */

import { NumberColumn } from "../../../columns/column.ts";
import { columnOf, eachRow } from "../../../columns/convert.ts";
import { type DataType, Float64, tuple, UInt64 } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { realsOf } from "../doubles.ts";
import type { BoundAggregate } from "../function.ts";
import { bindSums } from "./sums.ts";

/** The positions of the arguments to multiply: [0, 0] sums the squares of the first. */
export type Product = readonly number[];

/** The first so many powers of the first argument. */
export function powers(count: number): Product[] {
  return eachRow(count, (i) => new Array<number>(i + 1).fill(0));
}

/** `result` gets the number of rows, and then the sum of each product. */
export function bindMoments(
  args: readonly DataType[],
  products: readonly Product[],
  type: DataType,
  result: (moments: number[]) => Value,
): BoundAggregate {
  const names = products.map((product) => `sum_${product.join("_")}`);
  return bindSums<string>({
    type,
    sums: { rows: UInt64, ...Object.fromEntries(names.map((name) => [name, Float64])) },
    add: (sums, groups, columns) => {
      const reals = columns.map((column, i) => realsOf(args[i], column));
      sums.rows.count(groups);
      for (const [i, product] of products.entries()) {
        const factors = product.map((position) => reals[position]);
        if (product.length === 2 && product[0] === product[1]) sums[names[i]].addSquares(groups, factors[0]);
        else sums[names[i]].add(groups, new NumberColumn(factors.reduce(multiply)));
      }
    },
    results: (sums) => {
      const moments = Object.values(sums).map(doublesOf);
      return columnOf(
        type,
        eachRow(sums.rows.length, (group) => result(moments.map((each) => each[group]))),
      );
    },
  });
}

const multiply = (a: Float64Array, b: Float64Array): Float64Array =>
  calculate("multiply", a, b) as Float64Array;

/** A tuple of doubles, with these names. */
export function namedReals(...names: string[]): DataType {
  return tuple(
    names.map(() => Float64),
    names,
  );
}
