/** `minmax`: the bound of each expression, in three columns. */
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Expr } from "../../builtins/expr.ts";
import { ANYTHING, type Bounds, boundsOf, granuleBounds, hasMinMax, placeholder } from "../bounds.ts";
import { boundsFromBlock, boundsToBlock } from "../index-format.ts";
import { compileCondition } from "../pruning/condition.ts";
import type { SkipMethod } from "./method.ts";

export function minMaxMethod(exprs: readonly Expr[], context: FunctionContext): SkipMethod {
  return {
    summarize(columns, starts) {
      const ends = [...starts.subarray(1)];
      return exprs.flatMap(({ type }, i) => {
        const bounds = hasMinMax(type)
          ? granuleBounds(type, columns[i], ends)
          : ends.map(() => placeholder(type, ANYTHING));
        return boundsToBlock(boundsOf(type, bounds)).columns;
      });
    },
    compile(filter) {
      const condition = compileCondition(filter, exprs, context);
      if (!condition) return undefined;
      return ({ rows, columns }) => {
        const bounds = (key: number): Bounds => boundsFromBlock({ rows, columns: columns.slice(3 * key) });
        return condition.test({ count: rows, bounds });
      };
    },
  };
}
