import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { fail } from "../../errors.ts";
import { columnsNamed, keyColumnsOf, nestOf } from "../../plan/column-roles.ts";
import type { AnalysisContext } from "../../plan/context.ts";
import type { TtlRule } from "../../sql/ast/table.ts";
import { identifier } from "../../sql/build.ts";
import { parseTtl } from "../../sql/clauses.ts";
import { parseExpression } from "../../sql/parse.ts";
import { printExpression } from "../../sql/print.ts";
import { substitute } from "../../sql/substitute.ts";
import { defineTtl } from "../define-table.ts";

/** Also renames it in every piece of SQL that the definition keeps. */
export function withColumnRenamed(
  { name: from }: ColumnDefinition,
  to: string,
  definition: TableDefinition,
  context: AnalysisContext,
): TableDefinition {
  if (columnsNamed(definition, to).length > 0) fail("DUPLICATE_COLUMN", `Column ${to} already exists`);
  if (keyColumnsOf(definition, context).has(from)) {
    fail("ALTER_OF_COLUMN_IS_FORBIDDEN", `Column ${from} is part of a key, so it cannot be renamed`);
  }
  if (nestOf(from) !== nestOf(to))
    fail("NOT_IMPLEMENTED", "A column cannot be renamed into or out of a Nested");

  const values = new Map([[from, identifier({ line: 1, column: 1 }, to)]]);
  const ofName = (name: string): string => (name === from ? to : name);
  const inText = (text: string): string => printExpression(substitute(parseExpression(text), values));
  const inRule = ({ expression, action }: TtlRule): TtlRule => ({
    expression,
    action:
      action.kind === "group"
        ? { ...action, set: action.set.map(({ column, value }) => ({ column: ofName(column), value })) }
        : action,
  });
  const { engine, columns, indexes, constraints, ttl } = definition;
  return {
    ...definition,
    engine: { ...engine, args: engine.args.map(inText) },
    columns: columns.map((column) => ({
      ...column,
      name: ofName(column.name),
      default: column.default && {
        ...column.default,
        expression: column.default.expression && inText(column.default.expression),
      },
      ttl: column.ttl && inText(column.ttl),
    })),
    indexes: indexes?.map((index) => ({ ...index, expression: inText(index.expression) })),
    constraints: constraints?.map((constraint) => ({
      ...constraint,
      expression: inText(constraint.expression),
    })),
    ttl: defineTtl(substitute(parseTtl(ttl), values).map(inRule)),
  };
}
