import { byteStringToText } from "../../columns/bytes.ts";
import { orNothing } from "../../mergetree/pruning/condition.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { nodesOf } from "../../sql/rewrite.ts";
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
  const least: Wanted["least"] = (column, kind) =>
    aliases.size > 0 &&
    nodesOf(where).some((node) => node.kind === "identifier" && aliases.has(node.parts[0]))
      ? undefined
      : lowerBound(where, column, kind, context);
  return Object.assign((column: string) => (aliases.has(column) ? undefined : search(where, column)), {
    least,
  });
}

/** The greatest of the constants that the conditions joined with AND put under a column. */
function lowerBound(
  node: Expression | undefined,
  column: string,
  kind: string,
  context: AnalysisContext,
): number | undefined {
  if (node?.kind !== "call") return undefined;
  if (node.name === "and")
    return Math.max(...node.args.map((arg) => lowerBound(arg, column, kind, context) ?? 0));
  const [left, right] = ["equals", "greater", "greaterOrEquals"].includes(node.name) ? node.args : [];
  if (left?.kind !== "identifier" || left.parts.join(".") !== column || !right) return undefined;
  // What needs a column or a subquery fails here, and is no constant.
  const expr = orNothing(() => analyzeOver(right, [], context));
  return expr?.kind === "constant" && expr.type.kind === kind ? Number(expr.value) : undefined;
}

function isSimple(node: Expression): boolean {
  return (
    node.kind === "literal" ||
    node.kind === "parameter" ||
    (node.kind === "call" && node.name === "currentDatabase")
  );
}
