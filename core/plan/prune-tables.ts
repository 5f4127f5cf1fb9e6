import { databaseOfPrefix } from "../catalog/keys.ts";
import { type CatalogContext, partsOf } from "../catalog/table-parts.ts";
import type { FileContext } from "../files/source.ts";
import { GranuleFates } from "../mergetree/fates.ts";
import { finalColumns } from "../mergetree/final.ts";
import { selectGranules } from "../mergetree/select.ts";
import { manifestTest } from "../mergetree/select-manifests.ts";
import { inputsOf, withInputs } from "./build.ts";
import { withSettings } from "./context.ts";
import { pruneFiles } from "./files/prune.ts";
import type { Plan } from "./plan.ts";

/** Consults the indexes, turning each table of a plan into the ranges that must be read from it. */
export async function pruneTables(plan: Plan, context: FileContext & CatalogContext): Promise<Plan> {
  if (plan.kind === "files") return pruneFiles(plan, context);
  if (plan.kind !== "table") {
    const inner = plan.kind === "settings" ? withSettings(context, plan.changes) : context;
    return withInputs(plan, await Promise.all(inputsOf(plan).map((input) => pruneTables(input, inner))));
  }
  const { title, fields, layout, filter, table, first, final } = plan;
  const scan = { layout, columns: final ? finalColumns(fields, layout, final) : fields, filter };
  const mayMatch = table.manifests && manifestTest(scan, context);
  const parts = await partsOf(databaseOfPrefix(layout.prefix), table, context, mayMatch);
  const fates = context.scanReports && new GranuleFates(parts);
  const selected = await selectGranules(scan, parts, context, final, fates);
  if (fates) context.scanReports.push(fates.report(title, table));
  return { kind: "read", title, fields, scan, first, final, ...selected };
}
