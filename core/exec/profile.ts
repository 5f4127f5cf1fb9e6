/**
 * Measures each operator of a query. A query that asks for no profile has none of this in its way.
 *
 * Operators are known by the numbers that `adopt` writes into a plan. Those survive copying and the trip to
 * a scan task, so the figures of all the tasks add up under the operators that the coordinator knows.
 */
import { type Blocks, blockBytes } from "../columns/block.ts";
import { mapInputs } from "../plan/build.ts";
import type { Plan } from "../plan/plan.ts";
import { addStoreUsage, meteredStore, noStoreUsage, type StoreUsage } from "../store/metered-store.ts";
import type { ObjectStore } from "../store/object-store.ts";
import type { ExecContext } from "./context.ts";

/** The requests are the operator's own. The time includes that of its inputs. */
export interface OperatorFigures extends StoreUsage {
  /** Once, or once in each task. */
  runs: number;
  milliseconds: number;
  /** What it put out. */
  rows: number;
  bytes: number;
}

/** By operator number. */
export type Figures = Record<number, OperatorFigures>;

export class Profile {
  /** Every plan that was adopted, in order: subqueries that ran during planning come before their query. */
  readonly plans: Plan[] = [];
  readonly figures: Figures = {};
  readonly #store: ObjectStore;
  #operators = 0;

  constructor(store: ObjectStore) {
    this.#store = store;
  }

  adopt(plan: Plan): Plan {
    const numbered = (each: Plan): Plan => ({ ...mapInputs(each, numbered), operator: this.#operators++ });
    this.plans.push(numbered(plan));
    return this.plans[this.plans.length - 1];
  }

  watch(plan: Plan, context: ExecContext, operate: (plan: Plan, context: ExecContext) => Blocks): Blocks {
    if (plan.operator === undefined) return operate(plan, context);
    const figures = this.of(plan.operator);
    const own = {
      ...context,
      store: meteredStore(this.#store, figures),
      meters: [context.progress, figures],
    };
    return measured(operate(plan, own), figures, context);
  }

  /** Takes in what a scan task measured. */
  add(figures: Figures): void {
    for (const [operator, more] of Object.entries(figures)) {
      const total = this.of(Number(operator));
      for (const name of ["runs", "milliseconds", "rows", "bytes"] as const) total[name] += more[name];
      addStoreUsage(total, more);
    }
  }

  of(operator: number): OperatorFigures {
    this.figures[operator] ??= { runs: 0, milliseconds: 0, rows: 0, bytes: 0, ...noStoreUsage() };
    return this.figures[operator];
  }
}

/** The clock runs only while the operator is being asked for a block. */
async function* measured(blocks: Blocks, figures: OperatorFigures, { clock }: ExecContext): Blocks {
  figures.runs++;
  let askedAt = clock.now();
  for await (const block of blocks) {
    figures.milliseconds += clock.now() - askedAt;
    figures.rows += block.rows;
    figures.bytes += blockBytes(block);
    yield block;
    askedAt = clock.now();
  }
  figures.milliseconds += clock.now() - askedAt;
}
