import { join } from "node:path";

export const root = join(import.meta.dirname, "../..");
export const dist = join(root, "dist");

export const bundles = {
  cli: join(dist, "node/granary.js"),
  thread: join(dist, "node/thread.js"),
  worker: join(dist, "worker/worker.js"),
  lambda: join(dist, "lambda/index.mjs"),
};
