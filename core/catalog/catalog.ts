/**
 * Reads and commits snapshots.
 *
 * The truth is the newest key of a database's log. A commit creates the next key only if it is absent, so
 * of two writers that built on the same snapshot exactly one wins, and the other starts over.
 *
 * Two things can hide the outcome. A lost reply makes our own write look like a rival's, so we compare
 * commit ids. And once clean-up has deleted old keys, a stalled writer can create one again and think it
 * won, so a winner confirms that it is part of the log's history.
 */
import { assert, fail, QueryError, toQueryError } from "../errors.ts";
import { backOff, type Runtime, randomId } from "../runtime.ts";
import type { ByteCache } from "../store/byte-cache.ts";
import type { ObjectInfo, ObjectStore } from "../store/object-store.ts";
import { decodeDocument, documentId, encodeDocument, HEADER_BYTES } from "./document.ts";
import { databaseOfFolder, latestKey, logKey, logPrefix, numberOfLogKey } from "./keys.ts";
import { DEFAULT_DATABASE, firstSnapshot, type Snapshot } from "./snapshot.ts";

const COMMIT_ATTEMPTS = 100;
const REMEMBERED_COMMITS = 32;

export interface StoredSnapshot {
  readonly snapshot: Snapshot;
  readonly size: number;
}

/** May run several times, on ever newer snapshots. Returning its argument commits nothing. */
export type Change = (current: Snapshot) => Snapshot | Promise<Snapshot>;

/** After this error, nothing that the commit names may be deleted. */
export function isUnknownOutcome(error: unknown): boolean {
  return error instanceof QueryError && error.kind === "UNKNOWN_STATUS_OF_INSERT";
}

/** Serves one query, which sees each database at one moment. */
export class Catalog {
  readonly #store: ObjectStore;
  readonly #runtime: Runtime;
  readonly #cache: ByteCache<StoredSnapshot>;
  readonly #seen = new Map<string, Promise<Snapshot>>();

  constructor(store: ObjectStore, runtime: Runtime, cache: ByteCache<StoredSnapshot>) {
    this.#store = store;
    this.#runtime = runtime;
    this.#cache = cache;
  }

  read(database: string): Promise<Snapshot> {
    const snapshot = this.#seen.get(database) ?? this.#readNewest(database);
    this.#seen.set(database, snapshot);
    return snapshot;
  }

  /** The databases that exist, by name. */
  async readAll(): Promise<Snapshot[]> {
    const names = (await this.#store.folders("")).flatMap((folder) => databaseOfFolder(folder) ?? []);
    const snapshots = await Promise.all(
      [...new Set([DEFAULT_DATABASE, ...names])].sort().map((name) => this.read(name)),
    );
    return snapshots.filter(({ exists }) => exists);
  }

  /** Resolves to whether anything changed. */
  async commit(database: string, change: Change): Promise<boolean> {
    const id = randomId(this.#runtime.random);
    for (let attempt = 0; attempt < COMMIT_ATTEMPTS; attempt++) {
      const base = await this.#readNewest(database);
      const changed = await change(base);
      if (changed === base) return false;
      const commits = [id, ...base.commits].slice(0, REMEMBERED_COMMITS);
      const next = { ...changed, number: base.number + 1, committedAt: this.#runtime.clock.now(), commits };
      if (await this.#append(base, next)) return true;
      await backOff(this.#runtime, Math.min(attempt, 4));
    }
    fail(
      "TOO_MANY_SIMULTANEOUS_QUERIES",
      `Too many writers are committing to database ${database}; nothing was stored`,
    );
  }

  async #append(base: Snapshot, next: Snapshot): Promise<boolean> {
    const { database, number, commits } = next;
    const bytes = encodeDocument(commits[0], next, this.#runtime.codecs);
    try {
      const created = await this.#store.create(logKey(database, number), bytes);
      const winner = created ? commits[0] : await this.#commitIdAt(database, number);
      const won = (await this.#isStillThere(base)) ? winner === commits[0] : await this.#isInHistory(next);
      if (!won) return false;
    } catch (cause) {
      const reason = toQueryError(cause).message;
      throw new QueryError("UNKNOWN_STATUS_OF_INSERT", `The change may or may not be stored: ${reason}`, {
        cause,
      });
    }
    this.#remember({ snapshot: next, size: bytes.length });
    this.#seen.set(database, Promise.resolve(next));
    // Only a hint: a reader that finds it stale pays one more round trip.
    await this.#store.put(latestKey(database), bytes).catch(() => undefined);
    return true;
  }

  /** Clean-up deletes oldest first, so while a snapshot is there, the key after it was never deleted. */
  async #isStillThere({ database, number, commits }: Snapshot): Promise<boolean> {
    return number > 0 && (await this.#commitIdAt(database, number)) === commits[0];
  }

  async #isInHistory({ database, number, commits }: Snapshot): Promise<boolean> {
    const newest = await this.#readNewest(database);
    const idAtNumber = newest.commits[newest.number - number];
    assert(idAtNumber !== undefined, "the log still remembers this commit");
    return idAtNumber === commits[0];
  }

  async #commitIdAt(database: string, number: number): Promise<string | undefined> {
    const header = await this.#store.get(logKey(database, number), { offset: 0, length: HEADER_BYTES });
    return header && documentId(header);
  }

  async #readNewest(database: string): Promise<Snapshot> {
    const [[newest], known] = await Promise.all([
      this.#store.list({ prefix: logPrefix(database), limit: 1 }),
      this.#cache.get(database) ?? this.#fetch(latestKey(database)).catch(() => undefined),
    ]);
    if (!newest) return firstSnapshot(database);
    const stored = known && isStoredAs(known, newest) ? known : await this.#fetch(newest.key);
    // Clean-up can delete the listed key only after newer ones have appeared.
    if (!stored) return this.#readNewest(database);
    this.#remember(stored);
    return stored.snapshot;
  }

  async #fetch(key: string): Promise<StoredSnapshot | undefined> {
    const bytes = await this.#store.get(key);
    return (
      bytes && { snapshot: decodeDocument(key, bytes, this.#runtime.codecs) as Snapshot, size: bytes.length }
    );
  }

  #remember(stored: StoredSnapshot): void {
    this.#cache.set(stored.snapshot.database, stored, stored.size);
  }
}

function isStoredAs({ snapshot, size }: StoredSnapshot, object: ObjectInfo): boolean {
  return snapshot.number === numberOfLogKey(object.key) && size === object.size;
}
