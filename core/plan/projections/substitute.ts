/**
 * Puts a projection in the place of its table.
 *
 * Invariant: the new plan has the rows that the old one has for the same parts, though perhaps in another order.
 * Expressions are matched by their exact form, and whatever does not match leaves the projection unused.
 */

import { conjunctionOf, dependsOnOtherRows } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import {
  columnExpr,
  columnsUsed,
  conjunctsOf,
  constantExpr,
  type Expr,
  exprKey,
  rewriteExpr,
  someExpr,
} from "../../builtins/expr.ts";
import type { Part } from "../../catalog/part.ts";
import { withOnlyParts } from "../../catalog/table-parts.ts";
import { fail } from "../../errors.ts";
import { storedColumns } from "../../mergetree/part-read.ts";
import {
  type Projection,
  type ProjectionGrouping,
  projectionLayout,
} from "../../mergetree/projections/projection.ts";
import type { StoredColumn } from "../../mergetree/table.ts";
import { formatSettings } from "../../settings/formats.ts";
import { functionSettings } from "../../settings/functions.ts";
import { defaultSettings, type Settings } from "../../settings/index.ts";
import { givingStates, overTable } from "../build.ts";
import { replaceTables } from "../engines/given-rows.ts";
import type { AggregateExpr, AggregatePlan, DistinctPlan, Plan, SortPlan, TablePlan } from "../plan.ts";
import { readInOrder } from "../rewrites/read-in-order.ts";
import { ignoresRepeats, mergingCall, sharesStates, storedCall } from "./calls.ts";

/** The operators that can do their work on a projection, and then again over several sources. */
export type Reader = TablePlan | AggregatePlan | DistinctPlan | SortPlan;

/** A reader and the table under it, with nothing but expressions between them. */
export interface Site {
  readonly reader: Reader;
  readonly table: TablePlan;
}

export interface Substitute {
  /** Those of the projection's columns that it reads. */
  readonly columns: readonly StoredColumn[];
  /** The reader over some of what the projection has stored. An aggregation gives partial states. */
  over(parts: readonly Part[]): Plan;
}

/** An expression over the table as one over the projection, if the projection has what it needs. */
type Translate = (expr: Expr) => Expr | undefined;

/** Their results depend on the settings of formats. */
const FORMATTING = /^(toJSONString|formatRow)/;

export function substituteFor(
  site: Site,
  projection: Projection,
  context: FunctionContext,
): Substitute | undefined {
  if (!meansTheSame(projection, context.settings)) return undefined;
  const { table } = site;
  const translate = translator(projection);
  const conditions = remainingConditions(table.filter, projection.where)?.map(translate);
  if (!conditions || !areAllThere(conditions)) return undefined;
  const reading = projection.grouping
    ? fromGroups(site, projection, translate, context)
    : fromRows(site, translate, context);
  if (!reading) return undefined;

  const layout = projectionLayout(projection, table.layout);
  const filter = conjunctionOf(conditions, context);
  const wanted = columnsUsed(reading.exprs);
  const fields = layout.columns
    .filter(({ name }) => wanted.has(name))
    .map(({ name, type }) => ({ name, type }));
  return {
    columns: storedColumns({ layout, columns: fields, filter }),
    over: (parts) =>
      reading.over({
        kind: "table",
        title: table.title,
        table: withOnlyParts(table.table, parts),
        layout,
        fields,
        filter,
      }),
  };
}

/** What the reader becomes for one of several sources. */
export function partialOf(reader: Reader, context: FunctionContext): Plan {
  return reader.kind === "aggregate" ? givingStates(reader, "partial states", context) : reader;
}

/** Does the rest of the reader's work on what its sources give. */
export function combined(reader: Reader, sources: readonly Plan[]): Plan {
  const input: Plan =
    sources.length > 1 ? { kind: "union", fields: sources[0].fields, inputs: sources } : sources[0];
  if (reader.kind === "aggregate")
    return reader.gives === "partial states" ? input : { ...reader, takes: "states", input };
  return reader.kind === "table" || sources.length === 1 ? input : { ...reader, input };
}

/** A projection is computed under the default settings. */
function meansTheSame({ where, grouping }: Projection, settings: Settings): boolean {
  const { keys = [], calls = [] } = grouping ?? {};
  const exprs = [...(where ? [where] : []), ...keys, ...calls.flatMap(({ args }) => args)];
  const dependsOnChange = (expr: Expr): boolean =>
    expr.kind === "call" &&
    (changesAny(settings, functionSettings) ||
      (FORMATTING.test(expr.name) && changesAny(settings, formatSettings)));
  return !exprs.some((expr) => someExpr(expr, dependsOnChange));
}

/** Whether any setting that the group has a key for is off its default. */
export function changesAny(settings: Settings, group: object): boolean {
  return (Object.keys(group) as (keyof Settings)[]).some((name) => settings[name] !== defaultSettings[name]);
}

/** The conditions of the filter that the projection has not applied. Undefined if it has applied others. */
function remainingConditions(filter: Expr | undefined, where: Expr | undefined): Expr[] | undefined {
  const [asked, applied] = [filter, where].map((condition) => (condition ? conjunctsOf(condition) : []));
  const isAmong = (list: readonly Expr[], expr: Expr): boolean =>
    list.some((each) => exprKey(each) === exprKey(expr));
  return applied.every((each) => isAmong(asked, each))
    ? asked.filter((each) => !isAmong(applied, each))
    : undefined;
}

function translator({ grouping, layout }: Projection): Translate {
  const sources = grouping?.keys ?? layout.columns.map(columnExpr);
  const stored = new Map(sources.map((source, i) => [exprKey(source), columnExpr(layout.columns[i])]));
  return (expr) => {
    if (dependsOnOtherRows(expr)) return undefined;
    const withoutStored = rewriteExpr(expr, (each) =>
      stored.has(exprKey(each)) ? constantExpr(each.type, null) : undefined,
    );
    return columnsUsed([withoutStored]).size > 0
      ? undefined
      : rewriteExpr(expr, (each) => stored.get(exprKey(each)));
  };
}

function areAllThere<T>(items: readonly (T | undefined)[]): items is T[] {
  return items.every((item) => item !== undefined);
}

/** How a reader works on a scan of a projection, and what it computes from that. */
interface Reading {
  readonly exprs: readonly Expr[];
  over(scan: TablePlan): Plan;
}

function fromRows(
  { reader, table }: Site,
  translate: Translate,
  context: FunctionContext,
): Reading | undefined {
  const exprs = table.fields.map((field) => translate(columnExpr(field)));
  if (!areAllThere(exprs)) return undefined;
  return {
    exprs,
    over: (scan) =>
      readInOrder(replaceTables(partialOf(reader, context), () => ({ ...scan, fields: table.fields }))),
  };
}

function fromGroups(
  { reader }: Site,
  projection: Projection,
  translate: Translate,
  context: FunctionContext,
): Reading | undefined {
  if (reader.kind === "aggregate") return aggregating(reader, projection, translate, context);
  if (reader.kind !== "distinct") return undefined;
  const { input } = reader;
  const exprs = overInput(input, input.fields.map(columnExpr)).map(translate);
  if (!areAllThere(exprs)) return undefined;
  return {
    exprs,
    over: (scan) => ({ ...reader, input: { kind: "project", input: scan, fields: input.fields, exprs } }),
  };
}

function aggregating(
  reader: AggregatePlan,
  { grouping, layout }: Projection,
  translate: Translate,
  context: FunctionContext,
): Reading | undefined {
  const { keys: storedKeys, calls: storedCalls } = grouping as ProjectionGrouping;
  const fromStored = (call: AggregateExpr): AggregateExpr | undefined => {
    const wanted = storedCall({ ...call, args: overInput(reader.input, call.args) }, context);
    const position = storedCalls.findIndex((stored) => sharesStates(stored, wanted));
    if (position >= 0) return mergingCall(wanted, layout.columns[storedKeys.length + position]);
    const args = wanted.args.map(translate);
    return ignoresRepeats(wanted) && areAllThere(args) ? { ...call, args } : undefined;
  };
  const keys = overInput(reader.input, reader.keys).map(translate);
  const calls = reader.calls.map(fromStored);
  if (!areAllThere(keys) || !areAllThere(calls)) return undefined;
  const partial = givingStates(reader, "partial states", context);
  return {
    exprs: [...keys, ...calls.flatMap(({ args }) => args)],
    over: (input) => ({ ...partial, keys, calls, input }),
  };
}

function overInput(input: Plan, exprs: readonly Expr[]): readonly Expr[] {
  return overTable(input, exprs)?.exprs ?? fail("LOGICAL_ERROR", "The reader is not over a table");
}
