import { concatBytes } from "../../core/columns/bytes.ts";
import type { Clock } from "../../core/runtime.ts";
import { compareKeys } from "../../core/store/keys.ts";
import type {
  ByteRange,
  ListOptions,
  ObjectInfo,
  ObjectStore,
  Upload,
} from "../../core/store/object-store.ts";

/** A bucket in memory. It copies bytes both ways, as a network would. */
export class MemoryStore implements ObjectStore {
  readonly #clock: Clock;
  readonly #objects = new Map<string, { bytes: Uint8Array; modified: number }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  async get(key: string, range?: ByteRange): Promise<Uint8Array | undefined> {
    const bytes = this.#objects.get(key)?.bytes;
    return range ? bytes?.slice(range.offset, range.offset + range.length) : bytes?.slice();
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    this.#write(key, bytes);
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    if (this.#objects.has(key)) return false;
    this.#write(key, bytes);
    return true;
  }

  upload(key: string): Upload {
    const pieces: Uint8Array[] = [];
    return {
      write: async (bytes) => {
        pieces.push(bytes);
      },
      complete: () => this.put(key, concatBytes(pieces)),
      abort: async () => {
        pieces.length = 0;
      },
    };
  }

  async list({ prefix, startAfter, limit }: ListOptions): Promise<ObjectInfo[]> {
    const found: ObjectInfo[] = [];
    this.#objects.forEach(({ bytes, modified }, key) => {
      if (key.startsWith(prefix) && (!startAfter || compareKeys(key, startAfter) > 0))
        found.push({ key, size: bytes.length, modified });
    });
    return found.sort((left, right) => compareKeys(left.key, right.key)).slice(0, limit);
  }

  async folders(prefix: string): Promise<string[]> {
    const paths = (await this.list({ prefix })).map(({ key }) => key.slice(prefix.length).split("/"));
    return [...new Set(paths.filter((path) => path.length > 1).map(([folder]) => folder))];
  }

  async delete(keys: readonly string[]): Promise<void> {
    for (const key of keys) this.#objects.delete(key);
  }

  #write(key: string, bytes: Uint8Array): void {
    this.#objects.set(key, { bytes: new Uint8Array(bytes), modified: this.#clock.now() });
  }
}
