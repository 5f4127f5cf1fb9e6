/** OPTIMIZE on a table of files, which brings its in-place index up to date. */
import { fileIndexFolder } from "../../catalog/keys.ts";
import { sameTable, withTable } from "../../catalog/snapshot.ts";
import { fail } from "../../errors.ts";
import { checkLimits } from "../../exec/context.ts";
import { isReadByRanges } from "../../files/contents.ts";
import { writeFileIndex } from "../../files/file-index.ts";
import { openFileTable } from "../../plan/files/table.ts";
import type { Optimize } from "../../sql/ast/statement.ts";
import { type OpenTable, type QueryContext, withServerSettings } from "../context.ts";

/** An index that is replaced, or never committed, is left to clean-up. */
export async function indexFiles(
  statement: Optimize,
  { database, table }: OpenTable,
  given: QueryContext,
): Promise<void> {
  if (statement.partition || statement.deduplicate || statement.cleanup)
    fail("BAD_ARGUMENTS", "OPTIMIZE of external files only indexes them, and takes no clauses");
  const context = withServerSettings(given);
  const { source, files, sections, index: old } = await openFileTable(database, table, true, context);
  if (source.address.kind !== "s3" || !files.every((file) => isReadByRanges(source, file)))
    fail("NOT_IMPLEMENTED", "Only Parquet files of the engine S3 can be indexed in place");
  const untagged = files.find(({ etag }) => !etag);
  if (untagged)
    fail("NOT_IMPLEMENTED", `File ${untagged.path} has no ETag, so a change to it could not be noticed`);
  const id = context.catalog.newId(database);
  const isNew = await writeFileIndex(
    fileIndexFolder(database, id),
    { source, files, sections, old },
    context,
  );
  const { nextBlock, fileIndex: before } = table;
  if (!isNew && before?.nextBlock === nextBlock) return;
  checkLimits(given);
  const fileIndex = { id: before && !isNew ? before.id : id, nextBlock };
  await context.catalog.commit(database, (current) =>
    withTable(current, { ...sameTable(current, table), fileIndex }),
  );
}
