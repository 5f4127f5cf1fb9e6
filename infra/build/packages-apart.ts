/**
 * V8 reads every byte of a file that it loads, used or not. So a package that our code reaches by `import()`
 * or `require()` is left out of the bundle, and loaded from a file of its own under packages/.
 */
import type { Plugin } from "esbuild";

/** After the build, `entries` has the source of each such file, by its path from the bundle. */
export function packagesApart(external: readonly string[]): { plugin: Plugin; entries: Map<string, string> } {
  const entries = new Map<string, string>();
  const setup: Plugin["setup"] = (builder) => {
    builder.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer }) => {
      const isImport = kind === "dynamic-import";
      if (!isImport && kind !== "require-call") return undefined;
      if (path.startsWith("node:") || external.includes(path) || importer.includes("node_modules"))
        return undefined;
      const name = path.replace(/^@|\.js$/g, "").replaceAll("/", "-");
      const file = `./packages/${name}${isImport ? ".import" : ""}.cjs`;
      entries.set(
        file,
        isImport ? `export * as namespace from "${path}";` : `module.exports = require("${path}");`,
      );
      return isImport ? { path: file, namespace: "import" } : { path: file, external: true };
    });
    // A module with a `then` chooses what `import()` gives. Passing exports on would wrap the default one twice.
    builder.onLoad({ filter: /^/, namespace: "import" }, ({ path }) => ({
      contents: `export const then = (resolve) => resolve(require("${path}").namespace);`,
    }));
    builder.onResolve({ filter: /^/, namespace: "import" }, ({ path }) => ({ path, external: true }));
  };
  return { plugin: { name: "packages-apart", setup }, entries };
}
