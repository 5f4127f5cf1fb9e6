import { callExpr } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { constantExpr, type Expr } from "../builtins/expr.ts";
import { nameWithNulls } from "../builtins/scalar/operators/in.ts";
import { scalarFunction } from "../builtins/scalar/registry.ts";
import { textToByteString } from "../columns/bytes.ts";
import { array, Str } from "../columns/types.ts";
import type { NamedExpr } from "./plan.ts";

/** A call that the user wrote. Unlike those that planning makes, it has named arguments and heeds `transform_null_in`. */
export function writtenCall(name: string, args: readonly NamedExpr[], context: FunctionContext): Expr {
  const exprs = args.map(({ expr }) => expr);
  if (scalarFunction(name).seesNames)
    exprs.push(
      constantExpr(
        array(Str),
        args.map((arg) => textToByteString(arg.name)),
      ),
    );
  const call = callExpr((context.settings.transform_null_in && nameWithNulls(name)) || name, exprs, context);
  // A shard is asked for each column as a type that it nearly always has, and its indexes must still see the column.
  return name === "_CAST" && exprs[0].type.name === call.type.name ? exprs[0] : call;
}
