import type { Blocks } from "../columns/block.ts";
import { assert, fail } from "../errors.ts";
import { withSettings } from "../plan/context.ts";
import type { Plan } from "../plan/plan.ts";
import { aggregate } from "./aggregate.ts";
import type { ExecContext } from "./context.ts";
import { distinct } from "./distinct.ts";
import { sort } from "./sort.ts";
import { read, tableFunction, values } from "./sources.ts";
import { filter, limit, project, tally, union } from "./streaming.ts";

/** Nothing runs until the stream is read. No operator puts out an empty block. */
export function execute(plan: Plan, context: ExecContext): Blocks {
  const run = (input: Plan): Blocks => execute(input, context);
  switch (plan.kind) {
    case "read":
      return read(plan, context);
    case "values":
      return values(plan, context);
    case "tableFunction":
      return tableFunction(plan, context);
    case "project":
      return project(plan, run(plan.input), context);
    case "filter":
      return filter(plan, run(plan.input), context);
    case "aggregate":
      return aggregate(plan, run(plan.input), context);
    case "distinct":
      return distinct(plan, run(plan.input), context);
    case "sort":
      return sort(plan, run(plan.input), context);
    case "limit":
      return limit(plan, run(plan.input));
    case "tally":
      return tally(run(plan.input), context);
    case "union":
      return union(plan.inputs.map(run));
    case "settings":
      return execute(plan.input, withSettings(context, plan.changes));
    case "gather":
      assert(context.gather, "a task does not start tasks");
      return context.gather(plan, context);
    case "table":
      return fail("LOGICAL_ERROR", `Table ${plan.title} was not pruned before the plan ran`);
  }
}
