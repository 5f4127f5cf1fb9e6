/** The tables of the database `system`, which are computed when they are read. */

import { type Field, UInt8, UInt64 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { PlanContext } from "../context.ts";
import type { Plan } from "../plan.ts";
import * as access from "./access.ts";
import * as capabilities from "./capabilities.ts";
import { clusters } from "./clusters.ts";
import { dictionaries } from "./dictionaries.ts";
import { icebergTables } from "./iceberg.ts";
import type { SystemTable, Wanted } from "./listing.ts";
import * as logs from "./logs.ts";
import * as rollups from "./rollups.ts";
import * as schema from "./schema.ts";
import * as storage from "./storage.ts";

export { SYSTEM_DATABASE } from "./listing.ts";

function endless(name: string, field: Field): SystemTable {
  return { fields: () => [field], plan: () => ({ kind: "tableFunction", name, args: [], fields: [field] }) };
}

let byName: ReadonlyMap<string, SystemTable> | undefined;

/** Each export of these modules is a table, whose name is the export's in snake case. */
export function systemTables(): ReadonlyMap<string, SystemTable> {
  const numbers = endless("numbers", { name: "number", type: UInt64 });
  const fields = [{ name: "dummy", type: UInt8 }];
  byName ??= new Map(
    Object.entries<SystemTable>({
      ...{ ...access, ...capabilities, clusters, dictionaries, icebergTables },
      ...{ ...rollups, ...schema, ...storage, ...logs },
      ...{ numbers, numbersMt: numbers, zeros: endless("zeros", { name: "zero", type: UInt8 }) },
      one: { fields: () => fields, plan: () => ({ kind: "values", fields, rows: [[0]] }) },
    }).map(([name, table]) => [name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), table]),
  );
  return byName;
}

export async function planSystemTable(
  name: string,
  context: PlanContext,
  wanted: Wanted = () => undefined,
): Promise<Plan> {
  const table = systemTables().get(name) ?? fail("UNKNOWN_TABLE", `Table system.${name} does not exist`);
  return table.plan(context, wanted);
}
