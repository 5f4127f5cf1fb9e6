import { selectGranules } from "../mergetree/select.ts";
import type { StorageContext } from "../mergetree/table.ts";
import { inputsOf, withInputs } from "./build.ts";
import { withSettings } from "./context.ts";
import type { Plan } from "./plan.ts";

/** Consults the indexes, turning each table of a plan into the ranges that must be read from it. */
export async function pruneTables(plan: Plan, context: StorageContext): Promise<Plan> {
  if (plan.kind !== "table") {
    const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
    return withInputs(plan, await Promise.all(inputsOf(plan).map((input) => pruneTables(input, inner))));
  }
  const { title, fields, layout, filter, table, first } = plan;
  const scan = { layout, columns: fields, filter };
  return { kind: "read", title, fields, scan, first, ...(await selectGranules(scan, table.parts, context)) };
}
