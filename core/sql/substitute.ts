import { textToByteString } from "../columns/bytes.ts";
import type { Expression, Identifier, Lambda } from "./ast/expression.ts";
import { call, identifier, stringLiteral } from "./build.ts";
import { nodesOf, rewriteSyntax } from "./rewrite.ts";

type Values = ReadonlyMap<string, Expression>;

/** Puts expressions in the place of names. A lambda's parameter hides a name, and never captures one. */
export function substitute<T>(tree: T, values: Values): T {
  return rewriteSyntax(tree, (node) => {
    if (node.kind === "lambda") return inLambda(node, values);
    return node.kind === "identifier" ? replacementOf(node, values) : undefined;
  });
}

/** What follows the name, as in `point.x`, is a path into the value. */
function replacementOf({ at, parts, alias }: Identifier, values: Values): Expression | undefined {
  for (let end = parts.length; end > 0; end--) {
    const whole = values.get(parts.slice(0, end).join("."));
    if (!whole) continue;
    const step = (value: Expression, field: string): Expression =>
      value.kind === "identifier"
        ? identifier(at, ...value.parts, field)
        : call(at, "tupleElement", [value, stringLiteral(at, textToByteString(field))]);
    const value = parts.slice(end).reduce(step, whole);
    return alias === undefined ? value : { ...value, alias };
  }
  return undefined;
}

function inLambda(lambda: Lambda, outer: Values): Lambda {
  const values = new Map([...outer].filter(([name]) => !lambda.parameters.includes(name)));
  const incoming = namesIn([...values.values()]);
  const taken = new Set([...incoming, ...namesIn(lambda.body), ...lambda.parameters]);
  const parameters = lambda.parameters.map((name) => {
    if (!incoming.has(name)) return name;
    let free = name;
    while (taken.has(free)) free += "_";
    taken.add(free);
    values.set(name, identifier(lambda.at, free));
    return free;
  });
  return { ...lambda, parameters, body: substitute(lambda.body, values) };
}

function namesIn(tree: unknown): Set<string> {
  return new Set(nodesOf(tree).flatMap((node) => (node.kind === "identifier" ? node.parts[0] : [])));
}
