import type { Runtime } from "../../core/runtime.ts";
import { type Zstd, zlibCodecs } from "./codecs.ts";

/** The most that one call of getRandomValues will fill. */
const RANDOM_QUOTA = 65536;

/** The real clock, real entropy and native codecs. */
export function systemRuntime(zstd: Zstd): Runtime {
  return {
    clock: {
      now: () => Date.now(),
      sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    },
    random: {
      fill(bytes) {
        for (let start = 0; start < bytes.length; start += RANDOM_QUOTA) {
          crypto.getRandomValues(bytes.subarray(start, start + RANDOM_QUOTA) as Uint8Array<ArrayBuffer>);
        }
      },
    },
    codecs: zlibCodecs(zstd),
  };
}
