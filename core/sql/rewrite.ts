/** Searches and changes whole syntax trees, subqueries and clauses included. */
import type { Expression } from "./ast/expression.ts";
import type { TableSource, WithItem } from "./ast/query.ts";

/** The nodes that callers tell apart. They ignore any other kind. */
export type SyntaxNode = Expression | TableSource | WithItem;

/** These hold types, positions, and calls that are not of functions. */
const OPAQUE = new Set(["at", "type", "engine", "codecs", "standsFor"]);

/** Replaces, from the top down, each node for which `replace` returns one. What does not change is shared. */
export function rewriteSyntax<T>(tree: T, replace: (node: SyntaxNode) => SyntaxNode | undefined): T {
  if (typeof tree !== "object" || tree === null) return tree;
  const replaced = "kind" in tree ? replace(tree as unknown as SyntaxNode) : undefined;
  if (replaced) return replaced as T;
  let copy: T | undefined;
  for (const key in tree) {
    // The call of a table function is no expression, but its arguments are.
    const child =
      key === "call"
        ? { ...tree[key], args: rewriteSyntax((tree[key] as { args: unknown }).args, replace) }
        : OPAQUE.has(key)
          ? tree[key]
          : rewriteSyntax(tree[key], replace);
    if (child === tree[key]) continue;
    copy ??= (Array.isArray(tree) ? [...tree] : { ...tree }) as T;
    copy[key] = child;
  }
  return copy ?? tree;
}

export function nodesOf(tree: unknown): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  rewriteSyntax(tree, (node) => void nodes.push(node));
  return nodes;
}
