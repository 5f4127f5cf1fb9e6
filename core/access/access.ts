/** Who runs a query, and what they may do. */
import { quoteName } from "../columns/quote.ts";
import { fail } from "../errors.ts";
import { encloses, type Grant, grantedThroughout, levelOf, type Scope } from "./grants.ts";
import { bitsOf, type Privilege, privilegesAt } from "./privileges.ts";

/** Has every right, is not stored, and signs in with the host's password. */
export const ADMINISTRATOR = "default";

/** As in ClickHouse, whoever may do the one may do the other. */
const IMPLIED_BY: Partial<Record<Privilege, readonly Privilege[]>> = {
  "SHOW COLUMNS": ["SELECT", "INSERT", "ALTER UPDATE", "ALTER COLUMN"],
  "SHOW DICTIONARIES": ["dictGet", "SELECT", "CREATE DICTIONARY", "DROP DICTIONARY"],
  "CREATE VIEW": ["CREATE TABLE"],
  "DROP VIEW": ["DROP TABLE"],
  "ALTER MATERIALIZE TTL": ["ALTER TTL"],
};

export class Access {
  readonly user: string;
  readonly grants: readonly Grant[];
  /** Whose grants they are: the user's, or within a view those of its definer. */
  readonly holder: string;

  constructor(user: string, grants: readonly Grant[], holder = user) {
    this.user = user;
    this.grants = grants;
    this.holder = holder;
  }

  get isAdministrator(): boolean {
    return this.holder === ADMINISTRATOR;
  }

  /** Fails with ACCESS_DENIED. Call it before looking the object up, so that the error does not tell whether it exists. */
  demand(privilege: Privilege, ...scope: Scope): void {
    if (!this.has(privilege, ...scope)) this.#deny(grantText([privilege], scope)[0]);
  }

  /** For GRANT and REVOKE. */
  demandGrantOption(privilege: Privilege, scope: Scope): void {
    const wanted = bitsOf(privilege) & privilegesAt(levelOf(scope));
    if ((grantedThroughout(this.grants, scope, "grantable") & wanted) === wanted) return;
    this.#deny(`${grantText([privilege], scope)[0]} WITH GRANT OPTION`);
  }

  /** SHOW TABLES and SHOW DATABASES come with any right to the table, or to anything in the database. */
  has(privilege: Privilege, ...scope: Scope): boolean {
    if (this.isAdministrator) return true;
    const held = grantedThroughout(this.grants, scope, "held");
    if (privilege === "SHOW TABLES") return (held & privilegesAt("table")) !== 0n;
    if (privilege === "SHOW DATABASES")
      return (
        held !== 0n || this.grants.some((grant) => encloses(scope, grant.scope) && grant.held.length > 0)
      );
    const wanted = bitsOf(privilege);
    return (held & wanted) === wanted || (held & bitsOf(...(IMPLIED_BY[privilege] ?? []))) !== 0n;
  }

  #deny(grant: string): never {
    fail("ACCESS_DENIED", `${this.holder}: Not enough privileges. This query needs the grant ${grant}`);
  }
}

export const administrator = new Access(ADMINISTRATOR, [{ scope: [], held: ["ALL"], grantable: ["ALL"] }]);

/** What follows GRANT. One use of a source, such as `READ ON S3`, has no scope and stands alone. */
export function grantText(privileges: readonly Privilege[], scope: Scope): string[] {
  const alone = privileges.filter((name) => name.includes(" ON "));
  const scoped = privileges.filter((name) => !alone.includes(name));
  const target = [...scope.map(quoteName), "*", "*"].slice(0, 2).join(".");
  return [...(scoped.length > 0 ? [`${scoped.join(", ")} ON ${target}`] : []), ...alone];
}
