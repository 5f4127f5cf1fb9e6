/** What the browser remembers between visits. No password is among it, nor SQL that may hold one. */
import type { Account } from "./client.ts";
import { withoutPasswords } from "./statements.ts";

const MOST_HISTORY = 50;
const LONGEST_SQL = 20_000;

/** A browser may refuse storage, or have no room. The console then just forgets. */
export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`granary ${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`granary ${key}`, value);
  } catch {
    // See above.
  }
}

/** One user's statements. */
export class Notebook {
  readonly #user: string;
  readonly #isFitToKeep: (sql: string) => boolean;

  constructor(account: Account) {
    this.#user = account.user;
    this.#isFitToKeep = (sql) => sql.length <= LONGEST_SQL && withoutPasswords(sql, account) === sql;
  }

  get draft(): string {
    return recall(`draft ${this.#user}`) ?? "";
  }

  set draft(sql: string) {
    remember(`draft ${this.#user}`, this.#isFitToKeep(sql) ? sql : "");
  }

  /** Newest first. */
  get history(): readonly string[] {
    return JSON.parse(recall(`history ${this.#user}`) ?? "[]");
  }

  set history(statements: readonly string[]) {
    const kept = [...new Set(statements)].filter(this.#isFitToKeep).slice(0, MOST_HISTORY);
    remember(`history ${this.#user}`, JSON.stringify(kept));
  }
}
