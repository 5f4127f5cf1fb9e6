/** Which aggregate calls share their states, and how stored states are taken up again. */

import { canonicalName, implementationOf } from "../../builtins/aggregate/bind.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnExpr, exprKey } from "../../builtins/expr.ts";
import { type DataType, type Field, withoutAnyLowCardinality } from "../../columns/types.ts";
import type { ProjectionGrouping } from "../../mergetree/projections/projection.ts";
import { haveSameStates, statesType } from "../../sql/state-types.ts";
import { countsEveryRow } from "../build.ts";
import type { AggregateExpr } from "../plan.ts";

export type StoredCall = ProjectionGrouping["calls"][number];

/** The call under one name for all its spellings. */
export function storedCall(call: AggregateExpr, { settings }: FunctionContext): StoredCall {
  const name = canonicalName(implementationOf(call.name, settings));
  const args = countsEveryRow(call) ? [] : call.args;
  const types = args.map(({ type }) => withoutAnyLowCardinality(type));
  return { aggregation: { function: name, parameters: call.parameters, args: types }, args };
}

/** Whether the states of one give the result of the other, as those of one quantile give any other. */
export function sharesStates(a: StoredCall, b: StoredCall): boolean {
  const essence = ({ aggregation, args }: StoredCall): string =>
    JSON.stringify([aggregation.function.replace(/^quantiles/, "quantile"), args.map(exprKey)]);
  return essence(a) === essence(b) && haveSameStates(a.aggregation, b.aggregation);
}

/** A -Merge function takes states in, and its own are of the same kind. */
function isMerge({ aggregation }: StoredCall): boolean {
  return aggregation.function.endsWith("Merge");
}

export function storedStatesType(call: StoredCall): DataType {
  return isMerge(call) ? call.aggregation.args[0] : statesType(call.aggregation);
}

/** The call that has the same states as `call`, but takes them from a column. */
export function mergingCall(call: StoredCall, states: Field): AggregateExpr {
  const { function: name, parameters } = call.aggregation;
  return { name: isMerge(call) ? name : `${name}Merge`, parameters, args: [columnExpr(states)] };
}

/** Whether a value counts the same however often it comes, so that the keys of groups will do for their rows. */
export function ignoresRepeats({ aggregation }: StoredCall): boolean {
  return /^(min|max|uniq(Exact|Combined|Combined64|HLL12)?)(OrNull)?(If)?$/.test(aggregation.function);
}
