/** Repeats what is slow, since a second try is usually quicker than the rest of an unlucky first one. */
import type { Clock } from "../runtime.ts";
import type { ObjectStore } from "./object-store.ts";
import { wrapRequests } from "./wrap-requests.ts";

const POLL_MILLISECONDS = 500;
/** S3's advice for small requests. */
const READ_PATIENCE_MILLISECONDS = 2000;
/** A connection that is a tenth as fast as usual. */
const SLOW_BYTES_PER_MILLISECOND = 8000;

/**
 * Starts `attempt` once more if it has taken longer than `patience()` milliseconds, and gives whichever
 * succeeds first. While the patience is undefined, it waits.
 */
export async function hedged<T>(
  attempt: () => Promise<T>,
  patience: () => number | undefined,
  clock: Clock,
): Promise<T> {
  const settled = new AbortController();
  const first = attempt();
  async function second(): Promise<T> {
    for (let waited = 0; waited < (patience() ?? Infinity); waited += POLL_MILLISECONDS) {
      await clock.sleep(POLL_MILLISECONDS, settled.signal);
    }
    // If the second try fails, the first may still succeed.
    return attempt().catch(() => first);
  }
  try {
    return await Promise.race([first, second()]);
  } finally {
    settled.abort(null);
  }
}

/** Hedges ranged reads, whose size tells how long they should take. */
export function hedgedStore(store: ObjectStore, clock: Clock): ObjectStore {
  return {
    ...wrapRequests(store, (request) => request()),
    get: (key, range) => {
      if (!range) return store.get(key);
      return hedged(
        () => store.get(key, range),
        () => READ_PATIENCE_MILLISECONDS + range.length / SLOW_BYTES_PER_MILLISECOND,
        clock,
      );
    },
  };
}
