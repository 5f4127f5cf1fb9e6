/** GRANT and REVOKE. */
import { ADMINISTRATOR } from "../../access/access.ts";
import { type Grant, levelOf, type Right, type Scope, withGrantsChanged } from "../../access/grants.ts";
import {
  bitsOf,
  type Privilege,
  type Privileges,
  privilegeNamed,
  privilegesAt,
} from "../../access/privileges.ts";
import { changeUsers, type User } from "../../catalog/users.ts";
import { fail } from "../../errors.ts";
import type { ChangeGrants, GrantItem, UserSet } from "../../sql/ast/access.ts";
import type { QueryContext } from "../context.ts";
import { refuseAdministrator } from "./users.ts";

interface Item {
  readonly privilege: Privilege;
  readonly scope: Scope;
}

export async function changeGrants(statement: ChangeGrants, context: QueryContext): Promise<void> {
  const { access } = context;
  const items = statement.items.flatMap((item) => itemsOf(item, context.database));
  for (const { privilege, scope } of items) access.demandGrantOption(privilege, scope);
  const change = (privileges: Privileges, right: Right, { privilege }: Item): Privileges => {
    const { kind, isAboutOption } = statement;
    if (kind === "grant")
      return right === "held" || isAboutOption ? privileges | bitsOf(privilege) : privileges;
    return right === "held" && isAboutOption ? privileges : privileges & ~bitsOf(privilege);
  };
  const applyOne = (grants: readonly Grant[], item: Item): Grant[] =>
    withGrantsChanged(grants, item.scope, (privileges, right) => change(privileges, right, item));
  const changed = ({ grants }: User): readonly Grant[] => {
    if (!statement.replaces) return items.reduce(applyOne, grants);
    for (const { scope, held } of grants) for (const each of held) access.demandGrantOption(each, scope);
    return items.reduce<Grant[]>(applyOne, []);
  };
  const { names, isInverted } = statement.users;
  if (!isInverted && names.some((name) => (name ?? access.user) === ADMINISTRATOR)) refuseAdministrator();
  await changeUsers(context.catalog, (users) => {
    const chosen = usersIn(statement.users, users, access.user, "UNKNOWN_ROLE");
    return users.map((user) => (chosen.includes(user) ? { ...user, grants: changed(user) } : user));
  });
}

/** ClickHouse looks for a role where it finds no user, and its code for the failure says so. */
export function usersIn(
  { names, isInverted }: UserSet,
  users: readonly User[],
  current: string,
  ifMissing: "UNKNOWN_ROLE" | "UNKNOWN_USER",
): User[] {
  const listed = names.map((name) => name ?? current);
  const missing = listed.find((name) => name !== ADMINISTRATOR && !users.some((user) => user.name === name));
  if (missing !== undefined) fail(ifMissing, `There is no user ${missing}`);
  return users.filter(({ name }) => listed.includes(name) !== isInverted);
}

function itemsOf({ privileges, target }: GrantItem, current: string): Item[] {
  return privileges
    .filter((name) => !["NONE", "USAGE", "NO PRIVILEGES"].includes(name))
    .flatMap((name) =>
      name === "READ" || name === "WRITE" ? sourceItems(name, target) : itemOf(name, target, current),
    );
}

function itemOf(name: string, target: GrantItem["target"], current: string): Item {
  const privilege = privilegeNamed(name) ?? fail("SYNTAX_ERROR", `Granary has no privilege ${name}`);
  const isOnlyGlobal = (bitsOf(privilege) & privilegesAt("database")) === 0n;
  const scope = isOnlyGlobal && target.length === 1 && !target[0] ? ([] as const) : scopeOf(target, current);
  if ((bitsOf(privilege) & privilegesAt(levelOf(scope))) === 0n)
    fail("INVALID_GRANT", `${privilege} cannot be granted on a ${levelOf(scope)}`);
  return { privilege, scope };
}

function scopeOf(target: GrantItem["target"], current: string): Scope {
  const [database, table] = target.length === 1 ? [current, ...target] : target;
  if (database !== undefined) return table === undefined ? [database] : [database, table];
  return table === undefined ? [] : fail("SYNTAX_ERROR", "A grant is on *.*, database.* or database.table");
}

/** `READ ON S3`, or `WRITE ON *` for every source. */
function sourceItems(use: string, target: GrantItem["target"]): Item[] {
  const written = target.map((name) => name?.toUpperCase() ?? "*").join(".");
  return (["*", "*.*"].includes(written) ? ["FILE", "URL", "S3"] : [written]).map((source) => ({
    privilege:
      privilegeNamed(`${use} ON ${source}`) ?? fail("INVALID_GRANT", `${use} is granted on S3, URL or FILE`),
    scope: [],
  }));
}
