import type { ColumnDefinition } from "../catalog/definition.ts";
import { textToByteString } from "../columns/bytes.ts";
import { quoteString } from "../columns/quote.ts";
import { Str } from "../columns/types.ts";
import { tableToRead } from "../plan/engines/index.ts";
import { topLevel } from "../plan/scope.ts";
import { planFrom } from "../plan/sources.ts";
import { SYSTEM_DATABASE } from "../plan/system/index.ts";
import type { TableSource } from "../sql/ast/query.ts";
import type { Describe } from "../sql/ast/statement.ts";
import { parseType, prettyTypeName } from "../sql/data-type.ts";
import type { QueryContext, Rows } from "./context.ts";
import { listedRows } from "./select.ts";
import { temporaryNamed } from "./sessions/scope.ts";

const FIELDS = [
  "name",
  "type",
  "default_type",
  "default_expression",
  "comment",
  "codec_expression",
  "ttl_expression",
];

export async function describe({ source }: Describe, context: QueryContext): Promise<Rows> {
  const rows = (await columnsOf(source, context)).map(
    ({ name, type, default: given, comment, codec, ttl }) => {
      const expression = given && (given.expression ?? `defaultValueOfTypeName(${quoteString(type)})`);
      const cells = [name, prettyTypeName(parseType(type)), given?.kind, expression, comment, codec, ttl];
      return FIELDS.map((_, i) => textToByteString(cells[i] ?? ""));
    },
  );
  return listedRows(
    FIELDS.map((name) => ({ name, type: Str })),
    rows,
    context,
  );
}

async function columnsOf(
  from: TableSource,
  context: QueryContext,
): Promise<readonly Omit<ColumnDefinition, "id">[]> {
  const { source } = from;
  const temporary = source.kind === "table" && temporaryNamed(source.table, context);
  if (temporary) return temporary.definition.columns;
  if (source.kind === "table" && (source.table.database ?? context.database) !== SYSTEM_DATABASE) {
    return (await tableToRead(source.table, context, "SHOW COLUMNS")).table.definition.columns;
  }
  const { columns } = await planFrom(from, context.environment ?? topLevel, context);
  return columns.filter(({ hidden }) => !hidden).map(({ name, expr }) => ({ name, type: expr.type.name }));
}
