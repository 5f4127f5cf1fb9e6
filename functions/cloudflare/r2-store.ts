/** A bucket behind an R2 binding. */
import type { R2Bucket, R2ListOptions, R2Objects } from "@cloudflare/workers-types/index.ts";
import type { Runtime } from "../../core/runtime.ts";
import { batchesOf, KEYS_PER_REQUEST } from "../../core/store/keys.ts";
import { type Multipart, MultipartUpload } from "../../core/store/multipart-upload.ts";
import {
  type ByteRange,
  type ListOptions,
  type ObjectInfo,
  type ObjectStore,
  type StorageClass,
  StoreError,
  type Upload,
} from "../../core/store/object-store.ts";
import { retrying } from "../../core/store/retrying-store.ts";

const INVALID_RANGE = 10039;
/** An internal error, a body cut short, an outage, a dropped connection, and too many writes to a key. */
const PASSING_CODES = [10001, 10013, 10043, 10054, 10058];

export class R2Store implements ObjectStore {
  readonly url?: string;
  readonly #bucket: R2Bucket;
  readonly #runtime: Runtime;

  /** A binding does not know its bucket's name, so `url` has to be given. */
  constructor(bucket: R2Bucket, runtime: Runtime, url?: string) {
    this.url = url ? url.replace(/\/*$/, "/") : undefined;
    this.#bucket = bucket;
    this.#runtime = runtime;
  }

  async get(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    // R2 refuses an empty range.
    const options = range && { range: { offset: range.offset, length: Math.max(range.length, 1) } };
    try {
      const object = await this.#bucket.get(key, options);
      return object ? new Uint8Array(await object.arrayBuffer()).subarray(0, range?.length) : undefined;
    } catch (thrown) {
      if (codeOf(thrown) === INVALID_RANGE) return new Uint8Array(0);
      throw storeError(`read '${key}'`, thrown);
    }
  }

  async put(key: string, bytes: Uint8Array, storageClass?: StorageClass): Promise<void> {
    await request(`write '${key}'`, this.#bucket.put(key, bytes, inClass(storageClass)));
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    const onlyIf = { etagDoesNotMatch: "*" };
    return (await request(`create '${key}'`, this.#bucket.put(key, bytes, { onlyIf }))) !== null;
  }

  upload(key: string, storageClass?: StorageClass): Upload {
    const target = {
      put: (bytes: Uint8Array) => this.put(key, bytes, storageClass),
      begin: () => this.#begin(key, storageClass),
    };
    return new MultipartUpload(target, retrying(this.#runtime));
  }

  async list({ prefix, startAfter, limit = Infinity }: ListOptions): Promise<ObjectInfo[]> {
    const objects: ObjectInfo[] = [];
    if (limit === 0) return objects;
    for await (const page of this.#pages({ prefix, startAfter, limit: Math.min(limit, KEYS_PER_REQUEST) })) {
      for (const { key, size, uploaded } of page.objects) {
        objects.push({ key, size, modified: uploaded.getTime() });
        if (objects.length === limit) return objects;
      }
    }
    return objects;
  }

  async folders(prefix: string): Promise<string[]> {
    const names: string[] = [];
    for await (const page of this.#pages({ prefix, delimiter: "/" })) {
      names.push(...page.delimitedPrefixes.map((folder) => folder.slice(prefix.length, -1)));
    }
    return names;
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const batch of batchesOf(keys)) await request("delete", this.#bucket.delete(batch));
  }

  /** A page may be short without being the last. */
  async *#pages(options: R2ListOptions): AsyncGenerator<R2Objects> {
    let cursor: string | undefined;
    do {
      const page = await request(`list '${options.prefix}'`, this.#bucket.list({ ...options, cursor }));
      yield page;
      cursor = page.truncated ? page.cursor : undefined;
    } while (cursor);
  }

  async #begin(key: string, storageClass?: StorageClass): Promise<Multipart> {
    const action = `upload '${key}'`;
    const upload = await request(action, this.#bucket.createMultipartUpload(key, inClass(storageClass)));
    return {
      putPart: async (number, bytes) => (await request(action, upload.uploadPart(number, bytes))).etag,
      async complete(etags) {
        await request(action, upload.complete(etags.map((etag, index) => ({ etag, partNumber: index + 1 }))));
      },
      abort: () => request(action, upload.abort()),
    };
  }
}

/** Without a class, the bucket's own default holds. */
function inClass(storageClass?: StorageClass): { storageClass: string } | undefined {
  return storageClass && { storageClass: storageClass === "infrequent" ? "InfrequentAccess" : "Standard" };
}

function request<T>(action: string, reply: Promise<T>): Promise<T> {
  return reply.catch((thrown) => Promise.reject(storeError(action, thrown)));
}

function storeError(action: string, cause: unknown): StoreError {
  const code = codeOf(cause);
  // Without a code, no answer came from R2 at all.
  const retryable = code ? PASSING_CODES.includes(code) : !(cause instanceof TypeError);
  return new StoreError(`Cannot ${action} on R2: ${(cause as Error).message}`, retryable, { cause });
}

/** The binding gives the code only at the end of its message. */
function codeOf(thrown: unknown): number | undefined {
  const match = /\((\d+)\)$/.exec((thrown as Error).message);
  return match ? Number(match[1]) : undefined;
}
