/** How many tasks some work is cut into, and how many of them run at once. */
import { fail } from "../errors.ts";
import { bytesToRead } from "../files/shares.ts";
import type { TaskRunner } from "../host.ts";
import { sum } from "../lists.ts";
import type { FileReadPlan, ReadPlan } from "../plan/plan.ts";
import type { Settings } from "../settings/index.ts";

/** What one more busy thread adds to a process. */
const THREAD_BYTES = 128 << 20;
/** A column that compresses to almost nothing still has to be decoded, so each row counts as this many bytes. */
const BYTES_PER_ROW = 0.25;
const MOST_MERGED_BYTES = 64 << 20;

export function widthOf(runner: TaskRunner, settings: Settings): number {
  const { width, mostWidth = width } = runner;
  return Math.min(settings.max_threads >= 1 ? mostWidth : width, mostAtOnce(runner, settings));
}

function mostAtOnce({ sharesMemory }: TaskRunner, { max_threads, max_memory_usage }: Settings): number {
  const affordable = sharesMemory && max_memory_usage > 0 ? max_memory_usage / THREAD_BYTES : Infinity;
  return Math.max(1, Math.floor(Math.min(affordable, max_threads >= 1 ? max_threads : Infinity)));
}

export function scanTaskCount(
  read: ReadPlan | FileReadPlan,
  mostBytes: number,
  runner: TaskRunner,
  settings: Settings,
): number {
  if (mostAtOnce(runner, settings) === 1) return 1;
  const bytes = read.kind === "read" ? sum(read.reads.map((each) => each.bytes)) : bytesToRead(read.reads);
  const rows = read.kind === "read" && bytes > 0 ? sum(read.reads.map((each) => each.rows)) : 0;
  const needed = Math.ceil(bytes / mostBytes);
  const allowed = Math.floor(settings.max_tasks_per_query) || Infinity;
  if (needed > allowed)
    fail(
      "LIMIT_EXCEEDED",
      `A scan needs ${needed} tasks, which is more than max_tasks_per_query, ${allowed}`,
    );
  return Math.min(allowed, taskCount(bytes + BYTES_PER_ROW * rows, needed, runner, settings));
}

export function mergeTaskCount(bytes: number, runner: TaskRunner, settings: Settings): number {
  return taskCount(bytes, Math.ceil(bytes / MOST_MERGED_BYTES), runner, settings);
}

/** Whole waves, since a last task that runs alone takes as long as a full wave. */
function taskCount(bytes: number, needed: number, runner: TaskRunner, settings: Settings): number {
  const width = Math.max(2, widthOf(runner, settings));
  const worthwhile = Math.floor(bytes / (settings.min_bytes_per_task || runner.minTaskBytes));
  return Math.min(worthwhile, width * Math.max(1, Math.ceil(needed / width)));
}
