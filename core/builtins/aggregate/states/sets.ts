/** States that are the set of a group's distinct rows. All groups share one table of (group, row) keys. */
import { type Column, NumberColumn, type PlainColumn, TupleColumn } from "../../../columns/column.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { array, type DataType, tuple, UInt32 } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { Region } from "../../../kernels/region.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { elementsOf, fieldsOf } from "../rows.ts";
import { arraysByGroup } from "./lists.ts";

export class Sets {
  readonly #types: readonly DataType[];
  readonly #machine: Machine;
  readonly #sizes: Region;
  #table: KeyTable;
  /** Until rows come with ids, keys leave out the group, which makes them smaller and faster. */
  #isGrouped = false;

  constructor(types: readonly DataType[], machine: Machine) {
    this.#types = types;
    this.#machine = machine;
    this.#sizes = new Region(machine);
    this.#table = new KeyTable(types, machine);
  }

  add(groups: Groups, columns: readonly Column[]): void {
    if (groups.rows === 0) return;
    if (groups.ids && !this.#isGrouped) this.#addGroupsToKeys();
    if (!this.#isGrouped) {
      this.#table.insert(columns);
      this.#sizes.view(Uint32Array, 1)[0] = this.#table.size;
      return;
    }
    const [owners, known] = [idsOf(groups), this.#table.size];
    const ids = this.#table.insert([new NumberColumn(owners), ...columns]);
    const [sizes, total] = [this.#sizes.view(Uint32Array, groups.count), this.#table.size];
    for (let row = 0, next = known; next < total; row++) {
      if (ids[row] !== next) continue;
      sizes[owners[row]]++;
      next++;
    }
  }

  sizes(count: number): Uint32Array {
    return this.#sizes.read(Uint32Array, count);
  }

  /** The distinct rows in order of first appearance. */
  members(count: number): [Groups, PlainColumn[]] {
    const columns = this.#table.keys();
    const ids = this.#isGrouped ? ((columns.shift() as NumberColumn).values as Uint32Array) : undefined;
    return [{ rows: this.#table.size, ids, count }, columns];
  }

  #addGroupsToKeys(): void {
    const [groups, columns] = this.members(1);
    this.#table = new KeyTable([UInt32, ...this.#types], this.#machine);
    this.#table.insert([new NumberColumn(idsOf(groups)), ...columns]);
    this.#isGrouped = true;
  }
}

/** The state is an array of the one argument's values, or of tuples of several. */
export function bindSets(
  args: readonly DataType[],
  type: DataType,
  results: (sets: Sets, count: number) => Column,
): BoundAggregate {
  const isSingle = args.length === 1;
  const create = (machine: Machine): Accumulator => {
    const sets = new Sets(args, machine);
    return {
      add: (groups, columns) => sets.add(groups, columns),
      merge: (groups, states) => {
        const [owners, members] = elementsOf(groups, states);
        sets.add(owners, isSingle ? [members] : fieldsOf(members));
      },
      states: (count) => {
        const [groups, columns] = sets.members(count);
        return arraysByGroup(groups, isSingle ? columns[0] : new TupleColumn(columns, groups.rows));
      },
      results: (count) => results(sets, count),
      byteSize: 0,
    };
  };
  return { type, stateType: array(isSingle ? args[0] : tuple(args)), create };
}
