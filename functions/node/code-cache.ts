/**
 * Runs a CommonJS bundle with the bytecode that earlier runs compiled, which halves the time to a first answer.
 *
 * Node's own compile cache is missing from Node 20 and lives in a temporary folder. This one lies beside the
 * bundle, so only someone who could change the code can change it. V8 would run damaged or outdated
 * bytecode, so a checksum covers it and its source.
 */
import type { Script } from "node:vm";

// An import would load every part of these modules, used or not.
const fs = process.getBuiltinModule("node:fs");
const { crc32 } = process.getBuiltinModule("node:zlib");

/** V8 compiles a function on its first call, so this many runs each add what they used. */
const LESSONS = 3;
/** The checksum, and then the number of lessons so far. */
const HEADER_BYTES = 8;

export interface Bundle {
  cli(): void;
  thread(): void;
}

/** A run that `teaches` is one whose code is worth having ready. */
export function loadBundle(url: URL, { teaches }: { readonly teaches: boolean }): Bundle {
  const filename = process.getBuiltinModule("node:url").fileURLToPath(url);
  const cachePath = `${filename}.${process.version}-${process.arch}.cache`;
  const source = fs.readFileSync(filename);
  const sourceSum = crc32(source);
  const cache = readCache(cachePath, sourceSum);
  const { Script } = process.getBuiltinModule("node:vm");
  // The build escapes all that is not ASCII.
  const script = new Script(source.toString("latin1"), { filename, cachedData: cache?.bytecode });
  const lessons = cache && !script.cachedDataRejected ? cache.lessons : 0;
  if (teaches && lessons < LESSONS) atExit(() => writeCache(cachePath, sourceSum, script, lessons + 1));

  const module = { exports: {} };
  script.runInThisContext()(module, process.getBuiltinModule("node:module").createRequire(url), url.href);
  return module.exports as Bundle;
}

/** Bytecode that is saved under changed flags would be refused by the next run. */
function atExit(save: () => void): void {
  const { cachedDataVersionTag } = process.getBuiltinModule("node:v8");
  const tag = cachedDataVersionTag();
  process.once("exit", () => tag === cachedDataVersionTag() && save());
}

function readCache(path: string, sourceSum: number): { bytecode: Buffer; lessons: number } | undefined {
  try {
    const file = fs.readFileSync(path);
    const bytecode = file.subarray(HEADER_BYTES);
    if (file.readUInt32LE(0) === crc32(bytecode, sourceSum))
      return { bytecode, lessons: file.readUInt32LE(4) };
  } catch {
    // There is none yet.
  }
  return undefined;
}

function writeCache(path: string, sourceSum: number, script: Script, lessons: number): void {
  const draft = `${path}.${process.pid}`;
  try {
    // First, so that a folder that is not ours costs no time.
    fs.writeFileSync(draft, "");
    const bytecode = script.createCachedData();
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt32LE(crc32(bytecode, sourceSum), 0);
    header.writeUInt32LE(lessons, 4);
    fs.writeFileSync(draft, Buffer.concat([header, bytecode]));
    fs.renameSync(draft, path);
  } catch {
    // Without a cache, only time is lost.
  }
}
