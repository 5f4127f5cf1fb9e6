/** What names mean inside one SELECT. */
import { fail } from "../errors.ts";
import type { Expression } from "../sql/ast/expression.ts";
import type { Select, WithItem } from "../sql/ast/query.ts";
import { printExpression } from "../sql/print.ts";
import type { PlanContext } from "./context.ts";
import type { NamedExpr } from "./plan.ts";
import type { Relation } from "./relation.ts";
import { located, walk } from "./syntax.ts";

/** What a query hands down to its subqueries. */
export interface Environment {
  /** Named subqueries. Each use plans its own copy. */
  readonly tables: ReadonlyMap<string, (context: PlanContext) => Promise<Relation>>;
  /** The aliases that WITH declared. */
  readonly aliases: ReadonlyMap<string, Expression>;
  /** All that WITH declared, as it was written, outermost first. */
  readonly declarations?: readonly WithItem[];
  /** The results of subqueries in expressions, which run before the expressions are analyzed. */
  readonly subqueries: ReadonlyMap<Expression, NamedExpr>;
}

export const topLevel: Environment = { tables: new Map(), aliases: new Map(), subqueries: new Map() };

/** Aliases are global to their SELECT: any clause may declare one, at any depth, and any clause may use it. */
export function collectAliases(expressions: readonly Expression[]): Map<string, Expression> {
  const aliases = new Map<string, Expression>();
  const declare = (node: Expression): void => {
    if (node.alias === undefined) return;
    const earlier = aliases.get(node.alias);
    if (earlier && printExpression(earlier) !== printExpression(node)) {
      located(node, () =>
        fail("MULTIPLE_EXPRESSIONS_FOR_ALIAS", `Alias ${node.alias} is given to two different expressions`),
      );
    }
    aliases.set(node.alias, earlier ?? node);
  };
  for (const expression of expressions) walk(expression, declare);
  return aliases;
}

export function withAliasesOf(select: Select, outer: Environment): Environment {
  const declared = select.with.flatMap((item) => (item.kind === "expression" ? [item.expression] : []));
  const declarations = [...(outer.declarations ?? []), ...select.with];
  return { ...outer, declarations, aliases: new Map([...outer.aliases, ...collectAliases(declared)]) };
}
