/** Searches and changes whole syntax trees, subqueries and clauses included. */
import type { Expression } from "./ast/expression.ts";
import type { TableSource, WithItem } from "./ast/query.ts";

/** The nodes that callers tell apart. They ignore any other kind. */
export type SyntaxNode = Expression | TableSource | WithItem;

type Replace = (node: SyntaxNode) => SyntaxNode | undefined;

/** These hold types, positions, and calls that are not of functions. */
const OPAQUE = new Set(["at", "type", "engine", "codecs", "standsFor"]);

/** Replaces, from the top down, each node for which `replace` returns one. What does not change is shared. */
export function rewriteSyntax<T>(tree: T, replace: Replace): T {
  if (typeof tree !== "object" || tree === null) return tree;
  const replaced = "kind" in tree ? replace(tree as unknown as SyntaxNode) : undefined;
  return (replaced as T | undefined) ?? rewriteChildren(tree, replace);
}

function rewriteChildren<T>(tree: T, replace: Replace): T {
  if (Array.isArray(tree)) return rewriteItems(tree, replace) as T;
  let copy: T | undefined;
  for (const key in tree) {
    if (OPAQUE.has(key)) continue;
    // The call of a table function is no expression, though its arguments are.
    const child = key === "call" ? rewriteChildren(tree[key], replace) : rewriteSyntax(tree[key], replace);
    if (child === tree[key]) continue;
    copy ??= { ...tree };
    copy[key] = child;
  }
  return copy ?? tree;
}

/** `for...in` would make a string of each index. */
function rewriteItems(items: readonly unknown[], replace: Replace): readonly unknown[] {
  const rewritten = items.map((item) => rewriteSyntax(item, replace));
  return rewritten.some((item, i) => item !== items[i]) ? rewritten : items;
}

export function nodesOf(tree: unknown): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  rewriteSyntax(tree, (node) => void nodes.push(node));
  return nodes;
}
