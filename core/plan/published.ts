/** What Iceberg readers are to see of a table with the setting `publish_iceberg`. */
import type { TableDefinition } from "../catalog/definition.ts";
import { isMergeTree } from "../catalog/engines.ts";
import type { Table } from "../catalog/snapshot.ts";
import { Digest } from "../columns/digest.ts";
import type { PublishedColumn } from "../iceberg/schema.ts";
import { tableSettingsOf } from "../settings/table.ts";
import { fieldOf, isStored } from "./table-schema.ts";

export function isPublished(definition: TableDefinition): boolean {
  const isNamed = definition.settings.some(([name]) => name === "publish_iceberg");
  return isNamed && (!isMergeTree(definition) || tableSettingsOf(definition.settings).publish_iceberg);
}

export function publishedColumns({ columns }: TableDefinition): PublishedColumn[] {
  return columns
    .filter(isStored)
    .map((column) => ({ ...fieldOf(column), id: column.id, comment: column.comment }));
}

/** Changes whenever the metadata would, and takes no request to work out. */
export function signatureOf({ id, definition, parts, manifests = [] }: Table, storeUrl?: string): string {
  const lists = [parts.map((part) => part.id), manifests.map((each) => [each.id, each.removed.length])];
  return new Digest([storeUrl, id, definition.columns, lists]).toString();
}
