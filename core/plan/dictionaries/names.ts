/**
 * How calls name dictionaries. Before anything else looks at a statement, each such name becomes a string
 * with the database in it. So stored SQL means the same wherever it is used, and its text tells what it needs.
 */

import type { Expr } from "../../builtins/expr.ts";
import { scalarFunctions } from "../../builtins/scalar/registry.ts";
import { byteStringToText, textToByteString } from "../../columns/bytes.ts";
import { backquote } from "../../columns/quote.ts";
import { baseType } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { orNothing } from "../../mergetree/pruning/condition.ts";
import type { Expression } from "../../sql/ast/expression.ts";
import { stringLiteral } from "../../sql/build.ts";
import { readString } from "../../sql/literals.ts";
import { parseExpression } from "../../sql/parse.ts";
import { nodesOf, rewriteSyntax } from "../../sql/rewrite.ts";
import { Analyzer } from "../analyzer.ts";
import type { AnalysisContext } from "../context.ts";
import { topLevel } from "../scope.ts";
import { located } from "../syntax.ts";

export interface DictionaryName {
  readonly database: string;
  readonly name: string;
}

export function fullName({ database, name }: DictionaryName): string {
  const needsQuotes = /[.`]/.test(database) || name.includes("`");
  return (needsQuotes ? [database, name].map(backquote) : [database, name]).join(".");
}

/** `database` is for a name that has none. */
export function parseName(text: string, database: string): DictionaryName {
  const quoted = text.includes("`") ? orNothing(() => parseExpression(text)) : undefined;
  if (quoted?.kind === "identifier") return nameOfParts(quoted.parts, database);
  return nameOfParts(text.split("."), database);
}

function nameOfParts(parts: readonly string[], database: string): DictionaryName {
  return parts.length === 1
    ? { database, name: parts[0] }
    : { database: parts[0], name: parts.slice(1).join(".") };
}

/** The dictionary that an argument names: by a constant string, or else bare. A name found later would escape the grants. */
function nameIn(
  node: Expression,
  context: AnalysisContext,
  aliases: ReadonlyMap<string, Expression>,
): { name: DictionaryName; written: Expression } {
  const analyzer = new Analyzer({ columns: [], aliases, outer: topLevel }, context);
  const analyze = (): Expr => analyzer.analyze(node).expr;
  const expr = node.kind === "parameter" ? analyze() : orNothing(analyze);
  if (expr?.kind === "constant" && baseType(expr.type).kind === "String" && expr.value !== null)
    return { name: parseName(byteStringToText(expr.value as string), context.database), written: node };
  if (node.kind !== "identifier")
    return located(node, () =>
      fail("ILLEGAL_TYPE_OF_ARGUMENT", "The name of a dictionary must be a constant string"),
    );
  const written = stringLiteral(node.at, textToByteString(node.parts.join(".")));
  return { name: nameOfParts(node.parts, context.database), written };
}

/** For the arguments of the table function and of the engine. */
export function namedByArguments(args: readonly Expression[], context: AnalysisContext): DictionaryName {
  if (args.length !== 1) fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", "The only argument is a dictionary's name");
  return nameIn(args[0], context, new Map()).name;
}

const namesDictionary = (name: string): boolean => scalarFunctions.find(name)?.namesDictionary === true;

/** Gives the tree with full names in its calls, and the dictionaries that those name, which the user must be granted. */
export function withFullNames<T>(tree: T, context: AnalysisContext): [T, DictionaryName[]] {
  const names: DictionaryName[] = [];
  let aliases: Map<string, Expression> | undefined;
  const rewrite = <U>(subtree: U): U =>
    rewriteSyntax(subtree, (node) => {
      if (node.kind !== "call" || node.args.length === 0 || !namesDictionary(node.name)) return undefined;
      aliases ??= aliasesIn(tree);
      const [first, ...rest] = node.args;
      const found = nameIn(first, context, aliases);
      names.push(found.name);
      const literal = stringLiteral(first.at, textToByteString(fullName(found.name)));
      return {
        ...node,
        args: [{ ...literal, alias: first.alias, standsFor: found.written }, ...rewrite(rest)],
      };
    });
  const rewritten = rewrite(tree);
  demandDictionaries(names, context);
  return [rewritten, names];
}

export function demandDictionaries(names: readonly DictionaryName[], { access }: AnalysisContext): void {
  for (const { database, name } of names) access.demand("dictGet", database, name);
}

function aliasesIn(tree: unknown): Map<string, Expression> {
  return new Map(
    nodesOf(tree).flatMap((node) =>
      node.kind !== "source" && "alias" in node && node.alias !== undefined ? [[node.alias, node]] : [],
    ),
  );
}

/** The dictionaries that are called in the SQL text of something stored. */
export function namedInStoredSql(definition: unknown): DictionaryName[] {
  if (typeof definition === "object") return Object.values(definition ?? {}).flatMap(namedInStoredSql);
  if (typeof definition !== "string" || !definition.includes("dict")) return [];
  return Array.from(definition.matchAll(/\b(dict\w+)\(\(?('(?:[^'\\]|\\.)*')/gs))
    .filter(([, called]) => namesDictionary(called))
    .map(([, , literal]) => parseName(byteStringToText(readString(literal)), ""));
}
