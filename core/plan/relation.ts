import { columnExpr, type Expr } from "../builtins/expr.ts";
import { extend, project } from "./build.ts";
import type { PlanContext } from "./context.ts";
import type { Plan } from "./plan.ts";

/** A plan together with the names by which SQL knows its columns. */
export interface Relation {
  readonly plan: Plan;
  readonly columns: readonly RelationColumn[];
}

export interface RelationColumn {
  readonly name: string;
  /** Over the plan's fields. A constant stays one, so that functions that need constants can take it. */
  readonly expr: Expr;
  /** The ways to name its table: `t`, `db.t` or an alias. */
  readonly qualifiers?: readonly (readonly string[])[];
  /** Left out by `*`. */
  readonly hidden?: boolean;
  /** Merged into a column of USING, so only `t.name` and `t.*` reach it. */
  readonly needsQualifier?: boolean;
  /** Its name in results, if another table has a column of the same name. */
  readonly title?: string;
  /** Its bare name is an error. */
  readonly isAmbiguous?: boolean;
}

/** Gives a source's fields their unique names. */
export function relationOf(source: Plan, context: PlanContext): Relation {
  const outputs = source.fields.map((field) => ({
    name: context.uniqueName(field.name),
    expr: columnExpr(field),
  }));
  const plan = project(source, outputs);
  return { plan, columns: source.fields.map(({ name }, i) => ({ name, expr: columnExpr(plan.fields[i]) })) };
}

/** A plan whose fields are exactly the relation's columns, under their SQL names, which may repeat. */
export function outputPlan({ plan, columns }: Relation): Plan {
  return project(plan, columns);
}

/** The same relation, with each column, or each that is chosen, computed into a field of its own. */
export function withColumnsComputed(
  relation: Relation,
  context: PlanContext,
  isChosen: (column: RelationColumn) => boolean = () => true,
): Relation {
  const chosen = relation.columns.filter(isChosen);
  if (chosen.length === 0) return relation;
  const outputs = chosen.map(({ name, expr }) => ({ name: context.uniqueName(name), expr }));
  const plan = extend(relation.plan, outputs);
  const added = plan.fields.slice(relation.plan.fields.length).map(columnExpr);
  const columns = relation.columns.map((column) => ({
    ...column,
    expr: added[chosen.indexOf(column)] ?? column.expr,
  }));
  return { plan, columns };
}

export function isQualifiedBy(column: RelationColumn, qualifier: readonly string[]): boolean {
  const matches = (parts: readonly string[]): boolean =>
    parts.length === qualifier.length && parts.every((part, i) => part === qualifier[i]);
  return qualifier.length === 0 ? !column.needsQualifier : (column.qualifiers?.some(matches) ?? false);
}
