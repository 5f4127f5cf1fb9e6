import { type Change, isUnknownOutcome } from "../catalog/catalog.ts";
import { databasePrefix } from "../catalog/keys.ts";
import type { NewPart } from "../catalog/part.ts";
import { checkLimits } from "../exec/context.ts";
import { discardParts } from "../mergetree/part-files.ts";
import type { QueryContext } from "./context.ts";

/** Commits a change that names uploaded parts, and deletes them if it certainly did not take effect. */
export async function commitParts(
  database: string,
  parts: readonly NewPart[],
  change: Change,
  context: QueryContext,
): Promise<void> {
  let isUnused = true;
  try {
    checkLimits(context);
    isUnused = !(await context.catalog.commit(database, change));
  } catch (error) {
    isUnused = !isUnknownOutcome(error);
    throw error;
  } finally {
    if (isUnused) await discardParts(databasePrefix(database), parts, context);
  }
}
