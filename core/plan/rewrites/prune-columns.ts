/** Removes the columns and aggregates that nothing above them uses. */
import { columnsUsed, type Expr } from "../../builtins/expr.ts";
import { type AggregatePlan, keepFields, mapInputs, type Plan } from "../plan.ts";

export function pruneColumns(plan: Plan): Plan {
  return prune(plan, new Set(plan.fields.map(({ name }) => name)));
}

/** The result has at least the wanted fields, in their old order. */
function prune(plan: Plan, wanted: ReadonlySet<string>): Plan {
  const fields = plan.fields.filter(({ name }) => wanted.has(name));
  switch (plan.kind) {
    case "table":
      return { ...plan, fields };
    case "project": {
      const exprs = plan.exprs.filter((_, i) => wanted.has(plan.fields[i].name));
      return { ...plan, fields, exprs, input: prune(plan.input, columnsUsed(exprs)) };
    }
    case "aggregate":
      return pruneAggregate(plan, wanted);
    case "union":
      return {
        ...plan,
        fields,
        inputs: plan.inputs.map((input) => keepFields(prune(input, wanted), fields)),
      };
    case "filter":
      return passThrough(plan, wanted, [plan.condition]);
    case "distinct":
      return passThrough(plan, wanted, plan.keys);
    case "sort":
      return passThrough(
        plan,
        wanted,
        plan.keys.map(({ expr }) => expr),
      );
    case "limit":
    case "tally":
    case "settings":
      return passThrough(plan, wanted, []);
    default:
      return mapInputs(plan, pruneColumns);
  }
}

function passThrough(
  plan: Extract<Plan, { input: Plan }>,
  wanted: ReadonlySet<string>,
  own: readonly Expr[],
): Plan {
  const input = prune(plan.input, new Set([...wanted, ...columnsUsed(own)]));
  return { ...plan, input, fields: input.fields };
}

function pruneAggregate(plan: AggregatePlan, wanted: ReadonlySet<string>): Plan {
  const { keys } = plan;
  const fields = plan.fields.filter(({ name }, i) => i < keys.length || wanted.has(name));
  const calls = plan.calls.filter((_, i) => wanted.has(plan.fields[keys.length + i].name));
  const input = prune(plan.input, columnsUsed([...keys, ...calls.flatMap(({ args }) => args)]));
  return { ...plan, fields, calls, input };
}
