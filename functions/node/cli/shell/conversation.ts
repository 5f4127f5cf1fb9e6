/** Statements that follow one another in one session, so that SET, USE and temporary tables last. */
import { text } from "node:stream/consumers";
import type { Connection } from "../connect.ts";
import type { Counters, Statement } from "../remote.ts";
import { onOneLine } from "./split.ts";

const CHANGES_SESSION = /^(SET|USE|CREATE (OR REPLACE )?TEMPORARY)\b/i;

export class Conversation {
  /** Undefined while it is the user's default. */
  database: string | undefined;
  readonly #connection: Connection;
  readonly #id = crypto.randomUUID();
  /** Once there is something to lose, a session that has expired must not pass for a new one. */
  #isStored = false;

  constructor(connection: Connection, database: string | undefined) {
    this.#connection = connection;
    this.database = database;
  }

  async *run(statement: Pick<Statement, "sql" | "format" | "signal" | "onEnd">): AsyncIterable<Uint8Array> {
    const start = onOneLine(statement.sql.slice(0, 1000));
    const session = { id: this.#id, mustExist: this.#isStored };
    const onEnd = (counters: Counters): void => {
      this.#isStored ||= CHANGES_SESSION.test(start) && counters.storeWrites > 0;
      statement.onEnd?.(counters);
    };
    try {
      yield* this.#connection({ ...statement, database: this.database, session, onEnd });
    } catch (thrown) {
      if (!String(thrown).includes("(SESSION_NOT_FOUND)")) throw thrown;
      this.#isStored = false;
      throw new Error(
        "The statement was not run: the session has expired, with its settings and temporary tables",
      );
    }
    if (!/^USE\b/i.test(start)) return;
    const asked = this.#connection({
      sql: "SELECT currentDatabase()",
      format: "RawBLOB",
      session,
      settings: { offset: "0" },
    });
    this.database = await text(asked);
  }

  /** For the shell's own questions, which the session's settings must not shape. */
  async lines(sql: string): Promise<string[]> {
    return (await text(this.#connection({ sql, format: "TSVRaw", database: this.database })))
      .split("\n")
      .slice(0, -1);
  }

  /** A session that cannot be closed expires. */
  async close(): Promise<void> {
    const session = { id: this.#id, closes: true };
    if (this.#isStored) await text(this.#connection({ sql: "SELECT 1", session })).catch(() => undefined);
  }
}
