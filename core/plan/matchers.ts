/** Expands `*`, `t.*` and COLUMNS(...), with their EXCEPT, REPLACE and APPLY. */

import { fail } from "../errors.ts";
import { re2 } from "../lazy-packages.cjs";
import type { Matcher, Transformer } from "../sql/ast/expression.ts";
import type { Analyzer } from "./analyzer.ts";
import type { NamedExpr } from "./plan.ts";
import { isQualifiedBy, type RelationColumn } from "./relation.ts";

interface Match extends NamedExpr {
  /** EXCEPT and REPLACE go by the name from before any APPLY. */
  readonly column: string;
}

export function expandMatcher(
  matcher: Matcher,
  columns: readonly RelationColumn[],
  analyzer: Analyzer,
): NamedExpr[] {
  const matches = matchingColumns(matcher, columns, analyzer).map(({ name, expr, title }) => ({
    name: title ?? name,
    expr,
    column: name,
  }));
  return matcher.transformers.reduce((current, each) => transform(current, each, analyzer), matches);
}

function matchingColumns(
  matcher: Matcher,
  all: readonly RelationColumn[],
  analyzer: Analyzer,
): readonly RelationColumn[] {
  const { qualifier, columns } = matcher;
  if (typeof columns === "object") return columns.map((identifier) => analyzer.analyze(identifier));
  const qualified = all.filter((column) => isQualifiedBy(column, qualifier));
  if (qualified.length === 0 && qualifier.length > 0) return tupleFields(matcher, analyzer);
  const isWanted = columns === undefined ? () => true : nameTest(columns);
  return qualified.filter(({ name, hidden }) => !hidden && isWanted(name));
}

function tupleFields({ at, qualifier }: Matcher, analyzer: Analyzer): NamedExpr[] {
  const { type } = analyzer.analyze({ kind: "identifier", at, parts: qualifier }).expr;
  if (type.kind !== "Tuple" || !type.names) {
    fail("UNSUPPORTED_METHOD", `${qualifier.join(".")}.* needs a table or a named tuple, not ${type.name}`);
  }
  return type.names.map((name) => analyzer.analyze({ kind: "identifier", at, parts: [...qualifier, name] }));
}

function transform(matches: Match[], transformer: Transformer, analyzer: Analyzer): Match[] {
  switch (transformer.kind) {
    case "except": {
      const { columns, strict } = transformer;
      if (strict && typeof columns !== "string") checkAllMatch(columns, matches);
      const isExcluded = nameTest(columns);
      return matches.filter(({ column }) => !isExcluded(column));
    }
    case "replace": {
      const replacements = new Map(transformer.replacements.map((each) => [each.alias ?? "", each]));
      if (transformer.strict) checkAllMatch([...replacements.keys()], matches);
      return matches.map((match) => {
        const replacement = replacements.get(match.column);
        return replacement ? { ...match, expr: analyzer.analyzeBody(replacement).expr } : match;
      });
    }
    case "apply":
      return matches.map((match) => ({
        ...analyzer.apply(transformer.apply, [match]),
        column: match.column,
      }));
  }
}

function nameTest(patternOrNames: string | readonly string[]): (name: string) => boolean {
  if (typeof patternOrNames !== "string") return (name) => patternOrNames.includes(name);
  try {
    const pattern = re2().RE2JS.compile(patternOrNames);
    return (name) => pattern.matcher(name).find();
  } catch {
    return fail("CANNOT_COMPILE_REGEXP", `'${patternOrNames}' is not a regular expression`);
  }
}

function checkAllMatch(names: readonly string[], matches: readonly Match[]): void {
  const stray = names.find((name) => !matches.some(({ column }) => column === name));
  if (stray !== undefined)
    fail("BAD_ARGUMENTS", `STRICT names ${stray}, which is not among the matched columns`);
}
