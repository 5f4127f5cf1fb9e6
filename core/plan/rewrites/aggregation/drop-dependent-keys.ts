/** A key that is a constant or a function of other keys splits no group, so it is computed once for each group instead. */
import { dependsOnOtherRows } from "../../../builtins/call.ts";
import { columnExpr, columnsUsed, type Expr, rewriteExpr, someExpr } from "../../../builtins/expr.ts";
import type { AggregatePlan, Plan } from "../../plan.ts";

export function dropDependentKeys(plan: AggregatePlan): Plan | undefined {
  const { keys, fields } = plan;
  const outputs = new Map<string, Expr>();
  for (const [i, key] of keys.entries()) {
    if (key.kind === "column" && key.type.name === fields[i].type.name)
      outputs.set(key.name, columnExpr(fields[i]));
  }
  const isDependent = (key: Expr | undefined, i: number): boolean =>
    key !== undefined &&
    key.kind !== "column" &&
    key.type.name === fields[i].type.name &&
    !dependsOnOtherRows(key) &&
    !someExpr(key, (each) => each.kind === "call" && each.lambda !== undefined) &&
    [...columnsUsed([key])].every((name) => outputs.has(name));
  const dropped = fields.map((_, i) => isDependent(keys[i], i));
  if (outputs.size === 0 || !dropped.includes(true)) return undefined;

  const input = {
    ...plan,
    keys: keys.filter((_, i) => !dropped[i]),
    fields: fields.filter((_, i) => !dropped[i]),
  };
  const overOutputs = (key: Expr): Expr =>
    rewriteExpr(key, (each) => (each.kind === "column" ? outputs.get(each.name) : undefined));
  const exprs = fields.map((field, i) => (dropped[i] ? overOutputs(keys[i]) : columnExpr(field)));
  return { kind: "project", input, fields, exprs };
}
