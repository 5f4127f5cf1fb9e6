import { fail } from "../errors.ts";

/** The memory that the operators of one query or task may hold between them. */
export class MemoryBudget {
  readonly limit: number;
  readonly #held = new Map<object, number>();

  constructor(limit: number) {
    this.limit = limit;
  }

  /** `what` names the operator in the error. Release the claim when the operator ends. */
  claim(what: string): MemoryClaim {
    const claim: MemoryClaim = {
      hold: (bytes) => {
        this.#held.set(claim, bytes);
        const total = [...this.#held.values()].reduce((sum, each) => sum + each, 0);
        if (total <= this.limit) return;
        fail(
          "MEMORY_LIMIT_EXCEEDED",
          `${what} needs ${mebibytes(total)}, but the query may use ${mebibytes(this.limit)}`,
        );
      },
      release: () => void this.#held.delete(claim),
    };
    return claim;
  }
}

export interface MemoryClaim {
  /** Says how much the operator holds now, in all. Fails if that breaks the budget. */
  hold(bytes: number): void;
  release(): void;
}

const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
