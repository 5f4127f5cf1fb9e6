/** Shorthands: a tuple that stands for its fields, and a function's name that stands for a lambda. */
import { callExpr } from "../builtins/call.ts";
import type { FunctionContext } from "../builtins/declaration.ts";
import { constantExpr, type Expr } from "../builtins/expr.ts";
import { scalarFunction } from "../builtins/scalar/registry.ts";
import { textToByteString } from "../columns/bytes.ts";
import { quoteString } from "../columns/quote.ts";
import { baseType, fieldNames, Str, UInt32 } from "../columns/types.ts";
import { fail } from "../errors.ts";
import type { Call, Expression, Identifier, Lambda } from "../sql/ast/expression.ts";
import type { Analyzer } from "./analyzer.ts";
import type { NamedExpr } from "./plan.ts";
import { located } from "./syntax.ts";

export function isUntuple(node: Expression): node is Call {
  return node.kind === "call" && node.name === "untuple" && node.args.length === 1;
}

export function expandUntuple(node: Call, analyzer: Analyzer): NamedExpr[] {
  const whole = analyzer.analyze(node.args[0]);
  const type = baseType(whole.expr.type);
  if (type.kind !== "Tuple") {
    return located(node, () =>
      fail("UNSUPPORTED_METHOD", `Function untuple takes a tuple, not ${type.name}`),
    );
  }
  return fieldNames(type).map((name) => {
    const selector = { name: quoteString(name), expr: constantExpr(Str, textToByteString(name)) };
    const field = analyzer.apply({ ...node, name: "tupleElement" }, [whole, selector]);
    return node.alias === undefined ? field : { ...field, name: `${node.alias}.${name}` };
  });
}

/** A lambda of several parameters that is given one tuple of as many fields gets those fields. */
export function lambdaArguments(
  given: readonly Expr[],
  wanted: number,
  context: FunctionContext,
): readonly Expr[] {
  const [first] = given;
  if (given.length !== 1 || wanted === 1 || first.type.kind !== "Tuple") return given;
  return first.type.elements.map((_, i) =>
    callExpr("tupleElement", [first, constantExpr(UInt32, i + 1)], context),
  );
}

/** The lambda that `negate` means in `arrayMap(negate, values)`. */
export function lambdaCalling(callee: Identifier, outer: Call, args: readonly Expr[]): Lambda {
  const name = callee.parts.join(".");
  const given = located(outer, () =>
    scalarFunction(outer.name).lambdaParameters?.(args.map(({ type }) => type)),
  );
  const length = Math.max(given?.length ?? 0, scalarFunction(name).arity[0]);
  const parameters = Array.from({ length }, (_, i) => `__function_ref_arg_${i}`);
  const body: Call = {
    ...callee,
    kind: "call",
    name,
    args: parameters.map((each) => ({ ...callee, parts: [each] })),
  };
  return { ...callee, kind: "lambda", parameters, body };
}
