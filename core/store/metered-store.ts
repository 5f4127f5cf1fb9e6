/** Counts requests in the classes that S3 and R2 bill by. Deleting is free on both, so it is not counted. */
import { KEYS_PER_REQUEST } from "./keys.ts";
import { PART_BYTES } from "./multipart-upload.ts";
import type { ObjectStore, Upload } from "./object-store.ts";
import type { Volume } from "./sources.ts";

export interface StoreUsage {
  storeReads: number;
  storeWrites: number;
  storeLists: number;
  storeReadBytes: number;
  storeWrittenBytes: number;
}

export function noStoreUsage(): StoreUsage {
  return { storeReads: 0, storeWrites: 0, storeLists: 0, storeReadBytes: 0, storeWrittenBytes: 0 };
}

export function addStoreUsage(total: StoreUsage, more: StoreUsage): void {
  for (const name of Object.keys(noStoreUsage()) as (keyof StoreUsage)[]) total[name] += more[name];
}

/** A request counts once it is sent, whether or not it succeeds. */
export function meteredStore(store: ObjectStore, usage: StoreUsage): ObjectStore {
  function written(bytes: Uint8Array): Uint8Array {
    usage.storeWrites++;
    usage.storeWrittenBytes += bytes.length;
    return bytes;
  }
  async function listed<T>(list: () => Promise<T[]>): Promise<T[]> {
    usage.storeLists++;
    const found = await list();
    usage.storeLists += Math.max(0, Math.ceil(found.length / KEYS_PER_REQUEST) - 1);
    return found;
  }
  return {
    async get(key, range) {
      usage.storeReads++;
      const bytes = await store.get(key, range);
      usage.storeReadBytes += bytes?.length ?? 0;
      return bytes;
    },
    put: (key, bytes, storageClass) => store.put(key, written(bytes), storageClass),
    create: (key, bytes) => store.create(key, written(bytes)),
    upload: (key, storageClass) => meteredUpload(store.upload(key, storageClass), usage),
    list: (options) => listed(() => store.list(options)),
    folders: (prefix) => listed(() => store.folders(prefix)),
    delete: (keys) => store.delete(keys),
  };
}

/** The same for a bucket that holds external files. */
export function meteredVolume(volume: Volume, usage: StoreUsage): Volume {
  const [list, upload] = [volume.list?.bind(volume), volume.upload?.bind(volume)];
  function counted<T>(kind: "storeReads" | "storeLists", request: Promise<T>, bytes = 0): Promise<T> {
    usage[kind]++;
    usage.storeReadBytes += bytes;
    return request;
  }
  return {
    pattern: volume.pattern,
    list: list && ((prefix, depth, page) => counted("storeLists", list(prefix, depth, page))),
    stat: (key) => counted("storeReads", volume.stat(key)),
    read: (file, range) => counted("storeReads", volume.read(file, range), range?.length ?? file.size),
    upload: upload && ((key, overwrites) => meteredUpload(upload(key, overwrites), usage)),
  };
}

/** Only the adapter sees an upload's requests, so they are worked out from its size. */
function meteredUpload(upload: Upload, usage: StoreUsage): Upload {
  let size = 0;
  return {
    write(bytes) {
      size += bytes.length;
      usage.storeWrittenBytes += bytes.length;
      return upload.write(bytes);
    },
    complete() {
      const parts = Math.ceil(size / PART_BYTES);
      // Beginning and completing a multipart upload are requests too.
      usage.storeWrites += parts > 1 ? parts + 2 : 1;
      return upload.complete();
    },
    abort: () => upload.abort(),
  };
}
