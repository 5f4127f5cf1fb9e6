import {
  type Snapshot,
  sameTable,
  type Table,
  withInsertedParts,
  withTable,
} from "../../catalog/snapshot.ts";
import { viewsOf } from "../../catalog/views.ts";
import { fail } from "../../errors.ts";
import { isStored } from "../../plan/table-schema.ts";
import { checkPartCount } from "../check-storage.ts";
import { commitParts } from "../commit-parts.ts";
import type { QueryContext } from "../context.ts";
import type { Upload } from "./deliver.ts";
import { hasSeen, withInsertIds } from "./insert-ids.ts";

/** One commit for all the tables. `planned` is the snapshot by which the parts were written. */
export async function commitInsert(
  planned: Snapshot,
  uploads: readonly Upload[],
  ids: readonly string[],
  context: QueryContext,
): Promise<void> {
  const parts = uploads.flatMap((upload) => upload.parts);
  if (parts.length === 0) return;
  const [root] = uploads;
  const change = (current: Snapshot): Snapshot => {
    const table = sameTable(current, root.table);
    if (hasSeen(table, ids)) return current;
    return withUploads(withTable(current, withInsertIds(table, ids, root.parts)), uploads, planned);
  };
  await commitParts(planned.database, parts, change, context);
}

/** Fails if the tables have changed since `planned` in a way that the parts cannot follow. */
export function withUploads(current: Snapshot, uploads: readonly Upload[], planned: Snapshot): Snapshot {
  for (const upload of uploads) checkStillFits(upload, planned, current);
  return uploads.reduce(
    (snapshot, upload) =>
      withTable(snapshot, withInsertedParts(sameTable(snapshot, upload.table), upload.parts)),
    current,
  );
}

function checkStillFits({ table: old, parts }: Upload, planned: Snapshot, current: Snapshot): void {
  const table = sameTable(current, old);
  const refuse = (what: string): never =>
    fail("ABORTED", `${what} while the insert into ${table.name} ran; nothing was stored`);
  if (table.isDetached) refuse("The table was detached");
  // The ALTER has checked only the rows that it could see, so these might not convert.
  const written = new Set(old.definition.columns.filter(isStored).map(({ id }) => id));
  const converted = table.definition.columns.find(({ earlier }) =>
    earlier?.some(({ id }) => written.has(id)),
  );
  if (converted) refuse(`The type of column ${converted.name} changed`);
  if (describeViews(current, table) !== describeViews(planned, old)) refuse("The materialized views changed");
  if (parts.length > 0) checkPartCount(table);
}

function describeViews(snapshot: Snapshot, table: Table): string {
  return String(
    viewsOf(snapshot, table)
      .map(({ id, definition }) => `${id} ${definition.view?.query}`)
      .sort(),
  );
}
