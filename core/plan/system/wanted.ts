import { byteStringToText } from "../../columns/bytes.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { analyzeOver } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import type { Wanted } from "./listing.ts";

/** Looks for `column = constant` among the conditions that WHERE joins with AND. */
export function wantedBy(
  where: Expression | undefined,
  aliases: ReadonlyMap<string, Expression>,
  context: AnalysisContext,
): Wanted {
  const search = (node: Expression | undefined, column: string): string | undefined => {
    if (node?.kind !== "call") return undefined;
    if (node.name === "and")
      return node.args.map((arg) => search(arg, column)).find((text) => text !== undefined);
    const [left, right] = node.name === "equals" ? node.args : [];
    if (left?.kind !== "identifier" || left.parts.join(".") !== column || !right || !isSimple(right))
      return undefined;
    const expr = analyzeOver(right, [], context);
    return expr.kind === "constant" && expr.type.kind === "String"
      ? byteStringToText(expr.value as string)
      : undefined;
  };
  return (column) => (aliases.has(column) ? undefined : search(where, column));
}

function isSimple(node: Expression): boolean {
  return (
    node.kind === "literal" ||
    node.kind === "parameter" ||
    (node.kind === "call" && node.name === "currentDatabase")
  );
}
