/**
 * Checks a user's credentials against the newest list of users.
 *
 * Invariant: every request reads that list afresh, so a change holds from the next query on every host. What
 * is remembered only spares the slow hash of a password that has already matched the very same stored one.
 */
import { DECOY, digestOf, isPassword, isSameDigest, refuseCredentials } from "../../access/passwords.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { readUsers, type User } from "../../catalog/users.ts";
import { QueryError, toQueryError } from "../../errors.ts";
import type { Credentials } from "../../query.ts";
import { type Runtime, randomId } from "../../runtime.ts";

export class Doorkeeper {
  readonly #runtime: Runtime;
  /** By name: the user as last seen, and a quick digest of the password that matched. */
  readonly #known = new Map<string, { user: User; proof: string }>();
  #salt?: string;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** `meanwhile` is called, while the list is being read, if the credentials were right the last time. */
  async signIn(credentials: Credentials, catalog: Catalog, meanwhile: (user: User) => void): Promise<User> {
    const { user: name, password } = credentials;
    this.#salt ??= randomId(this.#runtime.random);
    const proof = await digestOf(this.#salt + password, this.#runtime);
    const known = this.#known.get(name);
    const before = isSameDigest(proof, known?.proof ?? "") ? known?.user : undefined;
    if (before) meanwhile(before);

    const user = (await readUsers(catalog).catch(refuseUnreadable)).find((each) => each.name === name);
    const isSettled = user && JSON.stringify(user.password) === JSON.stringify(before?.password);
    const matches = isSettled || (await this.#matches(password, user));
    if (!user || !matches || this.#runtime.clock.now() > (user.validUntil ?? Infinity)) {
      if (before) this.#known.delete(name);
      refuseCredentials();
    }
    this.#known.set(name, { user, proof });
    return user;
  }

  /** A name that nobody has costs as much time as any other. */
  async #matches(password: string, user: User | undefined): Promise<boolean> {
    return user?.password === "none" || isPassword(password, user?.password ?? DECOY, this.#runtime);
  }
}

/** The asker is still a stranger, who is told nothing of the bucket. */
function refuseUnreadable(cause: unknown): never {
  const message = `Authentication failed: the list of users cannot be read, because of ${toQueryError(cause).kind}`;
  throw new QueryError("AUTHENTICATION_FAILED", message, { cause });
}
