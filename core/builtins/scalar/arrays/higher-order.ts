/** Declares functions that take a lambda. It runs once a block, on the elements of all its arrays at once. */
import type { ArrayColumn, Column } from "../../../columns/column.ts";
import { ownersOf } from "../../../columns/offsets.ts";
import {
  array,
  type DataType,
  isInteger,
  mapEntries,
  withoutAnyLowCardinality,
} from "../../../columns/types.ts";
import { fail } from "../../../errors.ts";
import type { Traits } from "../declare.ts";
import { type Binding, badArgument, type Call, type ScalarFunction } from "../function.ts";
import { isFlag } from "../operators/logic.ts";
import { alignedArrays } from "./elements.ts";

export interface LambdaTypes {
  /** That of the first array, or of the map. */
  readonly container: DataType;
  readonly element: DataType;
  /** What the lambda gives. */
  readonly mapped: DataType;
}

export interface HigherOrder {
  /** Takes one map, seen as the array of its entries, instead of arrays. */
  readonly takesMap?: boolean;
  /** An integer comes between the lambda and the arrays. */
  readonly takesLimit?: boolean;
  /** The lambda must give a condition. */
  readonly takesCondition?: boolean;
  /** Without a lambda, the elements of a single array stand for its results. */
  readonly lambdaIsOptional?: boolean;
  returns(types: LambdaTypes, call: Call): DataType;
  /** `mapped` has a row for each element of `first`. */
  finish(first: ArrayColumn, mapped: Column, types: LambdaTypes & { readonly result: DataType }): Column;
}

export function higherOrder(declaration: HigherOrder & Traits): ScalarFunction {
  const { name, takesMap = false, takesLimit = false } = declaration;
  const least = takesLimit ? 2 : 1;
  return {
    ...declaration,
    arity: [least, takesMap ? least : Infinity],
    lambdaParameters: (args) => args.slice(least - 1).map((type) => parameterOf(name, type, takesMap)),
    bind: (call) => bindHigherOrder(call, declaration),
  };
}

/** What a lambda is given for each element of an array, or each entry of a map. */
export function parameterOf(name: string, type: DataType, takesMap = false): DataType {
  if (type.kind === "Array" && !takesMap) return withoutAnyLowCardinality(type.element);
  if (type.kind === "Map" && takesMap) return withoutAnyLowCardinality(mapEntries(type).element);
  const expected = takesMap ? "a map" : "arrays";
  return fail("ILLEGAL_TYPE_OF_ARGUMENT", `Function ${name} takes ${expected}, not ${type.name}`);
}

export function failWithoutLambda({ name }: Call): never {
  fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${name} takes a lambda as its first argument`);
}

function bindHigherOrder(call: Call, declaration: HigherOrder): Binding {
  const { takesMap, takesLimit, takesCondition, lambdaIsOptional, returns, finish } = declaration;
  const skipped = takesLimit ? 1 : 0;
  if (!call.lambda && !(lambdaIsOptional && call.args.length === skipped + 1)) failWithoutLambda(call);
  if (takesLimit && !isInteger(call.args[0].type)) badArgument(call, 0, "an integer");
  const { type } = call.args[skipped];
  const element = parameterOf(call.name, type, takesMap);
  const mapped = withoutAnyLowCardinality(call.lambda ?? element);
  if (takesCondition && !isFlag(mapped)) badElements(call, "a condition", mapped);
  const types = { container: takesMap ? type : array(element), element, mapped };
  const result = returns(types, call);
  if (result.kind === "Nothing") badElements(call, "a type", result);
  const run: Binding["run"] = (args, _rows, lambda) => {
    const arrays = alignedArrays(call, args.slice(skipped));
    const [first] = arrays;
    const parameters = arrays.map(({ elements }) => elements);
    const values = lambda ? lambda(parameters, ownersOf(first.offsets)) : first.elements;
    return finish(first, values, { ...types, result });
  };
  return { type: result, run };
}

export function badElements({ name }: Call, expected: string, given: DataType): never {
  fail("ILLEGAL_TYPE_OF_ARGUMENT", `Function ${name} needs ${expected} for each element, not ${given.name}`);
}
