import { NumberColumn } from "../../../columns/column.ts";
import { Float32, Float64, Int64 } from "../../../columns/types.ts";
import { calculate } from "../../../kernels/arithmetic.ts";
import { measureVectors } from "../../../kernels/vectors.ts";
import { elementOfType } from "../../cast/conversion.ts";
import { alignedArrays } from "../arrays/elements.ts";
import { rowTotals } from "../arrays/totals.ts";
import { bindFunction } from "../bind.ts";
import type { Binding, Call, ScalarFunction } from "../function.ts";
import { numberOperand } from "../operands.ts";
import { bindFields, sumOfProducts } from "../tuples/fields.ts";
import { coordinateTypeOf, floatColumn, vectorsOf } from "./coordinates.ts";

function bindArrayProduct(call: Call): Binding {
  const factors = [0, 1].map((i) => ({ type: coordinateTypeOf(call, i) }));
  const product = bindFunction("multiply", factors, call.context).type;
  if (product.kind === "Float") {
    const type = factors.every((factor) => factor.type.name === "Float32") ? Float32 : Float64;
    const run: Binding["run"] = (args) => {
      const [a, b] = vectorsOf(call, args, type);
      return floatColumn(measureVectors("product", a, b), type);
    };
    return { type, run };
  }
  const run: Binding["run"] = (args) => {
    const [a, b] = alignedArrays(call, args);
    const terms = calculate("multiply", numberOperand(a.elements, "i64"), numberOperand(b.elements, "i64"));
    const totals = rowTotals(Int64, new NumberColumn(terms), a.offsets);
    return new NumberColumn(numberOperand(totals, elementOfType(product)));
  };
  return { type: product, run };
}

export const arrayDotProduct: ScalarFunction = {
  name: "arrayDotProduct",
  summary: "Adds up the products of the elements at each position of two arrays, in the type of one product.",
  examples: [["arrayDotProduct([1, 2], [3, -4])", "-5"]],
  arity: [2, 2],
  bind: bindArrayProduct,
};

export const dotProduct: ScalarFunction = {
  name: "dotProduct",
  aliases: ["scalarProduct"],
  summary: "Like `arrayDotProduct`, for two arrays or two tuples.",
  examples: [["dotProduct((1, 2), (3, 4))", "11"]],
  arity: [2, 2],
  bind: (call) =>
    call.args[0].type.kind === "Array" ? bindArrayProduct(call) : bindFields(call, 2, sumOfProducts),
};
