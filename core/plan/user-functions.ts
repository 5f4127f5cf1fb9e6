/**
 * Expands the functions of CREATE FUNCTION. That happens before anything else looks at a statement, so a
 * table or a view stores their bodies and never depends on them.
 */
import { isAggregate } from "../builtins/aggregate/bind.ts";
import { scalarFunctions } from "../builtins/scalar/registry.ts";
import { windowFunctions } from "../builtins/window/registry.ts";
import { DEFAULT_DATABASE, type UserFunction } from "../catalog/snapshot.ts";
import { fail } from "../errors.ts";
import type { Call, Lambda } from "../sql/ast/expression.ts";
import { call, identifier } from "../sql/build.ts";
import { parseExpression } from "../sql/parse.ts";
import { nodesOf, rewriteSyntax } from "../sql/rewrite.ts";
import { substitute } from "../sql/substitute.ts";
import type { PlanContext } from "./context.ts";
import { located } from "./syntax.ts";

/** Functions that call one another can double an expression's size at every step. */
const MOST_EXPANSIONS = 10_000;
/** Calls that the planner itself understands. */
const SPECIAL_FORMS = /^(arrayJoin|untuple|grouping|exists)$/i;

export function isBuiltIn(name: string): boolean {
  return (
    !!scalarFunctions.find(name) ||
    isAggregate(name) ||
    !!windowFunctions.find(name) ||
    SPECIAL_FORMS.test(name)
  );
}

/** Goes to the bucket only if the tree calls a name that is not otherwise known. */
export async function withUserFunctions<T>(tree: T, { catalog }: PlanContext): Promise<T> {
  const nodes = nodesOf(tree);
  const local = new Set(nodes.flatMap((node) => (node.kind === "lambda" ? (node.alias ?? []) : [])));
  const called = nodes.flatMap((node) =>
    node.kind === "call" ? [node.name, passedName(node) ?? []].flat() : [],
  );
  if (called.every((name) => local.has(name) || isBuiltIn(name))) return tree;
  const { functions = [] } = await catalog.read(DEFAULT_DATABASE);
  return expandFunctions(
    tree,
    functions.filter(({ name }) => !local.has(name)),
  );
}

export function expandFunctions<T>(tree: T, functions: readonly UserFunction[]): T {
  let expansions = 0;
  const expand = <U>(subtree: U, callers: readonly string[]): U =>
    rewriteSyntax(subtree, (node) => {
      const passed = node.kind === "call" && functions.find(({ name }) => name === passedName(node));
      if (passed) return expand({ ...node, args: node.args.with(0, lambdaCalling(passed, node)) }, callers);
      const stored = node.kind === "call" && functions.find(({ name }) => name === node.name);
      if (!stored || isBuiltIn(node.name)) return undefined;
      if (callers.includes(node.name))
        fail("CANNOT_CREATE_RECURSIVE_FUNCTION", `Function ${node.name} calls itself`);
      if (++expansions > MOST_EXPANSIONS)
        fail("TOO_BIG_AST", "The query is too large once its functions are expanded");
      const { parameters, body } = parseExpression(stored.lambda) as Lambda;
      located(node, () => checkCall(node, parameters));
      const args = new Map(parameters.map((name, i) => [name, expand(node.args[i], callers)]));
      const value = substitute(expand(body, [...callers, node.name]), args);
      return { ...value, alias: node.alias ?? value.alias, standsFor: node };
    });
  return expand(tree, []);
}

/** The `f` of `arrayMap(f, xs)`. */
function passedName({ name, args }: Call): string | undefined {
  const [first] = args;
  const isPassed =
    args.length > 1 && first.kind === "identifier" && scalarFunctions.find(name)?.lambdaParameters;
  return isPassed ? first.parts.join(".") : undefined;
}

function lambdaCalling({ name, lambda }: UserFunction, { at }: Call): Lambda {
  const { parameters } = parseExpression(lambda) as Lambda;
  return {
    kind: "lambda",
    at,
    parameters,
    body: call(
      at,
      name,
      parameters.map((each) => identifier(at, each)),
    ),
  };
}

function checkCall({ name, args, parameters, over }: Call, names: readonly string[]): void {
  if (parameters || over) fail("BAD_ARGUMENTS", `Function ${name} takes neither parameters nor OVER`);
  if (args.length === names.length) return;
  fail("BAD_ARGUMENTS", `Function ${name} takes ${names.length} arguments, but was given ${args.length}`);
}
