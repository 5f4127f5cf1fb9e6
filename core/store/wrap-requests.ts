import type { ObjectStore } from "./object-store.ts";

/** Decides when, and how often, a request is sent. */
export type Sender = <T>(request: () => Promise<T>) => Promise<T>;

/**
 * Passes each request of a store through `send`. An upload is left alone: it is many requests, and only
 * the adapter knows where they begin and end.
 */
export function wrapRequests(store: ObjectStore, send: Sender): ObjectStore {
  return {
    get: (key, range) => send(() => store.get(key, range)),
    put: (key, bytes, storageClass) => send(() => store.put(key, bytes, storageClass)),
    create: (key, bytes) => send(() => store.create(key, bytes)),
    upload: (key, storageClass) => store.upload(key, storageClass),
    list: (options) => send(() => store.list(options)),
    folders: (prefix) => send(() => store.folders(prefix)),
    delete: (keys) => send(() => store.delete(keys)),
  };
}
