import { parseArgs } from "node:util";
import { maintainOrFail, parseSeconds } from "../maintenance.ts";
import { openEngine } from "./connect.ts";

export async function maintain(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { store: { type: "string" }, seconds: { type: "string" } } });
  if (!values.store) throw new Error("Say where the data is kept, with --store");
  const seconds = parseSeconds("--seconds", values.seconds) ?? Infinity;
  const { merges, deletedObjects, isDone } = await maintainOrFail(await openEngine(values.store), seconds);
  console.log(`Merges: ${merges}. Objects deleted: ${deletedObjects}.${isDone ? "" : " Time ran out."}`);
}
