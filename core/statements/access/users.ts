/** CREATE USER, ALTER USER and DROP USER. */
import { ADMINISTRATOR } from "../../access/access.ts";
import { digestOf, storedPassword } from "../../access/passwords.ts";
import { changeUsers, type User } from "../../catalog/users.ts";
import { byteStringToText, textToByteString } from "../../columns/bytes.ts";
import { Str } from "../../columns/types.ts";
import { fail } from "../../errors.ts";
import { analyzeOver } from "../../plan/analyzer.ts";
import { momentAt } from "../../plan/history.ts";
import { randomId } from "../../runtime.ts";
import { applyProfile, applySettings } from "../../settings/index.ts";
import type { ProfileEntry } from "../../settings/profile.ts";
import type {
  AlterUser,
  CreateUser,
  DropUser,
  Identification,
  ProfileChange,
  UserClauses,
} from "../../sql/ast/access.ts";
import type { QueryContext } from "../context.ts";

export async function createUser(statement: CreateUser, context: QueryContext): Promise<void> {
  const { names, onConflict, clauses } = statement;
  if (!clauses.identification) {
    fail(
      "BAD_ARGUMENTS",
      "Give a password with IDENTIFIED BY, or let anyone in as this user with NOT IDENTIFIED",
    );
  }
  const changes = await changesFor(names, clauses, context);
  const addOne = (users: readonly User[], name: string, i: number): readonly User[] => {
    const others = users.filter((user) => user.name !== name);
    const isTaken = others.length < users.length || name === ADMINISTRATOR;
    if (isTaken && onConflict === "skip") return users;
    checkNewName(name, onConflict === "replace" ? others : users);
    return [
      ...others,
      changes[i]({ id: randomId(context.random), name, password: "none", settings: [], grants: [] }),
    ];
  };
  await changeUsers(context.catalog, (users) => names.reduce(addOne, users));
}

export async function alterUser(statement: AlterUser, context: QueryContext): Promise<void> {
  const { names, ifExists, renameTo, clauses } = statement;
  if (renameTo !== undefined) await checkDefinesNothing(names, context);
  const changes = await changesFor(names, clauses, context);
  const alterOne = (users: readonly User[], name: string, i: number): readonly User[] => {
    const old = storedUser(name, users, ifExists);
    if (old && renameTo !== undefined && renameTo !== name) checkNewName(renameTo, users);
    return users.map((user) => (user === old ? { ...changes[i](user), name: renameTo ?? name } : user));
  };
  await changeUsers(context.catalog, (users) => names.reduce(alterOne, users));
}

export async function dropUser({ names, ifExists }: DropUser, context: QueryContext): Promise<void> {
  await checkDefinesNothing(names, context);
  await changeUsers(context.catalog, (users) => {
    const dropped = names.map((name) => storedUser(name, users, ifExists));
    return users.filter((user) => !dropped.includes(user));
  });
}

export function refuseAdministrator(): never {
  fail(
    "ACCESS_STORAGE_READONLY",
    `User ${ADMINISTRATOR} has every right and GRANARY_PASSWORD, and cannot be changed`,
  );
}

function storedUser(name: string, users: readonly User[], isOptional: boolean): User | undefined {
  if (name === ADMINISTRATOR) refuseAdministrator();
  const user = users.find((each) => each.name === name);
  return user || isOptional ? user : fail("UNKNOWN_USER", `There is no user ${name}`);
}

function checkNewName(name: string, users: readonly User[]): void {
  if (name === "") fail("BAD_ARGUMENTS", "A user's name cannot be empty");
  if (name === ADMINISTRATOR || users.some((user) => user.name === name))
    fail("ACCESS_ENTITY_ALREADY_EXISTS", `User ${name} already exists`);
}

/** A view or a dictionary knows its definer by name, and would pass to the next user of that name. */
async function checkDefinesNothing(names: readonly string[], { catalog }: QueryContext): Promise<void> {
  for (const { database, tables } of await catalog.readAll()) {
    for (const { name, definition } of tables) {
      const { definer = ADMINISTRATOR } = definition.view ?? definition.dictionary ?? {};
      if (definer === ADMINISTRATOR || !names.includes(definer)) continue;
      fail("HAVE_DEPENDENT_OBJECTS", `User ${definer} is the definer of ${database}.${name}`);
    }
  }
}

/** One for each name, since each user gets a salt of their own. */
function changesFor(
  names: readonly string[],
  { identification, validUntil, defaultDatabase, settingChanges }: UserClauses,
  context: QueryContext,
): Promise<((user: User) => User)[]> {
  for (const change of settingChanges) if (change.kind !== "drop") checkEntries(change.entries, context);
  const changes = names.map(async () => {
    const password = identification && (await passwordOf(identification, context));
    return (user: User): User => ({
      ...user,
      ...(password && { password }),
      ...(validUntil !== undefined && { validUntil: expiryOf(validUntil) }),
      ...(defaultDatabase !== undefined && { defaultDatabase: defaultDatabase ?? undefined }),
      settings: settingChanges.reduce(changedProfile, user.settings),
    });
  });
  return Promise.all(changes);
}

async function passwordOf(given: Identification, context: QueryContext): Promise<User["password"]> {
  if (given.kind === "none") return "none";
  const expr = analyzeOver(given.secret, [], context);
  const secret =
    expr.kind === "constant" && typeof expr.value === "string" ? byteStringToText(expr.value) : "";
  if (secret === "") fail("BAD_ARGUMENTS", "A password is a string that is not empty");
  if (given.kind === "password") return storedPassword(await digestOf(secret, context), undefined, context);
  if (!/^[0-9a-f]{64}$/i.test(secret)) fail("BAD_ARGUMENTS", "A sha256_hash is 64 hexadecimal digits");
  return storedPassword(secret.toLowerCase(), given.salt, context);
}

function expiryOf(text: string): number | undefined {
  return text === "infinity" ? undefined : momentAt({ type: Str, value: textToByteString(text) }).time;
}

/** Nobody can give more than they may have themselves. */
function checkEntries(entries: readonly ProfileEntry[], { settings }: QueryContext): void {
  applyProfile(settings, entries);
  applySettings(
    settings,
    entries.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value] as const])),
  );
}

function changedProfile(profile: readonly ProfileEntry[], change: ProfileChange): readonly ProfileEntry[] {
  if (change.kind === "drop") return profile.filter(({ name }) => !change.names.includes(name));
  const byName = new Map(change.kind === "replace" ? [] : profile.map((entry) => [entry.name, entry]));
  for (const entry of change.entries) {
    const given = Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined));
    byName.set(
      entry.name,
      change.kind === "modify" ? { ...entry, ...byName.get(entry.name), ...given } : entry,
    );
  }
  return [...byName.values()];
}
