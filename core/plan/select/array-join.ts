/** The ARRAY JOIN clause. */
import { columnExpr, type Expr } from "../../builtins/expr.ts";
import { type DataType, mapEntries } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import type { ArrayJoin } from "../../sql/ast/query.ts";
import type { Analyzer } from "../analyzer.ts";
import type { PlanContext } from "../context.ts";
import type { NamedExpr } from "../plan.ts";
import type { Relation, RelationColumn } from "../relation.ts";
import { located } from "../syntax.ts";

export function elementType({ type }: Expr): DataType {
  if (type.kind === "Map") return mapEntries(type).element;
  return type.kind === "Array"
    ? type.element
    : fail("TYPE_MISMATCH", `Only an Array or a Map can be unnested, not ${type.name}`);
}

/** An array without an alias gives its name to its element. */
export function planArrayJoin(
  clause: ArrayJoin,
  source: Relation,
  analyzer: Analyzer,
  context: PlanContext,
): Relation {
  const arrays = clause.arrays.flatMap((node) => arraysOf(node, source.columns, analyzer));
  const elements = arrays.map(({ name, expr }) => ({
    name: context.uniqueName(name),
    type: located(clause, () => elementType(expr)),
  }));
  const byName = new Map(arrays.map(({ name }, i) => [name, columnExpr(elements[i])]));
  const kept = source.columns.map((column) => ({ ...column, expr: byName.get(column.name) ?? column.expr }));
  const added = [...byName].filter(([name]) => !kept.some((column) => column.name === name));
  const { plan: input } = source;
  const fields = [...input.fields, ...elements];
  return {
    plan: {
      kind: "unnest",
      input,
      fields,
      elements,
      arrays: arrays.map(({ expr }) => expr),
      keepsEmpty: clause.keepsEmpty,
    },
    columns: [...kept, ...added.map(([name, expr]) => ({ name, expr, hidden: true }))],
  };
}

/** The name of a Nested stands for all its arrays. */
function arraysOf(node: Expression, columns: readonly RelationColumn[], analyzer: Analyzer): NamedExpr[] {
  const name = node.kind === "identifier" ? node.parts.join(".") : undefined;
  const isColumn = columns.some((column) => column.name === name);
  const members =
    name === undefined || isColumn ? [] : columns.filter((column) => column.name.startsWith(`${name}.`));
  if (members.length === 0) return analyzer.analyzeList([node]);
  return members.map((column) => ({
    name: column.name.replace(name as string, () => node.alias ?? (name as string)),
    expr: column.expr,
  }));
}
