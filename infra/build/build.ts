/**
 * Builds the CLI, the Worker and the Lambda bundle into dist/.
 *
 * Each file is renamed into place whole, and the stamp goes last. So builds may run side by side, and one
 * that was interrupted is done again.
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { BuildOptions } from "esbuild";
import { buildKernels } from "./kernels.ts";

export const root = join(import.meta.dirname, "../..");
const dist = join(root, "dist");
const stamp = join(dist, "stamp");

export const bundles = {
  cli: join(dist, "node/granary.js"),
  thread: join(dist, "node/thread.js"),
  worker: join(dist, "worker/worker.js"),
  lambda: join(dist, "lambda/index.mjs"),
};

const forNode20: BuildOptions = {
  platform: "node",
  target: "node20.20",
  // Loaded only when needed. Everything else is bundled, which starts faster.
  external: ["@aws-sdk/client-s3", "@bokuweb/zstd-wasm"],
};

const targets: readonly BuildOptions[] = [
  { ...forNode20, entryPoints: ["functions/node/cli/main.ts"], outfile: bundles.cli },
  { ...forNode20, entryPoints: ["functions/node/thread.ts"], outfile: bundles.thread },
  {
    entryPoints: ["functions/cloudflare/worker.ts"],
    outfile: bundles.worker,
    target: "es2024",
    conditions: ["workerd", "worker"],
    external: ["node:*", "cloudflare:workers", "./kernels.wasm"],
  },
  {
    entryPoints: ["functions/lambda/index.ts"],
    outfile: bundles.lambda,
    platform: "node",
    target: "node24",
    mainFields: ["module", "main"],
    external: ["@bokuweb/zstd-wasm"],
    // Parts of the AWS SDK are CommonJS.
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  },
];

/** Does nothing if dist/ was built from the same sources. */
export async function build(): Promise<void> {
  const hash = hashSources();
  const kernelCopies = new Set(Object.values(bundles).map((path) => join(dirname(path), "kernels.wasm")));
  const isComplete = [stamp, ...Object.values(bundles), ...kernelCopies].every((path) => existsSync(path));
  if (isComplete && readFileSync(stamp, "utf8") === hash) return;

  const esbuild = await import("esbuild");
  const common = { absWorkingDir: root, bundle: true, format: "esm", write: false } as const;
  const results = await Promise.all(targets.map((target) => esbuild.build({ ...target, ...common })));
  const kernels = readFileSync(await buildKernels());
  for (const path of kernelCopies) place(path, kernels);
  for (const { path, contents } of results.flatMap((result) => result.outputFiles)) place(path, contents);
  place(stamp, hash);
}

function hashSources(): string {
  const sources = ["core", "functions", "infra/build"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name)),
  );
  const manifests = ["package.json", "package-lock.json"].map((name) => join(root, name));
  const hash = createHash("sha256");
  for (const path of [...sources.sort(), ...manifests]) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

function place(path: string, contents: Uint8Array | string): void {
  const draft = join(dist, `draft-${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents, { mode: path === bundles.cli ? 0o755 : 0o644 });
  renameSync(draft, path);
}

if (import.meta.main) await build();
