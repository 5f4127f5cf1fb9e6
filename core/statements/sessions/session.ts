/**
 * A session as one query sees it.
 *
 * Invariant: a session that is used at least once in every timeout never expires. Noting each use would cost
 * a write, so it is stored with half a timeout to spare, and is stored again only when that has been used up.
 * One that no statement has changed is not stored at all.
 */
import type { SessionSearch, SessionState, StoredSession } from "../../catalog/sessions.ts";
import { fail } from "../../errors.ts";
import type { SessionRequest } from "../../query.ts";
import type { Clock } from "../../runtime.ts";

/** ClickHouse's longest. It is also the default, which keeps renewals rare. */
const LONGEST_TIMEOUT_SECONDS = 3600;
const SPARE_SHARE = 1 / 2;
const EMPTY: SessionState = { settings: [], parameters: [], tables: [] };

export class Session {
  readonly #request: SessionRequest;
  readonly #search: SessionSearch;
  readonly #clock: Clock;
  #current: StoredSession;

  static async open(
    request: SessionRequest,
    search: SessionSearch,
    userId: string,
    clock: Clock,
  ): Promise<Session> {
    const found = await search.found;
    const live = found?.userId === userId && clock.now() < found.expiresAt ? found : undefined;
    const timeoutSeconds = request.timeoutSeconds ?? live?.timeoutSeconds ?? LONGEST_TIMEOUT_SECONDS;
    if (!Number.isInteger(timeoutSeconds) || timeoutSeconds < 0 || timeoutSeconds > LONGEST_TIMEOUT_SECONDS) {
      fail(
        "INVALID_SESSION_TIMEOUT",
        `session_timeout takes whole seconds, up to ${LONGEST_TIMEOUT_SECONDS}`,
      );
    }
    if (request.mustExist && !live) {
      fail("SESSION_NOT_FOUND", "The session has expired, or no statement has changed it yet");
    }
    const fresh = { ...EMPTY, userId, number: found?.number ?? 0, writtenAt: 0, expiresAt: 0 };
    const session = new Session(request, search, clock, { ...(live ?? fresh), timeoutSeconds });
    if (!live) return session;
    const isEndNear = live.expiresAt - clock.now() < 1000 * timeoutSeconds;
    if (request.closes && !(await session.#write({ ...EMPTY, expiresAt: 0 }))) locked();
    // If this loses, the request that won has renewed the session.
    if (!request.closes && (isEndNear || live.timeoutSeconds !== timeoutSeconds)) await session.#write({});
    return session;
  }

  private constructor(request: SessionRequest, search: SessionSearch, clock: Clock, current: StoredSession) {
    this.#request = request;
    this.#search = search;
    this.#clock = clock;
    this.#current = current;
  }

  /** As it was when the query began. */
  get state(): SessionState {
    return this.#current;
  }

  async change(changes: Partial<SessionState>): Promise<void> {
    if (!this.#request.closes && !(await this.#write(changes))) locked();
  }

  async #write(changes: Partial<StoredSession>): Promise<boolean> {
    const [current, writtenAt] = [this.#current, this.#clock.now()];
    const number = current.number + 1;
    const expiresAt = writtenAt + 1000 * current.timeoutSeconds * (1 + SPARE_SHARE);
    const isStored = await this.#search.write({ ...current, number, writtenAt, expiresAt, ...changes });
    if (isStored) this.#current = { ...current, number };
    return isStored;
  }
}

function locked(): never {
  fail("SESSION_IS_LOCKED", "Another request changed the session meanwhile, so this change was not stored");
}
