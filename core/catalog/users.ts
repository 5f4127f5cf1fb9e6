/**
 * The users. They are a field of the snapshots of a database that never exists, so the catalog's commits,
 * checksums, cache and clean-up serve them too, and one listing tells whether they have changed.
 */
import { Access, ADMINISTRATOR, administrator } from "../access/access.ts";
import type { Grant } from "../access/grants.ts";
import type { StoredPassword } from "../access/passwords.ts";
import type { ProfileEntry } from "../settings/profile.ts";
import type { Catalog } from "./catalog.ts";

export const ACCESS_DATABASE = "system-access";

export interface User {
  readonly id: string;
  readonly name: string;
  /** "none" lets anyone in. */
  readonly password: StoredPassword | "none";
  /** Milliseconds since the epoch. */
  readonly validUntil?: number;
  readonly defaultDatabase?: string;
  readonly settings: readonly ProfileEntry[];
  readonly grants: readonly Grant[];
}

/** Without the administrator. */
export async function readUsers(catalog: Catalog): Promise<readonly User[]> {
  return (await catalog.read(ACCESS_DATABASE)).users ?? [];
}

/** With the administrator, by name. */
export async function everyUser(catalog: Catalog): Promise<User[]> {
  return [administratorAsUser(), ...(await readUsers(catalog))].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function administratorAsUser(): User {
  const password = { rounds: 0, salt: "", hash: "" };
  return { id: "0", name: ADMINISTRATOR, password, settings: [], grants: administrator.grants };
}

export async function changeUsers(
  catalog: Catalog,
  change: (users: readonly User[]) => readonly User[],
): Promise<void> {
  await catalog.commit(ACCESS_DATABASE, (snapshot) => {
    const { users: old = [] } = snapshot;
    const users = change(old);
    return JSON.stringify(users) === JSON.stringify(old) ? snapshot : { ...snapshot, users };
  });
}

/** For what one user has defined and another sets off. A user who is gone has no rights. */
export async function withRightsOf<Context extends { readonly access: Access; readonly catalog: Catalog }>(
  name: string | undefined,
  context: Context,
): Promise<Context> {
  const holder = name ?? ADMINISTRATOR;
  if (holder === context.access.holder) return context;
  const users = holder === ADMINISTRATOR ? [administratorAsUser()] : await readUsers(context.catalog);
  const grants = users.find((user) => user.name === holder)?.grants ?? [];
  return { ...context, access: new Access(context.access.user, grants, holder) };
}
