/** Finds the column, or the piece of one, that a dotted name refers to. */

import { callExpr } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { constantExpr, type Expr } from "../builtins/expr.ts";
import { firstPiece } from "../builtins/scalar/dynamic/steps.ts";
import { textToByteString } from "../columns/bytes.ts";
import { Str } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { NamedExpr } from "./plan.ts";
import { isQualifiedBy, type RelationColumn } from "./relation.ts";

/** A name has at most a database and a table in front. */
const LONGEST_QUALIFIER = 2;

export function findColumn(
  columns: readonly RelationColumn[],
  parts: readonly string[],
  context: FunctionContext,
): NamedExpr | undefined {
  for (let start = 0; start <= LONGEST_QUALIFIER; start++) {
    const qualifier = parts.slice(0, start);
    // A column's own name may have dots in it, as those of a Nested do. The longest match wins.
    for (let end = parts.length; end > start; end--) {
      const name = parts.slice(start, end).join(".");
      const column = columns.find((each) => each.name === name && isQualifiedBy(each, qualifier));
      const expr = column && subcolumn(column.expr, parts.slice(end), context);
      if (!expr) continue;
      if (
        start === 0 &&
        column.isAmbiguous &&
        !columns.some((each) => each.name === name && each.needsQualifier)
      ) {
        fail("AMBIGUOUS_IDENTIFIER", `Several tables have a column ${name}. Say which one is meant`);
      }
      return { expr, name: [(start > 0 && column.title) || name, ...parts.slice(end)].join(".") };
    }
  }
  return undefined;
}

/** Follows a path such as `point.x`, `tags.keys`, `list.size0` or `json.a.b.:Int64`. */
export function subcolumn(whole: Expr, path: readonly string[], context: FunctionContext): Expr | undefined {
  if (path.length === 0) return whole;
  const piece = firstPiece(whole.type, path);
  if (!piece) return undefined;
  const constants = piece.argument === undefined ? [] : [constantExpr(Str, textToByteString(piece.argument))];
  return subcolumn(callExpr(piece.function, [whole, ...constants], context), piece.rest, context);
}
