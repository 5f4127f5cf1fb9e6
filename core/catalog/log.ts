/**
 * A database's log of snapshots. The truth is its newest key, which is never deleted.
 *
 * A writer creates the next key only if it is absent, so of two that built on the same snapshot one wins.
 * But the store's answer does not say which: a lost reply makes our own write look like a rival's, and a
 * key that clean-up has deleted can be created again. So whatever the answer, the writer then reads the
 * newest snapshot, which lists the ids of the commits that led to it.
 */
import { decodeData } from "../columns/plain-data.ts";
import { fail, QueryError, toQueryError } from "../errors.ts";
import type { Codecs } from "../runtime.ts";
import type { ByteCache } from "../store/byte-cache.ts";
import type { ObjectInfo, ObjectStore } from "../store/object-store.ts";
import { documentId, HEADER_BYTES, unwrapJson } from "./document.ts";
import { latestKey, logKey, logPrefix, numberOfLogKey } from "./keys.ts";
import { firstSnapshot, type Snapshot } from "./snapshot.ts";

export interface StoredSnapshot {
  readonly snapshot: Snapshot;
  /** Of the object, and of its JSON. */
  readonly size: number;
  readonly jsonSize: number;
  /** Tells a cached snapshot from its namesake in a bucket that has been emptied and filled again. */
  readonly modified?: number;
}

export interface HistoryEntry {
  readonly number: number;
  /** Milliseconds since the epoch, by the store's clock. */
  readonly time: number;
}

export class Log {
  readonly #database: string;
  readonly #store: ObjectStore;
  readonly #codecs: Codecs;
  readonly #cache: ByteCache<StoredSnapshot>;

  constructor(database: string, store: ObjectStore, codecs: Codecs, cache: ByteCache<StoredSnapshot>) {
    this.#database = database;
    this.#store = store;
    this.#codecs = codecs;
    this.#cache = cache;
  }

  /** Takes one round trip unless both the cache and the hint are stale. */
  newest(): Promise<Snapshot> {
    const cached = this.#cache.get(this.#database);
    // Manifests cost a query a round trip of their own, so it cannot spare one for a stale cache.
    const wantsHint = !cached || cached.snapshot.tables.some(({ manifests }) => manifests);
    const hint = wantsHint ? this.#fetchHint() : undefined;
    return this.#newest(async (listed) =>
      cached && isStoredAs(cached, listed) ? cached : this.#decodeHint(await hint),
    );
  }

  async at(number: number): Promise<Snapshot | undefined> {
    return (await this.#fetch(logKey(this.#database, number)))?.snapshot;
  }

  /** Oldest first. */
  async entries({ horizon, number: newest }: Snapshot): Promise<HistoryEntry[]> {
    const objects = await this.#store.list({
      prefix: logPrefix(this.#database),
      startAfter: logKey(this.#database, newest + 1),
      limit: newest - horizon + 1,
    });
    return objects
      .map(({ key, modified }) => ({ number: numberOfLogKey(key), time: modified }))
      .filter(({ number }) => number >= horizon)
      .reverse();
  }

  /** Resolves to whether the snapshot became part of the log. If that cannot be told, it rejects. */
  async append(snapshot: Snapshot, bytes: Uint8Array, jsonSize: number): Promise<boolean> {
    const { number, commits } = snapshot;
    let failure: unknown = new Error(`snapshot ${number} cannot be found in the log`);
    try {
      const created = await this.#store.create(logKey(this.#database, number), bytes).catch((thrown) => {
        failure = thrown;
        return false;
      });
      const ours = created ? { snapshot, size: bytes.length, jsonSize } : undefined;
      const newest = await this.#newest(async () => ours);
      // While the key is free, a request that failed may yet land.
      const winner = newest.number < number ? undefined : await this.#commitIdAt(number, newest);
      if (winner) return winner === commits[0];
    } catch (thrown) {
      failure = thrown;
    }
    const message = `The change may or may not be stored: ${toQueryError(failure).message}`;
    throw new QueryError("UNKNOWN_STATUS_OF_INSERT", message, { cause: failure });
  }

  async #commitIdAt(number: number, newest: Snapshot): Promise<string | undefined> {
    const remembered = newest.commits[newest.number - number];
    if (remembered) return remembered;
    const header = await this.#store.get(logKey(this.#database, number), { offset: 0, length: HEADER_BYTES });
    // A key that is retained even after we read it was never deleted, so it held the true snapshot.
    return header && (await this.newest()).horizon <= number ? documentId(header) : undefined;
  }

  async #newest(guess: (listed: ObjectInfo) => Promise<StoredSnapshot | undefined>): Promise<Snapshot> {
    for (let missing: string | undefined; ; ) {
      const [listed] = await this.#store.list({ prefix: logPrefix(this.#database), limit: 1 });
      if (!listed) return firstSnapshot(this.#database);
      if (listed.key === missing) fail("S3_ERROR", `Object ${missing} is listed but cannot be read`);
      const guessed = await guess(listed);
      const stored = guessed && isStoredAs(guessed, listed) ? guessed : await this.#fetchListed(listed);
      if (stored) {
        this.#cache.set(this.#database, { ...stored, modified: listed.modified }, stored.jsonSize);
        return stored.snapshot;
      }
      missing = listed.key;
    }
  }

  /**
   * Undefined if clean-up has deleted the key since it was listed. A commit that lost may then have written
   * it again, so what we read counts only if the hint agrees or the listing has not changed.
   */
  async #fetchListed(listed: ObjectInfo): Promise<StoredSnapshot | undefined> {
    const [stored, hint] = await Promise.all([this.#fetch(listed.key), this.#fetchHint()]);
    if (!stored || (hint && documentId(hint) === stored.snapshot.commits[0])) return stored;
    const [again] = await this.#store.list({ prefix: listed.key, limit: 1 });
    return again?.modified === listed.modified && again.size === listed.size ? stored : undefined;
  }

  #fetchHint(): Promise<Uint8Array | undefined> {
    return this.#store.get(latestKey(this.#database)).catch(() => undefined);
  }

  async #fetch(key: string): Promise<StoredSnapshot | undefined> {
    const bytes = await this.#store.get(key);
    return bytes && this.#decode(key, bytes);
  }

  #decodeHint(bytes: Uint8Array | undefined): StoredSnapshot | undefined {
    try {
      return bytes && this.#decode(latestKey(this.#database), bytes);
    } catch {
      return undefined;
    }
  }

  #decode(key: string, bytes: Uint8Array): StoredSnapshot {
    const json = unwrapJson(key, bytes, this.#codecs);
    return { snapshot: decodeData(json) as Snapshot, size: bytes.length, jsonSize: json.length };
  }
}

function isStoredAs({ snapshot, size, modified }: StoredSnapshot, listed: ObjectInfo): boolean {
  const isSameWrite = size === listed.size && (modified ?? listed.modified) === listed.modified;
  return snapshot.number === numberOfLogKey(listed.key) && isSameWrite;
}
