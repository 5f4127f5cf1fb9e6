/** Finds the files that a pattern names, listing as little as its globs allow. */

import { fail } from "../errors.ts";
import { compareKeys } from "../store/keys.ts";
import type { FileInfo } from "../store/sources.ts";
import { shownLocation } from "./arguments.ts";
import { expandBraces, fixedPrefix, globMatcher, hasGlobs } from "./glob.ts";
import type { FileContext } from "./source.ts";
import type { OpenVolume } from "./volume.ts";

export const PARTITION_MARK = "{_partition_id}";

/** With more alternatives than this, one wider listing takes fewer requests than one for each. */
const MOST_PREFIXES = 32;
const MOST_URLS = 1000;
/** What one listed file takes in memory, and again in a plan. */
const BYTES_PER_FILE = 512;

/** Globs may match nothing, but a file that is named in full has to exist. */
export function checkMayBeEmpty({ pattern, address }: OpenVolume): void {
  if (hasGlobs(pattern)) return;
  fail(
    address.kind === "file" ? "FILE_DOESNT_EXIST" : "S3_ERROR",
    `File ${shownLocation(address)} does not exist`,
  );
}

/** Those of a listing are in the order of their keys. */
export async function listFiles(volume: OpenVolume, context: FileContext): Promise<FileInfo[]> {
  const pattern = volume.pattern.replaceAll(PARTITION_MARK, "*");
  if (!volume.list) return statAll(volume, expandBraces(pattern, MOST_URLS));
  const patterns = expandBraces(pattern);
  if (patterns.length <= MOST_PREFIXES && !patterns.some(hasGlobs)) return statAll(volume, patterns);

  const matches = globMatcher(pattern);
  const most = Math.floor(context.memoryBytes / BYTES_PER_FILE);
  const files: FileInfo[] = [];
  const listUnder = async (prefix: string): Promise<void> => {
    const depth = depthBelow(prefix, patterns);
    let next: string | undefined;
    do {
      const page = await volume.list?.(prefix, depth, next);
      for (const file of page?.files ?? [])
        if (file.key.startsWith(prefix) && matches(file.key)) files.push(file);
      if (files.length > most)
        fail("LIMIT_EXCEEDED", `The path matches more than ${most} files. Narrow its globs`);
      next = page?.next;
    } while (next);
  };
  await Promise.all(prefixesOf(patterns).map(listUnder));
  return files.sort((a, b) => compareKeys(a.key, b.key));
}

async function statAll(volume: OpenVolume, keys: readonly string[]): Promise<FileInfo[]> {
  return (await Promise.all(keys.map((key) => volume.stat(key)))).filter((file) => file !== undefined);
}

/** None begins with another, so no file is listed twice. */
function prefixesOf(patterns: readonly string[]): string[] {
  let prefixes = [...new Set(patterns.map(fixedPrefix))];
  while (prefixes.length > MOST_PREFIXES) {
    const longest = prefixes.reduce((most, { length }) => Math.max(most, length), 0);
    prefixes = [...new Set(prefixes.map((prefix) => prefix.slice(0, longest - 1)))];
  }
  return prefixes.filter((prefix) => !prefixes.some((other) => other !== prefix && prefix.startsWith(other)));
}

function depthBelow(prefix: string, patterns: readonly string[]): number {
  const depthOf = (rest: string): number => (rest.includes("**") ? Infinity : rest.split("/").length - 1);
  return patterns
    .filter((pattern) => pattern.startsWith(prefix))
    .reduce((most, pattern) => Math.max(most, depthOf(pattern.slice(prefix.length))), 0);
}
