import type { Runtime } from "../../core/runtime.ts";
import { tuneCollectorSoon } from "./collector.ts";
import { hasNativeZstd, nativeZstd } from "./native-zstd.ts";
import { systemRuntime } from "./system-runtime.ts";
import { wasmZstd } from "./wasm-zstd.ts";

export async function nodeRuntime(): Promise<Runtime> {
  tuneCollectorSoon();
  return systemRuntime(hasNativeZstd ? nativeZstd : await wasmZstd());
}
