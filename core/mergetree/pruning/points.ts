/** Rules out an atom by running it, in the boxes where each of its keys has one value. */
import type { Expr } from "../../builtins/expr.ts";
import { type Column, NullableColumn } from "../../columns/column.ts";
import { columnOf } from "../../columns/convert.ts";
import { nullMask } from "../../columns/nulls.ts";
import { truthMask } from "../../columns/truth.ts";
import { baseType, type DataType, isNullable } from "../../columns/types.ts";
import { rowsWhere } from "../../kernels/select.ts";
import { type Bounds, HAS_NAN, HAS_NULL, HAS_VALUES, SINGLE, takeBounds } from "../bounds.ts";
import type { Boxes, Condition } from "./condition.ts";
import type { Keys } from "./keys.ts";

export function pointCondition(atom: Expr, wanted: boolean, keys: Keys): Condition | undefined {
  const evaluate = keys.functionOf(atom);
  if (!evaluate) return undefined;
  const test = ({ count, bounds }: Boxes): Uint8Array => {
    const isPoint = new Uint8Array(count).fill(1);
    for (const key of evaluate.keys) {
      const { flags } = bounds(key);
      const onlyNull = isNullable(keys.exprs[key].type) ? HAS_NULL : -1;
      for (let box = 0; box < count; box++) {
        if (flags[box] !== (HAS_VALUES | SINGLE) && flags[box] !== onlyNull) isPoint[box] = 0;
      }
    }
    const points = rowsWhere(isPoint);
    const mask = new Uint8Array(count).fill(1);
    if (points.length === 0) return mask;
    const columns = evaluate.keys.map((key) =>
      valuesAt(keys.exprs[key].type, takeBounds(bounds(key), points)),
    );
    const outcomes = outcomesOf(evaluate.run(columns, points.length), wanted);
    for (let i = 0; i < points.length; i++) mask[points[i]] = outcomes[i];
    return mask;
  };
  return { keys: evaluate.keys, usesOrder: false, test };
}

function valuesAt(type: DataType, { flags, low }: Bounds): Column {
  if (!isNullable(type)) return low;
  return new NullableColumn(
    low,
    flags.map((each) => Number(each === HAS_NULL)),
  );
}

/** Which of HAS_NULL and HAS_NAN let an atom over one key come out as `wanted`. */
export function matchingOddities(atom: Expr, wanted: boolean, key: number, keys: Keys): number {
  const { type } = keys.exprs[key];
  const evaluate = keys.functionOf(atom);
  const matches = (value: null | number): boolean =>
    !evaluate || outcomesOf(evaluate.run([columnOf(type, [value])], 1), wanted)[0] === 1;
  const byNull = isNullable(type) && matches(null);
  const byNaN = baseType(type).kind === "Float" && matches(Number.NaN);
  return (byNull ? HAS_NULL : 0) | (byNaN ? HAS_NAN : 0);
}

/** 1 where a condition came out as `wanted`. NULL is neither true nor false. */
function outcomesOf(results: Column, wanted: boolean): Uint8Array {
  const nulls = nullMask(results);
  return truthMask(results).map((truth, row) => Number((truth !== 0) === wanted && !nulls?.[row]));
}
