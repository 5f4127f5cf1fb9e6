import { buildKernels } from "../../infra/build/kernels.ts";

/** Compiles the kernels once, before the test processes would race to do it. */
export async function setup() {
  await buildKernels();
}
