/**
 * States that are a list of which only a part matters, such as its least few values.
 *
 * Entries are appended to a log, which is trimmed whenever it has doubled. So memory stays within a few
 * times that of the trimmed lists, and trimming may sort without the total cost becoming quadratic.
 */
import {
  type ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  takeFrom,
} from "../../../columns/column.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { type SortKey, sortOrder } from "../../../columns/sort.ts";
import { array, type DataType, UInt32 } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import { rowsWhereNot } from "../../../kernels/select.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { elementsOf, selectRows } from "../rows.ts";
import { arraysByGroup, rowsWithin } from "./lists.ts";
import { RowLog } from "./row-log.ts";

/** Values, each with its group. */
export type Entries = readonly [groups: Groups, values: Column];

export interface TrimmedDeclaration {
  readonly type: DataType;
  readonly element: DataType;
  /** The entries for a block. Without it, they are the values of the first argument. */
  entries?(groups: Groups, args: readonly Column[]): Entries;
  /** Trimming some entries first must not change what trimming all of them leaves. */
  trim(entries: Entries): Entries;
  /** A group that has this many entries after trimming takes no more. */
  readonly fullAt?: number;
  results(lists: ArrayColumn): Column;
}

/** Beyond its live entries, a log may hold this many bytes before it is trimmed. */
const SLACK_BYTES = 1 << 18;

export class TrimmedLog {
  readonly #element: DataType;
  readonly #trim: (entries: Entries) => Entries;
  readonly #fullAt?: number;
  #log: RowLog;
  #sizes = new Uint32Array(0);
  #trimmed = { rows: 0, byteSize: 0 };

  constructor(element: DataType, trim: (entries: Entries) => Entries, fullAt?: number) {
    this.#element = element;
    this.#trim = trim;
    this.#fullAt = fullAt;
    this.#log = new RowLog([element]);
  }

  get byteSize(): number {
    return this.#log.byteSize;
  }

  append([groups, values]: Entries): void {
    if (this.#fullAt)
      this.#log.append(...selectRows(groups, [values], this.#rowsWithRoom(groups, this.#fullAt)));
    else this.#log.append(groups, [values]);
    if (this.#log.byteSize > 2 * this.#trimmed.byteSize + SLACK_BYTES) this.#settle(groups.count);
  }

  lists(count: number): ArrayColumn {
    this.#settle(count);
    const [groups, [values]] = this.#log.read(count);
    return arraysByGroup(groups, values);
  }

  #rowsWithRoom(groups: Groups, fullAt: number): Uint32Array {
    const [ids, sizes, isFull] = [idsOf(groups), this.#sizes, new Uint8Array(groups.rows)];
    for (let row = 0; row < ids.length; row++)
      if (ids[row] < sizes.length && sizes[ids[row]] >= fullAt) isFull[row] = 1;
    return rowsWhereNot(isFull);
  }

  #settle(count: number): void {
    if (this.#log.rows === this.#trimmed.rows) return;
    const [groups, [values]] = this.#log.read(count);
    const [owners, kept] = this.#trim([groups, values]);
    this.#log = new RowLog([this.#element]);
    this.#log.append(owners, [kept]);
    this.#trimmed = { rows: this.#log.rows, byteSize: this.#log.byteSize };
    if (!this.#fullAt) return;
    this.#sizes = new Uint32Array(count);
    for (const id of idsOf(owners)) this.#sizes[id]++;
  }
}

export function bindTrimmed({
  type,
  element,
  entries,
  trim,
  fullAt,
  results,
}: TrimmedDeclaration): BoundAggregate {
  const create = (): Accumulator => {
    const log = new TrimmedLog(element, trim, fullAt);
    return {
      add: (groups, args) => log.append(entries?.(groups, args) ?? [groups, args[0]]),
      merge: (groups, lists) => log.append(elementsOf(groups, lists)),
      states: (count) => log.lists(count),
      results: (count) => results(log.lists(count)),
      get byteSize() {
        return log.byteSize;
      },
    };
  };
  return { type, stateType: array(element), create };
}

/** The given entries, in the given order. */
export function takeEntries([{ ids, count }, values]: Entries, rows: Uint32Array): [Groups, PlainColumn] {
  return [{ rows: rows.length, ids: ids && takeFrom(ids, rows), count }, plain(values.take(rows))];
}

function firstOfEach(entries: Entries, limit: number): Entries {
  const [groups] = entries;
  return takeEntries(entries, rowsWithin(limit, new Uint32Array(groups.count), groups));
}

export function lastOfEach(entries: Entries, limit: number): Entries {
  const [{ rows, count }] = entries;
  const backwards = { rows, count, ids: idsOf(entries[0]).toReversed() };
  const kept = rowsWithin(limit, new Uint32Array(count), backwards).map((row) => rows - 1 - row);
  return takeEntries(entries, kept.reverse());
}

/** Each group's first entries in the order of the keys, which have a row for each entry. */
export function leastOfEach(entries: Entries, limit: number, keys: readonly SortKey[]): Entries {
  const order = sortOrder(keys, entries[0].count === 1 ? limit : Infinity);
  const sorted = { rows: order.length, ids: takeFrom(idsOf(entries[0]), order), count: entries[0].count };
  return takeEntries(entries, takeFrom(order, rowsWithin(limit, new Uint32Array(sorted.count), sorted)));
}

/** Numbers the distinct keys of each group, and finds the row in which each first appears. */
export function numberDistinct(
  groups: Groups,
  type: DataType,
  key: Column,
): { ids: Uint32Array; firstRows: Uint32Array } {
  const isGrouped = groups.count > 1;
  const table = new KeyTable(isGrouped ? [UInt32, type] : [type]);
  const ids = table.insert(isGrouped ? [new NumberColumn(idsOf(groups)), key] : [key]);
  const firstRows = new Uint32Array(table.size);
  for (let row = 0, next = 0; next < firstRows.length; row++) if (ids[row] === next) firstRows[next++] = row;
  return { ids, firstRows };
}

/** Drops the entries whose key an earlier one of their group has. */
export function distinctEntries(entries: Entries, type: DataType, key = entries[1]): Entries {
  return takeEntries(entries, numberDistinct(entries[0], type, key).firstRows);
}

/** A set that stops growing at `limit` members. */
export function bindSmallSets(
  element: DataType,
  limit: number,
  type: DataType,
  results: (sets: ArrayColumn) => Column,
): BoundAggregate {
  return bindTrimmed({
    type,
    element,
    trim: (entries) => firstOfEach(distinctEntries(entries, element), limit),
    fullAt: limit,
    results,
  });
}
