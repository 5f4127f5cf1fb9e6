/** Removes the columns and aggregates that nothing above them uses. */

import { columnsUsed, type Expr } from "../../builtins/expr.ts";
import { evaluatedBy, keepFields, mapInputs } from "../build.ts";
import type { AggregatePlan, Plan, WindowPlan } from "../plan.ts";

type Names = ReadonlySet<string>;

export function pruneColumns(plan: Plan): Plan {
  return prune(plan, new Set(plan.fields.map(({ name }) => name)));
}

/** The result has at least the wanted fields, in their old order. */
function prune(plan: Plan, wanted: Names): Plan {
  const fields = plan.fields.filter(({ name }) => wanted.has(name));
  switch (plan.kind) {
    case "table":
    case "files":
    case "shardSource":
      return { ...plan, fields };
    case "project": {
      const exprs = plan.exprs.filter((_, i) => wanted.has(plan.fields[i].name));
      return { ...plan, fields, exprs, input: prune(plan.input, columnsUsed(exprs)) };
    }
    case "unnest":
      return { ...plan, fields, input: prune(plan.input, andThoseOf(plan.arrays, wanted)) };
    case "join": {
      const needed = andThoseOf(evaluatedBy(plan), wanted);
      return { ...plan, fields, input: exactly(plan.input, needed), right: exactly(plan.right, needed) };
    }
    case "aggregate":
      return pruneAggregate(plan, wanted);
    case "window":
      return pruneWindow(plan, wanted);
    case "union":
      return { ...plan, fields, inputs: plan.inputs.map((input) => exactly(input, wanted)) };
    case "filter":
    case "distinct":
    case "limitBy":
    case "sort":
      return passThrough(plan, wanted, evaluatedBy(plan));
    case "limit":
      return passThrough(plan, wanted, plan.ties ?? []);
    case "tail":
    case "tally":
    case "settings":
      return passThrough(plan, wanted, []);
    default:
      return mapInputs(plan, pruneColumns);
  }
}

function andThoseOf(exprs: readonly Expr[], names: Names): Names {
  return new Set([...names, ...columnsUsed(exprs)]);
}

function exactly(plan: Plan, wanted: Names): Plan {
  const pruned = prune(plan, wanted);
  const fields = pruned.fields.filter(({ name }) => wanted.has(name));
  return fields.length === pruned.fields.length ? pruned : keepFields(pruned, fields);
}

function passThrough(plan: Extract<Plan, { input: Plan }>, wanted: Names, own: readonly Expr[]): Plan {
  const needed = andThoseOf(own, wanted);
  // A sort holds its rows, so it should not hold more than it must.
  const input = plan.kind === "sort" ? exactly(plan.input, needed) : prune(plan.input, needed);
  return { ...plan, input, fields: input.fields };
}

function pruneAggregate(plan: AggregatePlan, wanted: Names): Plan {
  if (plan.takes === "states") return mapInputs(plan, pruneColumns);
  const { keys } = plan;
  const fields = plan.fields.filter(({ name }, i) => i < keys.length || wanted.has(name));
  const calls = plan.calls.filter((_, i) => wanted.has(plan.fields[keys.length + i].name));
  const input = prune(plan.input, columnsUsed([...keys, ...calls.flatMap(({ args }) => args)]));
  return { ...plan, fields, calls, input };
}

function pruneWindow(plan: WindowPlan, wanted: Names): Plan {
  const { partitionBy, orderBy, calls } = plan;
  const own = [...partitionBy, ...orderBy.map(({ expr }) => expr), ...calls.flatMap(({ args }) => args)];
  const input = prune(plan.input, andThoseOf(own, wanted));
  return { ...plan, input, fields: [...input.fields, ...plan.fields.slice(-calls.length)] };
}
