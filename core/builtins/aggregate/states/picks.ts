/**
 * States that are one row of the input for each group, such as the row with the least key.
 *
 * Values of any type and size are kept without rewriting them in place. The picks of each block are
 * appended to a log, which is cut down to one row a group whenever it has doubled.
 */
import {
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
  takeFrom,
} from "../../../columns/column.ts";
import { concatPlain } from "../../../columns/concat.ts";
import { defaultColumn } from "../../../columns/convert.ts";
import { truthMask } from "../../../columns/truth.ts";
import { type DataType, tuple, UInt8 } from "../../../columns/types.ts";
import { Contest } from "../../../kernels/contest.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { fieldsOf, selectRows } from "../rows.ts";
import { RowLog } from "./row-log.ts";

/** Picks at most one row for each group, by the last argument. */
type Judge = (contest: Contest, groups: Groups, key: Column) => Uint32Array;

export interface Rule {
  /** Picks from a new block. */
  readonly admit: Judge;
  /** Picks among the rows that were admitted. Without it, the latest wins. */
  readonly settle?: Judge;
}

/** Beyond its live rows, a log may hold this many bytes before it is cut down. */
const SLACK_BYTES = 1 << 18;

class Picks implements Accumulator {
  readonly #types: readonly DataType[];
  readonly #rule: Rule;
  readonly #contest: Contest;
  #log: RowLog;
  #settledBytes = 0;

  constructor(types: readonly DataType[], rule: Rule, machine: Machine) {
    this.#types = types;
    this.#rule = rule;
    this.#contest = new Contest(machine);
    this.#log = new RowLog(types);
  }

  get byteSize(): number {
    return this.#log.byteSize;
  }

  add(groups: Groups, args: readonly Column[]): void {
    if (groups.rows === 0) return;
    const admitted = this.#rule.admit(this.#contest, groups, args[args.length - 1]);
    if (admitted.length > 0) this.#log.append(...selectRows(groups, args, admitted));
    if (this.#log.byteSize > 2 * this.#settledBytes + SLACK_BYTES) this.#settle(groups.count);
  }

  merge(groups: Groups, states: Column): void {
    const [filled, ...columns] = fieldsOf(states);
    this.add(...selectRows(groups, columns, rowsWhere(truthMask(filled))));
  }

  states(count: number): TupleColumn {
    const [{ ids, rows }, columns] = this.#settle(count);
    const filled = new Uint8Array(count);
    // A group without a row points past the last one, where a default is put.
    const sources = new Uint32Array(count).fill(rows);
    for (let row = 0; row < rows; row++) {
      filled[ids[row]] = 1;
      sources[ids[row]] = row;
    }
    const padded = columns.map((column, i) => concatPlain([column, plain(defaultColumn(this.#types[i], 1))]));
    return new TupleColumn(
      [new NumberColumn(filled), ...padded.map((column) => column.take(sources))],
      count,
    );
  }

  results(count: number): Column {
    return this.states(count).fields[1];
  }

  #settle(count: number): [Required<Groups>, PlainColumn[]] {
    const [groups, columns] = this.#log.read(count);
    if (groups.rows === 0) return [groups, columns];
    const key = columns[columns.length - 1];
    const winners = this.#rule.settle?.(this.#contest, groups, key) ?? this.#contest.last(groups);
    const settled = { rows: winners.length, ids: takeFrom(groups.ids, winners), count };
    const kept = columns.map((column) => column.take(winners));
    this.#log = new RowLog(this.#types);
    this.#log.append(settled, kept);
    this.#settledBytes = this.#log.byteSize;
    return [settled, kept];
  }
}

/** The result is the first argument of the picked row. */
export function bindPicks(args: readonly DataType[], rule: Rule): BoundAggregate {
  const stateType = tuple([UInt8, ...args], ["filled", "value", "key"].slice(0, 1 + args.length));
  return { type: args[0], stateType, create: (machine) => new Picks(args, rule, machine) };
}
