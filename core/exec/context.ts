import type { Block, Blocks } from "../columns/block.ts";
import { cancellation, fail, QueryError } from "../errors.ts";
import type { FileContext } from "../files/source.ts";
import type { GatherPlan, Plan } from "../plan/plan.ts";
import type { Progress } from "../query.ts";
import type { ObjectStore } from "../store/object-store.ts";
import type { MemoryBudget } from "./memory.ts";
import type { Profile } from "./profile.ts";

export interface ExecContext extends FileContext {
  readonly progress: Progress;
  readonly memory: MemoryBudget;
  readonly cleaner: ObjectStore;
  /** The totals row of each WITH TOTALS that has run. */
  readonly totals: Map<Plan, Block>;
  /** Present while operators are being measured. */
  readonly profile?: Profile;
  /** Runs scan tasks. Absent inside one. */
  readonly gather?: (plan: GatherPlan, context: ExecContext) => Blocks;
}

/** Fails if the query was cancelled or has passed one of its limits. */
export function checkLimits({ signal, settings, progress, clock, startedAt }: ExecContext): void {
  const { max_execution_time: seconds, max_rows_to_read: rows, max_bytes_to_read: bytes } = settings;
  // A busy thread runs no timers, and a task has none.
  if (seconds > 0 && clock.now() - startedAt > seconds * 1000) throw timeout(seconds);
  if (signal.aborted) throw cancellation(signal);
  if (rows > 0 && Math.max(progress.readRows, progress.totalRowsToRead) > rows) {
    fail("TOO_MANY_ROWS", `The query reads more rows than max_rows_to_read, ${rows}`);
  }
  const needed = Math.max(progress.readBytes, progress.totalBytesToRead);
  if (bytes > 0 && needed > bytes) {
    fail(
      "TOO_MANY_BYTES",
      `The query reads at least ${needed} bytes, which is more than max_bytes_to_read, ${bytes}`,
    );
  }
}

export function timeout(seconds: number): QueryError {
  return new QueryError(
    "TIMEOUT_EXCEEDED",
    `The query ran longer than max_execution_time, ${seconds} seconds`,
  );
}
