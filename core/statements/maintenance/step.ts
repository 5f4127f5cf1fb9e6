import { toQueryError } from "../../errors.ts";
import type { Host } from "../../host.ts";
import type { Runtime } from "../../runtime.ts";
import type { QueryContext } from "../context.ts";

export interface MaintenanceReport {
  merges: number;
  deletedObjects: number;
  /** False if time ran out, so that another step may find more to do. */
  isDone: boolean;
  /** What went wrong, and where. The rest of the step went on. */
  readonly failures: string[];
}

/** Runs `work` as if it were a statement of its own. */
export type WithContext = <T>(work: (context: QueryContext) => Promise<T>) => Promise<T>;

/** The time and the report of one step of maintenance. */
export class Step {
  readonly report: MaintenanceReport = { merges: 0, deletedObjects: 0, isDone: true, failures: [] };
  readonly memoryBytes: number;
  readonly #runtime: Runtime;
  readonly #withContext: WithContext;
  readonly #deadline: number;

  constructor(seconds: number, host: Host, withContext: WithContext) {
    this.memoryBytes = host.limits.memoryBytes;
    this.#runtime = host;
    this.#withContext = withContext;
    this.#deadline = host.clock.now() + seconds * 1000;
  }

  now(): number {
    return this.#runtime.clock.now();
  }

  /** Ask only when there is more to do. */
  readonly shouldStop = (): boolean => {
    if (this.#runtime.clock.now() >= this.#deadline) this.report.isDone = false;
    return !this.report.isDone;
  };

  /** Resolves to undefined if the work fails. Each piece starts from the newest snapshot. */
  async attempt<T>(subject: string, work: (context: QueryContext) => Promise<T>): Promise<T | undefined> {
    try {
      return await this.#withContext(work);
    } catch (thrown) {
      this.report.failures.push(`In ${subject}: ${toQueryError(thrown)}`);
      return undefined;
    }
  }

  /** For work that resolves to the number of objects that it has deleted. */
  async delete(subject: string, work: (context: QueryContext) => Promise<number>): Promise<void> {
    this.report.deletedObjects += (await this.attempt(subject, work)) ?? 0;
  }

  /**
   * Gives at least one item, and more while time is left. It starts anywhere, so that none is starved and
   * steps that run at once seldom do the same work.
   */
  *inTurn<T>(items: readonly T[]): Generator<T> {
    const start = new Uint32Array(1);
    this.#runtime.random.fill(new Uint8Array(start.buffer));
    for (let i = 0; i < items.length && (i === 0 || !this.shouldStop()); i++) {
      yield items[(start[0] + i) % items.length];
    }
  }
}
