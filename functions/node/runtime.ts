import type { Runtime } from "../../core/runtime.ts";
import { hasNativeZstd, nativeZstd } from "./codecs.ts";
import { systemRuntime } from "./system-runtime.ts";
import { wasmZstd } from "./wasm-zstd.ts";

export async function nodeRuntime(): Promise<Runtime> {
  return systemRuntime(hasNativeZstd ? nativeZstd : await wasmZstd());
}
