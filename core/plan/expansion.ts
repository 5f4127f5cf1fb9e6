import { fail } from "../errors.ts";
import { defaultSettings, type Settings } from "../settings/index.ts";

/** Planning a table or a SELECT takes about as long as analyzing this many expressions. */
const SOURCE_NODES = 50;

/** Counts what planning meets. Aliases, named subqueries and views that use one another can double it at every step. */
export class Expansion {
  readonly #most: number;
  #nodes = 0;

  /** More than the default would not fit in memory. */
  constructor({ max_expanded_ast_elements: most }: Settings) {
    this.#most = Math.min(most || Infinity, defaultSettings.max_expanded_ast_elements);
  }

  add(nodes: number): void {
    this.#nodes += nodes;
    if (this.#nodes <= this.#most) return;
    fail(
      "TOO_BIG_AST",
      `Once its aliases and views are expanded, the query has more parts than max_expanded_ast_elements, ${this.#most}`,
    );
  }

  addSource(): void {
    this.add(SOURCE_NODES);
  }
}
