import { concatBytes, decodeText } from "../../core/columns/bytes.ts";
import { backquote } from "../../core/columns/quote.ts";
import type { ImportHost, ImportStatement } from "./host.ts";
import type { ImportOptions } from "./options.ts";

/** The table that is loaded, and the engine that has it. */
export class Destination {
  /** As SQL spells it. */
  readonly table: string;
  readonly #host: ImportHost;
  readonly #database?: string;

  constructor(host: ImportHost, { database, table }: ImportOptions) {
    this.table = backquote(table);
    this.#host = host;
    this.#database = database;
  }

  async run(statement: ImportStatement): Promise<string> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.#host.run({ ...statement, database: this.#database })) chunks.push(chunk);
    return decodeText(concatBytes(chunks));
  }

  async rows(sql: string): Promise<string[][]> {
    const output = await this.run({ sql, format: "JSONCompactStringsEachRow" });
    return output
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
}
