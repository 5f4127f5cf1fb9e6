/** Maps each block's keys to group ids, then lets every accumulator update its states from whole columns. */
import type { Accumulator, Groups } from "../../builtins/aggregate/function.ts";
import type { FunctionContext } from "../../builtins/declaration.ts";
import type { Block } from "../../columns/block.ts";
import type { Column } from "../../columns/column.ts";
import { KeyTable } from "../../columns/key-table.ts";
import { Machine } from "../../kernels/machine.ts";
import { rowRange } from "../../kernels/select.ts";
import { bindCall } from "../../plan/build.ts";
import type { Grouping } from "../../plan/plan.ts";

export class GroupTable {
  readonly #grouping: Grouping;
  readonly #machine = new Machine();
  readonly #keys?: KeyTable;
  readonly #accumulators: readonly Accumulator[];
  /** How many it has been given. */
  rows = 0;

  constructor(grouping: Grouping, context: FunctionContext) {
    const { keys, calls } = grouping;
    this.#grouping = grouping;
    if (keys.length > 0)
      this.#keys = new KeyTable(
        keys.map(({ type }) => type),
        this.#machine,
      );
    this.#accumulators = calls.map((call) => bindCall(call, context).create(this.#machine));
  }

  get byteSize(): number {
    return this.#accumulators.reduce((total, each) => total + each.byteSize, this.#machine.byteSize);
  }

  /** Without keys there is one group, even before any row. */
  get count(): number {
    return this.#keys?.size ?? 1;
  }

  /** The block has the keys, then each call's arguments. */
  add({ rows, columns }: Block): void {
    const rest = [...columns];
    this.#accumulate(this.#groupsOf(rows, rest), rest);
  }

  /** The block has the keys, then each call's states. */
  merge({ rows, columns }: Block): void {
    const rest = [...columns];
    const groups = this.#groupsOf(rows, rest);
    for (const [i, accumulator] of this.#accumulators.entries()) accumulator.merge(groups, rest[i]);
  }

  /** In place of `add` and `output`, makes each row a group of its own and gives its states. */
  statesOfRows({ rows, columns }: Block): Block {
    const rest = [...columns];
    const keys = rest.splice(0, this.#grouping.keys.length);
    this.#accumulate({ rows, ids: rowRange(0, rows), count: rows }, rest);
    return this.#end(rows, keys, "states");
  }

  /** Ends the table. */
  output(what: "states" | "results"): Block {
    return this.#end(this.count, this.#keys?.keys() ?? [], what);
  }

  #accumulate(groups: Groups, args: Column[]): void {
    for (const [i, call] of this.#grouping.calls.entries()) {
      this.#accumulators[i].add(groups, args.splice(0, call.args.length));
    }
  }

  #end(rows: number, keys: readonly Column[], what: "states" | "results"): Block {
    const columns = [...keys, ...this.#accumulators.map((each) => each[what](rows))];
    this.#machine.retire();
    return { rows, columns };
  }

  /** Takes the keys off the front of `columns`. */
  #groupsOf(rows: number, columns: Column[]): Groups {
    this.rows += rows;
    const ids = this.#keys?.insert(columns.splice(0, this.#grouping.keys.length));
    return { rows, ids, count: this.count };
  }
}
