import { byteStringToText } from "../../columns/bytes.ts";
import { quotePath } from "../../columns/dynamic-types.ts";
import { backquote, quoteName, quoteString } from "../../columns/quote.ts";
import type { TypedValue } from "../../columns/value.ts";
import type {
  Call,
  Expression,
  FrameBound,
  Lambda,
  Matcher,
  Transformer,
  TypeArgument,
  TypeNode,
  Window,
} from "../ast/expression.ts";
import { infixOperators } from "../operators.ts";
import { printOrderItem, printQuery } from "./query.ts";

/** Words that start some other syntax where an operand is expected. */
const AMBIGUOUS_NAME = /^(not|case|interval|with|top|recursive|strict|unbounded|current|rollup|cube|some)$/i;
/** After NOT or DISTINCT, these would make the keyword a column. As names of functions they are safe. */
const OPERATOR_NAME = /^(as|is|in|and|or|between|i?like)$/i;
/** Functions with a syntax of their own, which quoting their name turns off. */
const SPECIAL_CALL =
  /^(columns|[lr]?trim|cast|extract|substring|position|overlay(utf8)?|(date|timestamp)_?(add|sub|diff))$/i;
const CANONICAL_CALLS = ["CAST", "extract", "substring", "position", "overlay", "overlayUTF8", "dateDiff"];

const MARKED_STEP = /^[:^@]`([^`\\]|\\.)*`$/;

export function printName(name: string): string {
  return AMBIGUOUS_NAME.test(name) || OPERATOR_NAME.test(name) ? backquote(name) : quoteName(name);
}

export function printList(expressions: readonly Expression[]): string {
  return expressions.map(printExpression).join(", ");
}

export function printExpression(expression: Expression): string {
  const text = printUnaliased(expression);
  if (expression.alias === undefined) return text;
  return `${expression.kind === "lambda" ? `(${text})` : text} AS ${printName(expression.alias)}`;
}

function printUnaliased(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return printLiteral(expression);
    case "identifier":
      return expression.parts
        .map((part, i) =>
          i > 0 && MARKED_STEP.test(part) ? part.replace(/`([A-Za-z_]\w*)`$/, "$1") : printName(part),
        )
        .join(".");
    case "call":
      return (expression.isOperator && printOperator(expression)) || printCall(expression);
    case "lambda":
      return printLambda(expression);
    case "subquery":
      return `(${printQuery(expression.query)})`;
    case "parameter":
      return `{${quoteName(expression.name)}:${printType(expression.type)}}`;
    case "matcher":
      return printMatcher(expression);
  }
}

/** As ClickHouse spells a literal in the name of a column. */
export function printLiteral({ type, value }: TypedValue): string {
  if (value === null) return "NULL";
  if (typeof value === "string") return quoteString(byteStringToText(value));
  if (type.kind === "Bool") return value ? "true" : "false";
  return type.kind === "Float" ? printFloat(Number(value)) : String(value);
}

function printFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${printFloat(-value)}`;
  if (value === Infinity) return "inf";
  const text = String(value).replace("e+", "e");
  return /^\d+$/.test(text) ? `${text}.` : text;
}

/** In brackets, unless it holds together by itself beside any operator. */
export function printOperand(expression: Expression): string {
  return holdsTogether(expression) ? printExpression(expression) : `(${printExpression(expression)})`;
}

function holdsTogether(expression: Expression): boolean {
  if (expression.alias !== undefined || expression.kind === "lambda" || expression.kind === "matcher")
    return false;
  if (expression.kind !== "call" || !expression.isOperator) return true;
  return expression.name === "array" || expression.name === "tuple";
}

/** A sign or a dot next to a number would become part of it. */
function printTightOperand(expression: Expression): string {
  const isNumber =
    expression.kind === "literal" && !["String", "Bool", "Nullable"].includes(expression.type.kind);
  return isNumber ? `(${printExpression(expression)})` : printOperand(expression);
}

function printOperator({ name, args }: Call): string | undefined {
  const [first, second] = args;
  switch (name) {
    case "array":
      return `[${printList(args)}]`;
    case "tuple":
      return `(${printList(args)})`;
    case "not":
      return `NOT ${printOperand(first)}`;
    case "negate":
      return `-${printTightOperand(first)}`;
    case "isNull":
      return `${printOperand(first)} IS NULL`;
    case "isNotNull":
      return `${printOperand(first)} IS NOT NULL`;
    case "arrayElement":
      return `${printTightOperand(first)}[${printExpression(second)}]`;
    case "tupleElement": {
      const tuple = printTightOperand(first);
      return `${/[\w)\]`]$/.test(tuple) ? tuple : `(${tuple})`}.${printExpression(second)}`;
    }
  }
  const phrase = infixOperators.find((infix) => infix.name === name)?.phrase;
  if (phrase?.endsWith("IN") && (second.kind === "literal" || second.kind === "identifier")) {
    return `${printOperand(first)} ${phrase} (${printExpression(second)})`;
  }
  return phrase && args.map(printOperand).join(` ${phrase} `);
}

function printCall({ name, parameters, args, nulls, over }: Call): string {
  return [
    printFunctionName(name, args),
    parameters ? `(${printList(parameters)})` : "",
    `(${printArguments(args)})`,
    nulls ? ` ${nulls} NULLS` : "",
    over ? ` OVER ${printOver(over)}` : "",
  ].join("");
}

function printFunctionName(name: string, args: readonly Expression[]): string {
  if (OPERATOR_NAME.test(name)) return name;
  if (!SPECIAL_CALL.test(name)) return printName(name);
  const [first] = args;
  const startsWithKeyword =
    (name === "dateDiff" && first?.kind === "identifier") ||
    (name === "position" && first?.kind === "call" && first.isOperator);
  const keepsMeaning = CANONICAL_CALLS.includes(name) && args.length > 1 && !startsWithKeyword;
  return keepsMeaning && (name !== "CAST" || args.length === 2) ? name : backquote(name);
}

/** Names in front of a lambda would be read as its parameters. */
function printArguments(args: readonly Expression[]): string {
  const print = (arg: Expression, i: number): string =>
    i > 0 && arg.kind === "lambda" ? `(${printExpression(arg)})` : printExpression(arg);
  return args.map(print).join(", ");
}

function printLambda({ parameters, body }: Lambda): string {
  const names = parameters.map(printName).join(", ");
  return `${parameters.length === 1 ? names : `(${names})`} -> ${printOperand(body)}`;
}

function printOver(window: Window): string {
  const { base, partitionBy, orderBy, frame } = window;
  const isOnlyName = base !== undefined && partitionBy.length + orderBy.length === 0 && !frame;
  return isOnlyName ? printName(base) : printWindow(window);
}

export function printWindow({ base, partitionBy, orderBy, frame }: Window): string {
  const clauses = [
    base && printName(base),
    partitionBy.length > 0 && `PARTITION BY ${printList(partitionBy)}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map(printOrderItem).join(", ")}`,
    frame && `${frame.unit} BETWEEN ${printBound(frame.start)} AND ${printBound(frame.end)}`,
  ];
  return `(${clauses.filter(Boolean).join(" ")})`;
}

function printBound({ side, offset }: FrameBound): string {
  if (side === "CURRENT") return "CURRENT ROW";
  return `${offset ? printOperand(offset) : "UNBOUNDED"} ${side}`;
}

function printMatcher({ qualifier, columns, transformers }: Matcher): string {
  const list = typeof columns === "string" ? quoteString(columns) : columns && printList(columns);
  const head = [...qualifier.map(printName), list === undefined ? "*" : `COLUMNS(${list})`].join(".");
  return [head, ...transformers.map(printTransformer)].join(" ");
}

function printTransformer(transformer: Transformer): string {
  if (transformer.kind === "apply") {
    const { apply } = transformer;
    if (apply.kind === "lambda") return `APPLY (${printLambda(apply)})`;
    return `APPLY (${printName(apply.name)}${apply.parameters ? `(${printList(apply.parameters)})` : ""})`;
  }
  const strict = transformer.strict ? "STRICT " : "";
  if (transformer.kind === "replace") return `REPLACE ${strict}(${printList(transformer.replacements)})`;
  const { columns } = transformer;
  return `EXCEPT ${strict}(${typeof columns === "string" ? quoteString(columns) : columns.map(printName).join(", ")})`;
}

/** A type as it was written, aliases and all. */
export function printType({ name, args }: TypeNode): string {
  const spelled = /^\w+( [A-Z]+)*$/.test(name) ? name : backquote(name);
  const printed = args?.map((argument) => printTypeArgument(argument, name.toUpperCase() === "JSON"));
  return printed ? `${spelled}(${printed.join(", ")})` : spelled;
}

function printTypeArgument(argument: TypeArgument, isInJson = false): string {
  if (argument.kind === "list")
    return `[${argument.items.map((item) => printTypeArgument(item)).join(", ")}]`;
  if (argument.kind === "setting") return `${argument.name} = ${argument.value}`;
  if (argument.kind === "skip")
    return `SKIP ${argument.isPattern ? `REGEXP ${quoteString(argument.text)}` : quotePath(argument.text)}`;
  if (argument.kind === "type") {
    const quote = isInJson ? quotePath : quoteName;
    return `${argument.label === undefined ? "" : `${quote(argument.label)} `}${printType(argument.type)}`;
  }
  return `${printLiteral(argument.literal)}${argument.number === undefined ? "" : ` = ${argument.number}`}`;
}
