/** The system tables that describe projections and Graphite's rules. */

import { describe } from "../../builtins/describe.ts";
import type { Projection } from "../../mergetree/projections/projection.ts";
import { displayName } from "../context.ts";
import { layoutOfTable } from "../table-schema.ts";
import { listing, tableColumns, wantedTables } from "./listing.ts";

export const projections = listing(
  async (context, wanted) =>
    (await wantedTables(context, wanted)).flatMap((row) => {
      const { definition } = row.table;
      return (definition.projections ?? []).map((declared, i) => ({
        ...row,
        declared,
        projection: layoutOfTable(row.database, definition, context).projections?.[i] as Projection,
      }));
    }),
  {
    ...tableColumns,
    name: ["String", ({ declared }) => declared.name],
    type: ["Enum8('Normal' = 0, 'Aggregate' = 1)", ({ projection }) => projection.grouping !== undefined],
    sorting_key: [
      "Array(String)",
      ({ projection }) => projection.layout.sortingKey.map((key) => describe(key, displayName)),
    ],
    query: ["String", ({ declared }) => declared.query],
    settings: ["Map(String, String)", ({ declared }) => declared.settings],
  },
);
