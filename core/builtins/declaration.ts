/** What scalar and aggregate functions have in common. */

import type { Access } from "../access/access.ts";
import type { ErrorName } from "../error-codes.ts";
import { fail, QueryError } from "../errors.ts";
import type { Random } from "../runtime.ts";
import type { Settings } from "../settings/index.ts";
import type { Resources } from "./resources.ts";

export interface Declaration {
  readonly name: string;
  /** Other names. As in ClickHouse, they are matched in any letter case. */
  readonly aliases?: readonly string[];
  /** Whether `name` is matched in any letter case, as the functions of standard SQL are. */
  readonly anyCase?: boolean;
  readonly summary: string;
  /** Pairs of an expression and its TabSeparated result. A test runs each. */
  readonly examples: readonly (readonly [sql: string, result: string])[];
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
}

/** What a function may know about the query that calls it. */
export interface FunctionContext {
  /** The user, and their rights. */
  readonly access: Access;
  readonly settings: Settings;
  readonly database: string;
  readonly queryId: string;
  /** When the query began, in milliseconds since the epoch. */
  readonly startedAt: number;
  /** What the query or task may fill. */
  readonly memoryBytes: number;
  readonly random: Random;
  readonly resources: Resources;
}

/** It keeps the name, so that suggestions.ts can look for similar ones. */
export class UnknownFunction extends QueryError {
  readonly called: string;

  constructor(called: string, role: string, kind: ErrorName = "UNKNOWN_FUNCTION") {
    super(kind, `${role} ${called} does not exist`);
    this.called = called;
  }
}

export function unknownFunction(...details: ConstructorParameters<typeof UnknownFunction>): never {
  throw new UnknownFunction(...details);
}

export function checkArity({ name, arity: [least, most] }: Declaration, given: number): void {
  if (given >= least && given <= most) return;
  const range = most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const expected = `${least === most ? least : range} argument${least === 1 && (most === 1 || most === Infinity) ? "" : "s"}`;
  fail("NUMBER_OF_ARGUMENTS_DOESNT_MATCH", `Function ${name} takes ${expected}, but was given ${given}`);
}

/** Declarations by name. It indexes them on first use, which keeps start-up free of that work. */
export class Registry<T extends Declaration> {
  readonly #load: () => readonly T[];
  #index?: { exact: Map<string, T>; anyCase: Map<string, T> };

  constructor(load: () => readonly T[]) {
    this.#load = load;
  }

  find(name: string): T | undefined {
    this.#index ??= this.#buildIndex();
    return this.#index.exact.get(name) ?? this.#index.anyCase.get(name.toLowerCase());
  }

  all(): readonly T[] {
    return this.#load();
  }

  #buildIndex(): { exact: Map<string, T>; anyCase: Map<string, T> } {
    const [exact, anyCase] = [new Map<string, T>(), new Map<string, T>()];
    for (const each of this.#load()) {
      exact.set(each.name, each);
      if (each.anyCase) anyCase.set(each.name.toLowerCase(), each);
      for (const alias of each.aliases ?? []) anyCase.set(alias.toLowerCase(), each);
    }
    return { exact, anyCase };
  }
}
