/** Compiles the AssemblyScript kernels. Every file directly in the assembly folder is an entry point. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");
const sources = join(root, "core/kernels/assembly");
const cache = join(root, "node_modules/.cache/granary");

/** Not a literal, because its types would declare AssemblyScript's globals, and hide missing imports everywhere. */
const COMPILER: string = "assemblyscript/asc";

interface Compiler {
  main(args: string[]): Promise<{ error?: Error; stderr: { toString(): string } }>;
}

const FLAGS = [
  ...["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
  // Keeps the names of functions, for profiles.
  "--debug",
  ...["--enable", "simd", "--runtime", "minimal"],
  // Under 2 GiB, addresses stay positive in JavaScript.
  ...["--maximumMemory", "32767"],
];

/** Returns the path of the compiled module, which is cached under a hash of its sources. */
export async function buildKernels(): Promise<string> {
  const files = readdirSync(sources, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const hash = createHash("sha256").update(FLAGS.join(" "));
  for (const file of files.sort()) hash.update(file).update(readFileSync(join(sources, file)));
  const target = join(cache, `kernels-${hash.digest("hex").slice(0, 16)}.wasm`);
  if (existsSync(target)) return target;

  mkdirSync(cache, { recursive: true });
  const draft = `${target}.${process.pid}.wasm`;
  const entries = files.filter((file) => !/[/\\]/.test(file));
  const { main }: Compiler = await import(COMPILER);
  const { error, stderr } = await main([...entries, ...FLAGS, "--baseDir", sources, "--outFile", draft]);
  if (error) throw new Error(`The kernels did not compile:\n${stderr.toString() || error.message}`);
  renameSync(draft, target);
  return target;
}
