/**
 * What makes clean-up safe. Clocks decide only when it happens, never what it may delete.
 *
 * A query's *basis* is the number of the oldest snapshot that it has read. Whatever it can name was either
 * in a snapshot from its basis on, or uploaded by the query itself under an id stamped with its basis.
 *
 * Snapshots below the *horizon* are given up, and a commit whose basis is below it is refused. The horizon
 * only ever moves to a *checkpoint*: a snapshot for which the log has noted every *late commit*, one that
 * came after it with a basis below it.
 *
 * So take an object stamped below the horizon. If any retained or future snapshot names it, the first to do
 * so is the horizon itself or one of its late commits. If those few do not, it is garbage for good.
 */
import { fail } from "../errors.ts";
import { unfinishedMutations } from "./mutations.ts";
import { attachedTables, type Checkpoint, type Snapshot } from "./snapshot.ts";

export const DEFAULT_RETENTION_SECONDS = 86_400;

/** Data outlives the retention by at most one part in this many. */
const CHECKPOINTS_PER_RETENTION = 8;

export function checkBasis({ database, horizon }: Snapshot, basis: number): void {
  if (basis >= horizon) return;
  fail(
    "ABORTED",
    `The statement relies on snapshot ${basis} of database ${database}, which has passed out of the retention; nothing was stored`,
  );
}

/** The checkpoints of the snapshot that follows `base`. `retention` is in milliseconds. */
export function checkpointsAfter(
  base: Snapshot,
  { horizon, committedAt }: Pick<Snapshot, "horizon" | "committedAt">,
  basis: number,
  retention: number,
): Checkpoint[] {
  const period = (time: number): number => Math.floor((time * CHECKPOINTS_PER_RETENTION) / (retention || 1));
  const endsPeriod = base.number > 0 && period(base.committedAt) < period(committedAt);
  const all = endsPeriod || horizon === base.number ? candidates(base) : base.checkpoints;
  // Of those that are old enough to be the horizon, only the newest is of use.
  const oldestUseful = Math.max(horizon, newestBefore(all, committedAt - retention));
  return all
    .filter(({ number }) => number === horizon || number >= oldestUseful)
    .map((each) =>
      basis < each.number ? { ...each, lateCommits: [...each.lateCommits, base.number + 1] } : each,
    );
}

/**
 * The highest horizon that keeps every snapshot that was the newest at `time` or later, and any that the
 * subqueries of a mutation under way still have to read.
 */
export function horizonFor(snapshot: Snapshot, time: number): number {
  const running = attachedTables(snapshot)
    .flatMap(unfinishedMutations)
    .filter(({ failure }) => !failure);
  const highest = Math.min(...running.map((mutation) => mutation.snapshot ?? Infinity));
  const allowed = candidates(snapshot).filter(({ number }) => number <= highest);
  return Math.max(snapshot.horizon, newestBefore(allowed, time));
}

/** The snapshots that between them name all that must be kept of the objects stamped below the horizon. */
export function witnesses({ horizon, checkpoints }: Snapshot): number[] {
  const checkpoint = checkpoints.find(({ number }) => number === horizon);
  if (!checkpoint) fail("CORRUPTED_DATA", `The horizon, snapshot ${horizon}, is not a checkpoint`);
  return [horizon, ...checkpoint.lateCommits];
}

/** The newest snapshot can always become a checkpoint, as nothing has come after it. */
function candidates({ checkpoints, number, committedAt }: Snapshot): Checkpoint[] {
  return [...checkpoints, { number, committedAt, lateCommits: [] }];
}

function newestBefore(checkpoints: readonly Checkpoint[], time: number): number {
  return checkpoints.findLast(({ committedAt }) => committedAt <= time)?.number ?? 0;
}
