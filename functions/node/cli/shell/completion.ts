/** Completes a word from SQL's keywords and the names that the database knows. */
import type { Conversation } from "./conversation.ts";

const KEYWORDS =
  `ALTER AND ARRAY AS ASC BETWEEN BY CASE COLUMN CREATE CROSS DATABASE DATABASES DEFAULT DELETE DESC DESCRIBE
  DISTINCT DROP ELSE END ENGINE EXISTS EXPLAIN FINAL FORMAT FROM FULL GRANT GROUP HAVING ILIKE INNER INSERT INTERVAL INTO
  JOIN LEFT LIKE LIMIT MATERIALIZED NOT NULL OFFSET OPTIMIZE ORDER OVER PARTITION PREWHERE RENAME REVOKE RIGHT SELECT SET
  SETTINGS SHOW TABLE TABLES TEMPORARY THEN TRUNCATE UNION UPDATE USE USING VALUES VIEW WHEN WHERE WITH`.split(
    /\s+/,
  );

const IN_REACH = "database IN (currentDatabase(), 'system')";
const NAMES = [
  "name FROM system.databases",
  "concat(database, '.', name) FROM system.tables",
  "name FROM system.tables WHERE database = currentDatabase()",
  `name FROM system.columns WHERE ${IN_REACH}`,
  ...["functions", "table_functions", "settings", "formats", "data_type_families", "table_engines"].map(
    (table) => `name FROM system.${table}`,
  ),
];
const ALL_NAMES = `SELECT DISTINCT * FROM (${NAMES.map((each) => `SELECT ${each}`).join(" UNION ALL ")})`;

export class Completion {
  readonly #conversation: Conversation;
  #names?: Promise<string[]>;

  constructor(conversation: Conversation) {
    this.#conversation = conversation;
  }

  /** After a statement that may have changed them. */
  forgetNames(): void {
    this.#names = undefined;
  }

  /** Gives the choices, and the word that they would replace. A user who may not list names still gets keywords. */
  async complete(line: string): Promise<[string[], string]> {
    const word = /[\w.]*$/.exec(line)?.[0] ?? "";
    if (word === "") return [[], word];
    this.#names ??= this.#conversation.lines(ALL_NAMES).catch(() => []);
    const keywords = /[A-Z]/.test(word) ? KEYWORDS : KEYWORDS.map((keyword) => keyword.toLowerCase());
    const all = [...new Set([...keywords, ...(await this.#names)])].sort();
    const exact = all.filter((name) => name.startsWith(word));
    return [
      exact.length > 0 ? exact : all.filter((name) => name.toLowerCase().startsWith(word.toLowerCase())),
      word,
    ];
  }
}
