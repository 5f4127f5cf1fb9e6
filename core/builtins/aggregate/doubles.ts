import { type Column, plain } from "../../columns/column.ts";
import type { DataType } from "../../columns/types.ts";
import { convertNumbers } from "../../kernels/convert.ts";

/** The stored numbers as the nearest doubles. Decimals stay in their units. */
export function doublesOf(column: Column): Float64Array {
  const numbers = plain(column);
  if (numbers.kind === "number") return convertNumbers(numbers.values, "f64") as Float64Array;
  const doubles = new Float64Array(numbers.length);
  for (let row = 0; row < doubles.length; row++) doubles[row] = Number(numbers.get(row));
  return doubles;
}

/** How many stored units make one. */
export function unitsPerOne(type: DataType): number {
  return type.kind === "Decimal" ? Number(10n ** BigInt(type.scale)) : 1;
}
