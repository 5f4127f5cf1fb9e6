/** UNION, INTERSECT and EXCEPT. The last two count each row on both sides, and so spill as GROUP BY does. */
import { callExpr, castExpr } from "../builtins/call.ts";
import { commonType, findCommonType, variantOf } from "../builtins/cast/common-type.ts";
import { columnExpr, constantExpr, type Expr } from "../builtins/expr.ts";
import { type DataType, type Field, UInt8, UInt64 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Settings } from "../settings/index.ts";
import type { SetOperation } from "../sql/ast/query.ts";
import { distinct, extend, filter, project } from "./build.ts";
import type { PlanContext } from "./context.ts";
import type { Plan } from "./plan.ts";
import type { Relation } from "./relation.ts";

export function combine(
  { operator, quantifier }: SetOperation,
  sides: readonly Relation[],
  context: PlanContext,
): Relation {
  const { union_default_mode, intersect_default_mode, except_default_mode } = context.settings;
  const mode =
    quantifier ??
    { UNION: union_default_mode, INTERSECT: intersect_default_mode, EXCEPT: except_default_mode }[operator];
  if (mode === "") fail("EXPECTED_ALL_OR_DISTINCT", `Write ${operator} ALL or ${operator} DISTINCT`);
  const types = commonTypes(sides, context.settings);
  const fields = sides[0].columns.map(({ name }, i) => ({ name: context.uniqueName(name), type: types[i] }));
  const inputs = sides.map((side) => conformed(side, fields, context));
  const all: Plan = { kind: "union", fields, inputs };
  const united = mode === "DISTINCT" ? distinct(all) : all;
  return {
    plan: operator === "UNION" ? united : counted(operator, mode === "DISTINCT", inputs, context),
    columns: sides[0].columns.map(({ name }, i) => ({ name, expr: columnExpr(fields[i]) })),
  };
}

export function commonTypes(sides: readonly Relation[], settings?: Settings): DataType[] {
  const [first] = sides;
  if (sides.some(({ columns }) => columns.length !== first.columns.length)) {
    fail("UNION_ALL_RESULT_STRUCTURES_MISMATCH", "The two queries have different numbers of columns");
  }
  return first.columns.map((_, i) => {
    const types = sides.map(({ columns }) => columns[i].expr.type);
    return findCommonType(types) ?? (settings ? variantOf(types, settings) : commonType(types));
  });
}

/** The relation's columns, by position, as the given fields. */
export function conformed({ plan, columns }: Relation, fields: readonly Field[], context: PlanContext): Plan {
  return project(
    plan,
    fields.map(({ name, type }, i) => ({ name, expr: castExpr(columns[i].expr, type, context) })),
  );
}

function counted(operator: string, isDistinct: boolean, sides: readonly Plan[], context: PlanContext): Plan {
  const call = (name: string, ...args: Expr[]): Expr => callExpr(name, args, context);
  const [flags, counts] = [UInt8, UInt64].map((type) =>
    ["left", "right"].map((name) => ({ name: context.uniqueName(name), type })),
  );
  const inputs = sides.map((side, i) =>
    extend(
      side,
      flags.map(({ name }, at) => ({ name, expr: constantExpr(UInt8, Number(at === i)) })),
    ),
  );
  const groups: Plan = {
    kind: "aggregate",
    takes: "rows",
    gives: "results",
    input: { kind: "union", fields: inputs[0].fields, inputs },
    keys: sides[0].fields.map(columnExpr),
    calls: flags.map((flag) => ({ name: "sum", parameters: [], args: [columnExpr(flag)] })),
    fields: [...sides[0].fields, ...counts],
  };
  const [left, right] = counts.map(columnExpr);
  const shared = call("least", left, right);
  if (isDistinct) return filter(groups, operator === "INTERSECT" ? shared : call("not", right));
  const copies = operator === "INTERSECT" ? shared : castExpr(call("minus", left, shared), UInt64, context);
  const elements = [{ name: context.uniqueName("copy"), type: UInt64 }];
  return {
    kind: "unnest",
    input: groups,
    fields: groups.fields,
    arrays: [call("range", copies)],
    elements,
    keepsEmpty: false,
  };
}
