/** CREATE FUNCTION and DROP FUNCTION. */
import { DEFAULT_DATABASE } from "../catalog/snapshot.ts";
import { fail } from "../errors.ts";
import { expandFunctions, isBuiltIn } from "../plan/user-functions.ts";
import type { CreateFunction, DropFunction } from "../sql/ast/statement.ts";
import { call, nullLiteral } from "../sql/build.ts";
import { printExpression } from "../sql/print.ts";
import type { QueryContext } from "./context.ts";

export async function createFunction(
  { name, onConflict, lambda }: CreateFunction,
  { catalog }: QueryContext,
): Promise<void> {
  if (isBuiltIn(name)) fail("FUNCTION_ALREADY_EXISTS", `Function ${name} is built in`);
  const { at, parameters } = lambda;
  if (new Set(parameters).size < parameters.length)
    fail("BAD_ARGUMENTS", `Function ${name} repeats a parameter`);
  await catalog.commit(DEFAULT_DATABASE, (snapshot) => {
    const { functions: old = [] } = snapshot;
    const others = old.filter((each) => each.name !== name);
    if (others.length < old.length && onConflict !== "replace") {
      return onConflict === "skip"
        ? snapshot
        : fail("FUNCTION_ALREADY_EXISTS", `Function ${name} already exists`);
    }
    const functions = [...others, { name, lambda: printExpression(lambda) }];
    // A trial call finds recursion, even through other functions.
    expandFunctions(
      call(
        at,
        name,
        parameters.map(() => nullLiteral(at)),
      ),
      functions,
    );
    return { ...snapshot, functions };
  });
}

export async function dropFunction(
  { name, ifExists }: DropFunction,
  { catalog }: QueryContext,
): Promise<void> {
  await catalog.commit(DEFAULT_DATABASE, (snapshot) => {
    const { functions = [] } = snapshot;
    const others = functions.filter((each) => each.name !== name);
    if (others.length < functions.length) return { ...snapshot, functions: others };
    if (isBuiltIn(name)) fail("CANNOT_DROP_FUNCTION", `Function ${name} is built in`);
    return ifExists ? snapshot : fail("UNKNOWN_FUNCTION", `Function ${name} does not exist`);
  });
}
