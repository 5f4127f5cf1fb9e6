/** What CREATE TABLE does for the engines S3 and URL. */
import type { TableDefinition } from "../../catalog/definition.ts";
import { quoteString } from "../../columns/quote.ts";
import { fail } from "../../errors.ts";
import { listFiles } from "../../files/list.ts";
import { demandSource, openVolume } from "../../files/volume.ts";
import { engineArguments, evaluateArguments } from "../../plan/files/arguments.ts";
import { describeFiles } from "../../plan/files/table-function.ts";
import { topLevel } from "../../plan/scope.ts";
import type { Storage } from "../../sql/ast/table.ts";
import type { QueryContext } from "../context.ts";
import { columnsOfFields, defineTable, type TableElements } from "../define-table.ts";

/** The arguments are stored as literals. Without columns, those of the files are stored. */
export async function defineFileTable(
  elements: TableElements,
  storage: Storage,
  context: QueryContext,
): Promise<TableDefinition> {
  const written = defineTable(elements, storage, context);
  const args = evaluateArguments(storage.engine?.args ?? [], topLevel, context).map(
    ({ name, value }) => (name ? `${name} = ` : "") + quoteString(value),
  );
  const engine = { name: written.engine.name, args };
  const given = engineArguments({ ...written, engine }, context);
  for (const use of ["READ", "WRITE"] as const) demandSource(use, given.address, context.access);
  if (written.settings.length > 0)
    fail("UNKNOWN_SETTING", `Engine ${engine.name} has no setting ${written.settings[0][0]}`);
  const settings = storage.settings.filter(([name]) => name.includes("format_"));
  if (elements.columns.length > 0) {
    // Even a table that has no files yet should fail now if it could never be read.
    await listFiles(openVolume(given.address, context), context);
    return { ...written, engine, settings };
  }
  const { source, shown } = await describeFiles(given, context);
  const columns = source.columns.slice(0, shown);
  const pathColumns = columns.filter(({ isOnlyInPath }) => isOnlyInPath).map(({ name }) => name);
  return {
    ...defineTable({ ...elements, columns: columnsOfFields(columns) }, storage, context),
    engine,
    settings,
    pathColumns,
  };
}
