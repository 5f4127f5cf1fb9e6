/** SHOW GRANTS, SHOW USERS and SHOW CREATE USER. */
import { grantText } from "../../access/access.ts";
import { grantLines } from "../../access/grants.ts";
import { everyUser, type User } from "../../catalog/users.ts";
import { textToByteString } from "../../columns/bytes.ts";
import { quoteName, quoteString } from "../../columns/quote.ts";
import { Str } from "../../columns/types.ts";
import { settingLiteral } from "../../plan/create-statement.ts";
import type { ProfileEntry } from "../../settings/profile.ts";
import type { ShowGrants, ShowUsers } from "../../sql/ast/access.ts";
import type { QueryContext, Rows } from "../context.ts";
import { listedRows } from "../select.ts";
import { usersIn } from "./grant.ts";

export async function showAccess(statement: ShowGrants | ShowUsers, context: QueryContext): Promise<Rows> {
  const rows = (name: string, lines: readonly string[]): Rows =>
    listedRows(
      [{ name, type: Str }],
      lines.map((line) => [textToByteString(line)]),
      context,
    );
  const { access } = context;
  const users = await everyUser(context.catalog);
  if (statement.kind === "showUsers")
    return rows(
      "name",
      users.map(({ name }) => name),
    );

  const { names, isInverted } = statement.users;
  if (isInverted || names.some((name) => (name ?? access.user) !== access.user)) access.demand("SHOW USERS");
  const listed = isInverted ? "ALL" : names.map((name) => quoteName(name ?? access.user)).join(", ");
  if (statement.kind === "showCreateUser") {
    const chosen = usersIn(statement.users, users, access.user, "UNKNOWN_USER");
    return rows(`CREATE USER ${listed}`, chosen.map(createStatement));
  }
  const title = names.length === 1 && names[0] === undefined ? "GRANTS" : `GRANTS FOR ${listed}`;
  return rows(title, usersIn(statement.users, users, access.user, "UNKNOWN_ROLE").flatMap(grantStatements));
}

function grantStatements({ name, grants }: User): string[] {
  return grantLines(grants).flatMap(({ privileges, scope, isRevoke, isAboutOption }) =>
    grantText(privileges, scope).map((text) =>
      isRevoke
        ? `REVOKE ${isAboutOption ? "GRANT OPTION FOR " : ""}${text} FROM ${quoteName(name)}`
        : `GRANT ${text} TO ${quoteName(name)}${isAboutOption ? " WITH GRANT OPTION" : ""}`,
    ),
  );
}

function createStatement({ name, password, validUntil, defaultDatabase, settings }: User): string {
  const expiry =
    validUntil !== undefined && new Date(validUntil).toISOString().slice(0, 19).replace("T", " ");
  const clauses = [
    `CREATE USER ${quoteName(name)} IDENTIFIED WITH ${password === "none" ? "no_password" : "sha256_password"}`,
    expiry && `VALID UNTIL ${quoteString(expiry)}`,
    defaultDatabase && `DEFAULT DATABASE ${quoteName(defaultDatabase)}`,
    settings.length > 0 && `SETTINGS ${settings.map(entryText).join(", ")}`,
  ];
  return clauses.filter(Boolean).join(" ");
}

function entryText({ name, value, min, max, mode }: ProfileEntry): string {
  const given = Object.entries({ "=": value, MIN: min, MAX: max }).flatMap(([word, text]) =>
    text === undefined ? [] : `${word} ${settingLiteral(text)}`,
  );
  return [name, ...given, ...(mode ? [mode] : [])].join(" ");
}
