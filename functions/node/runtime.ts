import type { Runtime } from "../../core/runtime.ts";
import { hasNativeZstd, nativeZstd } from "../common/codecs.ts";
import { systemRuntime } from "../common/runtime.ts";
import { wasmZstd } from "./wasm-zstd.ts";

export async function nodeRuntime(): Promise<Runtime> {
  return systemRuntime(hasNativeZstd ? nativeZstd : await wasmZstd());
}
