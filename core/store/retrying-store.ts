import { backOff, type Runtime } from "../runtime.ts";
import { type ObjectStore, StoreError } from "./object-store.ts";
import { type Sender, wrapRequests } from "./wrap-requests.ts";

/** The waits add up to a few seconds, which outlasts R2's limit of one write a second to a key. */
const ATTEMPTS = 10;

/**
 * Resends requests that failed for a passing reason. A resent `create` may find the key that its first
 * attempt wrote and answer false, so its caller must read the key and compare.
 */
export function retryingStore(store: ObjectStore, runtime: Pick<Runtime, "clock" | "random">): ObjectStore {
  return wrapRequests(store, retrying(runtime));
}

export function retrying(runtime: Pick<Runtime, "clock" | "random">): Sender {
  return async (request) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await request();
      } catch (thrown) {
        const mayPass = thrown instanceof StoreError && thrown.retryable;
        if (!mayPass || attempt + 1 === ATTEMPTS) throw thrown;
      }
      await backOff(runtime, attempt);
    }
  };
}
