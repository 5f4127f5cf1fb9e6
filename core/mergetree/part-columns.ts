/**
 * Works out how a part gives the columns of its table as it is now. ALTER rewrites nothing, so a part may
 * hold a column under an earlier type, which is converted, or not at all, and then its default is computed.
 */
import { callExpr, castExpr } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { columnExpr, columnsUsed, constantExpr, type Expr } from "../builtins/expr.ts";
import type { Part } from "../catalog/part.ts";
import { defaultValue } from "../columns/layout.ts";
import { canBeNullable, type DataType, isNullable, nullable } from "../columns/types.ts";
import type { Computation } from "./part-read.ts";
import type { JsonOrigin } from "./paths/locate.ts";
import type { StoredColumn, TableLayout } from "./table.ts";

/** The id of a column that the part holds, how to compute one, or what to take from a JSON that it holds. */
export type ColumnOrigin =
  { readonly id: number } | { readonly computation: Computation } | { readonly json: JsonOrigin };

/** An origin for each of `columns`, followed by those of further columns that their computations read. */
export function originsIn(
  part: Part,
  columns: readonly StoredColumn[],
  layout: TableLayout,
  context: FunctionContext,
): ColumnOrigin[] {
  const held = new Set(part.columns.map(([id]) => id));
  const heldForm = (column: StoredColumn) =>
    [column, ...(column.earlier ?? [])].find(({ id }) => held.has(id));
  const listed = [...columns];
  const inputOf = (column: StoredColumn) => {
    if (!listed.some(({ id }) => id === column.id)) listed.push(column);
    return { name: column.name, type: column.type, position: listed.findIndex(({ id }) => id === column.id) };
  };

  const origins: ColumnOrigin[] = [];
  // The list grows as the loop finds inputs.
  for (const column of listed) {
    const whole = (column.path && layout.columns.find(({ id }) => id === column.path?.of)) ?? column;
    if (whole.type.kind === "JSON" && held.has(whole.id)) {
      origins.push({ json: { id: whole.id, type: whole.type, selector: column.path?.selector } });
      continue;
    }
    const form = heldForm(column);
    if (form === column) {
      origins.push({ id: column.id });
      continue;
    }
    const old = form && { name: column.name, id: form.id, type: form.type };
    const siblings = layout.columns.filter((other) => areNestedTogether(column, other) && heldForm(other));
    const expr = old ? converted(column, old, context) : filling(column, siblings[0], context);
    const used = columnsUsed([expr]);
    const inputs = layout.columns
      .filter(({ name }) => used.has(name))
      .map((input) => inputOf(old && input.id === column.id ? old : input));
    origins.push({ computation: { expr, inputs } });
  }
  return origins;
}

export function defaultOf({ type, default: given }: StoredColumn): Expr {
  return given ?? constantExpr(type, defaultValue(type));
}

/** Through each later type in turn. A NULL that loses its place becomes the column's default. */
function converted(column: StoredColumn, old: StoredColumn, context: FunctionContext): Expr {
  const forms = [column, ...(column.earlier ?? [])];
  const later = forms.slice(
    0,
    forms.findIndex(({ id }) => id === old.id),
  );
  const convert = (expr: Expr, type: DataType): Expr => {
    if (!isNullable(expr.type) || isNullable(type) || !canBeNullable(type))
      return castExpr(expr, type, context);
    const instead = defaultOf(type === column.type ? column : { ...old, type });
    return castExpr(
      callExpr("ifNull", [castExpr(expr, nullable(type), context), instead], context),
      type,
      context,
    );
  };
  return later.reduceRight<Expr>((expr, { type }) => convert(expr, type), columnExpr(old));
}

/** The arrays of one Nested have equal lengths, so a new one is as long as its sibling. */
function filling(column: StoredColumn, sibling: StoredColumn | undefined, context: FunctionContext): Expr {
  const { type } = column;
  if (column.default || type.kind !== "Array" || sibling?.type.kind !== "Array") return defaultOf(column);
  const parameters = [{ name: "#element", type: sibling.type.element }];
  const body = constantExpr(type.element, defaultValue(type.element));
  return castExpr(callExpr("arrayMap", [columnExpr(sibling)], context, { parameters, body }), type, context);
}

function areNestedTogether(a: StoredColumn, b: StoredColumn): boolean {
  const prefix = a.name.slice(0, a.name.indexOf(".") + 1);
  return prefix !== "" && b.name.startsWith(prefix) && b.type.kind === "Array";
}
