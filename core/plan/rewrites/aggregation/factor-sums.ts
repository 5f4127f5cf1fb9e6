/**
 * Takes constants out of sums of integers: `sum(x + 5)` is `sum(x) + 5 * count()`, and `sum(5 * x)` is
 * `5 * sum(x)`. Arithmetic on narrow integers widens, and on 64 bits it wraps around as a sum does, so both agree.
 */
import { callExpr, castExpr } from "../../../builtins/call.ts";
import { type CallExpr, columnExpr, type Expr, exprKey } from "../../../builtins/expr.ts";
import type { DataType } from "../../../columns/types.ts";
import { bindCall } from "../../build.ts";
import type { PlanContext } from "../../context.ts";
import type { AggregateExpr, AggregatePlan, Plan } from "../../plan.ts";

const LINEAR = ["plus", "minus", "multiply"];

export function factorSums(plan: AggregatePlan, context: PlanContext): Plan | undefined {
  if (!plan.calls.some(linearTerm)) return undefined;
  const keyFields = plan.fields.slice(0, plan.keys.length);
  const [calls, fields] = [[] as AggregateExpr[], [...keyFields]];
  const known = new Map<string, Expr>();
  const compute = (call: AggregateExpr): Expr => {
    const field = { name: context.uniqueName(call.name), type: bindCall(call, context).type };
    calls.push(call);
    fields.push(field);
    return columnExpr(field);
  };
  const shared = (name: string, ...args: Expr[]): Expr => {
    const key = args.map(exprKey).join();
    known.set(key, known.get(key) ?? compute({ name, parameters: [], args }));
    return known.get(key) as Expr;
  };

  const results = plan.calls.map((call, i) => {
    const term = linearTerm(call);
    if (!term) return compute(call);
    const { type } = plan.fields[keyFields.length + i];
    const apply = (name: string, args: readonly Expr[]): Expr =>
      castExpr(
        callExpr(
          name,
          args.map((arg) => castExpr(arg, type, context)),
          context,
        ),
        type,
        context,
      );
    const total = (arg: Expr): Expr => {
      if (arg.kind !== "constant") return shared("sum", arg);
      return term.name === "multiply" ? arg : apply("multiply", [arg, shared("count")]);
    };
    return apply(term.name, term.args.map(total));
  });
  const exprs = [...keyFields.map(columnExpr), ...results];
  return { kind: "project", input: { ...plan, calls, fields }, fields: plan.fields, exprs };
}

function linearTerm({ name, args: [term] }: AggregateExpr): CallExpr | undefined {
  if (name.toLowerCase() !== "sum" || term.kind !== "call" || !LINEAR.includes(term.name)) return undefined;
  const hasOneConstant = term.args.filter(({ kind }) => kind === "constant").length === 1;
  return hasOneConstant && term.args.every(({ type }) => isWord(type)) ? term : undefined;
}

const isWord = (type: DataType): boolean => type.kind === "Integer" && type.bits <= 64;
