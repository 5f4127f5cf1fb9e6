import { concatBytes } from "../columns/bytes.ts";
import type { ObjectStore, StorageClass, Upload } from "../store/object-store.ts";

const LARGEST_PUT_BYTES = 8 << 20;

/** An upload that is a plain put while it is small, which the store can retry and counts against its limit. */
export class ObjectWriter implements Upload {
  size = 0;
  readonly #store: ObjectStore;
  readonly #key: string;
  readonly #storageClass?: StorageClass;
  readonly #held: Uint8Array[] = [];
  #upload?: Upload;

  constructor(store: ObjectStore, key: string, storageClass?: StorageClass) {
    this.#store = store;
    this.#key = key;
    this.#storageClass = storageClass;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.size += bytes.length;
    this.#held.push(bytes);
    if (this.size <= LARGEST_PUT_BYTES) return;
    this.#upload ??= this.#store.upload(this.#key, this.#storageClass);
    for (const piece of this.#held.splice(0)) await this.#upload.write(piece);
  }

  complete(): Promise<void> {
    return (
      this.#upload?.complete() ??
      this.#store.put(this.#key, concatBytes(this.#held.splice(0)), this.#storageClass)
    );
  }

  async abort(): Promise<void> {
    await this.#upload?.abort();
  }
}
