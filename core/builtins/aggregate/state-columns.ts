/** Work on columns of the types AggregateFunction and SimpleAggregateFunction. */
import type { Column } from "../../columns/column.ts";
import type { Aggregation, DataType } from "../../columns/types.ts";
import { assert } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { caster } from "../cast/cast.ts";
import type { FunctionContext } from "../declaration.ts";
import { bindAggregate } from "./bind.ts";
import type { BoundAggregate, Groups } from "./function.ts";
import { encodeStates, takingStates } from "./state-format.ts";

export { decodeStates, encodeStates } from "./state-format.ts";

/** The aggregate whose states a type holds. */
export function bindAggregation(
  { function: name, parameters, args }: Aggregation,
  context: FunctionContext,
): BoundAggregate {
  return bindAggregate({ name, parameters, args, context });
}

/** Whether `mergeStateColumn` takes the type. */
export function isMergeable(type: DataType): boolean {
  return type.kind === "AggregateFunction" || type.simple !== undefined;
}

/** Merges the rows of each group, in their order. The result has the same type, and a row for each group. */
export function mergeStateColumn(
  type: DataType,
  groups: Groups,
  column: Column,
  context: FunctionContext,
): Column {
  if (type.simple) {
    const bound = bindAggregation(type.simple, context);
    const accumulator = bound.create(new Machine());
    accumulator.add(groups, [column]);
    return caster(bound.type, type)(accumulator.results(groups.count));
  }
  assert(type.kind === "AggregateFunction", `${type.name} holds states`);
  const bound = bindAggregation(type, context);
  const accumulator = takingStates(bound).create(new Machine());
  accumulator.add(groups, [column]);
  return encodeStates(bound, accumulator.states(groups.count));
}
