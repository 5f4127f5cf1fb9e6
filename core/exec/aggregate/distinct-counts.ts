/**
 * Spilling for uniqExact, where the set of a single group can outgrow memory, so that splitting by key
 * does not help.
 *
 * Each set's members are spilled as rows of key and member, split by both. No member is then in two
 * shares, so the shares are counted one at a time and the call becomes a sum of those counts.
 */
import { implementationOf } from "../../builtins/aggregate/bind.ts";
import { columnExpr } from "../../builtins/expr.ts";
import { type Block, type Blocks, splitBlock, takeRows } from "../../columns/block.ts";
import { type ArrayColumn, plain } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { ownersOf } from "../../columns/offsets.ts";
import { type DataType, UInt64 } from "../../columns/types.ts";
import { Machine } from "../../kernels/machine.ts";
import { bindCall } from "../../plan/build.ts";
import type { AggregateExpr, AggregatePlan, Plan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";
import { distinct } from "../distinct.ts";
import { Partitions } from "../spill/partitions.ts";
import { GroupTable } from "./group-table.ts";

const COUNTS_ITS_SET = /^(uniqExact|countDistinct)(If)?$/i;
const COUNT: AggregateExpr = { name: "count", parameters: [], args: [] };
const SUM: AggregateExpr = {
  name: "sum",
  parameters: [],
  args: [columnExpr({ name: "count", type: UInt64 })],
};

interface SpilledSet {
  /** Among the calls. */
  readonly position: number;
  readonly member: DataType;
  readonly partitions: Partitions;
}

export class DistinctCounts {
  /** The plan's calls, with a sum in place of each distinct count. */
  readonly calls: readonly AggregateExpr[];
  readonly #plan: AggregatePlan;
  readonly #context: ExecContext;
  readonly #sets: readonly SpilledSet[];

  constructor(plan: AggregatePlan, context: ExecContext) {
    this.#plan = plan;
    this.#context = context;
    this.#sets = plan.calls.flatMap((call, position) => {
      const isExact = COUNTS_ITS_SET.test(implementationOf(call.name, context.settings));
      const state = plan.gives === "results" && isExact && bindCall(call, context).stateType;
      return state && state.kind === "Array"
        ? { position, member: state.element, partitions: new Partitions(0, context) }
        : [];
    });
    this.calls = plan.calls.map((call, i) =>
      this.#sets.some(({ position }) => position === i) ? SUM : call,
    );
  }

  get isNeeded(): boolean {
    return this.#sets.length > 0;
  }

  /** Spills the sets, and gives the states with a sum of zero in their place. */
  async takeSets(states: Block): Promise<Block> {
    const keyCount = this.#plan.keys.length;
    const keys = { rows: states.rows, columns: states.columns.slice(0, keyCount) };
    const columns = [...states.columns];
    for (const { position, partitions } of this.#sets) {
      const { elements, offsets } = plain(columns[keyCount + position]) as ArrayColumn;
      const rows = {
        rows: elements.length,
        columns: [...takeRows(keys, ownersOf(offsets)).columns, elements],
      };
      for (const block of splitBlock(rows)) await partitions.add(block, block.columns);
      columns[keyCount + position] = defaultColumn(UInt64, states.rows);
    }
    return { rows: states.rows, columns };
  }

  /** Blocks of states that hold nothing but counts. */
  async *countSets(): Blocks {
    for (const { position, member, partitions } of this.#sets) {
      const fields = [...this.#plan.keys.map(({ type }) => type), member].map((type, i) => ({
        name: `${i}`,
        type,
      }));
      const input: Plan = { kind: "values", fields, rows: [] };
      const plan = { kind: "distinct", input, fields, keys: fields.map(columnExpr) } as const;
      for (const partition of partitions.used) {
        for await (const members of distinct(plan, partitions.read(partition), this.#context, 1)) {
          yield this.#statesWithCounts(members, position);
        }
      }
    }
  }

  async remove(): Promise<void> {
    await Promise.all(this.#sets.map(({ partitions }) => partitions.remove()));
  }

  #statesWithCounts(members: Block, position: number): Block {
    const { keys } = this.#plan;
    const table = new GroupTable({ keys, calls: [COUNT] }, this.#context);
    table.add(members);
    const { rows, columns } = table.output("results");
    const machine = new Machine();
    const states = this.calls.map((call, i) =>
      i === position ? columns[keys.length] : bindCall(call, this.#context).create(machine).states(rows),
    );
    machine.retire();
    return { rows, columns: [...columns.slice(0, keys.length), ...states] };
  }
}
