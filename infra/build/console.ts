/** Builds the console into one archive, which each host reads only when /play is asked for. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { pack } from "../../functions/console/archive.ts";

const page = join(import.meta.dirname, "../../functions/console/page");

/** The browser has its own text decoders, and the import calls for none of the other packages that load lazily. */
const withoutLazyPackages: Plugin = {
  name: "without-lazy-packages",
  setup(builder) {
    builder.onLoad({ filter: /lazy-packages\.cjs$/ }, () => ({
      contents: "exports.textEncodings = () => globalThis;",
    }));
  },
};

/** The upload runs the same `kernels` as the hosts. */
export async function buildConsole(kernels: Uint8Array): Promise<Uint8Array> {
  const { outputFiles } = await build({
    absWorkingDir: page,
    entryPoints: [
      { in: "main.ts", out: "console" },
      { in: "styles/index.css", out: "console" },
      { in: "upload/worker.ts", out: "upload" },
    ],
    outdir: ".",
    loader: { ".woff2": "file" },
    plugins: [withoutLazyPackages],
    target: ["chrome123", "firefox120", "safari17.5"],
    format: "esm",
    ...{ bundle: true, minify: true, write: false },
  });
  const files = new Map<string, Uint8Array>(
    outputFiles.map(({ path, contents }) => [basename(path), contents]),
  );
  for (const name of ["index.html", "icon.svg"]) files.set(name, readFileSync(join(page, name)));
  files.set("kernels.wasm", kernels);
  const hash = createHash("sha256").update(pack({ version: "", files }));
  return pack({ version: hash.digest("hex").slice(0, 12), files });
}
