/** Turns expressions as written into typed ones, and works out their column names. */

import { isAggregate } from "../builtins/aggregate/bind.ts";
import { callExpr, isVolatile } from "../builtins/call.ts";
import { commonType } from "../builtins/cast/common-type.ts";
import { columnExpr, columnsUsed, constantExpr, type Expr } from "../builtins/expr.ts";
import { scalarFunction, scalarFunctions } from "../builtins/scalar/registry.ts";
import { windowFunctions } from "../builtins/window/registry.ts";
import { holdsMixed } from "../columns/dynamic-types.ts";
import { baseType, isInteger } from "../columns/types.ts";
import type { TypedValue } from "../columns/value.ts";
import { fail, QueryError } from "../errors.ts";
import type { Call, Expression, Identifier, Lambda } from "../sql/ast/expression.ts";
import {
  callName,
  constantName,
  isLiteral,
  lambdaName,
  literalName,
  plainName,
  windowSuffix,
} from "./column-name.ts";
import { type AnalysisContext, PARAMETER_MARK } from "./context.ts";
import { Expansion } from "./expansion.ts";
import { findColumn, subcolumn } from "./identifiers.ts";
import { expandMatcher } from "./matchers.ts";
import { parameterValue } from "./parameters.ts";
import type { NamedExpr } from "./plan.ts";
import type { RelationColumn } from "./relation.ts";
import { collectAliases, type Environment, topLevel } from "./scope.ts";
import type { Collectors } from "./select/collectors.ts";
import { expandUntuple, isUntuple, lambdaArguments, lambdaCalling } from "./shorthands.ts";
import { located } from "./syntax.ts";
import { writtenCall } from "./written-call.ts";

export interface Scope {
  readonly columns: readonly RelationColumn[];
  readonly aliases: ReadonlyMap<string, Expression>;
  readonly outer: Environment;
  /** Absent outside the clauses of a SELECT. */
  readonly collectors?: Collectors;
}

export class Analyzer {
  readonly #scope: Scope;
  readonly #context: AnalysisContext;
  /** The aliases being expanded. Inside its own expression, an alias names the column that it shadows. */
  readonly #expanding = new Set<string>();
  #lambdaParameters: ReadonlyMap<string, NamedExpr> = new Map();
  #lambdaDepth = 0;
  readonly #expansion: Expansion;

  constructor(scope: Scope, context: AnalysisContext) {
    this.#scope = scope;
    this.#context = context;
    this.#expansion = context.expansion ?? new Expansion(context.settings);
  }

  analyze(node: Expression): NamedExpr {
    const { alias, standsFor } = node;
    if (alias === undefined && standsFor) return { ...this.analyzeBody(node), name: plainName(standsFor) };
    if (alias === undefined) return this.analyzeBody(node);
    const isOutermost = !this.#expanding.has(alias);
    this.#expanding.add(alias);
    try {
      return { name: alias, expr: this.#pinned(this.analyzeBody(node).expr, alias) };
    } finally {
      if (isOutermost) this.#expanding.delete(alias);
    }
  }

  /** Matchers and `untuple` become as many expressions as they stand for. */
  analyzeList(nodes: readonly Expression[]): NamedExpr[] {
    return nodes.flatMap((node) => {
      if (node.kind === "matcher") return expandMatcher(node, this.#scope.columns, this);
      return isUntuple(node) ? expandUntuple(node, this) : this.analyze(node);
    });
  }

  constant(node: Expression, what: string): TypedValue {
    const { expr } = this.analyze(node);
    if (expr.kind !== "constant") located(node, () => fail("BAD_ARGUMENTS", `${what} must be a constant`));
    return expr as TypedValue;
  }

  condition(node: Expression, clause: string): Expr {
    const { expr } = this.analyze(node);
    const type = baseType(expr.type);
    if (isInteger(type) || type.kind === "Float" || type.kind === "Nothing") return expr;
    const message = `The condition of ${clause} must be a number, not ${expr.type.name}`;
    return located(node, () => fail("ILLEGAL_TYPE_OF_COLUMN_FOR_FILTER", message));
  }

  /** Analyzes a node as if it had no alias. */
  analyzeBody(node: Expression): NamedExpr {
    this.#expansion.add(1);
    const subquery = this.#scope.outer.subqueries.get(node);
    if (subquery) return subquery;
    switch (node.kind) {
      case "literal":
        return { name: constantName(node.type, node.value), expr: constantExpr(node.type, node.value) };
      case "identifier":
        return this.#identifier(node);
      case "call":
        return this.#call(node);
      case "parameter":
        return located(node, () => parameterValue(node, this.#context));
      default:
        return located(node, () => fail("UNEXPECTED_EXPRESSION", `A ${node.kind} is not allowed here`));
    }
  }

  /** Applies a function or a lambda to arguments that are already analyzed. */
  apply(callee: Call | Lambda, args: readonly NamedExpr[]): NamedExpr {
    if (callee.kind === "lambda") return this.#lambdaBody(callee, args);
    const named = this.#namedLambda(callee.name);
    if (named) return { ...this.#lambdaBody(named, args), name: callName(callee.name, namesOf(args)) };
    if (needsOperator(callee)) return this.#setAside(callee, args);
    return located(callee, () => {
      const { name } = scalarFunction(callee.name);
      if (callee.parameters) fail("FUNCTION_CANNOT_HAVE_PARAMETERS", `Function ${name} takes no parameters`);
      const expr = writtenCall(name, args, this.#context);
      return { expr, name: literalName(callee, expr) ?? callName(callee.name, namesOf(args)) };
    });
  }

  /** An alias of something like `rand()` must have one value in a row, whichever clauses use it. */
  #pinned(expr: Expr, alias: string): Expr {
    const { collectors } = this.#scope;
    if (!collectors || this.#lambdaDepth > 0 || !isVolatile(expr)) return expr;
    const isLate = collectors.aggregation.usedBy(expr) ?? collectors.windows.usedBy(expr);
    return isLate ? expr : collectors.rowSteps.addValue(expr, alias);
  }

  #identifier(node: Identifier): NamedExpr {
    return (
      this.#lookUp(node) ??
      located(node, () => fail("UNKNOWN_IDENTIFIER", `Unknown column or alias ${node.parts.join(".")}`))
    );
  }

  #lookUp(node: Identifier): NamedExpr | undefined {
    const { columns, aliases, outer } = this.#scope;
    const column = (): NamedExpr | undefined =>
      located(node, () => findColumn(columns, node.parts, this.#context));
    return (
      this.#follow(node, (name) => this.#lambdaParameters.get(name)) ??
      (this.#context.settings.prefer_column_name_to_alias ? column() : undefined) ??
      this.#follow(node, (name) => this.#expandAlias(aliases, name)) ??
      column() ??
      this.#follow(node, (name) => this.#expandAlias(outer.aliases, name))
    );
  }

  /** Looks up the first part of a name and takes the rest as a path into the value. */
  #follow({ parts }: Identifier, lookUp: (name: string) => NamedExpr | undefined): NamedExpr | undefined {
    const [first, ...path] = parts;
    const whole = lookUp(first);
    const expr = whole && subcolumn(whole.expr, path, this.#context);
    return expr && { expr, name: [whole.name, ...path].join(".") };
  }

  #expandAlias(aliases: Scope["aliases"], name: string): NamedExpr | undefined {
    const node = aliases.get(name);
    if (!node || this.#expanding.has(name)) return undefined;
    return this.#withLambdaParameters(new Map(), () => this.analyze(node));
  }

  #call(node: Call): NamedExpr {
    const [first, ...rest] = node.args;
    const lambda = first?.kind === "identifier" ? this.#namedLambda(first.parts.join(".")) : first;
    if (lambda?.kind === "lambda") return this.#higherOrderCall(node, lambda, this.analyzeList(rest));
    if (first?.kind === "identifier" && this.#namesFunction(node, first)) {
      const args = this.analyzeList(rest);
      return this.#higherOrderCall(node, lambdaCalling(first, node, exprsOf(args)), args);
    }
    if (isConditional(node)) return this.#conditional(node);
    if (/^cast$/i.test(node.name) && node.args.every((arg) => isLiteral(arg))) return this.#ofLiterals(node);
    const isCountOfRows = /^count/i.test(node.name) && !/Distinct/.test(node.name) && isBareAsterisk(first);
    const args = this.analyzeList(isCountOfRows ? rest : node.args);
    const result = this.apply(node, args);
    // `array(1, 'a')` holds a Variant, but the literal `[1, 'a']` is an error unless it is cast.
    if (holdsMixed(result.expr.type) && isLiteral(node))
      located(node, () => commonType(args.map(({ expr }) => expr.type)));
    return result;
  }

  #ofLiterals(node: Call): NamedExpr {
    const args = node.args.map((arg) =>
      arg.kind === "call" && !arg.alias && !arg.standsFor ? this.#ofLiterals(arg) : this.analyze(arg),
    );
    return this.apply(node, args);
  }

  /** A function's name may stand for a lambda, unless a column or an alias has that name too. */
  #namesFunction(call: Call, first: Identifier): boolean {
    const isCandidate = scalarFunctions.find(call.name)?.lambdaParameters && call.args.length > 1;
    return !!isCandidate && !!scalarFunctions.find(first.parts.join(".")) && !this.#lookUp(first);
  }

  /** Folding a branch that a constant condition rules out must not fail the query. */
  #conditional(node: Call): NamedExpr {
    const [condition, ...branches] = node.args;
    const test = this.analyze(condition);
    if (test.expr.kind !== "constant") return this.apply(node, [test, ...this.analyzeList(branches)]);
    const chosen = Number(test.expr.value) === 0 ? 1 : 0;
    const taken = this.analyze(branches[chosen]);
    try {
      const other = this.analyze(branches[1 - chosen]);
      return this.apply(node, chosen === 0 ? [test, taken, other] : [test, other, taken]);
    } catch (thrown) {
      if (!(thrown instanceof QueryError)) throw thrown;
      return { expr: taken.expr, name: plainName(node) };
    }
  }

  #setAside(node: Call, given: readonly NamedExpr[]): NamedExpr {
    const parameters =
      node.parameters?.map((each) => this.constant(each, `A parameter of ${node.name}`)) ?? [];
    const parameterNames = node.parameters && namesOf(this.analyzeList(node.parameters));
    const name = callName(node.name, namesOf(given), parameterNames) + windowSuffix(node);
    const args = exprsOf(given);
    const call = {
      name: node.nulls === "RESPECT" ? `${node.name}_respect_nulls` : node.name,
      parameters,
      args,
    };
    const expr = located(node, () => {
      const { aggregation, windows, rowSteps } =
        this.#scope.collectors ?? fail("ILLEGAL_AGGREGATION", `Function ${node.name} is not allowed here`);
      const parameter = [...columnsUsed(args)].find((used) => used.startsWith(PARAMETER_MARK));
      if (parameter) fail("BAD_ARGUMENTS", `Function ${node.name} cannot take the parameter of a lambda`);
      if (node.over) return windows.add(call, node.over, name, this);
      if (node.name.toLowerCase() === "grouping") return aggregation.addGrouping(args, name);
      if (isArrayJoin(node.name)) return rowSteps.addArrayJoin(args, name);
      if (!isAggregate(node.name)) fail("BAD_ARGUMENTS", `Window function ${node.name} needs OVER`);
      return aggregation.add(call, name);
    });
    return { name, expr };
  }

  #higherOrderCall(node: Call, lambda: Lambda, args: readonly NamedExpr[]): NamedExpr {
    const types = located(node, () => {
      const { name, lambdaParameters } = scalarFunction(node.name);
      if (!lambdaParameters) fail("ILLEGAL_TYPE_OF_ARGUMENT", `Function ${name} does not take a lambda`);
      return lambdaParameters(args.map(({ expr }) => expr.type));
    });
    // Named by position, so that equal lambdas compare equal and no parameter captures a column.
    const parameters = types.map((type, i) => ({ name: `${PARAMETER_MARK}${this.#lambdaDepth}.${i}`, type }));
    const given = lambdaArguments(parameters.map(columnExpr), lambda.parameters.length, this.#context);
    const values = given.map((expr, i) => ({ name: lambda.parameters[i], expr }));
    const body = this.#lambdaBody(lambda, values);
    const expr = located(node, () =>
      callExpr(node.name, exprsOf(args), this.#context, { parameters, body: body.expr }),
    );
    const name = lambda.alias ?? lambdaName(lambda.parameters, body.name);
    return { expr, name: callName(node.name, [name, ...namesOf(args)]) };
  }

  #lambdaBody(lambda: Lambda, args: readonly NamedExpr[]): NamedExpr {
    if (lambda.parameters.length !== args.length) {
      const message = `The lambda has ${lambda.parameters.length} parameters, but gets ${args.length} arguments`;
      located(lambda, () => fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", message));
    }
    const own = lambda.parameters.map((name, i) => [name, args[i]] as const);
    return this.#withLambdaParameters(
      new Map([...this.#lambdaParameters, ...own]),
      () => this.analyze(lambda.body),
      1,
    );
  }

  #withLambdaParameters(
    parameters: ReadonlyMap<string, NamedExpr>,
    work: () => NamedExpr,
    deeper = 0,
  ): NamedExpr {
    const before = this.#lambdaParameters;
    this.#lambdaParameters = parameters;
    this.#lambdaDepth += deeper;
    try {
      return work();
    } finally {
      this.#lambdaParameters = before;
      this.#lambdaDepth -= deeper;
    }
  }

  #namedLambda(name: string): Lambda | undefined {
    const node = this.#scope.aliases.get(name) ?? this.#scope.outer.aliases.get(name);
    return node?.kind === "lambda" ? node : undefined;
  }
}

/** Analyzes an expression that stands outside any SELECT, such as a key or a column's default. */
export function analyzeOver(
  node: Expression,
  columns: readonly RelationColumn[],
  context: AnalysisContext,
): Expr {
  return new Analyzer({ columns, aliases: collectAliases([node]), outer: topLevel }, context).analyze(node)
    .expr;
}

const exprsOf = (items: readonly NamedExpr[]): Expr[] => items.map(({ expr }) => expr);
const namesOf = (items: readonly NamedExpr[]): string[] => items.map(({ name }) => name);

const isArrayJoin = (name: string): boolean => scalarFunctions.find(name)?.name === "arrayJoin";

function needsOperator({ name, over }: Call): boolean {
  if (over || isArrayJoin(name) || name.toLowerCase() === "grouping") return true;
  return isAggregate(name) || windowFunctions.find(name) !== undefined;
}

function isConditional({ name, args }: Call): boolean {
  return name.toLowerCase() === "if" && args.length === 3 && args.every(({ kind }) => kind !== "matcher");
}

function isBareAsterisk(node: Expression | undefined): boolean {
  return node?.kind === "matcher" && !node.columns && node.qualifier.length + node.transformers.length === 0;
}
