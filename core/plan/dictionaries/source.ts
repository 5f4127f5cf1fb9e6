/** A dictionary's SOURCE. Every kind comes down to a query. */
import { callExpr, castExpr } from "../../builtins/call.ts";
import { storageBounds } from "../../builtins/cast/conversion.ts";
import { type DictionaryShape, fieldsOfShape } from "../../builtins/dictionaries/shape.ts";
import { constantExpr, type Expr } from "../../builtins/expr.ts";
import type { DictionaryDefinition, OptionsDefinition } from "../../catalog/dictionaries.ts";
import { columnOf } from "../../columns/convert.ts";
import { backquote, quoteString } from "../../columns/quote.ts";
import { type DataType, isNullable, nullable } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { shownLocation } from "../../files/arguments.ts";
import { parseQuery } from "../../sql/parse.ts";
import { project } from "../build.ts";
import type { PlanContext } from "../context.ts";
import type { Plan } from "../plan.ts";
import { planQuery } from "../query.ts";
import { topLevel } from "../scope.ts";
import { withUserFunctions } from "../user-functions.ts";
import type { DictionaryName } from "./names.ts";
import { loadForStatement } from "./open.ts";
import { checkOptions, optionOf, unquoted } from "./options.ts";

/** The table function that reads each kind of file, and the option that says where the file is. */
const FILE_SOURCES: Readonly<Record<string, readonly ["s3" | "url" | "file", string]>> = {
  S3: ["s3", "URL"],
  HTTP: ["url", "URL"],
  FILE: ["file", "PATH"],
};

/** Those after WHERE are for reaching a server and for sparing it work, so here they do nothing. */
const TABLE_OPTIONS = "DB DATABASE TABLE QUERY WHERE HOST PORT SECURE USER PASSWORD INVALIDATE_QUERY";

export function checkSource(source: OptionsDefinition): void {
  const { name } = source;
  const has = (option: string): boolean => Boolean(optionOf(source, option));
  if (name === "CLICKHOUSE") {
    checkOptions(source, TABLE_OPTIONS);
    if (!/^(localhost|127\.0\.0\.1|::1|)$/.test(optionOf(source, "HOST") ?? ""))
      fail("NOT_IMPLEMENTED", "The source of a dictionary cannot be on another host");
    if (has("TABLE") === has("QUERY") || (has("QUERY") && has("WHERE")))
      fail("UNSUPPORTED_METHOD", "The source takes either TABLE, perhaps with WHERE, or QUERY");
  } else if (Object.hasOwn(FILE_SOURCES, name)) {
    const [, location] = FILE_SOURCES[name];
    checkOptions(source, `${location} FORMAT`);
    if (!has(location)) fail("BAD_ARGUMENTS", `The source ${name} needs the option ${location}`);
  } else if (
    /^(MYSQL|POSTGRESQL|MONGODB|REDIS|CASSANDRA|[JO]DBC|EXECUTABLE\w*|LIBRARY|YAML\w*)$/.test(name)
  ) {
    fail("NOT_IMPLEMENTED", `The dictionary source ${name} is not supported`);
  } else if (name !== "NULL") fail("UNKNOWN_ELEMENT_IN_CONFIG", `Unknown dictionary source ${name}`);
}

/** `database` is the dictionary's. Undefined unless the source is a table. */
export function sourceTable(source: OptionsDefinition, database: string): DictionaryName | undefined {
  const name = optionOf(source, "TABLE");
  if (!name) return undefined;
  return { database: optionOf(source, "DB") || optionOf(source, "DATABASE") || database, name };
}

/** Where a file source is, without its secrets. */
export function shownFile(source: OptionsDefinition): string | undefined {
  if (!Object.hasOwn(FILE_SOURCES, source.name)) return undefined;
  const [kind, option] = FILE_SOURCES[source.name];
  return shownLocation({ kind, location: optionOf(source, option) ?? "" });
}

function sourceSql(
  { source, attributes }: DictionaryDefinition,
  shape: DictionaryShape,
  database: string,
): string {
  const query = optionOf(source, "QUERY");
  if (query) return query;
  const outputs = fieldsOfShape(shape).map(({ name }) => {
    const expression = attributes.find((each) => each.name === name)?.expression;
    return expression ? `${unquoted(expression)} AS ${backquote(name)}` : backquote(name);
  });
  const table = sourceTable(source, database);
  if (table) {
    const from = [table.database, table.name].map(backquote).join(".");
    return `SELECT ${outputs.join(", ")} FROM ${from} WHERE ${optionOf(source, "WHERE") || 1}`;
  }
  const [reader, location] = FILE_SOURCES[source.name];
  const given = attributes.filter(({ expression }) => !expression);
  const inOrder = fieldsOfShape(shape).flatMap(({ name }) => given.filter((each) => each.name === name));
  const structure = inOrder.map(({ name, type }) => `${backquote(name)} ${type}`).join(", ");
  const args = [optionOf(source, location) ?? "", optionOf(source, "FORMAT") ?? "auto", structure];
  return `SELECT ${outputs.join(", ")} FROM ${reader}(${args.map(quoteString).join(", ")})`;
}

/** Its fields are the shape's. A query's columns are matched by name if it has them all, and else by position. */
export async function planSource(
  definition: DictionaryDefinition,
  shape: DictionaryShape,
  context: PlanContext,
): Promise<Plan> {
  const fields = fieldsOfShape(shape);
  if (definition.source.name === "NULL") return { kind: "blocks", fields, blocks: [] };
  const written = parseQuery(sourceSql(definition, shape, context.database));
  const query = await loadForStatement(await withUserFunctions(written, context), context);
  const { plan, columns } = await planQuery(query, topLevel, context);
  const named = fields.flatMap(({ name }) => columns.find((column) => column.name === name) ?? []);
  const chosen = named.length === fields.length ? named : columns;
  if (chosen.length !== fields.length) {
    fail(
      "NUMBER_OF_COLUMNS_DOESNT_MATCH",
      `The source gives ${chosen.length} columns instead of ${fields.length}`,
    );
  }
  const outputs = fields.map(({ name, type }, i) => {
    const side = shape.bounds.findIndex((bound) => bound.name === name);
    const expr = side < 0 ? chosen[i].expr : withOpenEnds(chosen[i].expr, type, side, context);
    return { name: context.uniqueName(name), expr: castExpr(expr, type, context) };
  });
  return project(plan, outputs);
}

/** A NULL leaves that side of a range open: 0 is the start, and 1 the end. */
function withOpenEnds(bound: Expr, type: DataType, side: number, context: PlanContext): Expr {
  if (!isNullable(bound.type)) return bound;
  const limits = type.kind === "Float" ? [-Infinity, Infinity] : storageBounds(type);
  const furthest = constantExpr(type, columnOf(type, [limits[side]]).get(0));
  return callExpr("ifNull", [castExpr(bound, nullable(type), context), furthest], context);
}
