/** The machine's own files, for `file()`. A key is an absolute path. */
import { randomUUID } from "node:crypto";
import type { BigIntStats } from "node:fs";
import { appendFile, link, mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, resolve, sep } from "node:path";
import { fail } from "../../core/errors.ts";
import type { ByteRange, Upload } from "../../core/store/object-store.ts";
import {
  type Contents,
  type FileInfo,
  fileChanged,
  fileExists,
  type Volume,
} from "../../core/store/sources.ts";

export function localVolume(path: string): Volume {
  return {
    pattern: resolve(path).replaceAll(sep, "/"),
    list: async (prefix, depth) => ({ files: await filesUnder(prefix, depth) }),
    stat: infoOf,
    read,
    upload,
  };
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  return error.code === "ENOENT" || error.code === "ENOTDIR"
    ? undefined
    : fail("CANNOT_OPEN_FILE", error.message);
}

const etagOf = ({ ino, size, mtimeNs }: BigIntStats): string => `${ino}-${size}-${mtimeNs}`;

async function infoOf(key: string): Promise<FileInfo | undefined> {
  const stats = await stat(key, { bigint: true }).catch(unlessMissing);
  if (!stats?.isFile()) return undefined;
  const [size, modified] = [Number(stats.size), Number(stats.mtimeMs)];
  return { key, path: key, size, modified, etag: etagOf(stats), hasRanges: true };
}

/** Links to folders are not followed, since they may lead in a circle. */
async function filesUnder(prefix: string, depth: number): Promise<FileInfo[]> {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const entries = (await readdir(folder, { withFileTypes: true }).catch(unlessMissing)) ?? [];
  const found = entries.map(async (entry) => {
    const key = folder + entry.name;
    if (!key.startsWith(prefix)) return [];
    if (entry.isDirectory()) return depth > 0 ? filesUnder(`${key}/`, depth - 1) : [];
    return (await infoOf(key)) ?? [];
  });
  return (await Promise.all(found)).flat();
}

async function read({ key, etag }: FileInfo, range?: ByteRange): Promise<Contents> {
  const handle = await open(key).catch(unlessMissing);
  if (!handle || etagOf(await handle.stat({ bigint: true })) !== etag) {
    await handle?.close();
    throw fileChanged();
  }
  const end = range && range.offset + range.length - 1;
  return { chunks: handle.createReadStream({ start: range?.offset, end, highWaterMark: 1 << 20 }) };
}

/** The file is written under another name, so that it appears whole or not at all. */
function upload(key: string, overwrites: boolean): Upload {
  const draft = `${dirname(key)}/.${randomUUID()}.tmp`;
  const failed = (error: NodeJS.ErrnoException): never => {
    if (error.code === "EEXIST" && error.syscall === "link") throw fileExists(key, "file");
    fail("CANNOT_OPEN_FILE", error.message);
  };
  const write = async (bytes: Uint8Array): Promise<void> => {
    await mkdir(dirname(key), { recursive: true }).catch(failed);
    await appendFile(draft, bytes).catch(failed);
  };
  const abort = (): Promise<void> => rm(draft, { force: true }).catch(() => {});
  const complete = async (): Promise<void> => {
    await write(new Uint8Array(0));
    await (overwrites ? rename : link)(draft, key).catch(failed);
    await abort();
  };
  return { write, complete, abort };
}
