import { buffer } from "node:stream/consumers";
import { backquote } from "../../../../core/columns/quote.ts";
import type { Connection } from "../connect.ts";
import type { Statement } from "../remote.ts";
import type { ImportOptions } from "./options.ts";

/** The table that is loaded, and the engine that has it. */
export class Destination {
  /** As SQL spells it. */
  readonly table: string;
  readonly #connection: Connection;
  readonly #database?: string;

  constructor(connection: Connection, { database, table }: ImportOptions) {
    this.table = backquote(table);
    this.#connection = connection;
    this.#database = database;
  }

  run(statement: Statement): Promise<Buffer> {
    return buffer(this.#connection({ ...statement, database: this.#database }));
  }

  async rows(sql: string): Promise<string[][]> {
    const output = await this.run({ sql, format: "JSONCompactStringsEachRow" });
    return String(output)
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
}
