/**
 * What some functions need beyond their arguments: a large package, files in the bucket, or a state that
 * lasts for a query. Binding cannot wait, so a resource is loaded as soon as a statement is seen to
 * mention a function that uses it (load-resources.ts).
 */

import { fail } from "../errors.ts";
import type { ObjectStore } from "../store/object-store.ts";
import type { OpenDictionaries } from "./dictionaries/opened.ts";

export interface Resource<T> {
  load(store: ObjectStore): Promise<T>;
  /** It changes as the query runs, so scan tasks could not share it. */
  readonly isState?: boolean;
}

/** Those of one query or task. */
export class Resources {
  readonly dictionaries: OpenDictionaries;
  readonly #store: ObjectStore;
  readonly #loading = new Map<Resource<unknown>, Promise<unknown>>();
  readonly #loaded = new Map<Resource<unknown>, unknown>();

  constructor(store: ObjectStore, dictionaries: OpenDictionaries) {
    this.dictionaries = dictionaries;
    this.#store = store;
  }

  get holdsState(): boolean {
    return [...this.#loaded.keys()].some(({ isState }) => isState);
  }

  async load(resource: Resource<unknown>): Promise<void> {
    const loading = this.#loading.get(resource) ?? resource.load(this.#store);
    this.#loading.set(resource, loading);
    this.#loaded.set(resource, await loading);
  }

  /** `caller` is for the message. */
  get<T>(resource: Resource<T>, caller: string): T {
    if (this.#loaded.has(resource)) return this.#loaded.get(resource) as T;
    return fail("SUPPORT_IS_DISABLED", `Function ${caller} cannot be used here. Call it in a SELECT`);
  }
}
