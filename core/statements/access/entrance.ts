/** From a request to who asks, under which settings. */
import { Access, ADMINISTRATOR, administrator } from "../../access/access.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { type SessionSearch, type SessionState, Sessions } from "../../catalog/sessions.ts";
import { DEFAULT_DATABASE } from "../../catalog/snapshot.ts";
import type { User } from "../../catalog/users.ts";
import { decodeText } from "../../columns/bytes.ts";
import { withPlace } from "../../errors.ts";
import type { Host } from "../../host.ts";
import { SYSTEM_DATABASE } from "../../plan/system/index.ts";
import type { QueryRequest } from "../../query.ts";
import { applyProfile, applySettings, defaultSettings, type Settings } from "../../settings/index.ts";
import { parseProfile } from "../../sql/parse.ts";
import type { ObjectStore } from "../../store/object-store.ts";
import type { QueryContext } from "../context.ts";
import { peek } from "../read-request.ts";
import { Session } from "../sessions/session.ts";
import { Doorkeeper } from "./sign-in.ts";

export interface Caller extends Pick<QueryContext, "session" | "externalTables"> {
  readonly access: Access;
  readonly database: string;
  /** The deployment's, the user's, the session's and the request's, with the bounds of the first two. */
  readonly settings: Settings;
  /** These take the place of the request's. */
  readonly parameters?: QueryRequest["parameters"];
  readonly input: QueryRequest["input"];
}

/** A table's name, with its database as the first group. */
const TABLE_NAME = /\b(?:FROM|JOIN|INTO|TABLE)\s+(?:["`]?(\w+)["`]?\.)?["`]?\w+\b(?![.(])/gi;
const SEARCHED_BYTES = 16 << 10;
const MOST_GUESSES = 3;

export class Entrance {
  readonly #host: Host;
  readonly #doorkeeper: Doorkeeper;
  readonly #sessions: Sessions;
  #settings?: Settings;

  constructor(host: Host) {
    this.#host = host;
    this.#doorkeeper = new Doorkeeper(host);
    this.#sessions = new Sessions(host);
  }

  /** The user, their session and the databases that the query seems to read are all fetched at once, where they can be. */
  async admit(request: QueryRequest, catalog: Catalog, store: ObjectStore): Promise<Caller> {
    let { input } = request;
    let search: Promise<SessionSearch> | undefined;
    const databaseOf = (user?: User, session?: SessionState): string =>
      request.database ?? session?.database ?? user?.defaultDatabase ?? DEFAULT_DATABASE;
    const overlap = (user?: User): void => {
      search ??=
        request.session && this.#sessions.search(user?.name ?? ADMINISTRATOR, request.session.id, store);
      input = peek(input, async (start) =>
        readLikelyDatabases(start, databaseOf(user, (await search)?.guess), catalog),
      );
    };
    const user =
      request.credentials && (await this.#doorkeeper.signIn(request.credentials, catalog, overlap));
    this.#settings ??= deploymentSettings(this.#host.limits.profiles ?? []);
    const own = applyProfile(this.#settings, user?.settings ?? []);
    const form = await request.readForm?.(largestForm(own, this.#host));
    input = form?.input ?? input;
    if (request.session) overlap(user);
    const session =
      request.session &&
      search &&
      (await Session.open(request.session, await search, user?.id ?? "", this.#host.clock));
    const kept = withPlace(
      () => "in the session",
      () => applySettings(own, session?.state.settings ?? []),
    );
    const { settings, parameters, tables } = form ?? request;
    return {
      access: user ? new Access(user.name, user.grants) : administrator,
      database: databaseOf(user, session?.state),
      settings: applySettings(kept, Object.entries(settings ?? {})),
      parameters: { ...Object.fromEntries(session?.state.parameters ?? []), ...parameters },
      externalTables: tables,
      session,
      input,
    };
  }
}

/** A form is held twice over while it is joined, and then its tables are parsed. */
function largestForm({ max_request_bytes: most }: Settings, { limits }: Host): number {
  return Math.min(most || Infinity, Math.floor(limits.memoryBytes / 4));
}

function deploymentSettings(profiles: readonly (string | undefined)[]): Settings {
  return withPlace(
    () => "in GRANARY_LIMITS",
    () => {
      const entries = profiles.flatMap((text) => (text?.trim() ? parseProfile(text) : []));
      return applyProfile(defaultSettings, [
        ...new Map(entries.map((entry) => [entry.name, entry])).values(),
      ]);
    },
  );
}

/** Only a guess, since parsing waits for the user's limits. It lets the user and the session cost no round trip of their own. */
function readLikelyDatabases(start: Uint8Array, current: string, catalog: Catalog): void {
  const text = decodeText(start.subarray(0, SEARCHED_BYTES));
  const names = new Set(Array.from(text.matchAll(TABLE_NAME), ([, database]) => database ?? current));
  names.delete(SYSTEM_DATABASE);
  // A failure is met by whoever needs the snapshot, and that may be nobody.
  for (const name of [...names].slice(0, MOST_GUESSES)) catalog.read(name).catch(() => undefined);
}
