/** Formulas over the fields of tuples. */
import { type TupleType, UInt8, UInt32, withoutAnyLowCardinality } from "../../../columns/types.ts";
import { constantExpr, type Expr } from "../../expr.ts";
import { type Apply, bindFormula } from "../formula.ts";
import { type Binding, badArgument, type Call } from "../function.ts";

export function tupleTypeOf(call: Call, index: number): TupleType {
  const type = withoutAnyLowCardinality(call.args[index].type);
  return type.kind === "Tuple" ? type : badArgument(call, index, "a tuple");
}

/**
 * The first `count` arguments are tuples of one size. `build` gets a list for each position, which holds
 * their fields at that position, and then the other arguments.
 */
export function bindFields(
  call: Call,
  count: number,
  build: (positions: Expr[][], apply: Apply, others: Expr[]) => Expr,
): Binding {
  const { elements } = tupleTypeOf(call, 0);
  for (let i = 1; i < count; i++) {
    if (tupleTypeOf(call, i).elements.length !== elements.length) {
      badArgument(call, i, `a tuple of size ${elements.length}`);
    }
  }
  const args = call.args.map(({ type }) => ({ type: withoutAnyLowCardinality(type) }));
  return bindFormula({ ...call, args }, (given, apply) => {
    const positions = elements.map((_, i) =>
      given.slice(0, count).map((each) => apply("tupleElement", each, constantExpr(UInt32, i + 1))),
    );
    return build(positions, apply, given.slice(count));
  });
}

/** Combines the terms from left to right with a function of two arguments. No terms give 0. */
export function combine(apply: Apply, name: string, terms: readonly Expr[]): Expr {
  return terms.length ? terms.reduce((total, term) => apply(name, total, term)) : constantExpr(UInt8, 0);
}

export function sumOfProducts(pairs: readonly Expr[][], apply: Apply): Expr {
  return combine(
    apply,
    "plus",
    pairs.map((pair) => apply("multiply", ...pair)),
  );
}
