import { readFileSync } from "node:fs";
import { installKernels } from "../../core/kernels/machine.ts";
import { buildKernels } from "../../infra/build/kernels.ts";

export const kernels = new WebAssembly.Module(readFileSync(await buildKernels()));
installKernels(kernels);
