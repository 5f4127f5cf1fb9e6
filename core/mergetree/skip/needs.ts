/**
 * What a filter needs to be present for a row to match, which is all that a Bloom filter can be asked.
 *
 * The *items* of a key, which is an indexed expression, are its value, or its elements if it is an array.
 * Each need is that some item equals one of a few values, or matches a pattern. Undefined is no need at all.
 */
import type { FunctionContext } from "../../builtins/declaration.ts";
import { type ConstantExpr, constantExpr, type Expr, exprKey } from "../../builtins/expr.ts";
import { type LikePiece, parseLike } from "../../builtins/scalar/strings/like-pattern.ts";
import { defaultValue } from "../../columns/layout.ts";
import { baseType, type DataType, isComposite, isString } from "../../columns/types.ts";
import type { Value } from "../../columns/value.ts";
import { hasNoTwin } from "../bounds.ts";
import { asComparison, asMembership, EQUAL, isOrdinary, onlyEqualValue } from "../pruning/atoms.ts";
import { combineMasks, orNothing } from "../pruning/condition.ts";
import type { SummaryTest } from "./method.ts";

type Need = SummaryTest | undefined;

/** Each takes the position of a key. */
export interface Lookups {
  oneOf(key: number, values: readonly Value[]): Need;
  like(key: number, pattern: readonly LikePiece[]): Need;
}

export function compileNeeds(
  filter: Expr,
  keys: readonly Expr[],
  context: FunctionContext,
  lookups: Lookups,
): Need {
  return new Needs(keys, lookups, context).of(filter, true);
}

export function itemTypeOf(type: DataType): DataType {
  const base = baseType(type);
  return base.kind === "Array" ? baseType(base.element) : base;
}

function allOf(needs: readonly Need[]): Need {
  const known = needs.filter((need) => need !== undefined);
  return known.length === 0 ? undefined : (summaries) => combineMasks(summaries.rows, known, summaries, 0);
}

export function anyOf(needs: readonly Need[]): Need {
  if (!needs.every((need) => need !== undefined)) return undefined;
  return (summaries) => combineMasks(summaries.rows, needs, summaries, 1);
}

const TEXT_PATTERNS: Readonly<Record<string, (text: string) => LikePiece[]>> = {
  like: parseLike,
  startsWith: (literal) => [{ literal }, "%"],
  endsWith: (literal) => ["%", { literal }],
  // The string has the very token, as it would if it equalled it.
  hasToken: (literal) => [{ literal }],
  hasTokenOrNull: (literal) => [{ literal }],
};

const NOT_A_KEY = -1;

class Needs {
  readonly #keys: readonly Expr[];
  readonly #lookups: Lookups;
  readonly #context: FunctionContext;

  constructor(keys: readonly Expr[], lookups: Lookups, context: FunctionContext) {
    this.#keys = keys;
    this.#lookups = lookups;
    this.#context = context;
  }

  /** What it takes for the expression to come out as `wanted`. See pruning/condition.ts. */
  of(expr: Expr, wanted: boolean): Need {
    if (expr.kind !== "call") return undefined;
    const { name, args } = expr;
    if (name === "not") return this.of(args[0], !wanted);
    if (name === "and" || name === "or") {
      return ((name === "and") === wanted ? allOf : anyOf)(args.map((arg) => this.of(arg, wanted)));
    }
    return orNothing(() => {
      const comparison = asComparison(expr, wanted);
      if (comparison?.orders === EQUAL) return this.#equalsOneOf(comparison.subject, [comparison.constant]);
      const membership = asMembership(expr, wanted);
      if (membership) return this.#isOneOf(membership.subject, membership.members());
      if (args.length !== 2 || wanted === (name === "notLike")) return undefined;
      return this.#ofCall(name === "notLike" ? "like" : name, args[0], args[1]);
    });
  }

  #ofCall(name: string, subject: Expr, sought: Expr): Need {
    if (name === "has" && subject.kind === "constant") return this.#equalsOneOf(sought, elementsOf(subject));
    if (sought.kind !== "constant") return undefined;
    if (Object.hasOwn(TEXT_PATTERNS, name)) return this.#matches(subject, sought, TEXT_PATTERNS[name]);
    const isMap = baseType(subject.type).kind === "Map";
    const key = isMap ? this.#sideOf("mapKeys", subject) : this.#positionOf(subject);
    switch (name) {
      case "has":
      case "mapContains":
      case "mapContainsKey":
        return this.#holds(key, [sought]);
      case "mapContainsValue":
        return this.#holds(this.#sideOf("mapValues", subject), [sought]);
      case "mapContainsKeyLike":
        return this.#holdsMatch(key, sought, parseLike);
      case "mapContainsValueLike":
        return this.#holdsMatch(this.#sideOf("mapValues", subject), sought, parseLike);
      case "hasAny":
        return this.#holds(key, elementsOf(sought));
      case "hasAll":
        return allOf(elementsOf(sought)?.map((element) => this.#holds(key, [element])) ?? []);
      case "multiSearchAny": {
        const contains = (literal: string): LikePiece[] => ["%", { literal }, "%"];
        const needles = elementsOf(sought);
        return needles?.length
          ? anyOf(needles.map((each) => this.#matches(subject, each, contains)))
          : undefined;
      }
      default:
        return undefined;
    }
  }

  #equalsOneOf(subject: Expr, constants: readonly ConstantExpr[] | undefined): Need {
    const values = this.#valuesOf(subject.type, constants);
    return values && this.#isOneOf(subject, values);
  }

  #isOneOf(subject: Expr, values: readonly Value[]): Need {
    if (isComposite(baseType(subject.type))) return undefined;
    const direct = this.#holdsValue(this.#positionOf(subject), values);
    // An element that is not there reads as the default.
    if (!isElement(subject) || values.includes(defaultValue(baseType(subject.type)))) return direct;
    const [container, at] = subject.args;
    const byKey = at.kind === "constant" ? this.#holds(this.#sideOf("mapKeys", container), [at]) : undefined;
    return allOf([direct, byKey, this.#holdsValue(this.#elementsOf(container), values)]);
  }

  #matches(subject: Expr, text: ConstantExpr, patternOf: (text: string) => LikePiece[]): Need {
    const type = baseType(subject.type);
    if (!isString(type)) return undefined;
    const container =
      isElement(subject) && type.kind === "String" ? this.#elementsOf(subject.args[0]) : NOT_A_KEY;
    return allOf([this.#positionOf(subject), container].map((key) => this.#holdsMatch(key, text, patternOf)));
  }

  #holdsMatch(key: number, { type, value }: ConstantExpr, patternOf: (text: string) => LikePiece[]): Need {
    if (key === NOT_A_KEY || baseType(type).kind !== "String" || value === null) return undefined;
    return this.#lookups.like(key, patternOf(value as string));
  }

  #holds(key: number, constants: readonly ConstantExpr[] | undefined): Need {
    const values =
      key === NOT_A_KEY ? undefined : this.#valuesOf(itemTypeOf(this.#keys[key].type), constants);
    return values && this.#holdsValue(key, values);
  }

  #holdsValue(key: number, values: readonly Value[]): Need {
    if (key === NOT_A_KEY) return undefined;
    const type = itemTypeOf(this.#keys[key].type);
    const haveOneHash = values.every((value) => isOrdinary(value) && hasNoTwin(type, value));
    return haveOneHash ? this.#lookups.oneOf(key, values) : undefined;
  }

  #valuesOf(type: DataType, constants: readonly ConstantExpr[] | undefined): Value[] | undefined {
    const values = constants?.map((constant) => onlyEqualValue(type, constant, this.#context));
    return values?.every((value) => value !== undefined) ? values : undefined;
  }

  #positionOf(expr: Expr): number {
    return this.#keys.findIndex((key) => exprKey(key) === exprKey(expr));
  }

  #sideOf(side: "mapKeys" | "mapValues", map: Expr): number {
    return this.#keys.findIndex(
      (key) => key.kind === "call" && key.name === side && exprKey(key.args[0]) === exprKey(map),
    );
  }

  #elementsOf(container: Expr): number {
    return baseType(container.type).kind === "Map"
      ? this.#sideOf("mapValues", container)
      : this.#positionOf(container);
  }
}

function isElement(expr: Expr): expr is Extract<Expr, { kind: "call" }> {
  return expr.kind === "call" && expr.name === "arrayElement";
}

function elementsOf({ type, value }: ConstantExpr): ConstantExpr[] | undefined {
  return type.kind === "Array"
    ? (value as Value[]).map((each) => constantExpr(type.element, each))
    : undefined;
}
