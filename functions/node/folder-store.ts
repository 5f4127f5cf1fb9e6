/**
 * A bucket in a folder, which several processes may share.
 *
 * Invariant: a file under a key is whole, and on disk before its write is acknowledged. It is written and
 * synced as a draft, then renamed into place, or linked there when the key must be new.
 *
 * No encoded name starts with a dot, so a key can reach neither `..` nor the drafts.
 */
import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
import * as fs from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { asBytes } from "../../core/columns/bytes.ts";
import { compareKeys } from "../../core/store/keys.ts";
import {
  type ByteRange,
  type ListOptions,
  type ObjectInfo,
  type ObjectStore,
  StoreError,
  type Upload,
} from "../../core/store/object-store.ts";

const DRAFTS = ".drafts";
const ABSENT = ["ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG"];
const PASSING = ["EMFILE", "ENFILE", "EAGAIN", "EBUSY"];
const PLACING_ATTEMPTS = 10;
const SMALL_READ_BYTES = 1 << 20;

export class FolderStore implements ObjectStore {
  readonly url: string;
  readonly #root: string;

  constructor(folder: string) {
    this.#root = resolve(folder);
    // Iceberg's readers take a path as it is, without decoding it.
    this.url = `file://${this.#root}/`;
  }

  get(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    return request(`read '${key}'`, () => ignoring(ABSENT, readFile(this.#pathOf(key), range)));
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    await request(`write '${key}'`, () => this.#write(key, bytes, fs.rename));
  }

  create(key: string, bytes: Uint8Array): Promise<boolean> {
    return request(`create '${key}'`, async () => {
      const linked = this.#write(key, bytes, fs.link).then(() => true);
      return (await ignoring(["EEXIST"], linked)) ?? false;
    });
  }

  upload(key: string): Upload {
    const draft = this.#newDraft();
    const action = `write '${key}'`;
    return {
      write: (bytes) => request(action, () => append(draft, bytes)),
      complete: () =>
        request(action, async () => {
          await append(draft, new Uint8Array(0), { flush: true });
          await this.#place(draft, key, fs.rename);
        }),
      abort: () => request(action, () => fs.rm(draft, { force: true })),
    };
  }

  list({ prefix, startAfter = "", limit = Infinity }: ListOptions): Promise<ObjectInfo[]> {
    return request(`list '${prefix}'`, async () => {
      const objects: ObjectInfo[] = [];
      if (limit === 0) return objects;
      for await (const key of this.#walk(prefix, startAfter)) {
        const stats = await ignoring(ABSENT, fs.stat(this.#pathOf(key)));
        if (stats) objects.push({ key, size: stats.size, modified: Math.floor(stats.mtimeMs) });
        if (objects.length === limit) break;
      }
      return objects;
    });
  }

  folders(prefix: string): Promise<string[]> {
    return request(`list '${prefix}'`, async () => {
      const names: string[] = [];
      for (const { key, isFolder } of await this.#children(prefix)) {
        const holdsObjects = isFolder && !(await this.#walk(key, "").next()).done;
        if (holdsObjects) names.push(key.slice(prefix.length, -1));
      }
      return names;
    });
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const key of keys) {
      await request(`delete '${key}'`, async () => {
        const path = this.#pathOf(key);
        await ignoring(ABSENT, fs.unlink(path));
        await this.#removeEmptyFolders(dirname(path));
      });
    }
  }

  #pathOf(key: string): string {
    return join(this.#root, ...key.split("/").map(encodeName));
  }

  #newDraft(): string {
    return join(this.#root, DRAFTS, randomUUID());
  }

  async #write(key: string, bytes: Uint8Array, move: typeof fs.rename): Promise<void> {
    const draft = this.#newDraft();
    try {
      await append(draft, bytes, { flush: true });
      await this.#place(draft, key, move);
    } finally {
      await fs.rm(draft, { force: true });
    }
  }

  async #place(draft: string, key: string, move: typeof fs.rename): Promise<void> {
    const path = this.#pathOf(key);
    for (let attempt = 1; ; attempt++) {
      try {
        await fs.mkdir(dirname(path), { recursive: true });
        await move(draft, path);
        break;
      } catch (thrown) {
        // A delete may remove the folder, still empty, between the two steps.
        if (codeOf(thrown) !== "ENOENT" || attempt === PLACING_ATTEMPTS) throw thrown;
      }
    }
    await Promise.all([this.#root, ...this.#foldersUpFrom(dirname(path))].map(syncFolder));
  }

  async #removeEmptyFolders(deepest: string): Promise<void> {
    for (const folder of this.#foldersUpFrom(deepest)) {
      await ignoring([...ABSENT, "ENOTEMPTY", "EEXIST"], fs.rmdir(folder));
    }
  }

  *#foldersUpFrom(deepest: string): Generator<string> {
    for (let folder = deepest; folder !== this.#root; folder = dirname(folder)) yield folder;
  }

  /** Keys in order. A folder is opened only when the reader gets to it. */
  async *#walk(prefix: string, startAfter: string): AsyncGenerator<string> {
    for (const { key, isFolder } of await this.#children(prefix)) {
      const isLater = compareKeys(key, startAfter) > 0;
      if (isFolder && (isLater || startAfter.startsWith(key))) yield* this.#walk(key, startAfter);
      else if (isLater) yield key;
    }
  }

  /** What matches `prefix` in its deepest folder, in order. The key of a folder ends with a slash. */
  async #children(prefix: string): Promise<{ key: string; isFolder: boolean }[]> {
    const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
    const path = folder ? this.#pathOf(folder.slice(0, -1)) : this.#root;
    const entries = (await ignoring(ABSENT, fs.readdir(path, { withFileTypes: true }))) ?? [];
    return entries
      .filter(({ name }) => !name.startsWith("."))
      .map((entry) => {
        const isFolder = entry.isDirectory();
        return { key: folder + decodeName(entry.name) + (isFolder ? "/" : ""), isFolder };
      })
      .filter(({ key }) => key.startsWith(prefix))
      .sort((left, right) => compareKeys(left.key, right.key));
  }
}

function encodeName(name: string): string {
  const escapeCharacter = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return name === "" ? "%" : name.replace(/^\.|[%\\:*?"<>|\p{Cc}]/gu, escapeCharacter);
}

function decodeName(name: string): string {
  if (name === "%") return "";
  return name.replace(/%([0-9a-f]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

async function readFile(path: string, range?: ByteRange): Promise<Uint8Array | undefined> {
  if (range && range.length > 0 && range.length <= SMALL_READ_BYTES) return readAtOnce(path, range);
  const file = await fs.open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return undefined;
    const { offset, length } = range ?? { offset: 0, length: stats.size };
    const bytes = uncleared(Math.max(0, Math.min(length, stats.size - offset)));
    for (let filled = 0; filled < bytes.length; ) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, offset + filled);
      if (bytesRead === 0) return bytes.slice(0, filled);
      filled += bytesRead;
    }
    return bytes;
  } finally {
    await file.close();
  }
}

/** A scan makes many small reads, and four trips through Node's thread pool take longer than the read. */
function readAtOnce(path: string, { offset, length }: ByteRange): Uint8Array {
  const file = openSync(path, "r");
  try {
    const bytes = uncleared(length);
    for (let filled = 0; filled < length; ) {
      const count = readSync(file, bytes, filled, length - filled, offset + filled);
      if (count === 0) return bytes.slice(0, filled);
      filled += count;
    }
    return bytes;
  } finally {
    closeSync(file);
  }
}

const uncleared = (size: number): Uint8Array => asBytes(Buffer.allocUnsafeSlow(size));

async function append(draft: string, bytes: Uint8Array, { flush = false } = {}): Promise<void> {
  await fs.mkdir(dirname(draft), { recursive: true });
  await fs.appendFile(draft, bytes, { flush });
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === "win32") return;
  const folder = await ignoring(ABSENT, fs.open(path));
  await folder?.sync().finally(() => folder.close());
}

async function request<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const message = `Cannot ${action} in the folder: ${(cause as Error).message}`;
    throw new StoreError(message, PASSING.includes(codeOf(cause)), { cause });
  }
}

async function ignoring<T>(codes: readonly string[], work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (thrown) {
    if (codes.includes(codeOf(thrown))) return undefined;
    throw thrown;
  }
}

function codeOf(thrown: unknown): string {
  return (thrown as NodeJS.ErrnoException).code ?? "";
}
