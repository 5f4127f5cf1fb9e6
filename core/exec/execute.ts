import type { Blocks } from "../columns/block.ts";
import { assert, fail } from "../errors.ts";
import { withSettings } from "../plan/context.ts";
import type { Plan } from "../plan/plan.ts";
import { aggregate } from "./aggregate/aggregate.ts";
import { totals } from "./aggregate/totals.ts";
import type { ExecContext } from "./context.ts";
import { distinct } from "./distinct.ts";
import { fill } from "./fill.ts";
import { join } from "./join/join.ts";
import { lateRead } from "./late-read.ts";
import { limit, limitBy, tail } from "./limits.ts";
import { remote } from "./shards/remote.ts";
import { sort } from "./sort.ts";
import { fileRead, read, stream, tableFunction, values } from "./sources.ts";
import { readPieces } from "./spill/pieces.ts";
import { expand, filter, listed, project, tally, union } from "./streaming.ts";
import { unnest } from "./unnest.ts";
import { window } from "./window/window.ts";
import { write } from "./write-part.ts";

/** Nothing runs until the stream is read. No operator puts out an empty block. */
export function execute(plan: Plan, context: ExecContext): Blocks {
  return context.profile ? context.profile.watch(plan, context, operate) : operate(plan, context);
}

function operate(plan: Plan, context: ExecContext): Blocks {
  const run = (input: Plan): Blocks => execute(input, context);
  switch (plan.kind) {
    case "read":
      return read(plan, context);
    case "fileRead":
      return fileRead(plan, context);
    case "values":
      return values(plan, context);
    case "blocks":
      return listed(plan.blocks);
    case "pieces":
      return readPieces(plan.pieces, context);
    case "stream":
      return stream(plan, context);
    case "tableFunction":
      return tableFunction(plan, context);
    case "project":
      return project(plan, run(plan.input), context);
    case "filter":
      return filter(plan, run(plan.input), context);
    case "expand":
      return expand(plan, run(plan.input), context);
    case "unnest":
      return unnest(plan, run(plan.input), context);
    case "join":
      return join(plan, run(plan.input), run(plan.right), context);
    case "totals":
      return totals(plan, run(plan.input), context);
    case "window":
      return window(plan, run(plan.input), context);
    case "aggregate":
      return aggregate(plan, run(plan.input), context);
    case "distinct":
      return distinct(plan, run(plan.input), context);
    case "sort":
      return sort(plan, run(plan.input), context);
    case "lateRead":
      return lateRead(plan, run(plan.input), run);
    case "limit":
      return limit(plan, run(plan.input), context);
    case "limitBy":
      return limitBy(plan, run(plan.input), context);
    case "tail":
      return tail(plan, run(plan.input), context);
    case "fill":
      return fill(plan, run(plan.input), context);
    case "tally":
      return tally(run(plan.input), context);
    case "union":
      return union(plan.inputs.map(run));
    case "settings":
      return execute(plan.input, withSettings(context, plan.changes));
    case "write":
      return write(plan, run(plan.input), context);
    case "gather":
      assert(context.gather, "a task does not start tasks");
      return context.gather(plan, context);
    case "remote":
      return remote(plan, context);
    case "shardSource":
      return fail("LOGICAL_ERROR", "A distributed table was not sent to its shards");
    case "files":
    case "table":
      return fail("LOGICAL_ERROR", `Table ${plan.title} was not pruned before the plan ran`);
  }
}
