/** Arrays of numbers as the vectors that kernels measure. */

import { type Column, NumberColumn } from "../../../columns/column.ts";
import type { DataType, FloatType } from "../../../columns/types.ts";
import { convertNumbers } from "../../../kernels/convert.ts";
import { strideOf } from "../../../kernels/operand.ts";
import type { Vectors } from "../../../kernels/vectors.ts";
import { elementOfType } from "../../cast/conversion.ts";
import { failSizes } from "../arrays/elements.ts";
import { elementTypeOf } from "../containers/arrays.ts";
import { badArgument, type Call } from "../function.ts";
import { arrayOperand, numberOperand } from "../operands.ts";
import { isMachineNumber } from "../operators/numeric.ts";

export function coordinateTypeOf(call: Call, index: number): DataType {
  const element = elementTypeOf(call, index);
  return isMachineNumber(element)
    ? element
    : badArgument(call, index, "an array of numbers of at most 64 bits");
}

/** A constant stays one vector. The sizes in each row must be equal. */
export function vectorsOf(call: Call, columns: readonly Column[], type: FloatType): Vectors[] {
  const vectors = columns.map(arrayOperand).map(({ elements, offsets }) => ({
    values: numberOperand(elements, elementOfType(type)) as Vectors["values"],
    offsets,
  }));
  const [a, b = a] = vectors.map(({ offsets }) => offsets);
  const [aStride, bStride] = [strideOf(a.length - 1), strideOf(b.length - 1)];
  for (let row = 0; row < columns[0].length; row++) {
    const [i, j] = [row & aStride, row & bStride];
    if (a[i + 1] - a[i] !== b[j + 1] - b[j]) failSizes(call);
  }
  return vectors;
}

export const floatColumn = (values: Float64Array, type: FloatType): NumberColumn =>
  new NumberColumn(convertNumbers(values, elementOfType(type)));
