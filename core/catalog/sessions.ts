/**
 * Sessions in the bucket. Each change creates the next numbered key, so no key is written twice, which R2
 * allows only once a second, and of two changes at once only one is stored.
 *
 * A look-up takes one round trip: it lists the newest key while it fetches `latest`, a copy that may be stale.
 */
import { digestOf } from "../access/passwords.ts";
import type { Block } from "../columns/block.ts";
import { BlockList } from "../columns/block-list.ts";
import { concatBytes } from "../columns/bytes.ts";
import { decodeData, encodeData } from "../columns/plain-data.ts";
import { fail } from "../errors.ts";
import type { Host } from "../host.ts";
import { randomId } from "../runtime.ts";
import type { SettingChange } from "../sql/ast/expression.ts";
import { ByteCache } from "../store/byte-cache.ts";
import type { ObjectInfo, ObjectStore } from "../store/object-store.ts";
import type { TableDefinition } from "./definition.ts";
import { documentId, HEADER_BYTES, unwrapJson, wrapJson } from "./document.ts";
import { countdown, numberOfLogKey, SESSIONS_PREFIX } from "./keys.ts";

/** Any query of a session may have to fetch all of it. */
export const LARGEST_SESSION_BYTES = 8 << 20;
/** Numbers start again after clean-up, hours later, so a copy with the right number must also be of the right time. */
const SAME_WRITE_MILLISECONDS = 3_600_000;
const LINE_FEED = 10;

export interface TemporaryTable {
  readonly name: string;
  readonly definition: TableDefinition;
  /** Its stored columns. */
  readonly block: Block;
}

export interface SessionState {
  readonly database?: string;
  readonly settings: readonly SettingChange[];
  readonly parameters: readonly SettingChange[];
  readonly tables: readonly TemporaryTable[];
}

export interface StoredSession extends SessionState {
  readonly number: number;
  /** Tells a user from an earlier one of the same name. */
  readonly userId: string;
  readonly timeoutSeconds: number;
  /** Milliseconds since the epoch. */
  readonly writtenAt: number;
  readonly expiresAt: number;
}

/** A look-up that is under way. */
export interface SessionSearch {
  /** As this process last saw it, which may be stale. */
  readonly guess?: StoredSession;
  /** The newest version, even if it has expired. */
  readonly found: Promise<StoredSession | undefined>;
  /** False if another request has stored that version first. */
  write(session: StoredSession): Promise<boolean>;
}

/** It outlives a query, so each search is given that query's `store`. */
export class Sessions {
  readonly #host: Host;
  readonly #cache: ByteCache<StoredSession>;

  constructor(host: Host) {
    this.#host = host;
    this.#cache = new ByteCache(host.limits.cacheBytes / 8);
  }

  async search(user: string, id: string, store: ObjectStore): Promise<SessionSearch> {
    const folder = `${SESSIONS_PREFIX}${await digestOf(JSON.stringify([user, id]), this.#host)}/`;
    const guess = this.#cache.get(folder);
    const found = this.#read(folder, guess, store);
    // If the user is refused, nobody waits for it.
    found.catch(() => undefined);
    return { guess, found, write: (session) => this.#write(folder, session, store) };
  }

  async #read(
    folder: string,
    known: StoredSession | undefined,
    store: ObjectStore,
  ): Promise<StoredSession | undefined> {
    const [[listed], guess = known] = await Promise.all([
      store.list({ prefix: `${folder}log/`, limit: 1 }),
      known ? undefined : this.#fetch(folder, `${folder}latest`, store).catch(() => undefined),
    ]);
    if (!listed) return undefined;
    return guess && isStoredAs(guess, listed) ? guess : this.#fetch(folder, listed.key, store);
  }

  async #write(folder: string, session: StoredSession, store: ObjectStore): Promise<boolean> {
    const content = encodeSession(session);
    if (content.length > LARGEST_SESSION_BYTES) sessionTooLarge();
    const [id, key] = [randomId(this.#host.random), `${folder}log/${countdown(session.number)}`];
    const bytes = wrapJson(id, content, this.#host.codecs);
    if (!(await store.create(key, bytes))) {
      // After a lost reply, the key holds our own write.
      const header = await store.get(key, { offset: 0, length: HEADER_BYTES });
      if (!header || documentId(header) !== id) return false;
    }
    this.#cache.set(folder, session, content.length);
    // Only a hint, so it goes to the store that does not retry.
    await this.#host.store.put(`${folder}latest`, bytes).catch(() => undefined);
    return true;
  }

  async #fetch(folder: string, key: string, store: ObjectStore): Promise<StoredSession | undefined> {
    const bytes = await store.get(key);
    if (!bytes) return undefined;
    const content = unwrapJson(key, bytes, this.#host.codecs);
    const session = decodeSession(content);
    this.#cache.set(folder, session, content.length);
    return session;
  }
}

export function sessionTooLarge(): never {
  fail(
    "MEMORY_LIMIT_EXCEEDED",
    `A session and its temporary tables may hold ${LARGEST_SESSION_BYTES} bytes. For more, use an ordinary table`,
  );
}

function isStoredAs({ number, writtenAt }: StoredSession, { key, modified }: ObjectInfo): boolean {
  return number === numberOfLogKey(key) && Math.abs(writtenAt - modified) < SAME_WRITE_MILLISECONDS;
}

/** A line of JSON, and then the block of each table. */
function encodeSession(session: StoredSession): Uint8Array {
  const blocks = new BlockList();
  for (const { block } of session.tables) blocks.add(block);
  const tables = session.tables.map(({ name, definition }) => ({ name, definition }));
  return concatBytes([encodeData({ ...session, tables }), Uint8Array.of(LINE_FEED), ...blocks.chunks]);
}

function decodeSession(content: Uint8Array): StoredSession {
  const end = content.indexOf(LINE_FEED);
  const session = decodeData(content.subarray(0, end)) as StoredSession;
  // The copy is aligned.
  const blocks = BlockList.of(new Uint8Array(content.subarray(end + 1))).blocks();
  return { ...session, tables: session.tables.map((table, i) => ({ ...table, block: blocks[i] })) };
}
