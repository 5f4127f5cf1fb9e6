import { fail } from "../../errors.ts";
import type { Settings } from "../../settings/index.ts";
import type { Statement } from "../../sql/ast/statement.ts";
import { rewriteSyntax, type SyntaxNode } from "../../sql/rewrite.ts";
import type { Request } from "../read-request.ts";

/** Refuses a statement with too many nodes, or too many of them inside one another. */
export function checkSyntaxSize({ statement, depth: nesting }: Request, settings: Settings): void {
  const { max_parser_depth: mostNesting, max_ast_depth: deepest, max_ast_elements: most } = settings;
  if (nesting > mostNesting && mostNesting > 0)
    fail("TOO_DEEP_RECURSION", `The query is nested deeper than max_parser_depth, ${mostNesting}`);
  let [count, depth] = [0, 0];
  const visit = (parent: Statement | SyntaxNode): void => {
    if (++count > most && most > 0)
      fail("TOO_BIG_AST", `The query has more parts than max_ast_elements, ${most}`);
    if (depth > deepest && deepest > 0)
      fail("TOO_DEEP_AST", `The query is deeper than max_ast_depth, ${deepest}`);
    if (isLiteral(parent)) return;
    depth++;
    rewriteSyntax(parent, (node) => {
      if (node === parent) return undefined;
      visit(node);
      return node;
    });
    depth--;
  };
  visit(statement);
}

/** As in ClickHouse, a list of literals is one, however long. */
function isLiteral(node: Statement | SyntaxNode): boolean {
  if (node.kind !== "call") return node.kind === "literal";
  return (node.name === "array" || node.name === "tuple") && node.args.every(isLiteral);
}
