import { selectGranules } from "../mergetree/select.ts";
import type { StorageContext } from "../mergetree/table.ts";
import { withSettings } from "./context.ts";
import { inputsOf, type Plan, withInputs } from "./plan.ts";

/** Consults the indexes, turning each table of a plan into the ranges that must be read from it. */
export async function pruneTables(plan: Plan, context: StorageContext): Promise<Plan> {
  if (plan.kind !== "table") {
    const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
    return withInputs(plan, await Promise.all(inputsOf(plan).map((input) => pruneTables(input, inner))));
  }
  const { title, fields, layout, filter, table } = plan;
  const scan = { layout, columns: fields, filter };
  return { kind: "read", title, fields, scan, ...(await selectGranules(scan, table.parts, context)) };
}
