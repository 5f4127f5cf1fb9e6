/** From a request to who asks, under which settings. */
import { Access, administrator } from "../../access/access.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { DEFAULT_DATABASE } from "../../catalog/snapshot.ts";
import type { User } from "../../catalog/users.ts";
import { decodeText } from "../../columns/bytes.ts";
import { withPlace } from "../../errors.ts";
import type { Host } from "../../host.ts";
import { SYSTEM_DATABASE } from "../../plan/system/index.ts";
import type { QueryRequest } from "../../query.ts";
import { applyProfile, applySettings, defaultSettings, type Settings } from "../../settings/index.ts";
import { parseProfile } from "../../sql/parse.ts";
import { peek } from "../read-request.ts";
import { Doorkeeper } from "./sign-in.ts";

export interface Caller {
  readonly access: Access;
  readonly database: string;
  /** The deployment's, the user's and the request's, with the bounds of the first two. */
  readonly settings: Settings;
  /** Takes the place of the request's. */
  readonly input: QueryRequest["input"];
}

/** A table's name, with its database as the first group. */
const TABLE_NAME = /\b(?:FROM|JOIN|INTO)\s+(?:["`]?(\w+)["`]?\.)?["`]?\w+\b(?![.(])/gi;
const SEARCHED_BYTES = 16 << 10;
const MOST_GUESSES = 3;

export class Entrance {
  readonly #doorkeeper: Doorkeeper;
  readonly #profiles: readonly (string | undefined)[];
  #settings?: Settings;

  constructor(host: Host) {
    this.#doorkeeper = new Doorkeeper(host);
    this.#profiles = host.limits.profiles ?? [];
  }

  async admit(request: QueryRequest, catalog: Catalog): Promise<Caller> {
    let { input } = request;
    const databaseOf = (user?: User): string => request.database ?? user?.defaultDatabase ?? DEFAULT_DATABASE;
    const overlap = (user: User): void => {
      input = peek(input, (start) => readLikelyDatabases(start, databaseOf(user), catalog));
    };
    const user =
      request.credentials && (await this.#doorkeeper.signIn(request.credentials, catalog, overlap));
    this.#settings ??= deploymentSettings(this.#profiles);
    const own = applyProfile(this.#settings, user?.settings ?? []);
    return {
      access: user ? new Access(user.name, user.grants) : administrator,
      database: databaseOf(user),
      settings: applySettings(own, Object.entries(request.settings ?? {})),
      input,
    };
  }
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

/** Only a guess, since parsing waits for the user's limits. It lets the check of the user cost no round trip of its own. */
function readLikelyDatabases(start: Uint8Array, current: string, catalog: Catalog): void {
  const text = decodeText(start.subarray(0, SEARCHED_BYTES));
  const names = new Set(Array.from(text.matchAll(TABLE_NAME), ([, database]) => database ?? current));
  names.delete(SYSTEM_DATABASE);
  // A failure is met by whoever needs the snapshot, and that may be nobody.
  for (const name of [...names].slice(0, MOST_GUESSES)) catalog.read(name).catch(() => undefined);
}
