/**
 * Has a table give the paths of a JSON column as columns of their own, so that only those are read.
 *
 * Each path that the plan mentions is added beside its JSON column, from the table upward, for as long as the
 * column is passed on unchanged. Wherever a path is then at hand, it replaces the call that would pick it. Pruning
 * the columns afterwards removes the JSON if nothing else needs it.
 */
import { callExpr } from "../../builtins/call.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import { columnExpr, constantExpr, type Expr, rewriteExpr } from "../../builtins/expr.ts";
import { selectorOf } from "../../builtins/scalar/dynamic/steps.ts";
import { type Field, type JsonType, Str } from "../../columns/types.ts";
import type { Projection } from "../../mergetree/projections/projection.ts";
import type { StoredColumn, TableLayout } from "../../mergetree/table.ts";
import { inputsOf, keepFields, mapInputs } from "../build.ts";
import type { AggregateExpr, Plan, TablePlan } from "../plan.ts";
import { pruneColumns } from "./prune-columns.ts";

type Change = (expr: Expr) => Expr;

/** Parts a column's name from that of its path. */
const SEPARATOR = ".#.";
/** Under these rules FINAL gives whole rows. Under the others it makes each column in its own way. */
const PICKING_RULES = ["replacing", "collapsing", "versioned"];

export function readPaths(plan: Plan, context: FunctionContext): Plan {
  if (!hasJson(plan)) return plan;
  const names = new Set<string>();
  const note: Change = (expr) =>
    rewriteExpr(expr, (each) => {
      const path = pathIn(each);
      if (path) names.add(path.name);
      return undefined;
    });
  const visit = (node: Plan): void => {
    withExprs(node, note);
    inputsOf(node).forEach(visit);
  };
  visit(plan);
  return names.size === 0 ? plan : pruneColumns(withOwnFields(plan, withPaths(plan, [...names], context)));
}

function hasJson(plan: Plan): boolean {
  return plan.kind === "table" ? plan.layout.columns.some(isJson) : inputsOf(plan).some(hasJson);
}

const isJson = ({ type }: Field): boolean => type.kind === "JSON";

function pathIn(expr: Expr): { column: string; name: string } | undefined {
  const [subject, name] = expr.kind === "call" && expr.name === "getSubcolumn" ? expr.args : [];
  if (subject?.kind !== "column" || !isJson(subject) || name.kind !== "constant") return undefined;
  return { column: subject.name, name: name.value as string };
}

function using(fields: readonly Field[]): Change {
  return (expr) =>
    rewriteExpr(expr, (each) => {
      const path = pathIn(each);
      const field = path && fields.find(({ name }) => name === path.column + SEPARATOR + path.name);
      return field && columnExpr(field);
    });
}

function pathsOf(column: string, fields: readonly Field[]): Field[] {
  return fields.filter(({ name }) => name.startsWith(column + SEPARATOR));
}

function withOwnFields(old: Plan, changed: Plan): Plan {
  return changed.fields.length === old.fields.length ? changed : keepFields(changed, old.fields);
}

/** The result has the plan's fields and perhaps paths of them. */
function withPaths(plan: Plan, names: readonly string[], context: FunctionContext): Plan {
  if (plan.kind === "table") return tableWithPaths(plan, names, context);
  const lifted = mapInputs(plan, (input) => withPaths(input, names, context));
  const given = inputsOf(lifted).flatMap(({ fields }) => fields);
  const node = withExprs(lifted, using(given));
  switch (node.kind) {
    case "project": {
      const passed = node.exprs.flatMap((expr, i) =>
        (expr.kind === "column" ? pathsOf(expr.name, given) : []).map((path) => ({
          field: { ...path, name: node.fields[i].name + path.name.slice(path.name.indexOf(SEPARATOR)) },
          expr: columnExpr(path),
        })),
      );
      const added = passed.filter(({ field }) => !node.fields.some(({ name }) => name === field.name));
      const fields = [...node.fields, ...added.map(({ field }) => field)];
      return { ...node, fields, exprs: [...node.exprs, ...added.map(({ expr }) => expr)] };
    }
    case "join":
    case "unnest": {
      const added = node.fields.flatMap(({ name }) => pathsOf(name, given));
      return {
        ...node,
        fields: [
          ...node.fields,
          ...added.filter((path) => !node.fields.some(({ name }) => name === path.name)),
        ],
      };
    }
    case "window":
      return { ...node, fields: [...given, ...node.fields.slice(-node.calls.length)] };
    case "filter":
    case "sort":
    case "distinct":
    case "limit":
    case "limitBy":
    case "tail":
    case "tally":
    case "settings":
      return { ...node, fields: given };
    case "aggregate":
      if (node.takes === "rows") return node;
  }
  return mapInputs(plan, (input) => withOwnFields(input, inputsOf(lifted)[inputsOf(plan).indexOf(input)]));
}

/** The keys, indexes and projections take the new columns too, so that queries still match them. */
function tableWithPaths(table: TablePlan, names: readonly string[], context: FunctionContext): Plan {
  const { layout, final } = table;
  if (final && !PICKING_RULES.includes(final.rule.kind)) return table;
  const added: StoredColumn[] = [];
  for (const json of layout.columns.filter((column) => isJson(column) && !column.path)) {
    for (const name of names) {
      const path = pathColumn(json, name, -(layout.columns.length + added.length), context);
      if (path && !layout.columns.some((column) => column.name === path.name)) added.push(path);
    }
  }
  const paths = table.fields
    .flatMap(({ name }) => pathsOf(name, added))
    .map(({ name, type }) => ({ name, type }));
  const widened = { ...table, fields: [...table.fields, ...paths], layout: withColumns(layout, added) };
  return withExprs(widened, using(widened.layout.columns));
}

/** A sorted projection has the paths of those JSON columns that it has. */
function withColumns(layout: TableLayout, paths: readonly StoredColumn[]): TableLayout {
  const own = paths.filter(({ path }) => layout.columns.some(({ id }) => id === path?.of));
  const projections = layout.projections?.map((each) =>
    each.grouping ? each : { ...each, layout: withColumns(each.layout, own) },
  );
  return { ...layout, columns: [...layout.columns, ...own], projections };
}

/** A part that does not hold the JSON as it is now computes the path as it would a default. */
function pathColumn(
  json: StoredColumn,
  name: string,
  id: number,
  context: FunctionContext,
): StoredColumn | undefined {
  const selector = selectorOf(json.type as JsonType, name);
  if (!selector) return undefined;
  const expr = callExpr("getSubcolumn", [columnExpr(json), constantExpr(Str, name)], context);
  return {
    id,
    name: json.name + SEPARATOR + name,
    type: expr.type,
    default: expr,
    path: { of: json.id, selector },
  };
}

/** Changes the expressions that a node computes from its input. */
function withExprs(plan: Plan, change: Change): Plan {
  const optional = (expr: Expr | undefined): Expr | undefined => expr && change(expr);
  const inKey = <K extends { readonly expr: Expr }>(key: K): K => ({ ...key, expr: change(key.expr) });
  const inCall = <C extends AggregateExpr>(call: C): C => ({ ...call, args: call.args.map(change) });
  switch (plan.kind) {
    case "table": {
      const { layout, final } = plan;
      return {
        ...plan,
        layout: inLayout(layout, change),
        filter: optional(plan.filter),
        final: final && { ...final, laterFilter: optional(final.laterFilter) },
      };
    }
    case "project":
      return { ...plan, exprs: plan.exprs.map(change) };
    case "filter":
      return { ...plan, condition: change(plan.condition) };
    case "unnest":
      return { ...plan, arrays: plan.arrays.map(change) };
    case "join": {
      const keys = plan.keys.map(({ left, right }) => ({ left: change(left), right: change(right) }));
      return { ...plan, keys, matchable: optional(plan.matchable), condition: optional(plan.condition) };
    }
    case "aggregate":
      return { ...plan, keys: plan.keys.map(change), calls: plan.calls.map(inCall) };
    case "sort":
      return { ...plan, keys: plan.keys.map(inKey) };
    case "distinct":
    case "limitBy":
      return { ...plan, keys: plan.keys.map(change) };
    default:
      return plan;
  }
}

function inLayout(layout: TableLayout, change: Change): TableLayout {
  const inProjection = (projection: Projection): Projection => {
    const { where, grouping } = projection;
    const changed = { ...projection, where: where && change(where) };
    if (!grouping) return { ...changed, layout: inLayout(projection.layout, change) };
    const calls = grouping.calls.map((call) => ({ ...call, args: call.args.map(change) }));
    return { ...changed, grouping: { keys: grouping.keys.map(change), calls } };
  };
  return {
    ...layout,
    sortingKey: layout.sortingKey.map(change),
    partitionKey: layout.partitionKey.map(change),
    indexes: layout.indexes?.map((index) => ({ ...index, exprs: index.exprs.map(change) })),
    projections: layout.projections?.map(inProjection),
  };
}
