import { expect } from "vitest";
import { testEngine } from "../../support/engine.ts";
import { wrapStore } from "../../support/wrap-store.ts";
import { engineInTime } from "../catalog/support.ts";

/** An engine that has run the statements. `lines` gives a result as one line, with commas between rows. */
export async function given(statements, overrides = {}) {
  const db = await engineInTime(overrides);
  for (const sql of statements) await db.run(sql);
  const lines = async (sql, request) =>
    (await db.run(sql, request)).trimEnd().replaceAll("\t", " ").replaceAll("\n", ", ");
  const refuses = (sql, kind, request) => expect(db.run(sql, request)).rejects.toMatchObject({ kind });
  return { ...db, lines, refuses };
}

/** A second engine on the same bucket, which awaits `before(n)` ahead of its nth attempt to commit. */
export function interrupted(db, before) {
  let attempts = 0;
  const create = async (key, bytes) => {
    if (key.includes("/log/")) await before(++attempts);
    return db.store.create(key, bytes);
  };
  return testEngine({ ...db.host, store: wrapStore(db.store, { create }) });
}

/** Runs `sql`, letting `rival` commit just before it first tries to. */
export async function overtaken(db, sql, rival, request) {
  const other = await interrupted(db, (attempt) => attempt === 1 && db.run(rival, request));
  return other.run(sql, request);
}

/** Starts `sql` and resolves once it hangs at its nth commit. `resume` lets it go on, and gives its outcome. */
export async function stalled(db, sql, commit, request) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const other = await interrupted(db, (attempt) => {
    if (attempt !== commit) return undefined;
    reached.resolve();
    return released.promise;
  });
  const outcome = other.run(sql, request);
  await Promise.race([reached.promise, outcome]);
  const resume = () => {
    released.resolve();
    return outcome;
  };
  return { resume };
}
