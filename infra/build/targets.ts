/** How each host is bundled, with an eye on the time to its first answer. */
import { dirname, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { analyseGrammar } from "../../core/sql/parse.ts";
import { packagesApart } from "./packages-apart.ts";
import { bundles, root } from "./paths.ts";

export interface BuiltFile {
  readonly path: string;
  readonly contents: string;
}

/** These load files of their own. Lambda's runtime has the first, and no need of the second. */
const INSTALLED = ["@aws-sdk/client-s3", "@bokuweb/zstd-wasm"];

const forNode: BuildOptions = { platform: "node", external: INSTALLED };

export async function bundleAll(): Promise<BuiltFile[]> {
  const define = { GRAMMAR_DECISIONS: JSON.stringify(analyseGrammar()) };
  return (await Promise.all([bundleCli(define), bundleLambda(define), bundleWorker(define)])).flat();
}

type Constants = Record<string, string>;

async function bundleCli(constants: Constants): Promise<BuiltFile[]> {
  const folder = dirname(bundles.cli);
  const forNode20 = { ...forNode, target: "node20.20" };
  const entryPoints = ["functions/node/entry/granary.ts", "functions/node/entry/thread.ts"];
  const files = await withPackagesApart(folder, {
    ...forNode20,
    entryPoints: ["functions/node/entry/bundle.ts"],
    outfile: join(folder, "bundle.js"),
    format: "cjs",
    // What code-cache.ts calls.
    banner: { js: '(function (module, require, bundleUrl) { "use strict";' },
    footer: { js: "})" },
    define: { ...constants, "import.meta.url": "bundleUrl" },
    supported: { "dynamic-import": false },
  });
  const launchers = await bundle({ ...forNode20, entryPoints, outdir: folder });
  return [...files, ...launchers];
}

function bundleLambda(define: Constants): Promise<BuiltFile[]> {
  return withPackagesApart(dirname(bundles.lambda), {
    ...forNode,
    entryPoints: ["functions/lambda/index.ts"],
    outfile: bundles.lambda,
    target: "node24",
    define,
    // Bytecode from another machine would not suit Lambda's Node, so each cold start reads the whole source.
    minify: true,
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  });
}

function bundleWorker(define: Constants): Promise<BuiltFile[]> {
  return bundle({
    entryPoints: ["functions/cloudflare/worker.ts"],
    outfile: bundles.worker,
    target: "es2024",
    define,
    // A Worker's second to start in includes reading it. With short names too, esbuild would wrap lazy
    // packages in arrow functions, which V8 parses in full.
    minifyWhitespace: true,
    minifySyntax: true,
    conditions: ["workerd", "worker"],
    external: ["node:*", "cloudflare:workers", "./kernels.wasm", "./console.bin"],
  });
}

async function withPackagesApart(folder: string, options: BuildOptions): Promise<BuiltFile[]> {
  const { plugin, entries } = packagesApart(INSTALLED);
  const main = await bundle({ ...options, plugins: [plugin] });
  const common = { platform: "node", target: options.target, format: "cjs", minify: true } as const;
  const packages = [...entries].map(([file, contents]) =>
    bundle({
      ...common,
      stdin: {
        contents,
        resolveDir: root,
        sourcefile: file.endsWith(".import.cjs") ? "entry.mjs" : "entry.cjs",
      },
      outfile: join(folder, file),
    }),
  );
  return [...main, ...(await Promise.all(packages)).flat()];
}

async function bundle(options: BuildOptions): Promise<BuiltFile[]> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    format: "esm",
    ...options,
    bundle: true,
    write: false,
  });
  return outputFiles.map(({ path, text }) => ({ path, contents: asAscii(text) }));
}

/** esbuild leaves comments and regular expressions as they are. One wide character doubles a source's size in V8. */
function asAscii(code: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  // A backslash that stands before the character goes with it.
  return code.replace(/\\\\|\\?([^\0-\x7f])/g, (match, unit?: string) => (unit ? escaped(unit) : match));
}
