/** The right side of a join, in memory and grouped by key. */

import { compileExprs, compileFilter } from "../../builtins/evaluate.ts";
import { type Block, concatBlocks } from "../../columns/block.ts";
import { type Column, DictionaryColumn, type PlainColumn, plain, takeFrom } from "../../columns/column.ts";
import { defaultColumn } from "../../columns/convert.ts";
import { groupRows } from "../../columns/group-rows.ts";
import { ABSENT, KeyTable } from "../../columns/key-table.ts";
import { sortOrder } from "../../columns/sort.ts";
import type { Field } from "../../columns/types.ts";
import type { Machine } from "../../kernels/machine.ts";
import { rowRange } from "../../kernels/select.ts";
import type { JoinPlan } from "../../plan/plan.ts";
import type { ExecContext } from "../context.ts";

export class JoinTable {
  readonly rows: number;
  /** The rows with key id g are `members` from `starts[g]` to `starts[g + 1]`. For ASOF, in order of time. */
  readonly starts: Uint32Array;
  readonly members: Uint32Array;
  /** Every row can match and has a key of its own, so a key's id is its row. */
  readonly isByRow: boolean;
  /** For ASOF, the time of each row. */
  readonly times?: PlainColumn;
  /** Each has a default value after its rows, which stands for no match. */
  readonly #columns: readonly Column[];
  readonly #keys?: KeyTable;

  constructor(plan: JoinPlan, blocks: readonly Block[], machine: Machine, context: ExecContext) {
    const { fields } = plan.right;
    // As a dictionary, the default lets a column of dictionaries stay encoded.
    const asDictionary = ({ type }: Field): Column =>
      new DictionaryColumn(defaultColumn(type, 1).single, new Uint32Array(1));
    const defaults = { rows: 1, columns: fields.map(asDictionary) };
    const padded = concatBlocks([...blocks, defaults]);
    this.rows = padded.rows - 1;
    this.#columns = padded.columns;
    const all = { rows: this.rows, columns: this.#columns.map((column) => column.slice(0, this.rows)) };

    let rows = plan.matchable ? compileFilter(plan.matchable, fields, context)(all) : rowRange(0, this.rows);
    if (plan.asof) {
      this.times = plain(compileExprs([plan.asof.right], fields, context)(all)[0]);
      rows = takeFrom(rows, sortOrder([{ column: this.times.take(rows) }]));
    }
    const keys = compileExprs(
      plan.keys.map(({ right }) => right),
      fields,
      context,
    )(all);
    if (keys.length > 0)
      this.#keys = new KeyTable(
        plan.keys.map(({ right }) => right.type),
        machine,
      );
    const ids = this.#keys?.insert(keys.map((key) => key.take(rows))) ?? new Uint32Array(rows.length);
    const grouped = groupRows(ids, this.#keys?.size ?? 1);
    this.starts = grouped.starts;
    this.members = takeFrom(rows, grouped.members);
    this.isByRow = !plan.asof && this.#keys?.size === this.rows;
  }

  /** The key id for each left row, or ABSENT. Without keys, every right row is a candidate. */
  find(keys: readonly Column[], rows: number): Uint32Array {
    return this.#keys?.find(keys) ?? new Uint32Array(rows).fill(this.members.length > 0 ? 0 : ABSENT);
  }

  /** `this.rows` stands for no match. */
  column(position: number, rows: Uint32Array): Column {
    const column = this.#columns[position];
    const isPlain = column.kind !== "dictionary" && column.kind !== "const";
    return isPlain && column.length < rows.length ? new DictionaryColumn(column, rows) : column.take(rows);
  }
}
