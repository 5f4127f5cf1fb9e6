/** The operators, for the parser and the printer alike. */

/** Higher binds tighter. */
export const Precedence = {
  conditional: 1,
  or: 2,
  and: 3,
  not: 4,
  is: 5,
  between: 6,
  comparison: 7,
  concatenation: 8,
  sum: 9,
  product: 10,
  timeZone: 11,
  access: 12,
} as const;

export interface InfixOperator {
  readonly phrase: string;
  /** The function that it calls. */
  readonly name: string;
  readonly precedence: number;
}

function level(precedence: number, names: Record<string, string>): InfixOperator[] {
  return Object.entries(names).map(([phrase, name]) => ({ phrase, name, precedence }));
}

/** The first spelling of a function is the one that is printed. */
export const infixOperators: readonly InfixOperator[] = [
  ...level(Precedence.or, { OR: "or" }),
  ...level(Precedence.and, { AND: "and" }),
  ...level(Precedence.comparison, {
    "=": "equals",
    "==": "equals",
    "!=": "notEquals",
    "<>": "notEquals",
    "<": "less",
    ">": "greater",
    "<=": "lessOrEquals",
    ">=": "greaterOrEquals",
    "<=>": "isNotDistinctFrom",
    LIKE: "like",
    ILIKE: "ilike",
    "NOT LIKE": "notLike",
    "NOT ILIKE": "notILike",
    REGEXP: "match",
    IN: "in",
    "NOT IN": "notIn",
    "GLOBAL IN": "globalIn",
    "GLOBAL NOT IN": "globalNotIn",
  }),
  ...level(Precedence.is, {
    "IS DISTINCT FROM": "isDistinctFrom",
    "IS NOT DISTINCT FROM": "isNotDistinctFrom",
  }),
  ...level(Precedence.concatenation, { "||": "concat" }),
  ...level(Precedence.sum, { "+": "plus", "-": "minus" }),
  ...level(Precedence.product, {
    "*": "multiply",
    "/": "divide",
    "%": "modulo",
    MOD: "modulo",
    DIV: "intDiv",
  }),
];

/** A run of one of these is a single call with many arguments. */
export const isChain = (name: string): boolean => name === "and" || name === "or" || name === "concat";

/** These operators leave an ordinary call behind, and print as one. */
export const printsAsCall = (name: string): boolean =>
  name === "concat" || name === "match" || name === "intDiv";
