/**
 * Builds the CLI, the Worker and the Lambda bundle into dist/.
 *
 * Each file is renamed into place whole, and the stamp goes last. So builds may run side by side, and one
 * that was interrupted is done again.
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ARCHIVE_NAME } from "../../functions/console/archive.ts";
import { offerHelp } from "../help.ts";
import { buildKernels } from "./kernels.ts";
import { bundles, dist, root } from "./paths.ts";
import { warmUp } from "./warm-up.ts";

export { bundles, root };

const stamp = join(dist, "stamp");

/** Does nothing if dist/ was built from the same sources, and says whether it did anything. */
export async function build(): Promise<boolean> {
  const hash = hashSources();
  const kernelCopies = new Set(Object.values(bundles).map((path) => join(dirname(path), "kernels.wasm")));
  const isComplete = [stamp, ...Object.values(bundles), ...kernelCopies].every((path) => existsSync(path));
  if (isComplete && readFileSync(stamp, "utf8") === hash) return false;

  const { bundleAll } = await import("./targets.ts");
  const [files, kernels] = await Promise.all([bundleAll(), buildKernels()]);
  for (const path of kernelCopies) place(path, readFileSync(kernels));
  const archive = await (await import("./console.ts")).buildConsole(readFileSync(kernels));
  for (const path of kernelCopies) place(join(dirname(path), ARCHIVE_NAME), archive);
  for (const { path, contents } of files) place(path, contents);
  place(stamp, hash);
  return true;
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

if (import.meta.main) {
  offerHelp(`Usage: npm run build

Builds the granary command, the Worker and the Lambda bundle into dist/, unless they are up to date.`);
  if (await build()) await warmUp();
}
