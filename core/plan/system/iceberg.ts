import { icebergFolder } from "../../catalog/publications.ts";
import { metadataKey } from "../../iceberg/history.ts";
import { isPublished, signatureOf } from "../published.ts";
import { listing, tableColumns, wantedTables } from "./listing.ts";

export const icebergTables = listing(
  async (context, wanted) => {
    const tables = (await wantedTables(context, wanted)).filter(({ table }) => isPublished(table.definition));
    const { storeUrl } = context.catalog;
    return tables.map(({ database, snapshot, table }) => {
      const publication = snapshot.publications?.find(({ name }) => name === table.name);
      const folder = (storeUrl ?? "") + icebergFolder(database, table.name);
      const isCurrent = publication?.signature === signatureOf(table, storeUrl);
      return { database, table, folder, version: publication?.version, isCurrent };
    });
  },
  {
    ...tableColumns,
    location: ["String", ({ folder }) => folder.slice(0, -1)],
    version: ["UInt64", ({ version }) => version],
    metadata_file: ["String", ({ folder, version }) => (version ? metadataKey(folder, version) : "")],
    is_current: ["UInt8", ({ isCurrent }) => isCurrent],
  },
);
