/** The tables of the database `system`, which are computed when they are read. */
import { UInt8 } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import type { PlanContext } from "../context.ts";
import type { Plan } from "../plan.ts";
import { tableFunctionPlan } from "../sources.ts";

export const SYSTEM_DATABASE = "system";

type SystemTable = (context: PlanContext) => Plan | Promise<Plan>;

export const systemTables: ReadonlyMap<string, SystemTable> = new Map<string, SystemTable>([
  ["numbers", (context) => tableFunctionPlan("numbers", [], context)],
  ["numbers_mt", (context) => tableFunctionPlan("numbers", [], context)],
  ["one", () => ({ kind: "values", fields: [{ name: "dummy", type: UInt8 }], rows: [[0]] })],
  ["zeros", (context) => tableFunctionPlan("zeros", [], context)],
]);

export async function planSystemTable(name: string, context: PlanContext): Promise<Plan> {
  const table = systemTables.get(name) ?? fail("UNKNOWN_TABLE", `Table system.${name} does not exist`);
  return table(context);
}
