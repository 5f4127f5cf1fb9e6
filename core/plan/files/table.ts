/** Plans a read of a table of the engine S3 or URL. */

import { fileIndexFolder } from "../../catalog/keys.ts";
import type { Table } from "../../catalog/snapshot.ts";
import { type FileIndex, readFileIndex, type Section, sectionsOf } from "../../files/file-index.ts";
import { checkMayBeEmpty, listFiles } from "../../files/list.ts";
import { pathColumns } from "../../files/path-columns.ts";
import type { FileSource } from "../../files/source.ts";
import { checkOutsideStore } from "../../files/store-guard.ts";
import { openVolume } from "../../files/volume.ts";
import type { FileInfo } from "../../store/sources.ts";
import type { PlanContext } from "../context.ts";
import { type Relation, relationOf } from "../relation.ts";
import { declaredColumns } from "../stored-table.ts";
import { layoutOfTable } from "../table-schema.ts";
import { encodingOf, engineArguments } from "./arguments.ts";

export interface FileTable {
  readonly source: FileSource;
  readonly files: readonly FileInfo[];
  readonly sections: readonly Section[];
  readonly index?: FileIndex;
}

/** Unless `mustList`, or an insert has come since, a table with an index has the files that were indexed. */
export async function openFileTable(
  database: string,
  { definition, fileIndex, nextBlock }: Table,
  mustList: boolean,
  context: PlanContext,
): Promise<FileTable> {
  const given = engineArguments(definition, context);
  const volume = openVolume(given.address, context);
  const index = fileIndex ? await readFileIndex(fileIndexFolder(database, fileIndex.id), context) : undefined;
  const files =
    index && !mustList && fileIndex?.nextBlock === nextBlock ? index.files : await listFiles(volume, context);
  // The administrator may have made the index.
  if (index && !context.access.isAdministrator) for (const { key } of files) checkOutsideStore(key, "s3");
  if (files.length === 0) checkMayBeEmpty(volume);
  const layout = layoutOfTable(database, definition, context);
  const own = layout.columns.map(({ name, type, default: expr }) => ({
    name,
    type,
    default: expr,
    isOnlyInPath: definition.pathColumns?.includes(name),
  }));
  const { partitions, virtual } = pathColumns(files, definition.columns, context);
  const encoding = encodingOf(given, [volume.pattern, ...files.map(({ path }) => path)]);
  const columns = [...own, ...partitions, ...virtual];
  const source = { address: given.address, ...encoding, columns, settings: definition.settings };
  return { source, files, index, sections: sectionsOf(source, layout.indexes ?? []) };
}

export async function planFileTable(database: string, table: Table, context: PlanContext): Promise<Relation> {
  const { source, files, sections, index } = await openFileTable(
    database,
    table,
    context.settings.check_file_index,
    context,
  );
  const fields = source.columns.map(({ name, type }) => ({ name, type }));
  const title = `${database}.${table.name}`;
  const { plan, columns } = relationOf(
    { kind: "files", title, source, fields, files, indexed: index && { index, sections } },
    context,
  );
  const declared = declaredColumns(table.definition, columns, context);
  const others = columns.filter(({ name }) => !declared.some((column) => column.name === name));
  return { plan, columns: [...declared, ...others.map((column) => ({ ...column, hidden: true }))] };
}
