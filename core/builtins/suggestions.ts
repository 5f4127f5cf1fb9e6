import { QueryError } from "../errors.ts";
import { levenshtein } from "../lazy-packages.cjs";
import { aggregateFunctions, combinators } from "./aggregate/registry.ts";
import { UnknownFunction } from "./declaration.ts";
import { scalarFunctions } from "./scalar/registry.ts";
import { tableFunctions } from "./table/registry.ts";
import { windowFunctions } from "./window/registry.ts";

const MOST_SUGGESTIONS = 3;

/** Adds the nearest names to the message of a failure to find a function. */
export function withSuggestions(error: QueryError): QueryError {
  let origin: unknown = error;
  while (origin instanceof QueryError && !(origin instanceof UnknownFunction)) origin = origin.cause;
  const names = origin instanceof UnknownFunction ? nearestNames(origin.called) : [];
  if (names.length === 0) return error;
  return new QueryError(error.kind, `${error.message}. Maybe you meant: ${names.join(", ")}`, {
    cause: error,
  });
}

function nearestNames(called: string): string[] {
  const namesIn = ({ name, aliases = [] }: { name: string; aliases?: readonly string[] }): string[] => [
    name,
    ...aliases,
  ];
  const suffix = combinators.find((each) => called.endsWith(each.suffix))?.suffix ?? "";
  const candidates = new Set([
    ...[scalarFunctions, aggregateFunctions, windowFunctions, tableFunctions].flatMap((registry) =>
      registry.all().flatMap(namesIn),
    ),
    ...aggregateFunctions.all().map(({ name }) => name + suffix),
  ]);
  candidates.delete(called);
  const farthest = Math.min(3, Math.ceil(called.length / 3));
  const near = [...candidates]
    .filter((name) => Math.abs(name.length - called.length) <= farthest)
    .map((name) => ({ name, edits: levenshtein().distance(name.toLowerCase(), called.toLowerCase()) }));
  const fewest = Math.min(farthest, ...near.map(({ edits }) => edits));
  return near
    .filter(({ edits }) => edits === fewest)
    .map(({ name }) => name)
    .slice(0, MOST_SUGGESTIONS);
}
