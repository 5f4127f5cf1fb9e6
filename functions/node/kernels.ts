import { readFileSync } from "node:fs";

/** The build puts the compiled kernels beside each bundle. */
export function bundledKernels(): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(new URL("kernels.wasm", import.meta.url)));
}
