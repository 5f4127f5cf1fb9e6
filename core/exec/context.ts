import type { Blocks } from "../columns/block.ts";
import { fail } from "../errors.ts";
import type { StorageContext } from "../mergetree/table.ts";
import type { GatherPlan } from "../plan/plan.ts";
import type { Progress } from "../query.ts";
import type { MemoryBudget } from "./memory.ts";

export interface ExecContext extends StorageContext {
  readonly progress: Progress;
  readonly memory: MemoryBudget;
  readonly signal: AbortSignal;
  /** Runs scan tasks. Absent inside one. */
  readonly gather?: (plan: GatherPlan, context: ExecContext) => Blocks;
}

/** Fails if the query was cancelled or has passed one of its limits. */
export function checkLimits({ signal, settings, progress, clock, startedAt }: ExecContext): void {
  if (signal.aborted) fail("QUERY_WAS_CANCELLED", "The query was cancelled");
  const { max_execution_time: seconds, max_rows_to_read: rows } = settings;
  if (seconds > 0 && clock.now() - startedAt > seconds * 1000) {
    fail("TIMEOUT_EXCEEDED", `The query ran longer than max_execution_time, ${seconds} seconds`);
  }
  if (rows > 0 && Math.max(progress.readRows, progress.totalRowsToRead) > rows) {
    fail("TOO_MANY_ROWS", `The query reads more rows than max_rows_to_read, ${rows}`);
  }
}
