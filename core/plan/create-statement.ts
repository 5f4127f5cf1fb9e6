import type { ColumnDefinition } from "../catalog/definition.ts";
import type { Table } from "../catalog/snapshot.ts";
import { backquote, quoteName, quoteString } from "../columns/quote.ts";
import type { SettingChange } from "../sql/ast/expression.ts";

/** The statement that would create the table again, laid out as ClickHouse's SHOW CREATE does. */
export function createStatementOf(database: string, { name, definition }: Table): string {
  const { engine, columns, partitionBy, primaryKey, orderBy, comment } = definition;
  const settings = new Map([...definition.settings]);
  if (!settings.has("index_granularity")) settings.set("index_granularity", "8192");
  const lines = [
    `CREATE TABLE ${quoteName(database)}.${quoteName(name)}`,
    `(\n${columns.map((column) => `    ${columnDeclaration(column)}`).join(",\n")}\n)`,
    `ENGINE = ${engine.name}${engine.args.length ? `(${engine.args.join(", ")})` : ""}`,
    partitionBy && `PARTITION BY ${partitionBy}`,
    primaryKey && `PRIMARY KEY ${primaryKey}`,
    orderBy && `ORDER BY ${orderBy}`,
    `SETTINGS ${[...settings].map(settingAssignment).join(", ")}`,
    comment && `COMMENT ${quoteString(comment)}`,
  ];
  return lines.filter(Boolean).join("\n");
}

function columnDeclaration({ name, type, default: given, comment }: ColumnDefinition): string {
  const words = [
    backquote(name),
    type,
    given?.kind,
    given?.expression,
    comment && `COMMENT ${quoteString(comment)}`,
  ];
  return words.filter(Boolean).join(" ");
}

function settingAssignment([name, value]: SettingChange): string {
  return `${name} = ${/^(\d+|true|false)$/.test(value) ? value : quoteString(value)}`;
}
