import { columnExpr, constantExpr } from "../../builtins/expr.ts";
import type { Table } from "../../catalog/snapshot.ts";
import type { Block } from "../../columns/block.ts";
import { defaultValue } from "../../columns/layout.ts";
import { mapInputs, project } from "../build.ts";
import type { PlanContext } from "../context.ts";
import type { Plan, TablePlan } from "../plan.ts";
import type { Relation } from "../relation.ts";
import { planStoredTable } from "../stored-table.ts";

/** The table as if it held just these blocks, which have its stored columns. */
export function planGivenRows(
  database: string,
  table: Table,
  blocks: readonly Block[],
  context: PlanContext,
): Relation {
  const { plan, columns } = planPlainly(database, table, context);
  const given = ({ fields, layout }: TablePlan): Plan => {
    const stored = layout.columns.map(({ name, type }) => ({ name, type }));
    const outputs = fields.map(({ name, type }) => ({
      name,
      expr: stored.some((each) => each.name === name)
        ? columnExpr({ name, type })
        : constantExpr(type, defaultValue(type)),
    }));
    return project({ kind: "blocks", fields: stored, blocks }, outputs);
  };
  return { plan: replaceTables(plan, given), columns };
}

/** The rows as they are stored, even under the setting `final`. */
export function planPlainly(database: string, table: Table, context: PlanContext): Relation {
  return planStoredTable(database, table, { ...context, settings: { ...context.settings, final: false } });
}

export function replaceTables(plan: Plan, replace: (table: TablePlan) => Plan): Plan {
  return plan.kind === "table" ? replace(plan) : mapInputs(plan, (input) => replaceTables(input, replace));
}
