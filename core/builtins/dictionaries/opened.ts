/**
 * The dictionaries of one query or task, by their full names. Binding cannot wait, so they are opened first
 * (plan/dictionaries/open.ts). The first version to be loaded serves the whole query.
 */
import { fail, type QueryError } from "../../errors.ts";
import type { ByteCache } from "../../store/byte-cache.ts";
import type { Dictionary } from "./dictionary.ts";
import type { DictionaryShape } from "./shape.ts";

/** With neither rows nor a failure, it serves only to give calls their types. */
export interface OpenDictionary {
  readonly shape: DictionaryShape;
  loading?: Promise<void>;
  loaded?: Dictionary;
  /** It is met only by whoever needs the rows. */
  failure?: QueryError;
}

/** A share of the query's memory. `hold` is told the total, and fails if that is too much. */
interface Claim {
  hold(bytes: number): void;
  release(): void;
}

export class OpenDictionaries {
  readonly byName = new Map<string, OpenDictionary>();
  /** The process's, which outlives the query. */
  readonly cache: ByteCache<Dictionary>;
  readonly #memory: Claim;
  #bytes = 0;

  constructor(cache: ByteCache<Dictionary>, memory: Claim) {
    this.cache = cache;
    this.#memory = memory;
  }

  open(shape: DictionaryShape): OpenDictionary {
    const opened = this.byName.get(shape.name) ?? { shape };
    this.byName.set(shape.name, opened);
    return opened;
  }

  /** For rows that are still being read. */
  checkRoomFor(bytes: number): void {
    this.#memory.hold(this.#bytes + bytes);
  }

  fill(opened: OpenDictionary, dictionary: Dictionary): void {
    if (opened.loaded) return;
    this.checkRoomFor(dictionary.byteSize);
    this.#bytes += dictionary.byteSize;
    opened.loaded = dictionary;
  }

  release(): void {
    if (this.byName.size > 0) this.#memory.release();
  }
}

export function loadedOf({ shape, loaded, failure }: OpenDictionary): Dictionary {
  if (loaded) return loaded;
  if (failure) throw failure;
  return fail("TOO_DEEP_RECURSION", `Dictionary ${shape.name} is needed for its own source`);
}
