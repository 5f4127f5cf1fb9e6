/** `set`: an array of the distinct tuples of the expressions, which is empty if there were too many. */
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { ArrayColumn, NumberColumn, type PlainColumn, plain, TupleColumn } from "../../columns/column.ts";
import { ownersOf } from "../../columns/offsets.ts";
import { UInt32 } from "../../columns/types.ts";
import { type Bounds, HAS_NAN, HAS_NULL, HAS_VALUES, SINGLE } from "../bounds.ts";
import { distinctRows } from "../distinct-rows.ts";
import { compileCondition } from "../pruning/condition.ts";
import type { SkipMethod } from "./method.ts";

export function setMethod(exprs: readonly Expr[], limit: number, context: FunctionContext): SkipMethod {
  return {
    summarize(columns, starts) {
      const owners = ownersOf(starts);
      const types = [UInt32, ...exprs.map(({ type }) => type)];
      const distinct = distinctRows(types, [new NumberColumn(owners), ...columns]);
      const counts = new Uint32Array(starts.length - 1);
      for (const row of distinct) counts[owners[row]]++;
      const sizes = counts.map((count) => (limit > 0 && count > limit ? 0 : count));
      const rows = distinct.filter((row) => sizes[owners[row]] > 0);
      const offsets = new Uint32Array(starts.length);
      for (const [i, size] of sizes.entries()) offsets[i + 1] = offsets[i] + size;
      const fields = columns.map((column) => plain(column.take(rows)));
      return [new ArrayColumn(new TupleColumn(fields, rows.length), offsets)];
    },
    compile(filter) {
      const condition = compileCondition(filter, exprs, context);
      if (!condition) return undefined;
      return ({ rows, columns }) => {
        const { elements, offsets } = columns[0] as ArrayColumn;
        const bounds = (key: number): Bounds => boundsAt((elements as TupleColumn).fields[key]);
        const matches =
          elements.length > 0 ? condition.test({ count: elements.length, bounds }) : new Uint8Array(0);
        return new Uint8Array(rows).map((_, i) => {
          const own = matches.subarray(offsets[i], offsets[i + 1]);
          return Number(own.length === 0 || own.includes(1));
        });
      };
    },
  };
}

/** A bound for each row, which holds just its value. */
function boundsAt(column: PlainColumn): Bounds {
  const values = column.kind === "nullable" ? column.inner : column;
  const flags = new Uint8Array(column.length).map((_, row) => {
    if (column.kind === "nullable" && column.nulls[row]) return HAS_NULL;
    return values.kind === "number" && Number.isNaN(values.get(row)) ? HAS_NAN : HAS_VALUES | SINGLE;
  });
  return { flags, low: values, high: values };
}
