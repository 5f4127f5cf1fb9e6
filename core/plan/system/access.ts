/** The system tables that describe users and their rights. */

import { ADMINISTRATOR } from "../../access/access.ts";
import { grantLines } from "../../access/grants.ts";
import { everyUser, type User } from "../../catalog/users.ts";
import type { PlanContext } from "../context.ts";
import { listing, seconds } from "./listing.ts";

function shownUsers({ access, catalog }: PlanContext): Promise<User[]> {
  access.demand("SHOW USERS");
  return everyUser(catalog);
}

export const users = listing(shownUsers, {
  name: ["String", ({ name }) => name],
  id: ["UUID", ({ id }) => BigInt(`0x${id}`)],
  storage: ["String", ({ name }) => (name === ADMINISTRATOR ? "environment" : "bucket")],
  auth_type: ["Array(String)", ({ password }) => [password === "none" ? "no_password" : "sha256_password"]],
  auth_params: ["Array(String)", () => ["{}"]],
  valid_until: ["Array(DateTime)", ({ validUntil }) => [seconds(validUntil)]],
  host_ip: ["Array(String)", () => ["::/0"]],
  host_names: ["Array(String)"],
  host_names_regexp: ["Array(String)"],
  host_names_like: ["Array(String)"],
  default_roles_all: ["UInt8", () => true],
  default_roles_list: ["Array(String)"],
  default_roles_except: ["Array(String)"],
  grantees_any: ["UInt8", () => true],
  grantees_list: ["Array(String)"],
  grantees_except: ["Array(String)"],
  default_database: ["String", ({ defaultDatabase }) => defaultDatabase],
});

export const grants = listing(
  async (context) =>
    (await shownUsers(context)).flatMap((user) =>
      grantLines(user.grants).flatMap((line) =>
        line.privileges.map((privilege) => ({ ...line, user, words: privilege.split(" ON ") })),
      ),
    ),
  {
    user_name: ["Nullable(String)", ({ user }) => user.name],
    role_name: ["Nullable(String)"],
    access_type: ["String", ({ words }) => words[0]],
    access_object: ["String", ({ words }) => words[1]],
    database: ["Nullable(String)", ({ scope }) => scope[0]],
    table: ["Nullable(String)", ({ scope }) => scope[1]],
    column: ["Nullable(String)"],
    is_partial_revoke: ["UInt8", ({ isRevoke }) => isRevoke],
    grant_option: ["UInt8", ({ isAboutOption }) => isAboutOption],
    is_wildcard: ["UInt8"],
  },
);
