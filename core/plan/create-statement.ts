import type { ColumnDefinition, ProjectionDefinition, TableDefinition } from "../catalog/definition.ts";
import { isMergeTree } from "../catalog/engines.ts";
import type { Snapshot, Table } from "../catalog/snapshot.ts";
import { innerTableOf } from "../catalog/views.ts";
import { backquote, quoteName, quoteString } from "../columns/quote.ts";
import { withoutSecrets } from "../files/arguments.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import { parseType, prettyTypeName } from "../sql/data-type.ts";
import { dictionaryClauses } from "./dictionaries/create-statement.ts";
import { parseProjection, projectionLines } from "./projections/query.ts";

/** The statement that would create the table again, laid out as ClickHouse's SHOW CREATE does. */
export function createStatementOf(snapshot: Snapshot, table: Table): string {
  const { comment, view, columns, dictionary } = table.definition;
  const qualified = (name: string): string => `${quoteName(snapshot.database)}.${quoteName(name)}`;
  if (dictionary) {
    const ending = comment ? [`COMMENT ${quoteString(comment)}`] : [];
    return [`CREATE DICTIONARY ${qualified(table.name)}`, ...dictionaryClauses(dictionary), ...ending].join(
      "\n",
    );
  }
  const inner = innerTableOf(snapshot, table);
  const { definition } = inner ?? table;
  const noun = view ? `${view.windows ? "WINDOW " : view.target ? "MATERIALIZED " : ""}VIEW` : "TABLE";
  const lines = [
    `CREATE ${noun} ${qualified(table.name)}${view?.target && !inner ? ` TO ${qualified(view.target)}` : ""}`,
    columns.length > 0 && elementList(definition),
    !definition.view && `ENGINE = ${storageClauses(definition).join("\n")}`,
    view?.windows?.watermark && `WATERMARK ${view.windows.watermark}`,
    view?.windows?.lateness && `ALLOWED_LATENESS ${view.windows.lateness}`,
    view?.definer && `DEFINER = ${quoteName(view.definer)} SQL SECURITY DEFINER`,
    comment && `COMMENT ${quoteString(comment)}`,
    view && `AS ${withoutSecrets(view.query)}`,
  ];
  return lines.filter(Boolean).join("\n");
}

/** The columns, indexes, constraints and projections, in their brackets. */
function elementList({ columns, indexes = [], constraints = [], projections = [] }: TableDefinition): string {
  const elements = [
    ...columns.map(columnDeclaration),
    ...indexes.map(
      ({ name, expression, type, granularity }) =>
        `INDEX ${quoteName(name)} ${expression} TYPE ${type} GRANULARITY ${granularity}`,
    ),
    ...constraints.map(({ name, kind, expression }) => `CONSTRAINT ${quoteName(name)} ${kind} ${expression}`),
    ...projections.map(projectionDeclaration),
  ];
  return `(\n${elements.map((element) => `    ${element}`).join(",\n")}\n)`;
}

/** The engine with its arguments, and each clause that follows it. */
export function storageClauses(definition: TableDefinition): string[] {
  const { engine, partitionBy, primaryKey, orderBy, sampleBy, ttl } = definition;
  const settings = new Map(definition.settings);
  if (isMergeTree(definition) && !settings.has("index_granularity"))
    settings.set("index_granularity", "8192");
  const clauses = {
    "PARTITION BY": partitionBy,
    "PRIMARY KEY": primaryKey,
    "ORDER BY": orderBy,
    "SAMPLE BY": sampleBy,
    TTL: ttl,
    SETTINGS: [...settings].map(settingAssignment).join(", "),
  };
  return [
    engine.args.length > 0 ? withoutSecrets(`${engine.name}(${engine.args.join(", ")})`) : engine.name,
    ...Object.entries(clauses).flatMap(([keyword, text]) => (text ? `${keyword} ${text}` : [])),
  ];
}

function columnDeclaration({ name, type, default: given, comment, codec, ttl }: ColumnDefinition): string {
  const words = [
    backquote(name),
    prettyTypeName(parseType(type), 1),
    given?.kind,
    given?.expression,
    comment && `COMMENT ${quoteString(comment)}`,
    codec && `CODEC(${codec})`,
    ttl && `TTL ${ttl}`,
  ];
  return words.filter(Boolean).join(" ");
}

function projectionDeclaration({ name, query, settings }: ProjectionDefinition): string {
  const body = projectionLines(parseProjection(query)).map((line) => `    ${line}`);
  const own = settings.length > 0 ? ` WITH SETTINGS (${settings.map(settingAssignment).join(", ")})` : "";
  return [`PROJECTION ${quoteName(name)}`, "(", ...body, `)${own}`].join("\n    ");
}

function settingAssignment([name, value]: SettingChange): string {
  return `${name} = ${settingLiteral(value)}`;
}

export function settingLiteral(value: string): string {
  return /^(-?\d+(\.\d+)?|true|false)$/.test(value) ? value : quoteString(value);
}
