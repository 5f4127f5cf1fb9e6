/** Work on columns of the types AggregateFunction and SimpleAggregateFunction. */
import { type ArrayColumn, type Column, plain, type TupleColumn } from "../../columns/column.ts";
import { layoutOf } from "../../columns/layout.ts";
import { withoutNullMask } from "../../columns/nulls.ts";
import { type Aggregation, type DataType, holdsStates } from "../../columns/types.ts";
import { assert } from "../../errors.ts";
import { Machine } from "../../kernels/machine.ts";
import { caster } from "../cast/cast.ts";
import type { FunctionContext } from "../declaration.ts";
import { bindAggregate } from "./bind.ts";
import type { BoundAggregate, Groups } from "./function.ts";
import { decodeStates, encodeStates, takingStates } from "./state-format.ts";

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

/** Fails unless every state in a column of any type can be read. A bad one, once stored, would stop every merge. */
export function checkStates(type: DataType, column: Column, context: FunctionContext): void {
  if (!holdsStates(type)) return;
  const layout = layoutOf(type);
  if (type.kind === "AggregateFunction") decodeStates(bindAggregation(type, context), column);
  else if (layout.kind === "nullable") checkStates(layout.inner, withoutNullMask(column), context);
  else if (layout.kind === "array")
    checkStates(layout.element, (plain(column) as ArrayColumn).elements, context);
  else if (layout.kind === "tuple") {
    for (const [i, field] of (plain(column) as TupleColumn).fields.entries())
      checkStates(layout.fields[i], field, context);
  }
}
