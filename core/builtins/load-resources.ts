/** Finds the functions that something mentions, and loads the resources that they use. */
import type { FunctionContext } from "./declaration.ts";
import { scalarFunctions } from "./scalar/registry.ts";

/** Nodes that may be large, and have no calls inside. */
const LEAVES = new Set<unknown>(["constant", "literal", "blocks", "pieces"]);

/** `tree` is a syntax tree or a plan. Both have calls of the form `{ kind: "call", name }`. */
export function callsIn(tree: object): { readonly name: string }[] {
  const nodes = new Set<{ kind?: unknown }>([tree]);
  for (const node of nodes) {
    if (LEAVES.has(node.kind) || ArrayBuffer.isView(node)) continue;
    for (const child of Object.values(node)) if (child && typeof child === "object") nodes.add(child);
  }
  return [...nodes].filter((node): node is { kind: "call"; name: string } => node.kind === "call");
}

export function loadForCalls(tree: object, context: FunctionContext): Promise<unknown> {
  const names = callsIn(tree).map(({ name }) => name);
  return load(names, context);
}

/** `definition` is something stored, whose expressions are SQL text. */
export function loadForStoredSql(definition: object, context: FunctionContext): Promise<unknown> {
  const words = JSON.stringify(definition).match(/\w+\(?/g) ?? [];
  return load(
    words.filter((word) => word.endsWith("(")).map((word) => word.slice(0, -1)),
    context,
  );
}

function load(names: readonly string[], { resources }: FunctionContext): Promise<unknown> {
  const used = names.flatMap((name) => scalarFunctions.find(name)?.uses ?? []);
  return Promise.all(used.map((resource) => resources.load(resource)));
}
