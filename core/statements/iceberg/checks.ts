/** Whether a table's parts, read by themselves, give the table's rows. */
import type { ColumnDefinition, TableDefinition } from "../../catalog/definition.ts";
import { engineOf, isMergeTree } from "../../catalog/engines.ts";
import { holdsColumn, type Part } from "../../catalog/part.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { partsOf } from "../../catalog/table-parts.ts";
import { isNullable } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { icebergFields, needsOwnForm } from "../../iceberg/schema.ts";
import { isPublished, publishedColumns } from "../../plan/published.ts";
import { fieldOf, isStored } from "../../plan/table-schema.ts";
import type { QueryContext } from "../context.ts";
import { checkNoMutations } from "../mutations/submit.ts";

export function storeUrlOf({ catalog }: QueryContext): string {
  return (
    catalog.storeUrl ??
    fail(
      "SUPPORT_IS_DISABLED",
      "Iceberg metadata needs the bucket's address. On Workers, set GRANARY_STORE_URL",
    )
  );
}

/** For CREATE and ALTER. */
export function checkPublishable(definition: TableDefinition, context: QueryContext): void {
  if (!isPublished(definition)) return;
  const { family } = engineOf(definition);
  if (family !== "MergeTree") {
    const reason = isMergeTree(definition)
      ? "its parts hold rows that only FINAL resolves"
      : "only MergeTree can";
    fail("BAD_ARGUMENTS", `Engine ${family} cannot be published as Iceberg: ${reason}`);
  }
  icebergFields(publishedColumns(definition));
  storeUrlOf(context);
}

/** For an ALTER that does not rewrite the parts. */
export async function checkPartsPublishable(
  database: string,
  before: Table,
  table: Table,
  context: QueryContext,
): Promise<void> {
  if (!isPublished(table.definition)) return;
  const isNew = !isPublished(before.definition);
  if (isNew) checkNoMutations(before);
  const changed = table.definition.columns.filter(
    (column) => isNew || !before.definition.columns.includes(column),
  );
  if (changed.length === 0) return;
  for await (const part of eachPart(database, table, context)) {
    const wrong = changed.find((column) => !gives(part, column));
    if (!wrong) continue;
    fail(
      "BAD_ARGUMENTS",
      `Some parts do not hold column ${wrong.name} as it is now, so Iceberg readers would get it wrong. ` +
        "Begin this ALTER with REWRITE PARTS",
    );
  }
}

/** A reader takes a column that a file lacks for NULL. */
function gives(part: Part, column: ColumnDefinition): boolean {
  const holds = ({ id }: { readonly id: number }): boolean => holdsColumn(part, id);
  if (!isStored(column) || holds(column)) return true;
  return !column.default && !column.earlier?.some(holds) && isNullable(fieldOf(column).type);
}

/** Gives a test to put to each part in turn. A part that a table holds twice passes once, since Iceberg lists a file once. */
export function fitnessTest({ columns }: TableDefinition): (part: Part) => boolean {
  const delicate = columns.filter((column) => needsOwnForm(fieldOf(column).type)).map(({ id }) => id);
  const seen = new Set<string>();
  return (part) => {
    const isFirst = !seen.has(part.id);
    seen.add(part.id);
    const isInForm = part.isForIceberg || !part.columns.some(([id]) => delicate.includes(id));
    return isFirst && isInForm && columns.every((column) => gives(part, column));
  };
}

/** A merge of one of these alone writes it as Iceberg needs it. */
export function unfitParts({ definition }: Table, parts: readonly Part[]): Part[][] {
  const isFit = fitnessTest(definition);
  return parts.filter((part) => !isFit(part)).map((part) => [part]);
}

/** A manifest at a time, since all of them might not fit in memory. */
export async function* eachPart(database: string, table: Table, context: QueryContext): AsyncGenerator<Part> {
  for (const manifest of table.manifests ?? [])
    yield* await partsOf(database, { parts: [], manifests: [manifest] }, context);
  yield* table.parts;
}
