import type { Runtime } from "../../core/runtime.ts";
import { type Zstd, zlibCodecs } from "./codecs.ts";

/** The most that one call of getRandomValues will fill. */
const RANDOM_QUOTA = 65536;

/** The real clock, real entropy and native codecs. */
export function systemRuntime(zstd: Zstd): Runtime {
  return {
    clock: {
      now: () => Date.now(),
      sleep,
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

function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return;
    const drop = (): void => clearTimeout(timer);
    const wake = (): void => {
      signal?.removeEventListener("abort", drop);
      resolve();
    };
    // Timers take at most 32 bits, and fire at once if given more.
    const timer = setTimeout(wake, Math.min(milliseconds, 2 ** 31 - 1));
    signal?.addEventListener("abort", drop);
  });
}
