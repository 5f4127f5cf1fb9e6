/**
 * A sketch of each group's most frequent values: Misra and Gries's, in the form that merges.
 *
 * A group tracks at most `capacity` values. To make room, the weight of the best value that has to go is
 * taken from the `lead` of every value and added to the group's `floor`. A value's true weight is then
 * between what was `seen` while it was tracked and `lead + floor`, and that of an untracked one is at most
 * `floor`, which never exceeds the total weight divided by `capacity + 1`. Sketches merge by adding up
 * all three numbers. With no more distinct values than the capacity, the counts are exact.
 */

import {
  type ArrayColumn,
  type Column,
  NumberColumn,
  type PlainColumn,
  plain,
  TupleColumn,
} from "../../../columns/column.ts";
import { keptOffsets, ownersOf } from "../../../columns/offsets.ts";
import { array, type DataType, Float64, tuple } from "../../../columns/types.ts";
import { idsOf } from "../../../kernels/groups.ts";
import type { Machine } from "../../../kernels/machine.ts";
import { rowRange } from "../../../kernels/select.ts";
import { doublesOf } from "../../cast/conversion.ts";
import type { Accumulator, BoundAggregate, Groups } from "../function.ts";
import { elementsOf, fieldsOf } from "../rows.ts";
import { rowsWithin } from "./lists.ts";
import { Sum } from "./sums.ts";
import { type Entries, leastOfEach, numberDistinct, TrimmedLog, takeEntries } from "./trimmed.ts";

/** Each group's values from the most frequent down. A count may be too high by its error. */
export interface Ranking {
  readonly values: PlainColumn;
  readonly counts: Float64Array;
  readonly errors: Float64Array;
  readonly offsets: Uint32Array;
}

/** The arguments are a value and, optionally, its weight. */
export interface FrequentDeclaration {
  readonly type: DataType;
  readonly value: DataType;
  /** How many values a ranking has at most. */
  readonly size: number;
  readonly capacity: number;
  results(ranking: Ranking): Column;
}

const counterType = (value: DataType): DataType =>
  tuple([value, Float64, Float64], ["value", "lead", "seen"]);

function counters(values: PlainColumn, leads: Float64Array, seen: Float64Array): TupleColumn {
  return new TupleColumn([values, new NumberColumn(leads), new NumberColumn(seen)], values.length);
}

function partsOf(column: Column): [values: PlainColumn, leads: Float64Array, seen: Float64Array] {
  const [values, leads, seen] = fieldsOf(column);
  return [values, doublesOf(leads), doublesOf(seen)];
}

function addInto(totals: Float64Array, ids: Uint32Array, amounts: Float64Array): void {
  for (let row = 0; row < ids.length; row++) totals[ids[row]] += amounts[row];
}

class Frequent implements Accumulator {
  readonly #declaration: FrequentDeclaration;
  readonly #floors: Sum;
  readonly #log: TrimmedLog;

  constructor(declaration: FrequentDeclaration, machine: Machine) {
    this.#declaration = declaration;
    this.#floors = new Sum(Float64, machine);
    this.#log = new TrimmedLog(counterType(declaration.value), (entries) => this.#trim(entries));
  }

  get byteSize(): number {
    return this.#log.byteSize;
  }

  add(groups: Groups, [values, weight]: readonly Column[]): void {
    const weights = weight
      ? doublesOf(weight).map((each) => Math.max(0, each))
      : new Float64Array(groups.rows).fill(1);
    // Trimming adds them up anyway, but only after a dictionary has been spelled out.
    if (values.kind === "dictionary") this.#log.append(this.#addUp(groups, values, weights, weights));
    else this.#log.append([groups, counters(plain(values), weights, weights)]);
  }

  merge(groups: Groups, states: Column): void {
    const [floors, lists] = fieldsOf(states);
    this.#floors.add(groups, floors);
    this.#log.append(elementsOf(groups, lists));
  }

  states(count: number): TupleColumn {
    const lists = this.#log.lists(count);
    return new TupleColumn([this.#floors.read(count), lists], count);
  }

  results(count: number): Column {
    const [floorColumn, { elements, offsets }] = this.states(count).fields as [PlainColumn, ArrayColumn];
    const [floors, ids] = [doublesOf(floorColumn), ownersOf(offsets)];
    const best = rowsWithin(this.#declaration.size, new Uint32Array(count), { rows: ids.length, ids, count });
    const [values, leads, seen] = partsOf(elements.take(best));
    const counts = leads.map((lead, i) => lead + floors[ids[best[i]]]);
    const errors = counts.map((total, i) => total - seen[i]);
    return this.#declaration.results({ values, counts, errors, offsets: keptOffsets(offsets, best) });
  }

  /** One counter for each distinct value of a group. */
  #addUp(groups: Groups, values: Column, leads: Float64Array, seen: Float64Array): Entries {
    const { ids, firstRows } = numberDistinct(groups, this.#declaration.value, values);
    const totals = [new Float64Array(firstRows.length), new Float64Array(firstRows.length)] as const;
    addInto(totals[0], ids, leads);
    addInto(totals[1], ids, seen);
    const [owners, distinct] = takeEntries([groups, values], firstRows);
    return [owners, counters(distinct, ...totals)];
  }

  /** Leaves each group's counters in descending order. Ties go by value, so that they do not depend on the split. */
  #trim([given, column]: Entries): Entries {
    const { capacity } = this.#declaration;
    const summed = this.#addUp(given, ...partsOf(column));
    const [value, ...amounts] = fieldsOf(summed[1]);
    const order = [...amounts.map((amount) => ({ column: amount, descending: true })), { column: value }];
    const [groups, best] = leastOfEach(summed, capacity + 1, order);
    const [ids, [values, leads, seen]] = [idsOf(groups), partsOf(best)];

    const [sizes, cuts] = [new Uint32Array(groups.count), new Float64Array(groups.count)];
    for (let row = 0; row < ids.length; row++)
      if (sizes[ids[row]]++ === capacity) cuts[ids[row]] = leads[row];
    const kept = rowsWithin(capacity, sizes.fill(0), groups);
    this.#floors.add(
      { rows: cuts.length, ids: rowRange(0, cuts.length), count: cuts.length },
      new NumberColumn(cuts),
    );
    const lowered = leads.map((lead, row) => lead - cuts[ids[row]]);
    return takeEntries([groups, counters(values, lowered, seen)], kept);
  }
}

export function bindFrequent(declaration: FrequentDeclaration): BoundAggregate {
  const stateType = tuple([Float64, array(counterType(declaration.value))], ["floor", "counters"]);
  return { type: declaration.type, stateType, create: (machine) => new Frequent(declaration, machine) };
}
