/** Aggregates that make bitmaps, and that combine them. */

import {
  type ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  TupleColumn,
} from "../../../columns/column.ts";
import { KeyTable } from "../../../columns/key-table.ts";
import { sizesOf } from "../../../columns/offsets.ts";
import { array, type DataType, Float64, tuple, UInt32 } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { rowsWhere } from "../../../kernels/select.ts";
import { Totals } from "../../../kernels/totals.ts";
import { doublesOf } from "../../cast/conversion.ts";
import { isMachineInteger, storageOf } from "../../scalar/operators/numeric.ts";
import {
  type Accumulator,
  type AggregateCall,
  type AggregateFunction,
  type BoundAggregate,
  badArgument,
  type Groups,
} from "../function.ts";
import { elementsOf, fieldsOf, selectRows } from "../rows.ts";
import {
  bindBitmaps,
  bitmapType,
  decodeBitmaps,
  encodeBitmaps,
  memberTypeOf,
  sizesAs,
} from "../states/bitmaps.ts";
import { arraysByGroup } from "../states/lists.ts";

export const groupBitmap: AggregateFunction = {
  name: "groupBitmap",
  summary:
    "Counts distinct integers, in their own type. Its state is a bitmap, which the bitmap functions take.",
  examples: [
    [
      "SELECT groupBitmap(number % 3), bitmapToArray(groupBitmapState(number % 2)) FROM numbers(9)",
      "3\t[0,1]",
    ],
  ],
  arity: [1, 1],
  bind: (call) =>
    isMachineInteger(call.args[0])
      ? bindBitmaps(call.args[0])
      : badArgument(call, 0, "an integer of at most 64 bits"),
};

/** Whether a member belongs to the result, given how many of a group's bitmaps hold it. */
type Rule = (holders: number, bitmaps: number) => boolean;

/** Counts the bitmaps of each group, and for each member how many of them hold it. */
class Tally implements Accumulator {
  readonly byteSize = 0;
  readonly #member: DataType;
  readonly #rule: Rule;
  readonly #finish: (sets: ArrayColumn) => Column;
  readonly #table: KeyTable;
  readonly #bitmaps: Totals;
  readonly #holders: Totals;

  constructor(member: DataType, rule: Rule, finish: (sets: ArrayColumn) => Column, machine: Machine) {
    this.#member = member;
    this.#rule = rule;
    this.#finish = finish;
    this.#table = new KeyTable([UInt32, member], machine);
    this.#bitmaps = new Totals(machine, 8);
    this.#holders = new Totals(machine, 8);
  }

  add(groups: Groups, [bitmaps]: readonly Column[]): void {
    const [owners, members] = elementsOf(groups, decodeBitmaps(this.#member, bitmaps));
    this.#bitmaps.add(groups, new Float64Array(groups.rows).fill(1));
    this.#addHolders(owners, members, new Float64Array(owners.rows).fill(1));
  }

  merge(groups: Groups, states: Column): void {
    const [bitmaps, lists] = fieldsOf(states);
    const [owners, entries] = elementsOf(groups, lists);
    const [members, holders] = fieldsOf(entries);
    this.#bitmaps.add(groups, doublesOf(bitmaps));
    this.#addHolders(owners, members, doublesOf(holders));
  }

  states(count: number): Column {
    const [owners, members, holders] = this.#entries(count);
    const entries = new TupleColumn([members, new NumberColumn(holders)], owners.rows);
    return new TupleColumn(
      [new NumberColumn(read(this.#bitmaps, count)), arraysByGroup(owners, entries)],
      count,
    );
  }

  results(count: number): Column {
    const [[owners, members, holders], bitmaps] = [this.#entries(count), read(this.#bitmaps, count)];
    const isKept = new Uint8Array(owners.rows).map((_, i) =>
      this.#rule(holders[i], bitmaps[owners.ids[i]]) ? 1 : 0,
    );
    const [groups, [kept]] = selectRows(owners, [members], rowsWhere(isKept));
    return this.#finish(arraysByGroup(groups, kept as PlainColumn));
  }

  #addHolders(owners: Groups, members: Column, counts: Float64Array): void {
    if (owners.rows === 0) return;
    const ids = this.#table.insert([new NumberColumn(idsOf(owners)), members]);
    this.#holders.add({ rows: ids.length, ids, count: this.#table.size }, counts);
  }

  #entries(count: number): [Required<Groups>, PlainColumn, Float64Array] {
    const [owners, members] = this.#table.keys();
    const ids = (owners as NumberColumn).values as Uint32Array;
    return [{ rows: ids.length, ids, count }, members, read(this.#holders, ids.length)];
  }
}

function read(totals: Totals, count: number): Float64Array {
  const { buffer, byteOffset } = totals.read(count);
  return new Float64Array(buffer, byteOffset, count);
}

const COMBINATIONS: readonly { name: string; where: string; rule: Rule; members: number[] }[] = [
  { name: "groupBitmapAnd", where: "all", rule: (holders, bitmaps) => holders === bitmaps, members: [9] },
  { name: "groupBitmapOr", where: "any", rule: () => true, members: [0, 9, 1] },
  { name: "groupBitmapXor", where: "an odd number", rule: (holders) => holders % 2 === 1, members: [0, 1] },
];

const SAMPLE = "FROM (SELECT bitmapBuild([number, 9]) AS b FROM numbers(2))";

function bindCombination(call: AggregateCall, rule: Rule, givesBitmap: boolean): BoundAggregate {
  const member = memberTypeOf(call.args[0]) ?? badArgument(call, 0, "a bitmap");
  const finish = (sets: ArrayColumn): Column =>
    givesBitmap ? encodeBitmaps(member, sets) : sizesAs(member, sizesOf(sets.offsets));
  return {
    type: givesBitmap ? bitmapType(member) : storageOf(member),
    stateType: tuple([Float64, array(tuple([member, Float64]))], ["bitmaps", "holders"]),
    create: (machine) => new Tally(member, rule, finish, machine),
  };
}

/** With `State` they give a plain bitmap and not a state of their own, so the combinator will not do. */
export const bitmapCombinations = COMBINATIONS.flatMap(
  ({ name, where, rule, members }): AggregateFunction[] => [
    {
      name,
      summary: `Counts the integers that are in ${where} of the bitmaps.`,
      examples: [[`SELECT ${name}(b) ${SAMPLE}`, `${members.length}`]],
      arity: [1, 1],
      bind: (call) => bindCombination(call, rule, false),
    },
    {
      name: `${name}State`,
      summary: `The bitmap of the integers that are in ${where} of the bitmaps.`,
      examples: [[`SELECT bitmapToArray(${name}State(b)) ${SAMPLE}`, `[${members}]`]],
      arity: [1, 1],
      bind: (call) => bindCombination(call, rule, true),
    },
  ],
);
