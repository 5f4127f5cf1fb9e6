/** States that hold, for each key of a group, the states of other aggregates. A slot is a group's key. */
import {
  ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
} from "../../../columns/column.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { sortOrder } from "../../../columns/sort.ts";
import { array, type DataType, tuple, UInt32 } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Machine } from "../../../kernels/machine.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { elementsOf, fieldsOf } from "../rows.ts";
import { arraysByGroup } from "./lists.ts";

export interface KeyedRows {
  readonly groups: Groups;
  readonly keys: Column;
  /** The arguments of each inner aggregate. */
  readonly args: readonly (readonly Column[])[];
}

export interface KeyedDeclaration {
  readonly type: DataType;
  readonly key: DataType;
  readonly inner: readonly BoundAggregate[];
  rows(groups: Groups, args: readonly Column[]): KeyedRows;
  /** Each group's array is in the order of its keys. An element is a tuple of a key and the inner results. */
  results(slots: ArrayColumn): Column;
}

class Keyed implements Accumulator {
  readonly #declaration: KeyedDeclaration;
  readonly #slots: KeyTable;
  readonly #inner: readonly Accumulator[];

  constructor(declaration: KeyedDeclaration, machine: Machine) {
    this.#declaration = declaration;
    this.#slots = new KeyTable([UInt32, declaration.key], machine);
    this.#inner = declaration.inner.map((bound) => bound.create(machine));
  }

  get byteSize(): number {
    return this.#inner.reduce((total, each) => total + each.byteSize, 0);
  }

  add(given: Groups, columns: readonly Column[]): void {
    const { groups, keys, args } = this.#declaration.rows(given, columns);
    if (groups.rows === 0) return;
    const slots = this.#slotsOf(groups, keys);
    for (const [i, accumulator] of this.#inner.entries()) accumulator.add(slots, args[i]);
  }

  merge(given: Groups, states: Column): void {
    const [groups, entries] = elementsOf(given, states);
    if (groups.rows === 0) return;
    const [keys, ...innerStates] = fieldsOf(entries);
    const slots = this.#slotsOf(groups, keys);
    for (const [i, accumulator] of this.#inner.entries()) accumulator.merge(slots, innerStates[i]);
  }

  states(count: number): Column {
    return this.#collect(count, "states");
  }

  results(count: number): Column {
    return this.#declaration.results(this.#collect(count, "results"));
  }

  #slotsOf(groups: Groups, keys: Column): Groups {
    const ids = this.#slots.insert([new NumberColumn(idsOf(groups)), keys]);
    return { rows: groups.rows, ids, count: this.#slots.size };
  }

  #collect(count: number, what: "states" | "results"): ArrayColumn {
    const [owners, keys] = this.#slots.keys();
    const rows = keys.length;
    const order = sortOrder([{ column: keys, nullsFirst: true }]);
    const ids = (owners.take(order) as NumberColumn).values as Uint32Array;
    const { elements, offsets } = arraysByGroup({ rows, ids, count }, new NumberColumn(order));
    const fields: PlainColumn[] = [keys, ...this.#inner.map((each) => plain(each[what](rows)))];
    return new ArrayColumn(
      new TupleColumn(fields, rows).take((elements as NumberColumn).values as Uint32Array),
      offsets,
    );
  }
}

export function bindKeyed(declaration: KeyedDeclaration): BoundAggregate {
  const { type, key, inner } = declaration;
  const stateType = array(tuple([key, ...inner.map((bound) => bound.stateType)]));
  return { type, stateType, create: (machine) => new Keyed(declaration, machine) };
}
