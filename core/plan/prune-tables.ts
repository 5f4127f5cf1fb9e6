import type { FunctionContext } from "../builtins/declaration.ts";
import { databaseOfPrefix } from "../catalog/keys.ts";
import type { Part } from "../catalog/part.ts";
import { type CatalogContext, partsOf } from "../catalog/table-parts.ts";
import type { FileContext } from "../files/source.ts";
import { GranuleFates } from "../mergetree/fates.ts";
import { finalColumns } from "../mergetree/final.ts";
import { selectGranules } from "../mergetree/select.ts";
import { manifestTest } from "../mergetree/select-manifests.ts";
import { inputsOf, withInputs } from "./build.ts";
import { contextUnder } from "./context.ts";
import { pruneFiles } from "./files/prune.ts";
import { withLateRead } from "./late-read.ts";
import type { Plan, TablePlan } from "./plan.ts";
import { pruneCheapest, siteOf } from "./projections/choose.ts";

export type PruneContext = FileContext & CatalogContext;

/** Consults the indexes, turning each table of a plan into the ranges that must be read from it. */
export async function pruneTables(plan: Plan, context: PruneContext): Promise<Plan> {
  if (plan.kind === "files") return pruneFiles(plan, context);
  const site = siteOf(plan, context.settings);
  if (site) return pruneCheapest(site, pruneTables, context);
  if (plan.kind !== "table") {
    const inner = contextUnder(plan, context);
    const pruned = withInputs(
      plan,
      await Promise.all(inputsOf(plan).map((input) => pruneTables(input, inner))),
    );
    const pruneAgain = (again: Plan): Promise<Plan> =>
      pruneTables(again, { ...context, scanReports: undefined });
    return plan.kind === "sort" ? withLateRead(plan, pruned, pruneAgain, context.settings) : pruned;
  }
  const { title, fields, layout, filter, first, final } = plan;
  const scan = { layout, columns: final ? finalColumns(fields, layout, final) : fields, filter };
  const parts = await partsToPrune(plan, context);
  const fates = context.scanReports && new GranuleFates(parts);
  const selected = await selectGranules(scan, parts, context, final, fates);
  const source =
    layout.projectionName === undefined ? title : `${title}, projection ${layout.projectionName}`;
  if (fates) context.scanReports.push(fates.report(source, plan.table, selected.reads));
  return { kind: "read", title, fields, scan, first, final, ...selected };
}

/** The table's parts, but for those of the manifests that its filter rules out. */
export function partsToPrune(
  { table, layout, filter }: TablePlan,
  context: FunctionContext & CatalogContext,
): Promise<Part[]> {
  const mayMatch = table.manifests && manifestTest({ layout, columns: [], filter }, context);
  return partsOf(databaseOfPrefix(layout.prefix), table, context, mayMatch);
}
