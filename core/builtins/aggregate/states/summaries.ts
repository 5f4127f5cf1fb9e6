/** States that are objects of a class, which takes a row at a time. */
import type { DataType } from "../../../columns/types.ts";
import type { Value } from "../../../columns/value.ts";
import type { BoundAggregate } from "../function.ts";
import { bindObjects } from "./objects.ts";

export interface Summary {
  add(...args: (Value | undefined)[]): void;
  /** Takes what `save` gave for other rows, or for none. */
  merge(saved: Value): void;
  save(): Value;
  readonly byteSize: number;
}

export interface SummariesDeclaration<S extends Summary> {
  readonly type: DataType;
  readonly stateType: DataType;
  start(): S;
  result(summary: S): Value;
}

export function bindSummaries<S extends Summary>(declaration: SummariesDeclaration<S>): BoundAggregate {
  return bindObjects<S>({
    ...declaration,
    add: (summary, ...args) => {
      summary.add(...args);
      return summary;
    },
    merge: (summary, saved) => {
      summary.merge(saved);
      return summary;
    },
    save: (summary) => summary.save(),
    byteSize: (summary) => summary.byteSize,
  });
}
