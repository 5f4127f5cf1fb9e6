import { cancellation } from "../errors.ts";
import type { ObjectStore } from "./object-store.ts";
import { wrapRequests } from "./wrap-requests.ts";

/**
 * Keeps at most `maxInFlight` requests under way, in order of arrival, and sends none once `signal` aborts.
 *
 * Make one for each query. On Workers a cancelled request vanishes without giving its slots back.
 */
export function limitedStore(store: ObjectStore, maxInFlight: number, signal?: AbortSignal): ObjectStore {
  const waiting: (() => void)[] = [];
  let free = maxInFlight;

  return wrapRequests(store, async (request) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      if (signal?.aborted) throw cancellation(signal);
      return await request();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  });
}
