/**
 * Sets up memory management for a process that scans.
 *
 * A scan makes and drops gigabytes of buffers. Left alone, V8 runs a full collection for each 64 MB of them, and
 * glibc hands their pages back only to fault them in again. Together that cost twice as much as copying the
 * bytes did. With these settings a buffer is freed by a minor collection and its memory is used again at once.
 */

/** V8 complains of a flag that it does not know, and these were measured on Node 24. */
const FLAGS_BY_V8_VERSION: Readonly<Record<string, readonly string[]>> = {
  13: [
    "--external-memory-accounted-in-global-limit",
    "--scavenger-max-new-space-capacity-mb=8",
    // Buffers that outlive a minor collection would otherwise pile up to four times what is in use.
    "--heap-growing-percent=50",
  ],
};

/** Once glibc has freed a block of some size up to 32 MiB, it keeps twice that much for reuse. */
const DECOY_BYTES = 31 << 20;

/** V8 refuses its code caches once a flag has changed, so that waits until the process has started. */
const DELAY_MILLISECONDS = 1000;

let isDue = false;

export function tuneCollectorSoon(): void {
  if (!isDue) setTimeout(tuneCollector, DELAY_MILLISECONDS).unref();
  isDue = true;
}

function tuneCollector(): void {
  // The settings hold for the whole process.
  if (!process.getBuiltinModule("node:worker_threads").isMainThread) return;
  const flags = FLAGS_BY_V8_VERSION[process.versions.v8.split(".")[0]];
  if (flags) process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
  structuredClone(undefined, { transfer: [new ArrayBuffer(DECOY_BYTES)] });
}
