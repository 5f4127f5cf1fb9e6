/**
 * Chooses between a table and its projections. Each plan that could answer is pruned, all in one round of
 * requests, and the one that has least to read wins. The table's own indexes are not fetched if the snapshot shows
 * that a projection is smaller. Parts that lack a projection are read as usual beside it.
 */

import { dependsOnOtherRows } from "../../builtins/call.ts";
import type { Part } from "../../catalog/part.ts";
import { tableTotals, withOnlyParts } from "../../catalog/table-parts.ts";
import { fail } from "../../errors.ts";
import { sum } from "../../lists.ts";
import { byPart } from "../../mergetree/part-read.ts";
import { heldProjection, type Projection, projectedParts } from "../../mergetree/projections/projection.ts";
import { partsThatMayMatch } from "../../mergetree/select-parts.ts";
import type { ScanReport } from "../../profile-report.ts";
import type { Settings } from "../../settings/index.ts";
import { evaluatedUpTo, inputsOf, overTable, readsOf } from "../build.ts";
import { replaceTables } from "../engines/given-rows.ts";
import type { Plan, ReadPlan, TablePlan } from "../plan.ts";
import { type PruneContext, partsToPrune } from "../prune-tables.ts";
import { changesAny, combined, partialOf, type Reader, type Site, substituteFor } from "./substitute.ts";

type Prune = (plan: Plan, context: PruneContext) => Promise<Plan>;

interface Cost {
  readonly rows: number;
  readonly bytes: number;
}

interface Candidate extends Cost {
  /** Of its projection, if it has one. */
  readonly name?: string;
  readonly plan: Plan;
  readonly scanReports?: readonly ScanReport[];
}

/** These judge how a query uses the table itself, which is then pruned in any case. */
const WITHOUT_CHECKS = {
  force_primary_key: false,
  force_index_by_date: false,
  force_data_skipping_indices: "",
  max_partitions_to_read: 0,
};

/** Undefined unless the plan reads a table whose projections may be used. */
export function siteOf(plan: Plan, settings: Settings): Site | undefined {
  if (!isReader(plan) || !usesProjections(settings)) return undefined;
  const table = plan.kind === "table" ? plan : overTable(plan.input, [])?.table;
  if (!table?.layout.projections) return undefined;
  return evaluatedUpTo(plan).some(dependsOnOtherRows) ? undefined : { reader: plan, table };
}

function usesProjections(settings: Settings): boolean {
  return settings.optimize_use_projections && settings.query_plan_enable_optimizations;
}

function isReader(plan: Plan): plan is Reader {
  if (plan.kind === "aggregate") return plan.takes === "rows";
  return (
    plan.kind === "table" || plan.kind === "distinct" || (plan.kind === "sort" && plan.limit !== undefined)
  );
}

export async function pruneCheapest(site: Site, prune: Prune, context: PruneContext): Promise<Plan> {
  const { reader, table } = site;
  const { layout, filter } = table;
  const listed = await partsToPrune(table, context);
  const parts = filter ? partsThatMayMatch(listed, layout, filter, context) : listed;
  const candidateOf = async (given: Plan, settings: Settings, name?: string): Promise<Candidate> => {
    const scanReports = context.scanReports && [];
    const plan = await prune(given, { ...context, settings, scanReports });
    return { name, plan, scanReports, ...costOf(plan) };
  };
  const others = (layout.projections ?? []).flatMap((projection) => {
    const plan = planWith(projection, site, parts, context);
    return plan ? { plan, name: projection.name } : [];
  });
  const isJudged = changesAny(context.settings, WITHOUT_CHECKS) || (layout.maxPartitionsToRead ?? 0) > 0;
  const isOutdone = !isJudged && others.some(({ plan }) => wholeWeightOf(plan) < leastWeightOf(table, parts));
  const [plain, ...projected] = await Promise.all([
    isOutdone ? undefined : candidateOf(replaceTables(reader, withoutProjections), context.settings),
    ...others.map(({ plan, name }) => candidateOf(plan, { ...context.settings, ...WITHOUT_CHECKS }, name)),
  ]);
  const { plan, scanReports = [] } = choose(projected, plain, context.settings);
  context.scanReports?.push(...scanReports);
  return plan;
}

/** The reader over some parts of the table itself. */
function overParts(reader: Plan, parts: readonly Part[]): Plan {
  return replaceTables(reader, (plan) => ({
    ...withoutProjections(plan),
    table: withOnlyParts(plan.table, parts),
  }));
}

function withoutProjections(plan: TablePlan): TablePlan {
  return { ...plan, layout: { ...plan.layout, projections: undefined } };
}

function planWith(
  projection: Projection,
  site: Site,
  parts: readonly Part[],
  context: PruneContext,
): Plan | undefined {
  const { reader, table } = site;
  const { settings } = context;
  const maySkipRows = projection.grouping || table.filter || reader.kind === "sort";
  const isAskedFor = isForced(settings) || projection.name === settings.preferred_optimize_projection_name;
  const substitute = (maySkipRows || isAskedFor) && substituteFor(site, projection, context);
  if (!substitute) return undefined;
  const [projected, others]: Part[][] = [[], []];
  for (const part of parts) {
    const held = heldProjection(part, projection, substitute.columns);
    if (held) projected.push(...projectedParts(part, held));
    else others.push(part);
  }
  if (others.length === parts.length) return undefined;
  const beside = others.length > 0 ? [overParts(partialOf(reader, context), others)] : [];
  return combined(reader, [substitute.over(projected), ...beside]);
}

function isForced(settings: Settings): boolean {
  return settings.force_optimize_projection || settings.force_optimize_projection_name !== "";
}

/** A row counts as a byte, so that columns which compress to nothing are not taken to be free. */
const weightOf = ({ rows, bytes }: Cost): number => rows + bytes;

/** What a plan reads if nothing is pruned. */
function wholeWeightOf(plan: Plan): number {
  return plan.kind === "table" ? weightOf(tableTotals(plan.table)) : sum(inputsOf(plan).map(wholeWeightOf));
}

/** A table that can skip rows is taken to need a granule of each part. */
function leastWeightOf({ filter, first }: TablePlan, parts: readonly Part[]): number {
  return sum(parts.map(({ rows, granules }) => (filter || first ? rows / granules : rows)));
}

/** Without `plain`, some projection is known to be better. */
function choose(
  candidates: readonly Candidate[],
  plain: Candidate | undefined,
  settings: Settings,
): Candidate {
  const ranked = candidates.toSorted((a, b) => weightOf(a) - weightOf(b));
  const named = (name: string): Candidate | undefined => ranked.find((each) => each.name === name);
  // Better compression alone is no reason to give rows in another order.
  const paysOff = (each: Candidate): boolean =>
    !plain || (each.rows < plain.rows && weightOf(each) < weightOf(plain));
  return (
    named(settings.force_optimize_projection_name) ??
    named(settings.preferred_optimize_projection_name) ??
    ranked.find((each) => paysOff(each) || isForced(settings)) ??
    (plain as Candidate)
  );
}

function costOf(plan: Plan): Cost {
  const reads = readsOf(plan).flatMap(expectedReads);
  return { rows: sum(reads.map(({ rows }) => rows)), bytes: sum(reads.map(({ bytes }) => bytes)) };
}

/** A read of each part's first rows stops early, though nobody can tell how early if it has a filter. */
function expectedReads({ reads, first, scan }: ReadPlan): readonly Cost[] {
  if (!first || scan.filter) return reads;
  return byPart(reads).map((own) => {
    const [rows, bytes] = [sum(own.map((read) => read.rows)), sum(own.map((read) => read.bytes))];
    const share = Math.min(1, Math.max(first.count, own[0].sizes[0]) / rows);
    return { rows: rows * share, bytes: bytes * share };
  });
}

/** Fails if a setting asks for a projection, and the pruned plan reads parts without it. */
export function checkProjectionUse(plan: Plan, settings: Settings): void {
  if (!isForced(settings) || !usesProjections(settings)) return;
  const reads = readsOf(plan);
  if (reads.every((read) => read.reads.length === 0)) return;
  const used = reads.flatMap(({ scan }) => scan.layout.projectionName ?? []);
  const { force_optimize_projection: needsAny, force_optimize_projection_name: name } = settings;
  if (needsAny && used.length === 0) {
    fail("PROJECTION_NOT_USED", "No projection can answer the query, and force_optimize_projection is set");
  }
  if (name !== "" && !used.includes(name)) {
    fail(
      "INCORRECT_DATA",
      `Projection ${name} cannot answer the query, and force_optimize_projection_name names it`,
    );
  }
}

/** For a piece of a query that need not meet the query's demand for a projection. */
export function withoutForcedProjection(settings: Settings): Settings {
  return { ...settings, force_optimize_projection: false, force_optimize_projection_name: "" };
}
