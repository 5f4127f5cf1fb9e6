import { cancellation } from "../errors.ts";
import type { ObjectStore } from "./object-store.ts";
import { type Sender, wrapRequests } from "./wrap-requests.ts";

/**
 * Keeps at most `maxInFlight` requests under way, in order of arrival, and sends none once `signal` aborts.
 *
 * Make one for each query. On Workers a cancelled request vanishes without giving its slots back.
 */
export function limitedStore(store: ObjectStore, maxInFlight: number, signal?: AbortSignal): ObjectStore {
  return wrapRequests(store, limiting(maxInFlight, signal));
}

export function limiting(maxInFlight: number, signal?: AbortSignal): Sender {
  const waiting: (() => void)[] = [];
  let free = maxInFlight;

  return async (request) => {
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
  };
}
