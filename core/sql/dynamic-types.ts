/** Gives the parameters of JSON and Dynamic their meaning. */
import { byteStringToText, textToByteString } from "../columns/bytes.ts";
import { dynamic, jsonType } from "../columns/dynamic-types.ts";
import { type DataType, holdsStates, type JsonType } from "../columns/types.ts";
import { fail } from "../errors.ts";
import { re2 } from "../lazy-packages.cjs";
import type { TypeNode } from "./ast/expression.ts";

const MOST_TYPES = 254;
const MOST_PATHS = 10000;

/** The values of the `name = number` parameters, in the order of `limits`, which has the greatest of each. */
function numbersIn({ name, args = [] }: TypeNode, limits: Record<string, number>): (number | undefined)[] {
  const given = new Map<string, number>();
  for (const argument of args) {
    if (argument.kind !== "setting") continue;
    if (!Object.hasOwn(limits, argument.name))
      fail("UNEXPECTED_AST_STRUCTURE", `The type ${name} has no parameter ${argument.name}`);
    if (argument.value < 0 || argument.value > limits[argument.name])
      fail("UNEXPECTED_AST_STRUCTURE", `${argument.name} must be from 0 to ${limits[argument.name]}`);
    given.set(argument.name, argument.value);
  }
  return Object.keys(limits).map((each) => given.get(each));
}

export function resolveDynamic(node: TypeNode): DataType {
  if (node.args?.some(({ kind }) => kind !== "setting"))
    fail("UNEXPECTED_AST_STRUCTURE", "The only parameter of Dynamic is max_types = N");
  return dynamic(numbersIn(node, { max_types: MOST_TYPES })[0]);
}

export function resolveJson(node: TypeNode, resolve: (node: TypeNode) => DataType): DataType {
  const { args = [] } = node;
  const [maxTypes, maxPaths] = numbersIn(node, {
    max_dynamic_types: MOST_TYPES,
    max_dynamic_paths: MOST_PATHS,
  });
  const typed = args.flatMap((each) =>
    each.kind === "type" ? [{ path: textToByteString(each.label ?? ""), type: resolve(each.type) }] : [],
  );
  const skips = (isPattern: boolean): string[] =>
    args.flatMap((each) =>
      each.kind === "skip" && each.isPattern === isPattern ? [textToByteString(each.text)] : [],
    );
  const type = jsonType({ maxTypes, maxPaths, typed, skipped: skips(false), skippedPatterns: skips(true) });
  checkTypedPaths(type);
  return type;
}

function checkTypedPaths(type: JsonType): void {
  const isSkipped = skipTest(type, false);
  for (const [i, { path }] of type.typed.entries()) {
    const shown = byteStringToText(path);
    if (path === type.typed[i - 1]?.path) fail("BAD_ARGUMENTS", `The path ${shown} is given two types`);
    if (holdsStates(type.typed[i].type))
      fail("NOT_IMPLEMENTED", `The path ${shown} cannot hold aggregate states`);
    if (isSkipped(path)) fail("BAD_ARGUMENTS", `The path ${shown} has a type, and is also skipped`);
  }
}

/** Tells whether a path is left out. If `partly`, a pattern need not match all of it. */
export function skipTest({ skipped, skippedPatterns }: JsonType, partly: boolean): (path: string) => boolean {
  const patterns = skippedPatterns.map(byteStringToText).map((pattern) => {
    try {
      return re2().RE2JS.compile(pattern);
    } catch (thrown) {
      return fail(
        "CANNOT_COMPILE_REGEXP",
        `Cannot compile SKIP REGEXP '${pattern}': ${(thrown as Error).message}`,
      );
    }
  });
  return (path) =>
    skipped.some((each) => `${path}.`.startsWith(`${each}.`)) ||
    patterns.some((each) =>
      partly ? each.test(byteStringToText(path)) : each.matches(byteStringToText(path)),
    );
}
