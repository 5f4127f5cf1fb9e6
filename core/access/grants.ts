/**
 * What a user has been granted.
 *
 * Invariant: each scope lists all that holds in it, so the narrowest scope around a table has the whole
 * answer. GRANT and REVOKE keep it so by also changing every scope inside the one that they name.
 */
import { bitsOf, type Level, namesOf, type Privilege, type Privileges, privilegesAt } from "./privileges.ts";

/** `*.*`, `db.*` or `db.table`. */
export type Scope = readonly [] | readonly [database: string] | readonly [database: string, table: string];

/** As it is stored. */
export interface Grant {
  readonly scope: Scope;
  readonly held: readonly Privilege[];
  /** Those of them that the user may pass on. */
  readonly grantable: readonly Privilege[];
}

const RIGHTS = ["held", "grantable"] as const;

export type Right = (typeof RIGHTS)[number];

export const levelOf = (scope: Scope): Level => (["global", "database", "table"] as const)[scope.length];

export const encloses = (outer: Scope, inner: Scope): boolean => outer.every((name, i) => name === inner[i]);

/** What holds in a scope, leaving aside the exceptions inside it. */
function grantedAt(grants: readonly Grant[], scope: Scope, right: Right): Privileges {
  const around = grants.filter((grant) => encloses(grant.scope, scope));
  const [narrowest] = around.sort((a, b) => b.scope.length - a.scope.length);
  return bitsOf(...(narrowest?.[right] ?? [])) & privilegesAt(levelOf(scope));
}

/** What holds for everything in a scope. */
export function grantedThroughout(grants: readonly Grant[], scope: Scope, right: Right): Privileges {
  return grants
    .filter((grant) => encloses(scope, grant.scope))
    .map((grant) => bitsOf(...grant[right]) | ~privilegesAt(levelOf(grant.scope)))
    .reduce((all, each) => all & each, grantedAt(grants, scope, right));
}

export function withGrantsChanged(
  grants: readonly Grant[],
  scope: Scope,
  change: (privileges: Privileges, right: Right) => Privileges,
): Grant[] {
  const changedAt = (inner: Scope): Grant => {
    const names = (right: Right): Privilege[] =>
      namesOf(change(grantedAt(grants, inner, right), right), levelOf(inner));
    return { scope: inner, held: names("held"), grantable: names("grantable") };
  };
  const others = grants
    .filter((grant) => !encloses(scope, grant.scope) || grant.scope.length > scope.length)
    .map((grant) => (encloses(scope, grant.scope) ? changedAt(grant.scope) : grant));
  const all = [changedAt(scope), ...others];
  const saysMore = (grant: Grant): boolean =>
    RIGHTS.some((right) => grantedAt(all, grant.scope, right) !== inherited(all, grant.scope, right));
  return all.filter(saysMore).sort((a, b) => (a.scope.join("\0") < b.scope.join("\0") ? -1 : 1));
}

/** What would hold in a scope if it had no entry of its own. */
function inherited(grants: readonly Grant[], scope: Scope, right: Right): Privileges {
  const wider = grants.filter((grant) => grant.scope.length < scope.length);
  return grantedAt(wider, scope, right);
}

/** A GRANT, or a REVOKE that makes an exception to a wider one. */
export interface GrantLine {
  readonly privileges: readonly Privilege[];
  readonly scope: Scope;
  readonly isRevoke: boolean;
  readonly isAboutOption: boolean;
}

/** The statements that would give the same grants, in order. */
export function grantLines(grants: readonly Grant[]): GrantLine[] {
  return grants.flatMap(({ scope }) => {
    const [held, grantable] = RIGHTS.map((right) => grantedAt(grants, scope, right));
    const [wasHeld, wasGrantable] = RIGHTS.map((right) => inherited(grants, scope, right));
    const lines = [
      [wasHeld & ~held, true, false],
      [wasGrantable & ~grantable & held, true, true],
      [held & ~wasHeld & ~grantable, false, false],
      [grantable & ~wasGrantable, false, true],
    ] as const;
    return lines
      .filter(([bits]) => bits !== 0n)
      .map(([bits, isRevoke, isAboutOption]) => ({
        privileges: namesOf(bits, levelOf(scope)),
        ...{ scope, isRevoke, isAboutOption },
      }));
  });
}
