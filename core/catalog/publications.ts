/** What a database records of the tables that it publishes for Iceberg readers. */
import { fail } from "../errors.ts";
import type { Codecs } from "../runtime.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { decodeDocument } from "./document.ts";
import { databasePrefix } from "./keys.ts";

/** It goes by the table's name, as readers do, and outlives the table until its metadata is removed. */
export interface Publication {
  readonly name: string;
  /** Of its document. */
  readonly id: string;
  /** The N of its newest `vN.metadata.json`. */
  readonly version: number;
  /** A hash of the table as it was published. */
  readonly signature: string;
  /** When its oldest Iceberg snapshot is to expire, if it has several. */
  readonly expiresAt?: number;
}

/** All that clean-up knows of the document. */
export interface Keeper {
  /** The parts and the folders of manifests that the Iceberg snapshots name. */
  readonly keeps: readonly string[];
}

export const publicationKey = (database: string, id: string): string =>
  `${databasePrefix(database)}parts/${id}/publication`;

/** A table's name is escaped as a database's is. */
export const icebergFolder = (database: string, name: string): string =>
  `${databasePrefix(database)}iceberg/${databasePrefix(name)}`;

export async function readPublication<Document extends Keeper>(
  database: string,
  { id }: Publication,
  { store, codecs }: { readonly store: ObjectStore; readonly codecs: Codecs },
): Promise<Document> {
  const key = publicationKey(database, id);
  const bytes = (await store.get(key)) ?? fail("CORRUPTED_DATA", `Object ${key} is missing`);
  return decodeDocument(key, bytes, codecs) as Document;
}
