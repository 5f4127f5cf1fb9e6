/**
 * GROUP BY. When the groups outgrow memory, their states are put aside and the table starts afresh. A
 * partial stage just passes them on. Any other spills them by key, and merges a share at a time at the end.
 */
import { compileExprs } from "../../builtins/evaluate.ts";
import { type Block, type Blocks, splitBlock } from "../../columns/block.ts";
import { fail } from "../../errors.ts";
import type { AggregatePlan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";
import type { MemoryClaim } from "../memory.ts";
import { DEEPEST_SPLIT, Partitions } from "../spill/partitions.ts";
import { DistinctCounts } from "./distinct-counts.ts";
import { GroupTable } from "./group-table.ts";

const PARTIAL_SHARE = 1 / 12;
const LEAST_PARTIAL_BYTES = 8 << 20;
const TELLING_GROUPS = 50_000;
const NEARLY_ALL = 0.98;
const BLOCKS_BETWEEN_TRIALS = 8;

export async function* aggregate(
  plan: AggregatePlan,
  input: Blocks,
  context: ExecContext,
  depth = 0,
): Blocks {
  const overflow = new Overflow(plan, depth, context);
  const canPutAside = plan.gives === "partial states" || overflow.isPossible;
  const memory = context.memory.claim("GROUP BY", depth ? 0 : putAsideAt(plan, context));
  const prepare = preparer(plan, context);
  let blocksToPass = 0;
  let table = new GroupTable(plan, context);
  const takeStates = (): Block => {
    const states = table.output("states");
    table = new GroupTable(plan, context);
    memory.release();
    return states;
  };
  try {
    for await (const given of input) {
      const block = prepare(given);
      if (blocksToPass-- > 0) {
        yield new GroupTable(plan, context).statesOfRows(block);
        continue;
      }
      if (plan.takes === "states") table.merge(block);
      else table.add(block);
      if (savesNothing(plan, table)) blocksToPass = BLOCKS_BETWEEN_TRIALS;
      checkGroupCount(table.count, context);
      if (!canPutAside) memory.hold(table.byteSize);
      else if (memory.tryHold(table.byteSize) && blocksToPass <= 0) continue;
      else if (plan.gives === "partial states") yield* splitBlock(takeStates());
      else await overflow.add(takeStates());
    }
    if (overflow.isUsed) {
      if (table.rows > 0) await overflow.add(takeStates());
      yield* overflow.finish();
    } else if (table.rows > 0 || hasRowWhenEmpty(plan, context)) {
      yield* splitBlock(table.output(plan.gives === "results" ? "results" : "states"));
    }
  } finally {
    memory.release();
    await overflow.remove();
  }
}

/** Where nearly every row is a group, a partial stage does best to pass rows on without looking up their keys. */
function savesNothing({ takes, gives }: AggregatePlan, { count, rows }: GroupTable): boolean {
  return (
    takes === "rows" && gives === "partial states" && count >= TELLING_GROUPS && count > NEARLY_ALL * rows
  );
}

/** Passing states on is cheap, and many tasks may share one process, so a partial stage does it early. */
function putAsideAt({ gives }: AggregatePlan, { settings, memory }: ExecContext): number {
  const asked = settings.max_bytes_before_external_group_by;
  if (gives !== "partial states") return asked;
  return Math.min(asked || Infinity, Math.max(LEAST_PARTIAL_BYTES, memory.limit * PARTIAL_SHARE));
}

/** Gives the keys, and then the states or each call's arguments. */
function preparer(plan: AggregatePlan, context: ExecContext): (block: Block) => Block {
  if (plan.takes === "states") return (block) => block;
  const evaluate = compileExprs(
    [...plan.keys, ...plan.calls.flatMap(({ args }) => args)],
    plan.input.fields,
    context,
  );
  return (block) => ({ rows: block.rows, columns: evaluate(block) });
}

function hasRowWhenEmpty({ keys, gives }: AggregatePlan, { settings }: ExecContext): boolean {
  return (
    keys.length === 0 && gives !== "partial states" && !settings.empty_result_for_aggregation_by_empty_set
  );
}

function checkGroupCount(count: number, { settings }: ExecContext): void {
  const most = settings.max_rows_to_group_by;
  if (most > 0 && count > most)
    fail("TOO_MANY_ROWS", `There are more groups than max_rows_to_group_by, ${most}`);
}

class Overflow {
  readonly #plan: AggregatePlan;
  readonly #depth: number;
  readonly #context: ExecContext;
  readonly #partitions: Partitions;
  readonly #counts: DistinctCounts;
  readonly #memory: MemoryClaim;
  /** Without keys there is nothing to split by, and what is left of the one group's states is small. */
  #remainder?: GroupTable;
  isUsed = false;

  constructor(plan: AggregatePlan, depth: number, context: ExecContext) {
    this.#plan = plan;
    this.#depth = depth;
    this.#context = context;
    this.#partitions = new Partitions(depth, context);
    this.#counts = new DistinctCounts(plan, context);
    this.#memory = context.memory.claim("Aggregation");
  }

  get isPossible(): boolean {
    return this.#depth < DEEPEST_SPLIT && (this.#plan.keys.length > 0 || this.#counts.isNeeded);
  }

  async add(states: Block): Promise<void> {
    this.isUsed = true;
    for (const block of splitBlock(states)) await this.#keep(await this.#counts.takeSets(block));
  }

  async *finish(): Blocks {
    for await (const block of this.#counts.countSets()) await this.#keep(block);
    if (this.#remainder) return yield this.#remainder.output("results");
    const merge: AggregatePlan = { ...this.#plan, calls: this.#counts.calls, takes: "states" };
    let groups = 0;
    for (const partition of this.#partitions.used) {
      const share = this.#partitions.read(partition);
      for await (const block of aggregate(merge, share, this.#context, this.#depth + 1)) {
        groups += block.rows;
        checkGroupCount(groups, this.#context);
        yield block;
      }
    }
  }

  async remove(): Promise<void> {
    this.#memory.release();
    await Promise.all([this.#partitions.remove(), this.#counts.remove()]);
  }

  async #keep(states: Block): Promise<void> {
    const { keys } = this.#plan;
    if (keys.length > 0) return this.#partitions.add(states, states.columns.slice(0, keys.length));
    this.#remainder ??= new GroupTable({ keys, calls: this.#counts.calls }, this.#context);
    this.#remainder.merge(states);
    this.#memory.hold(this.#remainder.byteSize);
  }
}
