import { quoteString } from "../../columns/quote.ts";
import type { Expression, SettingChange } from "../ast/expression.ts";
import type {
  From,
  GroupBy,
  Join,
  Limit,
  OrderItem,
  Query,
  Select,
  TableSource,
  WithItem,
} from "../ast/query.ts";
import { printExpression, printList, printName, printOperand, printWindow } from "./expression.ts";

type Piece = string | false | undefined;

const words = (...pieces: Piece[]): string => pieces.filter(Boolean).join(" ");

const clause = (keyword: string, expression?: Expression): Piece =>
  expression && `${keyword} ${printExpression(expression)}`;

function listClause<Item>(keyword: string, items: readonly Item[], print: (item: Item) => string): Piece {
  return items.length > 0 && `${keyword} ${items.map(print).join(", ")}`;
}

export function printQuery(query: Query): string {
  if (query.kind === "select") return printSelect(query);
  const { left, operator, quantifier, right } = query;
  const leftIsLooser = operator === "INTERSECT" && left.kind === "setOperation" && left.operator !== operator;
  return words(
    leftIsLooser ? `(${printQuery(left)})` : printQuery(left),
    operator,
    quantifier,
    right.kind === "select" ? printQuery(right) : `(${printQuery(right)})`,
  );
}

function printSelect(select: Select): string {
  const isRecursive = select.with.some((item) => item.kind === "query" && item.recursive);
  const { limitBy, limit } = select;
  return words(
    listClause(isRecursive ? "WITH RECURSIVE" : "WITH", select.with, printWithItem),
    select.distinct ? "SELECT DISTINCT" : "SELECT",
    printList(select.columns),
    select.from && `FROM ${printFrom(select.from)}`,
    clause("PREWHERE", select.prewhere),
    clause("WHERE", select.where),
    select.groupBy && `GROUP BY ${printGroupBy(select.groupBy)}`,
    select.withTotals && "WITH TOTALS",
    clause("HAVING", select.having),
    listClause(
      "WINDOW",
      select.windows,
      ({ name, window }) => `${printName(name)} AS ${printWindow(window)}`,
    ),
    clause("QUALIFY", select.qualify),
    listClause("ORDER BY", select.orderBy, printOrderItem),
    select.interpolate && printInterpolate(select.interpolate),
    limitBy && `${printLimit(limitBy)} BY ${printList(limitBy.by)}`,
    limit && printLimit(limit),
    limit?.withTies && "WITH TIES",
    listClause("SETTINGS", select.settings, printSetting),
  );
}

function printWithItem(item: WithItem): string {
  if (item.kind === "expression") return printExpression(item.expression);
  return `${printName(item.name)} AS (${printQuery(item.query)})`;
}

function printGroupBy(groupBy: GroupBy): string {
  if (groupBy.kind === "all") return "ALL";
  if (groupBy.kind === "sets") {
    return `GROUPING SETS (${groupBy.sets.map((set) => `(${printList(set)})`).join(", ")})`;
  }
  const keys = printList(groupBy.keys);
  return groupBy.kind === "keys" ? keys : `${groupBy.kind.toUpperCase()}(${keys})`;
}

export function printOrderItem({ expression, descending, nullsFirst, collation, fill }: OrderItem): string {
  return words(
    printExpression(expression),
    descending ? "DESC" : "ASC",
    nullsFirst && "NULLS FIRST",
    collation !== undefined && `COLLATE ${quoteString(collation)}`,
    fill &&
      words(
        "WITH FILL",
        clause("FROM", fill.from),
        clause("TO", fill.to),
        clause("STEP", fill.step),
        clause("STALENESS", fill.staleness),
      ),
  );
}

function printInterpolate(items: NonNullable<Select["interpolate"]>): string {
  const list = items.map(({ column, value }) =>
    words(printName(column), value && `AS ${printOperand(value)}`),
  );
  return words("INTERPOLATE", list.length > 0 && `(${list.join(", ")})`);
}

function printLimit({ count, offset }: Limit): Piece {
  if (!count) return clause("OFFSET", offset);
  return `LIMIT ${printList(offset ? [offset, count] : [count])}`;
}

export function printSetting([name, value]: SettingChange): string {
  const isPlain = /^(0|-?[1-9]\d{0,17}|true|false)$/.test(value);
  return `${printName(name)} = ${isPlain ? value : quoteString(value)}`;
}

function printFrom(from: From): string {
  if (from.kind === "source") return printTableSource(from);
  if (from.kind === "join") return printJoin(from);
  return words(printFrom(from.left), from.keepsEmpty && "LEFT", "ARRAY JOIN", printList(from.arrays));
}

function printJoin({ left, right, side, strictness, isGlobal, on, using }: Join): string {
  return words(
    printFrom(left),
    isGlobal && "GLOBAL",
    strictness,
    `${side} JOIN`,
    printTableSource(right),
    clause("ON", on),
    using && `USING (${printList(using)})`,
  );
}

export function printTableSource({ source, alias, final, sample }: TableSource): string {
  return words(
    printSource(source),
    alias !== undefined && `AS ${printName(alias)}`,
    final && "FINAL",
    sample && words(clause("SAMPLE", sample.size), clause("OFFSET", sample.offset)),
  );
}

function printSource(source: TableSource["source"]): string {
  if (source.kind === "subquery") return `(${printQuery(source.query)})`;
  if (source.kind === "function") return printExpression(source.call);
  const { database, name } = source.table;
  return database === undefined ? printName(name) : `${printName(database)}.${printName(name)}`;
}
