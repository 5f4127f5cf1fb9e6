/** The statements about users and their rights. A user's name is undefined for CURRENT_USER. */
import type { ProfileEntry } from "../../settings/profile.ts";
import type { Expression } from "./expression.ts";

export type AccessStatement = CreateUser | AlterUser | DropUser | ChangeGrants | ShowGrants | ShowUsers;

export type Identification =
  | { readonly kind: "none" }
  | { readonly kind: "password"; readonly secret: Expression }
  /** The SHA-256, in hex, of the password followed by the salt. */
  | { readonly kind: "hash"; readonly secret: Expression; readonly salt?: string };

/** What a statement leaves out stays as it is. */
export interface UserClauses {
  readonly identification?: Identification;
  readonly validUntil?: string;
  /** Null for NONE. */
  readonly defaultDatabase?: string | null;
  readonly settingChanges: readonly ProfileChange[];
}

export type ProfileChange =
  | { readonly kind: "replace" | "add" | "modify"; readonly entries: readonly ProfileEntry[] }
  | { readonly kind: "drop"; readonly names: readonly string[] };

export interface CreateUser {
  readonly kind: "createUser";
  readonly names: readonly string[];
  readonly onConflict: "fail" | "skip" | "replace";
  readonly clauses: UserClauses;
}

export interface AlterUser {
  readonly kind: "alterUser";
  readonly names: readonly string[];
  readonly ifExists: boolean;
  readonly renameTo?: string;
  readonly clauses: UserClauses;
}

export interface DropUser {
  readonly kind: "dropUser";
  readonly names: readonly string[];
  readonly ifExists: boolean;
}

/** Some users by name, or all but those. */
export interface UserSet {
  readonly names: readonly (string | undefined)[];
  readonly isInverted: boolean;
}

export interface GrantItem {
  /** In capitals, and not yet checked. */
  readonly privileges: readonly string[];
  /** What stands after ON: one or two names, each undefined for `*`. */
  readonly target: readonly (string | undefined)[];
}

export interface ChangeGrants {
  readonly kind: "grant" | "revoke";
  readonly items: readonly GrantItem[];
  readonly users: UserSet;
  /** WITH GRANT OPTION, or REVOKE GRANT OPTION FOR. */
  readonly isAboutOption: boolean;
  /** WITH REPLACE OPTION */
  readonly replaces: boolean;
}

export interface ShowGrants {
  readonly kind: "showGrants" | "showCreateUser";
  readonly users: UserSet;
}

export interface ShowUsers {
  readonly kind: "showUsers";
}

/** Whose rights a view's query runs with. */
export type Security = { readonly kind: "invoker" } | { readonly kind: "definer"; readonly user?: string };
