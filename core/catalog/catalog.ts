/** Reads and commits snapshots. log.ts says how a commit wins, and retention.ts why clean-up spares it. */
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail, QueryError } from "../errors.ts";
import type { Host } from "../host.ts";
import { backOff, type Runtime, randomId } from "../runtime.ts";
import { ByteCache } from "../store/byte-cache.ts";
import type { ObjectStore } from "../store/object-store.ts";
import { unwrapJson, wrapJson } from "./document.ts";
import { databaseOfFolder, latestKey, manifestKey, probeKey } from "./keys.ts";
import { type HistoryEntry, Log, type StoredSnapshot } from "./log.ts";
import type { Part } from "./part.ts";
import { checkBasis, checkpointsAfter, DEFAULT_RETENTION_SECONDS } from "./retention.ts";
import { DEFAULT_SNAPSHOT_BYTES, settle } from "./settle.ts";
import { DEFAULT_DATABASE, type Snapshot } from "./snapshot.ts";

const COMMIT_ATTEMPTS = 100;
const REMEMBERED_COMMITS = 32;
/** Decoded JSON takes about this many times the memory of its text. */
const DECODED_GROWTH = 3;

/** May run several times, on ever newer snapshots. Returning its argument commits nothing. */
export type Change = (current: Snapshot) => Snapshot | Promise<Snapshot>;

export type Moment = { readonly number: number } | { readonly time: number };

/** What the catalogs of one engine share. */
export interface CatalogCache {
  readonly snapshots: ByteCache<StoredSnapshot>;
  readonly manifests: ByteCache<readonly Part[]>;
  isStoreProbed: boolean;
}

type CatalogHost = Runtime &
  Pick<Host, "store" | "limits" | "retentionSeconds"> & { readonly storeUrl?: string };

export function catalogCache(bytes: number): CatalogCache {
  const jsonBytes = bytes / DECODED_GROWTH;
  return {
    snapshots: new ByteCache(jsonBytes * 0.25),
    manifests: new ByteCache(jsonBytes * 0.75),
    isStoreProbed: false,
  };
}

/** After this error, nothing that the commit names may be deleted. */
export function isUnknownOutcome(error: unknown): boolean {
  return error instanceof QueryError && error.kind === "UNKNOWN_STATUS_OF_INSERT";
}

/**
 * Serves one query, which sees each database at one moment. A commit may name any part that the query has
 * uploaded or has seen through this catalog, even in an old snapshot: if clean-up may have deleted it, the
 * commit is refused.
 */
export class Catalog {
  /** In milliseconds. */
  readonly retention: number;
  readonly storeUrl?: string;
  readonly #store: ObjectStore;
  readonly #host: CatalogHost;
  readonly #cache: CatalogCache;
  readonly #seen = new Map<string, Promise<Snapshot>>();
  readonly #bases = new Map<string, number>();

  /** `store` is the host's, with retries. */
  constructor(store: ObjectStore, host: CatalogHost, cache: CatalogCache) {
    this.retention = (host.retentionSeconds ?? DEFAULT_RETENTION_SECONDS) * 1000;
    this.storeUrl = host.storeUrl;
    this.#store = store;
    this.#host = host;
    this.#cache = cache;
  }

  read(database: string): Promise<Snapshot> {
    return this.#seen.get(database) ?? this.refresh(database);
  }

  /** Moves the query on to the newest snapshot. */
  refresh(database: string): Promise<Snapshot> {
    const snapshot = this.#readNewest(database);
    this.#seen.set(database, snapshot);
    return snapshot;
  }

  /** Every name that may be a database's, dropped ones included. */
  async names(): Promise<string[]> {
    const names = (await this.#store.folders("")).flatMap((folder) => databaseOfFolder(folder) ?? []);
    return [...new Set([DEFAULT_DATABASE, ...names])].sort();
  }

  /** The databases that exist, by name. */
  async readAll(): Promise<Snapshot[]> {
    const snapshots = await Promise.all((await this.names()).map((name) => this.read(name)));
    return snapshots.filter(({ exists }) => exists);
  }

  /** The retained snapshots, oldest first. */
  async history(database: string): Promise<HistoryEntry[]> {
    return this.#log(database).entries(await this.read(database));
  }

  /** A retained snapshot: the one with that number, or the one that was newest at that time. */
  async readAt(database: string, moment: Moment): Promise<Snapshot> {
    const newest = await this.read(database);
    const number = "number" in moment ? moment.number : await this.#numberAt(database, moment.time);
    if (number === newest.number) return newest;
    const oldest = Math.max(newest.horizon, 1);
    const isRetained = number >= oldest && number < newest.number;
    const snapshot = isRetained ? await this.#log(database).at(number) : undefined;
    // Had the horizon passed it meanwhile, the key might have been written again by a commit that lost.
    if (snapshot && (await this.#readNewest(database)).horizon <= number) return this.#noted(snapshot);
    fail(
      "BAD_ARGUMENTS",
      `Database ${database} does not retain snapshot ${number}: it has ${oldest} to ${newest.number}`,
    );
  }

  /** An id for a part or manifest that this query is about to upload. */
  newId(database: string): string {
    const basis = this.#bases.get(database) ?? fail("LOGICAL_ERROR", `Database ${database} was not read`);
    return `${randomId(this.#host.random)}-${basis}`;
  }

  async readManifest(database: string, id: string): Promise<readonly Part[]> {
    const key = manifestKey(database, id);
    const cached = this.#cache.manifests.get(key);
    if (cached) return cached;
    const bytes = (await this.#store.get(key)) ?? fail("CORRUPTED_DATA", `Manifest ${key} is missing`);
    const json = unwrapJson(key, bytes, this.#host.codecs);
    const parts = decodeData(json) as Part[];
    this.#cache.manifests.set(key, parts, json.length);
    return parts;
  }

  /** Resolves to its id. */
  async writeManifest(database: string, json: Uint8Array): Promise<string> {
    const id = this.newId(database);
    await this.#store.put(manifestKey(database, id), wrapJson(id, json, this.#host.codecs));
    return id;
  }

  /** Resolves to whether anything changed. */
  async commit(database: string, change: Change): Promise<boolean> {
    const id = randomId(this.#host.random);
    for (let attempt = 0; attempt < COMMIT_ATTEMPTS; attempt++) {
      const base = await this.#readNewest(database);
      const changed = await change(base);
      if (changed === base) return false;
      const next = this.#successor(base, changed, id);
      await this.#probeStore(database);
      if (await this.#append(next)) return true;
      await backOff(this.#host, Math.min(attempt, 4));
    }
    fail(
      "TOO_MANY_SIMULTANEOUS_QUERIES",
      `Too many writers are committing to database ${database}; nothing was stored`,
    );
  }

  #successor(base: Snapshot, changed: Snapshot, id: string): Snapshot {
    const basis = this.#bases.get(base.database) as number;
    checkBasis(base, basis);
    const horizon = Math.max(base.horizon, changed.horizon);
    const committedAt = Math.max(base.committedAt, this.#host.clock.now());
    return {
      ...changed,
      number: base.number + 1,
      committedAt,
      commits: [id, ...base.commits].slice(0, REMEMBERED_COMMITS),
      horizon,
      checkpoints: checkpointsAfter(base, { horizon, committedAt }, basis, this.retention),
      lastChange: horizon > base.horizon ? base.lastChange : base.number + 1,
    };
  }

  async #append(unsettled: Snapshot): Promise<boolean> {
    const { database, commits } = unsettled;
    let next = unsettled;
    let json = encodeData(next);
    const limit = this.#host.limits.snapshotBytes ?? DEFAULT_SNAPSHOT_BYTES;
    if (json.length > limit) {
      next = await settle(unsettled, limit, this);
      if (next !== unsettled) json = encodeData(next);
    }
    const bytes = wrapJson(commits[0], json, this.#host.codecs);
    if (!(await this.#log(database).append(next, bytes, json.length))) return false;
    this.#seen.set(database, Promise.resolve(next));
    // Only a hint, so it is not retried: R2 refuses more than one write a second to a key.
    await this.#host.store.put(latestKey(database), bytes).catch(() => undefined);
    return true;
  }

  /** A store that ignores the condition would let one commit overwrite another. */
  async #probeStore(database: string): Promise<void> {
    const isCreated = (): Promise<boolean> => this.#store.create(probeKey(database), new Uint8Array(1));
    if (!this.#cache.isStoreProbed && (await isCreated()) && (await isCreated())) {
      fail("S3_ERROR", "The store ignores conditional writes (If-None-Match), so it cannot keep data safely");
    }
    this.#cache.isStoreProbed = true;
  }

  async #numberAt(database: string, time: number): Promise<number> {
    const history = await this.history(database);
    const entry = history.findLast((each) => each.time <= time);
    if (entry) return entry.number;
    const oldest = history[0] ? `: its oldest is of ${new Date(history[0].time).toISOString()}` : "";
    fail("BAD_ARGUMENTS", `Database ${database} retains no snapshot that old${oldest}`);
  }

  async #readNewest(database: string): Promise<Snapshot> {
    return this.#noted(await this.#log(database).newest());
  }

  #noted(snapshot: Snapshot): Snapshot {
    const { database, number } = snapshot;
    this.#bases.set(database, Math.min(number, this.#bases.get(database) ?? number));
    return snapshot;
  }

  #log(database: string): Log {
    return new Log(database, this.#store, this.#host.codecs, this.#cache.snapshots);
  }
}
