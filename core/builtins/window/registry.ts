import { bindAggregate, isAggregate } from "../aggregate/bind.ts";
import type { AggregateCall } from "../aggregate/function.ts";
import { checkArity, Registry, unknownFunction } from "../declaration.ts";
import type { BoundWindow, WindowFunction } from "./function.ts";
import * as neighbours from "./neighbours.ts";
import { overFrames } from "./over-frames.ts";
import * as ranking from "./ranking.ts";

export const windowFunctions = new Registry<WindowFunction>(() =>
  Object.values({ ...ranking, ...neighbours }),
);

export function bindWindowFunction(call: AggregateCall): BoundWindow {
  const definition = windowFunctions.find(call.name);
  if (definition) {
    checkArity(definition, call.args.length);
    return definition.bind(call);
  }
  if (isAggregate(call.name)) return overFrames(bindAggregate(call));
  return unknownFunction(call.name, "Window or aggregate function", "UNKNOWN_AGGREGATE_FUNCTION");
}
