/** What CREATE WINDOW VIEW adds to a materialized view. */
import type { WindowsDefinition } from "../../catalog/definition.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { stateTableName } from "../../catalog/views.ts";
import { withPlace } from "../../errors.ts";
import type { Windowing } from "../../sql/ast/statement.ts";
import type { QueryContext } from "../context.ts";
import { checkStoredTable, newTable } from "../create-table.ts";
import { defineExpression, defineTable } from "../define-table.ts";
import { planWindowQuery, TIME } from "./query.ts";
import { Rules } from "./rules.ts";

export function defineWindows(viewId: string, { watermark, lateness }: Windowing): WindowsDefinition {
  return {
    state: stateTableName(viewId),
    watermark: typeof watermark === "string" ? watermark : defineExpression(watermark),
    lateness: defineExpression(lateness),
  };
}

/** Fails unless the view can work. `context` is in the view's database. */
export async function newStateTable(
  view: Table,
  windows: WindowsDefinition,
  context: QueryContext,
): Promise<Table> {
  const query = await planWindowQuery(view.definition, context);
  new Rules(windows, query).checkSpan();
  const definition = {
    ...defineTable({ columns: query.stateColumns }, { ttl: [], settings: [] }, context),
    orderBy: TIME,
  };
  withPlace(
    () => "among the keys of GROUP BY",
    () => checkStoredTable(context.database, definition, context),
  );
  return newTable(windows.state, definition, context);
}
